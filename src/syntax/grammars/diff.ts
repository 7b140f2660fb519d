import { enter, leave, region, token } from "../lexer/rules";
import { LINE_END, lineComment } from "./common";
import { BACKTICKED, TRAILER } from "./git-commit";

const header = region("metadata", () => [LINE_END]);

/** Its lines have to equal those of another file, so nothing in it is ours to reword. */
const hunk = region("literalBlock", () => [leave(/^(?=[^-+ \t\\!<>*@\r\n])/)], { comment: null });
const binaryPatch = region("literalBlock", () => [leave(/^(?=diff |-- $)/)], { comment: null });

const HEADERS = [
  String.raw`diff |index [\da-f]|Index: |={20}|(?:---|\+\+\+|\*\*\*)(?: |$)|-- $`,
  String.raw`(?:old|new|deleted file|new file) mode |(?:rename|copy) (?:from|to) `,
  String.raw`(?:dis)?similarity index |Binary files |Only in `,
  String.raw`From [\da-f]{40} |commit [\da-f]{40}|(?:From|Date|Author|To|Cc|Origin|Forwarded): `,
  String.raw`(?:Message-I[Dd]|MIME-Version|Content-[\w-]+|Last-Update|Bug[\w-]*): `,
  String.raw` \S[^|\r\n]*\| +(?:\d|Bin)| \d+ files? changed| (?:create|delete) mode | rename .* => `,
];

/** A patch, with the description that may come before it. */
export const diff = region("prose", () => [
  enter(/^(?:@@+ |\*{15}|\d[\d,]*[acd]\d[\d,]*$)/, hunk),
  enter(/^GIT binary patch$/, binaryPatch),
  enter(`^(?:${HEADERS.join("|")})`, header),
  token(/^(?:Subject: (?:\[[^\]\r\n]*\])?|Description:)/, "metadata"),
  enter(/^#/, lineComment),
  TRAILER,
  // Changed lines without a hunk header, as in an excerpt. "- " may start a list item instead.
  enter(/^(?:\+|-(?! \S))/, hunk),
  BACKTICKED,
]);
