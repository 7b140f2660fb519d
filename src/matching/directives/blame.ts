import type { Directive } from "./directives";
import { lineStartsWithin } from "../text/lines";
import type { List } from "../model";

/** Names the directive that switches a list off at an offset where one does. */
export function directiveBehind(
  text: string,
  directives: readonly Directive[],
  list: List,
  offset: number,
): string {
  if (directives.some(({ start, end }) => start <= offset && offset < end)) {
    return "it is part of a directive";
  }
  const lineStarts = lineStartsWithin(text, 0, text.length);
  const lineOf = (index: number): number => lineStarts.findLastIndex((start) => start <= index) + 2;
  const line = lineOf(offset);
  const lineStart = (number: number): number =>
    number < 2 ? 0 : (lineStarts[number - 2] ?? text.length);
  const isOnLine = ({ start }: Directive, number: number): boolean =>
    lineStart(number) <= start && start < lineStart(number + 1);

  const relevant = directives.filter(
    ({ listNames }) => listNames.length === 0 || listNames.includes(list.name),
  );
  const directive =
    relevant.find(
      (one) =>
        one.kind === "disable-file" ||
        (one.kind === "disable-line" && isOnLine(one, line)) ||
        (one.kind === "disable-next-line" && isOnLine(one, line - 1)),
    ) ?? relevant.findLast(({ kind, start }) => kind === "disable" && start <= offset);
  return directive
    ? `termlight-${directive.kind} on line ${lineOf(directive.start)} switches the list off`
    : "a directive switches the list off";
}
