import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { usualRemote } from "../git/clone/config.ts";
import { gitHere } from "./context.ts";
import { defineCheckout } from "./everyday/checkout.ts";
import { defineCommit } from "./everyday/commit.ts";
import { defineAdd, defineRemove } from "./everyday/members.ts";
import { definePull } from "./everyday/pull.ts";
import { definePush } from "./everyday/push.ts";
import { defineRebase } from "./everyday/rebase.ts";
import { defineStatus } from "./everyday/status.ts";
import { defineAbsorb, defineDrop, defineFold, defineReword, defineWeave } from "./history/edits.ts";
import { defineUpdate } from "./history/update.ts";
import { defineBranch } from "./more/branch.ts";
import { defineCompletion } from "./more/completion.ts";
import { defineAbort, defineResume, defineUndo } from "./recovery/operations.ts";
import { defineBuild } from "./team/build.ts";
import { defineCheck } from "./team/check.ts";
import { defineInit } from "./team/init.ts";
import { defineLearn, defineResolutions } from "./team/resolutions.ts";
import { defineResolve } from "./team/resolve.ts";
import { defineImport } from "./workflows/import.ts";
import { defineSheet } from "./workflows/sheet.ts";
import { defineFormatPatch, definePick, defineSplit } from "./workflows/topics.ts";

/** Every command, in the order of `--help`. Each group has a folder. */
const GROUPS: Record<string, readonly ((program: Command) => void)[]> = {
  "Every day:": [
    defineStatus,
    defineCheckout,
    defineAdd,
    defineRemove,
    defineCommit,
    defineRebase,
    definePull,
    definePush,
  ],
  "When something stops, or was a mistake:": [defineResume, defineAbort, defineUndo],
  "For the team's metabranches:": [defineInit, defineCheck, defineBuild, defineResolve, defineLearn, defineResolutions],
  "Edit the members' history:": [defineFold, defineAbsorb, defineReword, defineDrop, defineWeave, defineUpdate],
  "Other workflows:": [defineSplit, definePick, defineFormatPatch, defineSheet, defineImport],
  "More:": [defineBranch, defineCompletion],
};

export function createProgram(): Command {
  const program = new Command("metabranch")
    .description("Try unmerged branches together, on a branch that is rebuilt from them.")
    .version(manifest.version)
    .option("--no-color", "print no colours")
    .showHelpAfterError("Run `metabranch --help` for usage.")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .exitOverride()
    .hook("preAction", async (_, command) => {
      if (command.getOptionValueSource("remote") === "default")
        command.setOptionValue("remote", await usualRemote(gitHere()));
    });
  for (const [heading, commands] of Object.entries(GROUPS)) {
    program.commandsGroup(heading);
    for (const define of commands) define(program);
  }
  return program.helpCommand("help [command]", "show a command's options");
}
