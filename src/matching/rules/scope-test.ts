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
    if (typeof selector === "string") return selector === scope;
    const { roles = 0, without = 0 } = selector;
    return selector.scope === scope && (present & roles) === roles && (present & without) === 0;
  });
}

/** Such as "comments, headings". */
export function describeScope(selectors: readonly ScopeSelector[]): string {
  const names = selectors.map((one) => (typeof one === "string" ? one : `a part of ${one.scope}`));
  return [...new Set(names)].join(", ");
}
