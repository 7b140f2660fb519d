import { SaxesParser } from "saxes";
import { limitError, MAX_NESTING } from "../limits";
import { ReadError } from "../entries/parsed-list";

/** An element, as it is known when it opens and when it closes. */
export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent?: XmlElement;
}

export interface XmlHandlers {
  open?(element: XmlElement): void;
  text?(text: string, element: XmlElement): void;
  close?(element: XmlElement): void;
  /** Entities of a document type are never resolved. Without this handler, one is an error. */
  entity?(): void;
}

export const XML_PIECE_LENGTH = 32_768;

/** A streaming parser that throws a `ReadError` at the first fault. */
export function createXmlParser(handlers: XmlHandlers): {
  write(text: string): void;
  close(): void;
} {
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let depth = 0;
  let hasDoctype = false;
  const onText = (text: string): void => current && handlers.text?.(text, current);
  parser.on("doctype", () => (hasDoctype = true));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_NESTING) {
      throw new ReadError(
        limitError("The XML nests deeper than", MAX_NESTING, "levels").message,
        parser.line,
      );
    }
    current = {
      name: name.slice(name.indexOf(":") + 1),
      attributes,
      line: parser.line,
      parent: current,
    };
    handlers.open?.(current);
  });
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("closetag", () => {
    depth--;
    handlers.close?.(current!);
    current = current?.parent;
  });
  parser.on("error", ({ message }) => {
    if (hasDoctype && handlers.entity && message.includes("undefined entity"))
      return handlers.entity();
    throw new ReadError(
      `The XML is not well-formed: ${message.replace(/^\d+:\d+: |\.$/g, "")}.`,
      parser.line,
    );
  });
  return parser;
}
