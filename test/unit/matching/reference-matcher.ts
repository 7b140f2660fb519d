/* The matching rules, written for plainness: every term is tried at every character. */

const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]|\p{Variation_Selector}/gu;
const CHARACTER = /[^](?:[\u00ad\u200b\u2060\ufeff]*[\p{M}\u1160-\u11ff])*/gu;
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]/u;
const MARKER = /^(?:>+|\/\/\/?|#+|--|;+|\*)/;

const isSpace = (text = "") => /^\p{White_Space}/u.test(text);
const isAlphanumeric = (text = "") => /^[\p{L}\p{N}]/u.test(text);
const isWord = (text = "") => isAlphanumeric(text) && !UNSPACED.test(text);
const isUpper = (text = "") => /^\p{Lu}/u.test(text);
const isLower = (text = "") => /^\p{Ll}/u.test(text);
const isDigit = (text = "") => /^\p{N}/u.test(text);

/** The visible characters, each with its marks. */
function charactersOf(text) {
  return Array.from(text.matchAll(CHARACTER), ({ 0: raw, index }) => ({
    raw,
    start: index,
    end: index + raw.length,
  })).filter(({ raw }) => raw.replace(INVISIBLE, "") !== "");
}

function fold(text, { caseSensitive, ignoreAccents, exact }) {
  let folded = text.replace(INVISIBLE, "").normalize("NFD");
  if (exact) return folded;
  folded = folded.replaceAll("’", "'").replace(/[\u2010\u2011]/g, "-");
  if (ignoreAccents) folded = folded.replace(/[\u0300-\u036f]/g, "");
  if (caseSensitive) return folded;
  return folded
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[^ı]/gu, (one) => one.toLowerCase().toUpperCase().toLowerCase())
    .normalize("NFD")
    .replace(/i\p{M}+/gu, (letter) => letter.replaceAll("\u0307", ""));
}

class Text {
  constructor(text) {
    this.text = text;
    this.characters = charactersOf(text);
  }

  raw(index) {
    return this.characters[index]?.raw;
  }

  endsEscape(index) {
    const { start, raw } = this.characters[index];
    return /^[nrt]/.test(raw) && /\\*$/.exec(this.text.slice(0, start))[0].length % 2 === 1;
  }

  splitsIdentifier(index) {
    const [left, right, next] = [this.raw(index - 1), this.raw(index), this.raw(index + 1)];
    if (!isWord(left) || !isWord(right) || this.endsEscape(index - 1)) return true;
    if (isDigit(left) !== isDigit(right)) return true;
    return isUpper(right) && (isLower(left) || (isUpper(left) && isLower(next)));
  }

