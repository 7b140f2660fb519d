import { ROLE, rolesOf } from "../../syntax/marks";
import type { ScopeSelector } from "../model";
import type { Place } from "../reading/place";

export function isInScope(
  selectors: readonly ScopeSelector[],
  { scope, mark }: Pick<Place, "scope" | "mark">,
): boolean {
  const present = rolesOf(mark);
  return selectors.some((selector) => {
    if (selector === "headings") return scope === "prose" && (present & ROLE.heading) !== 0;
    return (typeof selector === "string" ? selector : selector.scope) === scope;
  });
}

/** Such as "comments, headings". */
export function describeScope(selectors: readonly ScopeSelector[]): string {
  const names = selectors.map((one) => (typeof one === "string" ? one : `a part of ${one.scope}`));
  return [...new Set(names)].join(", ");
}
