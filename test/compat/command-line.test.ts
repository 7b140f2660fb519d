import { commandLineCases } from "./cases/command-line";
import { settingCases } from "./cases/settings";
import { runCommand } from "./support/command";
import { pin } from "./support/recording";

pin("command-line", commandLineCases, runCommand);
pin("settings", settingCases, runCommand);
