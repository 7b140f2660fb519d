/** Phrases of the common licences. A space stands for any gap, with a line's comment marker. */
const WORDING = [
  "permission is (?:hereby )?granted",
  "permission to use, copy",
  "redistributions? (?:and use|of source|in binary)",
  "without (?:any )?warrant(?:y|ies)",
  "warranties of merchantability",
  "provided (?:by the copyright|[\"“'`]*as.is)",
  "all rights reserved",
  "(?:above|this) copyright notice",
  "this (?:program|library|file|software) is free software",
  "unless required by applicable law",
  "licensed to the \\w+ software",
  "may not use this file except",
  "subject to the terms of the",
  "copy of the gnu",
  "neither the name of",
  "in no event shall",
  "released into the public domain",
];

const NOTICE = [
  "spdx-(?:license|filecopyright)",
  "copyright:? (?:\\(c\\)|©|\\d{4}|by\\b)",
  "(?:©|\\(c\\)) ?\\d{4}",
  "@(?:licen[cs]e|copyright|preserve)\\b",
  "(?:licen[cs]ed|distributed|released) under",
  "governed by an? [\\w-]+ licen[cs]e",
  "\\b(?:mit|bsd|isc|apache|public) licen[cs]e",
];

function anyOf(phrases: readonly string[]): RegExp {
  return new RegExp(phrases.join("|").replaceAll(" ", String.raw`(?:[\s*#/;%>-]{1,24})`), "i");
}

const LICENCE_WORDING = anyOf(WORDING);
const LICENCE_NOTICE = anyOf(NOTICE);

/** Whether a paragraph is a part of a licence's own text. */
export function hasLicenceWording(text: string): boolean {
  return LICENCE_WORDING.test(text);
}

export function isLicenceHeader(comment: string): boolean {
  return (
    hasLicenceWording(comment) ||
    LICENCE_NOTICE.test(comment) ||
    /^[^\p{L}\n]{0,16}(?:Copyright|COPYRIGHT|Licen[cs]e:) /mu.test(comment)
  );
}
