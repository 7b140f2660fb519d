import type { ColumnRole } from "../schema/setting-types";

/** `other` is a name that marks a header but holds nothing to read. */
export type Role = ColumnRole | "status" | "other";

const NAMES: Record<Role, string> = {
  term: `term, word, phrase, keyword, expression, avoid, banned, forbidden, prohibited, deprecated,
    blocked, bad, wrong, incorrect, typo, misspelling, find, from, old, original, do not use,
    dont use, not, instead of, non inclusive, non preferred, flag, flagged, discouraged, obsolete,
    begriff, benennung, wort, vermeiden, verboten, falsch, terme, mot, eviter, termino, palabra,
    evitar, termine, termo, термин, слово, 用語, 禁止用語, 誤, 术语, 禁用词, 용어, 금지어`,
  replace: `replacement, replace, replace with, replace by, use, use instead, instead, say instead,
    preferred, prefer, alternative, suggestion, suggested, recommended, recommendation, correction,
    correct, good, right, fix, to, new, substitute, substitution, approved, inclusive, expected,
    ersatz, ersetzung, stattdessen, bevorzugt, vorschlag, richtig, remplacement, remplacer par,
    reemplazo, alternativa, sugerencia, sostituzione, замена, 置換, 推奨, 正, 替换, 建议, 대체어`,
  note: `note, reason, comment, why, rationale, explanation, description, message, remark,
    guidance, usage, usage note, definition, detail, hinweis, kommentar, grund, begrundung,
    anmerkung, remarque, commentaire, raison, nota, motivo, comentario, примечание, 備考, 理由,
    备注, 说明, 비고`,
  severity: "severity, level, schweregrad, gravite, gravedad",
  link: "link, url, reference, more info, lien, enlace",
  status: "status, state",
  other: `id, no, nr, number, category, type, group, topic, tag, owner, author, date, added, updated,
    source, language, example, context, priority, part of speech, pos, domain, product`,
};

const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) =>
    names.split(",").map((name) => [simplifyName(name), role as Role] as const),
  ),
);
const FILLER = /\b(?:terms?|words?|phrases?|text|wording|spelling|this|or|to(?= avoid| use))\b/g;
const MAX_NAME_LENGTH = 60;

/** Lower-case words, without accents, punctuation, numbers or a remark in brackets. */
export function simplifyName(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .normalize("NFKD")
    .replace(/(?<=.)\(.*\)|['’\p{M}]/gu, "")
    .replace(/\P{L}+/gu, " ")
    .trim();
}

/** What a header cell names: `Banned terms`, `use_instead` and `Suggested replacement 2` all count. */
export function roleOf(cell: string): Role | undefined {
  if (cell.length > MAX_NAME_LENGTH) return undefined;
  const name = simplifyName(cell);
  const core = name.replace(FILLER, " ").replace(/ +/g, " ").trim();
  const known = lookUp(name) ?? lookUp(core);
  if (known || name === "") return known;
  if (core === "") return /term|word|phrase/.test(name) ? "term" : undefined;
  const roles = new Set(core.split(" ").map(lookUp));
  return roles.size === 1 ? [...roles][0] : undefined;
}

/** Whether a line of a file with no telling name is the header of a table. */
export function isHeaderLine(line: string): boolean {
  const roles = line.split(/[,;\t]/, 50).map(roleOf);
  return (
    /^sep=.$/i.test(line) ||
    (roles.includes("term") && (roles.includes("replace") || roles.includes("note")))
  );
}

function lookUp(name: string): Role | undefined {
  return ROLES.get(name) ?? ROLES.get(name.replace(/s$/, ""));
}
