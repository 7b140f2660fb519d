import { kindOf, markOf, scopeOf, type Kind, type Mark } from "../../syntax/marks";
import type { Scope, ScopeTracker } from "../../syntax/scope";

const PROSE = markOf("prose");

/**
 * The marks of a piece of a document, which may not have been parsed yet. Until it is, everything
 * reads as prose, and `isWanted` tells the caller to parse it and ask again. Whether a rule asks at
 * all must depend on the text alone.
 */
export class DocumentMarks {
  isUsed = false;

  /** `offset` is where the piece starts in the document. */
  constructor(
    readonly languageId: string,
    private readonly scopes?: ScopeTracker,
    private readonly offset = 0,
  ) {}

  get isWanted(): boolean {
    return this.isUsed && !this.scopes;
  }

  at(index: number): Mark {
    this.isUsed = true;
    return this.scopes ? this.scopes.markAt(this.offset + index) : PROSE;
  }

  kindAt(index: number): Kind {
    return kindOf(this.at(index));
  }

  scopeAt(index: number): Scope {
    return scopeOf(this.at(index));
  }

  /** Whether the character is markup that a reader does not see. */
  isHidden(index: number): boolean {
    const kind = this.kindAt(index);
    return kind === "emphasis" || kind === "emphasisTag";
  }

  isBlockEdge(index: number): boolean {
    const kind = this.kindAt(index);
    return kind === "blockEdge" || kind === "blockTag";
  }
}
