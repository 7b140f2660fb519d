// The texts of package.json stand in package.nls.json, and the manifest has a `%key%` for each.
const TEXT_KEYS = new Set([
  "altText",
  "contents",
  "contextualTitle",
  "deprecationMessage",
  "description",
  "enumDescriptions",
  "enumItemLabels",
  "errorMessage",
  "label",
  "markdownDeprecationMessage",
  "markdownDescription",
  "markdownEnumDescriptions",
  "name",
  "patternErrorMessage",
  "shortTitle",
  "title",
]);
/** Under these are values of settings and arguments of commands. */
const DATA_KEYS = new Set(["args", "body", "default", "examples"]);
/** Steps of a path that tell a translator nothing. */
const SILENT_STEPS = new Set(["additionalProperties", "configuration", "properties", "termlight"]);

/** A copy of the manifest, with `change(text, path)` for each text that VS Code shows. */
function mapTexts(manifest, change) {
  const visit = (value, key, path) => {
    if (typeof value === "string") {
      return TEXT_KEYS.has(key) && value !== "Termlight" ? change(value, path) : value;
    }
    if (typeof value !== "object" || value === null || DATA_KEYS.has(key)) return value;
    if (Array.isArray(value)) {
      return value.map((item, at) => visit(item, key, [...path, item?.command ?? item?.id ?? at]));
    }
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, visit(inner, name, [...path, name])]),
    );
  };
  // The top-level description stays as it is, because npm shows it and knows no `%key%`.
  const { capabilities, contributes } = manifest;
  return {
    ...manifest,
    capabilities: visit(capabilities, "", []),
    contributes: visit(contributes, "", []),
  };
}

const keyIn = (text) => /^%(.+)%$/.exec(text)?.[1];

function textFor(key, texts) {
  if (!Object.hasOwn(texts, key)) throw new Error(`package.nls.json lacks "${key}".`);
  return texts[key];
}

/** The manifest as VS Code reads it. */
export function withTexts(manifest, texts) {
  return mapTexts(manifest, (text) => (keyIn(text) ? textFor(keyIn(text), texts) : text));
}

/** Moves each plain text of the manifest into the texts, and drops the texts that are unused. */
export function separateTexts(manifest, known) {
  const taken = new Set();
  mapTexts(manifest, (text) => taken.add(keyIn(text)));
  const texts = {};
  const keyed = mapTexts(manifest, (text, path) => {
    let key = keyIn(text);
    if (key) texts[key] = textFor(key, known);
    else {
      const steps = path.flatMap((step) => String(step).split("."));
      const wanted = steps.filter((step) => !SILENT_STEPS.has(step)).join(".");
      key = wanted;
      for (let number = 2; taken.has(key); number++) key = `${wanted}.${number}`;
      taken.add(key);
      texts[key] = text;
    }
    return `%${key}%`;
  });
  return { manifest: keyed, texts };
}
