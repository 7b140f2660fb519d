// A status column says which rows are flagged.
import type { ParsedList } from "../entries/parsed-list";
import { quote } from "../../base/wording";
import { roleOf, simplifyName } from "./column-names";

const namesOf = (names: string): Set<string> => new Set(names.split(",").map(simplifyName));
const UNWANTED = namesOf(`deprecated, banned, forbidden, prohibited, obsolete, superseded, avoid,
  rejected, disallowed, blocked, denied, retired, discouraged, outdated, legacy, incorrect, wrong,
  bad, do not use, dont use, never use, unapproved, non preferred, replaced, caution, use with
  caution, use carefully, restricted, verboten, veraltet, abgelehnt, gesperrt, vermeiden, interdit,
  deconseille, a eviter, prohibido, obsoleto, proibido, vietato, verboden, запрещено, 禁止, 非推奨,
  使用禁止, 禁用, 금지`);
const WANTED = namesOf(`approved, preferred, allowed, accepted, acceptable, admitted, permitted,
  recommended, standard, standardized, official, correct, valid, current, good, ok, okay, use, keep,
  bevorzugt, erlaubt, zugelassen, freigegeben, genehmigt, approuve, autorise, recommande, prefere,
  aprobado, permitido, preferido, aprovado, approvato, goedgekeurd, разрешено, 承認, 承認済み, 推奨,
  許可, 批准, 推荐, 승인`);

/** Whether a status says that its term is to be avoided; `undefined` if it is not known. */
export function isUnwantedStatus(status: string): boolean | undefined {
  const name = simplifyName(status.slice(0, 60)).replace(/ term(?: admn sts)?$/, "");
  const negated = /^(?:not|nicht|non|no) (.+)/.exec(name)?.[1];
  if (UNWANTED.has(name) || (negated && WANTED.has(negated))) return true;
  return WANTED.has(name) ? false : undefined;
}

export class StatusColumn {
  private readonly reported = new Set<string>();
  /** `Banned: yes` flags a row, and `Allowed: yes` does not. */
  private readonly yesFlags: boolean | undefined;

  constructor(
    private readonly out: ParsedList,
    name = "",
  ) {
    this.yesFlags = isUnwantedStatus(name) ?? (roleOf(name) === "term" || undefined);
  }

  flags(line: number, status: string, hasReplacement: boolean): boolean {
    const isUnwanted = isUnwantedStatus(status) ?? this.answer(status);
    if (this.out.options.kind === "glossary") return isUnwanted !== true;
    if (isUnwanted === true || status === "") return true;
    if (isUnwanted === false && !hasReplacement) return false;
    // With a replacement, it may be the change that was approved.
    const why = isUnwanted === false ? "they have a replacement" : "that status is not known";
    if (!this.reported.has(status) && this.reported.add(status).size <= 10) {
      this.out.warn(
        line,
        `Rows with the status ${quote(status)} are flagged, as ${why}. Write "deprecated" for a term to flag, and "approved" with no replacement for one to leave alone.`,
      );
    }
    return true;
  }

  private answer(status: string): boolean | undefined {
    if (this.yesFlags === undefined) return undefined;
    if (/^(?:yes|true|ja|oui|[xy1✓✔✅]\ufe0f?)$/iu.test(status)) return this.yesFlags;
    return /^(?:no|false|nein|non|[n0✗✘❌])$/iu.test(status) ? !this.yesFlags : undefined;
  }
}
