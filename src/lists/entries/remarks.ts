import { formatCount } from "../../base/wording";
import { MAX_PROBLEMS_PER_FILE } from "../limits";
import { settingProblem } from "../schema/list-settings";
import type { Problem } from "../model";
import type { ParsedList, Remark } from "./parsed-list";

/** Places a remark in its file, or else in the list's `terms`. */
export function locateRemark(list: string, file: string | undefined, remark: Remark): Problem {
  const { severity, message, position } = remark;
  return file === undefined
    ? settingProblem(list, ["terms", position], `: ${message}`, severity)
    : { list, severity, message, file, line: position };
}

/** The remarks of a reading, and a last one that counts those past the cap. */
export function parsedListProblems(list: string, parsedList: ParsedList): Problem[] {
  const remarks = parsedList.remarks.toSorted((a, b) => a.position - b.position);
  if (parsedList.omittedRemarks > 0) {
    remarks.push({
      severity: "warning",
      message: `${formatCount(parsedList.omittedRemarks)} more problems are not shown: the limit is ${MAX_PROBLEMS_PER_FILE}.`,
      position: remarks[remarks.length - 1].position,
    });
  }
  return remarks.map((remark) => locateRemark(list, parsedList.file, remark));
}