  hasBoundaries(first, after, match) {
    if (match === "substring") return true;
    const around = [after - 1, after, after + 1].map((index) => this.raw(index) ?? "").join("");
    if (/^n\p{M}*['’]t/iu.test(around) && !isWord(this.raw(after + 2))) return false;
    if (match === "identifier") return this.splitsIdentifier(first) && this.splitsIdentifier(after);
    let before = first - 1;
    while (this.raw(before)?.[0] === "_") before--;
    let next = after;
    while (this.raw(next)?.[0] === "_") next++;
    const joins = (left, right) =>
      isWord(this.raw(left)) && isWord(this.raw(right)) && !this.endsEscape(left);
    return !joins(before, first) && !joins(after - 1, next);
  }

  /** The indexes at which a gap that starts at `index` can end. */
  gapEnds(index) {
    const ends = [];
    for (let after = index + 1; after <= Math.min(index + 200, this.characters.length); after++) {
      const gap = this.characters
        .slice(index, after)
        .map(({ raw }) => raw)
        .join("");
      if (!/^\s[\s>/#;*-]*$/.test(gap)) break;
      if (!isSpace(this.raw(after)) && this.isGap(gap, index)) ends.push(after);
    }
    return ends.reverse();
  }

  isGap(gap, index) {
    const [first, second = "", ...more] = gap.split(/\r\n|\r|\n/);
    const marker = second.trim();
    if (more.length > 0 || first.trim() !== "") return false;
    if (marker === "") return true;
    if (MARKER.exec(marker)?.[0] !== marker) return false;
    const above = this.text
      .slice(0, this.characters[index].start)
      .split(/[\r\n]/)
      .at(-1);
    return above.replace(INVISIBLE, "").trimStart().replace(/^\/\*/, "*").startsWith(marker);
  }

  /** The index after a match of the folded `rest` that starts at `index`. */
  matchEnd(rest, index, options) {
    if (rest === "") return index;
    if (rest[0] === " " || rest[0] === "\n") {
      const ends = this.gapEnds(index);
      if (rest[0] === "\n" && ends.length === 0) {
        if (/^[-_]$/.test(fold(this.raw(index) ?? "", options))) ends.push(index + 1);
        else if (this.splitsIdentifier(index)) ends.push(index);
      }
      return ends.map((end) => this.matchEnd(rest.slice(1), end, options)).find(Boolean);
    }
    if (index >= this.characters.length) return undefined;
    const folded = fold(this.raw(index), options);
    if (!rest.startsWith(folded)) return undefined;
    return this.matchEnd(rest.slice(folded.length), index + 1, options);
  }

  occurrences(phrase, options) {
    let key = fold(phrase, options).trim().replace(/\s+/g, " ");
    if (options.match === "identifier" && !options.exact) {
      key = key.replace(/(?<=[\p{L}\p{N}\p{M}])[ _-](?=[\p{L}\p{N}])/gu, "\n");
    }
    return this.characters.flatMap(({ start, raw }, first) => {
      const after = /^[\p{M}\u1160-\u11ff]/u.test(raw)
        ? undefined
        : this.matchEnd(key, first, options);
      if (!after || !this.hasBoundaries(first, after, options.match)) return [];
      return [{ start, end: this.characters[after - 1].end }];
    });
  }
}

/** Knows only plain list names, and only C comments. */
function isSilenced(text, listName, offset) {
  const lineOf = (index) =>
    text
      .slice(0, index)
      .replace(/\r$/, "")
      .split(/\r\n|\r|\n/).length;
  const directive =
    /termlight-(enable|disable(?:-line|-next-line|-file)?)(?!-?\w)(.*?)(?=\*\/|$)/gm;
  let isInBlock = false;
  for (const { 0: whole, 1: kind, 2: rest, index } of text.matchAll(directive)) {
    if (index <= offset && offset < index + whole.length) return true;
    const names = rest
      .split(" -- ")[0]
      .split(",")
      .map((name) => name.trim())
      .filter(Boolean);
    if (names.length > 0 && !names.includes(listName)) continue;
    if (kind === "disable-file") return true;
    if (kind === "disable-line" && lineOf(index) === lineOf(offset)) return true;
    if (kind === "disable-next-line" && lineOf(index) + 1 === lineOf(offset)) return true;
    if (index <= offset && /^(en|dis)able$/.test(kind)) isInBlock = kind === "disable";
  }
  return isInBlock;
}

function hitsOfList(list, text) {
  const urls = Array.from(text.text.matchAll(/[a-z][a-z\d+.-]*:\/\/[^\s<>"')\]]*/gi));
  const isInUrl = (start) =>
    urls.some((url) => url.index <= start && start < url.index + url[0].length);
  const allowed = (list.allow ?? []).flatMap((phrase) => text.occurrences(phrase, list));
  const candidates = list.entries.flatMap(({ term, replacements }) => {
    const covers = replacements.flatMap((replacement) => {
      const isRespelling = new Text(replacement)
        .occurrences(term, list)
        .some(({ start, end }) => start === 0 && end === replacement.length);
      return text.occurrences(replacement, { ...list, exact: isRespelling });
    });
    const skipsUrls = (list.ignoreUrls ?? list.match !== "substring") && !/[./]/.test(term);
    return text
      .occurrences(term, list)
      .filter(
        (hit) =>
          ![...allowed, ...covers].some((one) => one.start <= hit.start && hit.end <= one.end),
      )
      .filter(
        ({ start }) => !(skipsUrls && isInUrl(start)) && !isSilenced(text.text, list.name, start),
      )
      .map((span) => ({ list: list.name, term, ...span }));
  });
  let end = 0;
  return candidates
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter((hit) => hit.start >= end && (end = hit.end));
}

export function referenceHits(lists, source) {
  const text = new Text(source);
  return lists.flatMap((list) => hitsOfList(list, text)).sort((a, b) => a.start - b.start);
}
