import { region } from "../lexer/rules";
import { C_COMMENTS, DOUBLE_QUOTED, quoted, SINGLE_QUOTED } from "./common";

export const go = region("code", () => [...C_COMMENTS, DOUBLE_QUOTED, SINGLE_QUOTED, quoted("`")]);
