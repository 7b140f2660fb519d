import type { ColumnRole } from "../schema/setting-types";

/** `other` is a name that marks a header but holds nothing to read. */
export type Role = ColumnRole | "other";

const NAMES: Record<Role, string> = {
  term: `term, word, phrase, keyword, expression, avoid, banned, forbidden, prohibited, deprecated,
    blocked, bad, wrong, incorrect, typo, misspelling, find, from, old, original, do not use,
    dont use, not, instead of, non inclusive, non preferred, flag, flagged, discouraged, obsolete,
    begriff, benennung, wort, vermeiden, verboten, falsch, terme, mot, eviter, termino, palabra,
    evitar, termine, termo, термин, слово, 用語, 禁止用語, 誤, 术语, 禁用词, 용어, 금지어,
    запрещенное, verbotener, verbotenes, verbotene, veralteter, vermeidender, proibida, vietata,
    kielletty, zakazane, inconsiderate, misspelled, misspelt, mistake, disallowed, rejected, unwanted, offensive, badword,
    ausdruck, begriffe, worter, nicht verwenden, veraltet, a eviter, interdit, deconseille,
    incorrecto, prohibido, prohibida, no usar, palavra, proibido, errado, parola, evitare, vietato,
    sbagliato, woord, vermijd, vermijden, fout, undvik, undga, unnga, termi, valta, termin, słowo,
    unikaj, błąd, vyraz, terim, kelime, yanlıs, kifejezes, termen, istilah, термін, избегать,
    неправильно, ошибка, όρος, λέξη, מונח, מילה, مصطلح, المصطلح, كلمة, शब्द, คำศัพท์, thuat ngu, 禁止語,
    単語, 語句, 誤り, 誤表記, 非推奨, ngワード, 禁止ワード, 変換前, 修正前, 術語, 词语, 詞語, 敏感词, 禁用詞, 错误, 단어, 금칙어`,
  replace: `replacement, replace, replace with, replace by, use, use instead, instead, say instead,
    preferred, prefer, alternative, suggestion, suggested, recommended, recommendation, correction,
    correct, good, right, fix, to, new, substitute, substitution, approved, inclusive, expected,
    ersatz, ersetzung, stattdessen, bevorzugt, vorschlag, richtig, remplacement, remplacer par,
    reemplazo, alternativa, sugerencia, sostituzione, замена, 置換, 推奨, 正, 替换, 建议, 대체어,
    recomendado, recomendada, preferida, correcta, bevorzugter, empfohlener, korvaava,
    considerate, suggest, better, besser, korrektur, empfehlung, empfohlen, verwenden, alternativen,
    utiliser, prefere, recommande, correcto, sustituto, sustitucion, usar, preferido, substituto,
    substituicao, sugestao, correto, sostituto, suggerimento, corretto, usare, vervanging,
    alternatief, gebruik, ersattning, anvand, erstatning, korvaus, kayta, zamiennik, zamiana,
    poprawnie, nahrada, oneri, dogru, csere, inlocuire, pengganti, заміна, правильно, αντικατάσταση,
    חלופה, بديل, البديل, विकल्प, thay the, 言い換え, 置き換え, 代替, 代替語, 推奨語, 推奨表記, 正表記, 変換後,
    修正後, 替換, 替代, 替代词, 替换词, 建議, 推荐, 正确, 순화어, 권장어`,
  note: `note, reason, comment, why, rationale, explanation, description, message, remark,
    guidance, usage, usage note, definition, detail, hinweis, kommentar, grund, begrundung,
    anmerkung, remarque, commentaire, raison, nota, motivo, comentario, примечание, 備考, 理由,
    备注, 说明, 비고, meaning, info, hint, advice, bemerkung, beschreibung, erklarung, bedeutung,
    definicion, descripcion, razon, observacion, observaciones, observacao, definicao, descricao,
    commento, definizione, opmerking, toelichting, anteckning, huomautus, uwaga, uwagi, komentarz,
    poznamka, acıklama, megjegyzes, catatan, комментарий, описание, примітка, σημείωση, הערה, ملاحظة,
    टिप्पणी, ghi chu, 説明, 意味, 定義, 注記, メモ, 備註, 說明, 定义, 原因, 설명`,
  severity: "severity, level, schweregrad, gravite, gravedad",
  link: "link, url, reference, more info, lien, enlace",
  color:
    "color, colour, highlight color, highlight colour, farbe, couleur, colore, cor, цвет, 色, 颜色",
  style: "highlight style",
  status: `status, state, usage status, term status, approval, approval status, administrative status,
    allowed, permitted, statut, estado, stato, статус, ステータス, 状態, 状态, 상태`,
  other: `id, no, nr, number, category, type, group, topic, tag, owner, author, date, added, updated,
    source, language, example, context, priority, part of speech, pos, domain, product, kategorie, categorie, categoria,
    категория, 分類, カテゴリ, 分类, 类别, weight, score, count, frequency`,
};

const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) =>
    names.split(",").map((name) => [simplifyName(name), role as Role] as const),
  ),
);
/** These say little alone, so they only tip the scales where no column has a telling name. */
const HINTS = {
  term: /\b(?:text|name|match|key|pattern|regexp?|search|source|legacy|former|previous|before|was|alt|error|variant|token|entry|title|input|abbreviation|acronym|typo|old|bad|wrong|avoid|banned|forbidden|deprecated|term|word|phrase)s?\b|^(?:alt|falsch)\w*(?:begriff|wort|name|text|bezeichnung)|^(?:旧|禁止|禁用|誤|误|避).{0,5}$|^.{2,3}前$/,
  replace:
    /\b(?:current|after|now|target|output|canonical|official|standard|modern|plain|simpler?|neu|new|good|right|correct\w*|prefer\w*|replace\w*|suggest\w*|recommended|approved|use|instead)\b|^(?:neu|ersatz)\w*(?:begriff|wort|name|text|bezeichnung)|^(?:新|正|推奨|推荐|替).{0,5}$|^.{2,3}[後后]$/,
};
const FILLER = /\b(?:terms?|words?|phrases?|text|wording|spelling|this|or|to(?= avoid| use))\b/g;
const FOREIGN_FILLER =
  /^(?:(?:terme|mot|termino|palabra|termo|palavra)s?|begriffe?|wort|worter|parola|termine|woord|ord|sana|słowo|слово|термин|a|da|de|zu|te)$/;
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
  // In "terme recommandé", the second word decides.
  const telling = core.split(" ").filter((word) => !FOREIGN_FILLER.test(word));
  const roles = new Set(telling.map(lookUp));
  return roles.size === 1 ? [...roles][0] : undefined;
}

/** What an unknown name such as `legacy_label` leans toward. */
export function hintOf(cell: string): "term" | "replace" | undefined {
  const name = simplifyName(cell.slice(0, MAX_NAME_LENGTH));
  return (["replace", "term"] as const).find((role) => HINTS[role].test(name));
}

/** Whether a line of a file with no telling name is the header of a table. */
export function isHeaderLine(line: string): boolean {
  const roles = line.split(/[,;|\t]/, 50).map(roleOf);
  return (
    /^sep=.$/i.test(line) ||
    (roles.includes("term") && (roles.includes("replace") || roles.includes("note")))
  );
}

function lookUp(name: string): Role | undefined {
  return ROLES.get(name) ?? ROLES.get(name.replace(/s$/, ""));
}
