import { HASH } from "../../comment-table";
import { bounded, LINE_BREAK, literal } from "../../lexer/patterns";
import { enter, leave, on, open, region, token, type Region, type Rule } from "../../lexer/rules";
import type { Lexer } from "../../lexer/state";
import { ROLE } from "../../marks";
import { lineComment } from "../common";
import { TEMPLATE_TAGS } from "../template-tags";

const OPENER = bounded(/(?:---|\+\+\+)[ \t]*(?:\r\n?|\n)/);
/** The keys whose values a reader sees. */
const TEXT_KEY = /^["']?(?:[Tt]itle|[Dd]escription|[Ss]ummary)["']?[ \t]*(?::(?!\S)|=)[ \t]*/;

const UNINDENTED_LINE = leave(/(?=(?:\r\n?|\n)\S)/);
const BLANK_LINE = token(/(?:\r\n|\n|\r(?!\n))(?=[ \t]*[\r\n])/, "blockEdge");
const ESCAPE = token(/\\[^\r\n]/, "metadata");

function text(...rules: Rule[]): Region {
  return region("prose", () => [...rules, BLANK_LINE, ...TEMPLATE_TAGS], { roles: ROLE.value });
}

function startsWith(opener: RegExp | string, value: Region): Rule {
  return on(opener, (lexer, written) => {
    lexer.consume(written, "metadata");
    lexer.replace(value);
  });
}

function inQuotes(quote: string, ...rules: Rule[]): Rule {
  const closer = on(literal(quote), (lexer) => {
    lexer.pop();
    lexer.consume(quote, "metadata");
  });
  return startsWith(quote, text(...rules, closer));
}

const FENCE_AHEAD = leave(/(?=[\r\n](?:---|\+\+\+))/);
const valueStart = region("metadata", () => [
  UNINDENTED_LINE,
  inQuotes('"""', ESCAPE, FENCE_AHEAD),
  inQuotes("'''", FENCE_AHEAD),
  inQuotes('"', ESCAPE, UNINDENTED_LINE),
  inQuotes("'", token(/''/), UNINDENTED_LINE),
  startsWith(/[|>][-+\d]*/, text(UNINDENTED_LINE)),
  leave(/(?=[#[{&*!]|[\w-]+:\s(?<=^[ \t]+[\w-]+:\s))/),
  startsWith(/(?=\S)/, text(UNINDENTED_LINE, leave(/(?=[ \t]#)/))),
]);

const frontMatter = region(
  "metadata",
  () => [
    enter(/^[ \t]*#/, lineComment),
    leave(/^(?:---|\.\.\.|\+\+\+)[ \t]*(?:\r\n?|\n|$)/),
    enter(TEXT_KEY, valueStart),
    token(LINE_BREAK, "blockTag"),
  ],
  { comment: HASH },
);

/** Tells front matter from a horizontal rule on the first line, by what follows. */
function isFrontMatter(body: string): boolean {
  const startsWithKey = /^\s*["']?[\w-]+["']? ?[:=](?!\S)/.test(body);
  return startsWithKey || (/^\S/.test(body) && /^(?:---|\+\+\+)[ \t]*$/m.test(body));
}

/** Enters YAML or TOML front matter, if it starts here. */
export function openFrontMatter(lexer: Lexer): void {
  const opener = lexer.peek(OPENER)?.[0];
  if (opener && isFrontMatter(lexer.ahead().slice(opener.length))) open(lexer, opener, frontMatter);
}
