import type { Task } from "../../base/task";
import { countLineBreaks } from "../loading/tidy-text";
import { toNfc } from "../../base/nfc";
import { ReadError, type ParsedList } from "../entries/parsed-list";
import { quote } from "../../base/wording";
import { createXmlParser, XML_PIECE_LENGTH, type XmlElement, type XmlHandlers } from "./xml";

interface Term {
  text: string;
  line: number;
  status: string;
  note: string;
  definition: string;
  hasEntity: boolean;
}

const ROOT = /^(?:martif|tbx)$/i;
const LANGUAGE_SECTIONS = ["langSet", "langSec"];
const CONCEPTS = ["termEntry", "conceptEntry"];
const TERM_SECTIONS = ["tig", "ntig", "termSec"];
const STATUS_TYPES = ["administrativeStatus", "normativeAuthorization", "usageStatus", "status"];
const PREFERRED = /^preferred/i;
const UNWANTED = /^(?:deprecated|supers[ec]ded|forbidden|obsolete|not ?recommended)/i;

export function* readTbx(text: string, out: ParsedList): Task {
  const start = text.length - text.trimStart().length;
  const parser = createXmlParser(new Glossary(out, countLineBreaks(text, 0, start)));
  for (let offset = start; offset < text.length; offset += XML_PIECE_LENGTH) {
    parser.write(text.slice(offset, offset + XML_PIECE_LENGTH));
    yield;
  }
  parser.close();
  if (out.entries.length === 0 && out.remarks.length === 0) {
    const { language } = out.options;
    const where = language === undefined ? "" : ` in the language ${quote(language)}`;
    if (out.options.kind === "glossary") return out.warn(1, `No term${where} is marked for use.`);
    out.warn(
      1,
      `No term${where} is marked deprecated, superseded, forbidden or obsolete, so nothing is flagged.`,
    );
  }
}

class Glossary implements XmlHandlers {
  /** The terms of the current concept, by language. */
  private readonly concept = new Map<string, Term[]>();
  /** The definitions of the current concept, by language; its own is under `undefined`. */
  private readonly definitions = new Map<string | undefined, { definition: string }>();
  private language?: string;
  private term?: Term;
  /** The element whose text, with that of its inline markup, is being gathered. */
  private field?: {
    readonly element: XmlElement;
    readonly key: "text" | "status" | "note" | "definition";
  };

  constructor(
    private readonly out: ParsedList,
    private readonly skippedLines: number,
  ) {}

  open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    const line = element.line + this.skippedLines;
    if (!parent && !ROOT.test(name)) {
      throw new ReadError(`The XML is not a TBX glossary: its root is ${quote(name)}.`, line);
    }
    if (LANGUAGE_SECTIONS.includes(name)) {
      this.language = tidyLanguage(attributes["xml:lang"] ?? attributes.lang ?? "");
    } else if (TERM_SECTIONS.includes(name)) {
      this.term = { text: "", line, status: "", note: "", definition: "", hasEntity: false };
    } else if (!this.field && (attributes.type ?? name) === "definition") {
      this.field = { element, key: "definition" };
      this.definitionHolder().definition += " ";
    } else if (this.term && !this.field) {
      const type = attributes.type ?? name;
      if (name === "term") {
        this.field = { element, key: "text" };
        this.term.line = line;
      } else if (STATUS_TYPES.includes(type) && this.term.status === "") {
        this.field = { element, key: "status" };
      } else if (type === "usageNote" || name === "note") {
        this.field = { element, key: "note" };
        this.term.note += " ";
      }
    }
  }

  text(text: string): void {
    if (this.field?.key === "definition") this.definitionHolder().definition += text;
    else if (this.term && this.field) this.term[this.field.key] += text;
  }

  entity(): void {
    const key = this.field?.key;
    if (this.term && (key === "text" || key === "status")) this.term.hasEntity = true;
  }

  close(element: XmlElement): void {
    if (this.field?.element === element) this.field = undefined;
    if (this.term && TERM_SECTIONS.includes(element.name)) {
      this.keep(this.term);
      this.term = undefined;
    } else if (LANGUAGE_SECTIONS.includes(element.name)) {
      this.language = undefined;
    } else if (CONCEPTS.includes(element.name)) {
      for (const [language, terms] of this.concept) {
        if (this.out.options.kind === "glossary") this.addDefinitions(language, terms);
        else this.addEntries(terms);
      }
      this.concept.clear();
      this.definitions.clear();
    }
  }

  /** A definition belongs to a term, to a language or to the whole concept. */
  private definitionHolder(): { definition: string } {
    const { term, definitions, language } = this;
    if (term) return term;
    if (!definitions.has(language)) definitions.set(language, { definition: "" });
    return definitions.get(language)!;
  }

  private keep(term: Term): void {
    const { language = "" } = this;
    const wanted = tidyLanguage(this.out.options.language ?? language);
    if (language !== wanted && !language.startsWith(`${wanted}-`)) return;
    if (term.hasEntity) {
      return this.out.warn(
        term.line,
        `Skipped ${quote(term.text)}: it uses an entity, and those are never resolved.`,
      );
    }
    const terms = this.concept.get(language) ?? [];
    terms.push({
      ...term,
      text: tidy(term.text),
      status: tidy(term.status),
      note: tidy(term.note),
    });
    this.concept.set(language, terms);
  }

  /** The preferred terms. A concept that marks none gives all that are not to be avoided. */
  private addDefinitions(language: string, terms: readonly Term[]): void {
    const usable = terms.filter(({ status }) => !UNWANTED.test(status));
    const preferred = usable.filter(({ status }) => PREFERRED.test(status));
    const { definitions } = this;
    const shared =
      definitions.get(language) ?? definitions.get(undefined) ?? [...definitions.values()].at(0);
    for (const term of preferred.length > 0 ? preferred : usable) {
      const definition = tidy(term.definition || (shared?.definition ?? ""));
      const note = [definition, term.note].filter(Boolean).join("\n");
      this.out.add(term.line, term.text, [], note ? { note } : undefined);
    }
  }

  private addEntries(terms: readonly Term[]): void {
    const preferred = terms
      .filter(({ text, status }) => text && PREFERRED.test(status))
      .map(({ text }) => text);
    for (const { text, line, status, note } of terms) {
      if (UNWANTED.test(status)) this.out.add(line, text, preferred, note ? { note } : undefined);
    }
  }
}

function tidy(text: string): string {
  return toNfc(text.replace(/\s+/g, " ").trim());
}

function tidyLanguage(tag: string): string {
  return tag.trim().toLowerCase().replaceAll("_", "-");
}
