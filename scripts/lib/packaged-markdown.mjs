import { GFM, parser } from "@lezer/markdown";

const worksAnywhere = (address) => /^(?:[a-z][a-z\d+.-]*:|#)/i.test(address);

/**
 * The Extensions view cannot follow a relative address. This leaves such pictures out, and turns
 * such links into their text followed by the file's name.
 */
export function withoutRelativeAddresses(markdown) {
  const edits = [];
  parser
    .configure(GFM)
    .parse(markdown)
    .iterate({
      enter({ name, from, to, node }) {
        const url = (name === "Link" || name === "Image") && node.getChild("URL");
        const address = url && markdown.slice(url.from, url.to);
        if (!address || worksAnywhere(address)) return true;
        if (name === "Image") {
          edits.push({ from, to, text: "" });
          return false;
        }
        const [opening, closing] = node.getChildren("LinkMark");
        edits.push({ from, to: opening.to, text: "" });
        edits.push({ from: closing.from, to, text: ` (\`${address.split("#")[0]}\`)` });
        return true;
      },
    });
  return edits
    .sort((a, b) => b.from - a.from)
    .reduce(
      (result, { from, to, text }) => result.slice(0, from) + text + result.slice(to),
      markdown,
    );
}
