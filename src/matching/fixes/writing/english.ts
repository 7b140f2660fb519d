import { setOf } from "../../text/word-sets";

const ENGLISH = setOf(`
  the and of to is are be it this that with for you not or on by from can if we when which your has
  have at but there use should must they its into than then these what how`);
/** Frequent in the languages that have a word `a` or `an`, and rare in English. */
const FOREIGN = setOf(`
  der die das den dem und ist nicht ein eine einen mit auf für sich wird sie wir ich zu von bitte
  le la les des du et est une dans pour pas que qui sur avec il elle nous vous au ce
  el los las y es una por para con del se su lo en al de
  não um uma os em com da ao na foi são é di che per sono gli della è
  het een van niet az és egy nem hogy je jsou nebo jest się nie și este agus tá`);

/** Whether the text around a hit is English. Without any sign of another language, it is. */
export function isEnglish(text: string): boolean {
  let balance = 0;
  for (const word of text.toLowerCase().match(/\p{L}+/gu) ?? []) {
    if (ENGLISH.has(word)) balance += 1;
    else if (FOREIGN.has(word)) balance -= 1;
    else if (/\P{ASCII}/u.test(word)) balance -= 0.4;
  }
  return balance >= 0;
}

const SILENT_H = /^(?:hour|honest|hono[u]?r|heir|hors)/;
/** Spelt with a vowel, and spoken with `y` or `w`. */
const CONSONANT_SOUND =
  /^(?:eu|ew|once|one(?![ir])|oui|uni(?![mn]|de|ssu|ron|gn)|unanim|unary|ubi|ubu|uk[er]|ura|ure|uri|uro|uru|us[aeiu]|ut[aeio]|uv[aeu]|ufo|uga|uuid|ui(?:nt|d)?$|url|usb|utf|udp|utc|u$)/;
/** Abbreviations in lower case that are spelt out, and start with the sound of a vowel. */
const SPELT_OUT =
  /^(?:[fhlmnrsx](?:$|\d)|[fhlmnrsx][b-df-hj-np-tv-xz]+(?:$|\d)|x[^aeiouy]|nginx|ytt|mri|fbi|sdk|sso|sla|rpc|lts)/;
const SPOKEN_AS_WORD = setOf(`
  RAM ROM LAN MAC SIM SAN NAS NAT NIC REST SOAP SCSI SIP SKU MIME FIFO LIFO FIPS RAID NASA NATO NULL
  HEAD README SAML SASS SPAM SWIFT SMART HIPAA LINQ FLAC SPARQL SOCKS MIDI`);
const SPOKEN_BOTH_WAYS = /^(?:sql|faq|herb|historic|homage|sop|rom-)/i;
const WORD_START = /^(?:[^AEIOU]|S[CHKLMNPTW]R?|[BCFGP]L|[BCDFGPT]R|[CTW]H)?[AEIOUY]/;

/** The indefinite article before a word, or `undefined` where its sound cannot be told. */
export function articleFor(text: string): "a" | "an" | undefined {
  const word = /^[\p{L}\p{N}]+/u.exec(text.normalize("NFD").replace(/\p{M}/gu, ""))?.[0];
  if (word === undefined || /\P{ASCII}/u.test(word) || SPOKEN_BOTH_WAYS.test(word))
    return undefined;
  if (/^\d/.test(word)) return /^(?:8|1[18](?:\d\d)?(?!\d))/.test(word) ? "an" : "a";
  const capitals = /^[A-Z]+(?=s?$|[A-Z][a-z]|\d)/.exec(word)?.[0];
  if (capitals !== undefined && !SPOKEN_AS_WORD.has(capitals)) {
    const spelt = /^[AEFHILMNORSX]/.test(capitals) ? "an" : "a";
    const spoken = articleFor(capitals.toLowerCase());
    const isSpelt = capitals.length <= 3 || !WORD_START.test(capitals);
    return isSpelt || spelt === spoken ? spelt : undefined;
  }
  if (/^[a-z][A-Z]/.test(word)) return /^[aefhilmnorsx]/.test(word) ? "an" : "a";
  const lower = word.toLowerCase();
  if (SILENT_H.test(lower) || SPELT_OUT.test(lower)) return "an";
  return /^[aeiou]/.test(lower) && !CONSONANT_SOUND.test(lower) ? "an" : "a";
}

export const DETERMINERS = setOf(`
  a an the this that these those my your his her its our their some any each every no another`);
export const AUXILIARIES = setOf(`
  is are was were be been being am has have had do does did can could will would shall should may
  might must not cannot isn't aren't wasn't don't doesn't didn't can't won't it's that's there's`);
export const CONJUNCTIONS = setOf("and or but nor so yet");
export const SUBJECTS = setOf("i you he she it we they there");
export const SUBORDINATORS = setOf(`
  if when while although though because since unless after before once as until where whereas`);
/** Words that open a clause or a phrase which a comma closes. */
export const INTRODUCERS = setOf(`${[...SUBORDINATORS].join(" ")}
  however therefore then first second next finally also thus hence now here in on at for with by to
  yes well otherwise instead`);
/** Nouns that a letter can follow as a label, as in "Plan A". */
export const LABELLED = setOf(`
  plan option type class vitamin appendix annex section part figure table exhibit grade group team
  series model phase step case point side level tier category schedule version variant scenario
  server host node user client column row letter drive site zone block item method and or`);
