import {
  CompletionItemKind,
  MarkupKind,
  type MarkupContent,
  type Location,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { prepareFixesIn } from "../service/edit-plans";
import { entriesAt, locateEntry, type EntryReference } from "../service/entry-places";
import { completeTerms, definitionText } from "../service/glossary";
import { hoverAt } from "../service/hover";
import { withoutMarkdown } from "../service/markdown-text";
import { uriIn, validPosition } from "./params";
import { PositionedText } from "./positioned-text";
import type { DocumentSnapshot, Session } from "./session";

/** Hovers, the way from a hit to its entry, and the completion of glossary terms. */
export function serveLookups(session: Session): ServerCapabilities {
  const { connection, client } = session;

  connection.onHover(async (params, token) => {
    const [uri, position] = [uriIn(params), validPosition(params.position)];
    const reading = await session.read(uri, token);
    if (!reading) return null;
    const { open, document, run } = reading;
    const offset = open.content.offsetAt(position);
    await run(prepareFixesIn(document, { start: offset, end: offset }));
    const hover = hoverAt(document, offset);
    if (!hover) return null;
    const contents = markup(hover.sections.join("\n\n---\n\n"), client.hoversInMarkdown);
    return { contents, range: open.content.rangeOf(hover) };
  });

  connection.onDefinition(async (params, token) => {
    const [uri, position] = [uriIn(params), validPosition(params.position)];
    const reading = await session.read(uri, token);
    if (!reading) return null;
    const entries = entriesAt(reading.document, reading.open.content.offsetAt(position));
    const locations = entries.flatMap((entry) => locationOf(session, reading, entry) ?? []);
    return locations.length > 0 ? locations : null;
  });

  connection.onCompletion(async (params, token) => {
    const [uri, position] = [uriIn(params), validPosition(params.position)];
    const reading = await session.read(uri, token);
    if (!reading) return null;
    const { open, config, document, run } = reading;
    const lineStart = open.content.offsetAt({ ...position, character: 0 });
    const before = document.live.slice(lineStart, open.content.offsetAt(position));
    const found = await run(
      completeTerms(config.checker.dictionary.lists, document.live.options, before),
    );
    const items = found.map((completion) => {
      const { start, end, text, list } = completion;
      const range = open.content.rangeOf({ start: lineStart + start, end: lineStart + end });
      return {
        label: text,
        detail: list.name,
        kind: CompletionItemKind.Reference,
        // The client's own filter would drop a term whose accents were not typed.
        filterText: before.slice(start) + text.slice(end - start),
        textEdit: { range, newText: text },
        documentation: markup(definitionText(completion), client.documentsInMarkdown),
      };
    });
    return items.length > 0 ? { isIncomplete: true, items } : null;
  });

  return {
    hoverProvider: true,
    definitionProvider: true,
    completionProvider: { resolveProvider: false },
  };
}

function markup(markdown: string, isShown: boolean): MarkupContent {
  return isShown
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: withoutMarkdown(markdown) };
}

export function locationOf(
  session: Session,
  { config }: DocumentSnapshot,
  entry: EntryReference,
): Location | undefined {
  const place = locateEntry(entry, config.checker.config, config.settingsFiles);
  if (!place) return undefined;
  const uri = session.uriOf(place.path);
  if ("span" in place)
    return {
      uri,
      range: new PositionedText(place.text, session.client.encoding).rangeOf(place.span),
    };
  const start = { line: Math.max(0, place.line - 1), character: 0 };
  return { uri, range: { start, end: start } };
}
