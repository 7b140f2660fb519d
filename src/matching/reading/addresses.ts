import { FILE_EXTENSIONS } from "./endings";
import { lettersAnd, matchAround, runAround, spanAround, TOKEN_REACH, type Token } from "./tokens";

/** URLs without `://`, which the carry need not follow since they are short. */
const SHORT_URL = /(?<![\w.@-])(?:www\d?\.[\p{L}\p{N}-]+\.\p{L}|mailto:[\w%?])[^\s<>"')\]]*/giu;
const SHORT_URL_SIGN = /www|mailto:/i;
const URL_REACH = 2 * TOKEN_REACH;

const isOfAddress = lettersAnd("._%+-@");
const EMAIL = /^[^@]*[^@.]@((?:[\p{L}\p{N}-]+\.)+(\p{L}{2,}))(?![\p{L}\p{N}@]|\.[\p{L}\p{N}])/u;
const VERSION = /^v?\d+\.(?:\d|x\b)/;

/** The e-mail address, `www.` address or `mailto:` link that holds `index`. */
export function addressAt(text: string, index: number): Token | undefined {
  const near = spanAround(text, index, URL_REACH);
  const before = text.slice(near.start, index + "mailto:".length);
  const url = SHORT_URL_SIGN.test(before) && matchAround(SHORT_URL, text, near, index);
  if (url) return { kind: "url", ...url };
  return text.slice(near.start, near.end).includes("@") ? emailAt(text, index) : undefined;
}

function emailAt(text: string, index: number): Token | undefined {
  const { start, end } = runAround(text, index, isOfAddress, TOKEN_REACH / 2);
  const found = EMAIL.exec(text.slice(start, end));
  if (!found || index >= start + found[0].length) return undefined;
  const [address, domain, ending] = found;
  // `owner/repo@release.next`, `react@18.0.0-rc.next` and `icon@2x.png` only look alike.
  const isReference = text[start - 1] === "/" && !/[\s/]/.test(text[start - 2] ?? " ");
  if (isReference || VERSION.test(domain) || FILE_EXTENSIONS.has(ending)) return undefined;
  return { kind: "email", start, end: start + address.length };
}
