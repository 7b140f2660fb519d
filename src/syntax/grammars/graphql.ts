import { region, token } from "../lexer/rules";
import { DOUBLE_QUOTED, HASH_COMMENT, quoted } from "./common";

export const graphql = region("code", () => [
  HASH_COMMENT,
  quoted('"""', token(/\\"""/)),
  DOUBLE_QUOTED,
]);
