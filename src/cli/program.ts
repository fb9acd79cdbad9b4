import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { usualRemote } from "../git/clone/config.ts";
import { gitHere } from "./context.ts";
import { defineCommit } from "./everyday/commit.ts";
import { defineMembers } from "./everyday/members.ts";
import { defineRebase } from "./everyday/rebase.ts";
import { defineSharing } from "./everyday/sharing.ts";
import { defineStatus } from "./everyday/status.ts";
import { defineHistory } from "./history.ts";
import { defineBranch } from "./more/branch.ts";
import { defineCompletion } from "./more/completion.ts";
import { defineRecovery } from "./recovery.ts";
import { defineBuild } from "./team/build.ts";
import { defineResolutions } from "./team/resolutions.ts";
import { defineResolve } from "./team/resolve.ts";
import { defineSetup } from "./team/setup.ts";
import { defineImport } from "./workflows/import.ts";
import { defineSheet } from "./workflows/sheet.ts";
import { defineTopics } from "./workflows/topics.ts";

/** Every command, in the order of `--help`. Each group has a folder, or one file. */
const GROUPS: Record<string, readonly ((program: Command) => void)[]> = {
  "Every day:": [defineStatus, defineMembers, defineCommit, defineRebase, defineSharing],
  "When something stops, or was a mistake:": [defineRecovery],
  "For the team's metabranches:": [defineSetup, defineBuild, defineResolve, defineResolutions],
  "Edit the members' history:": [defineHistory],
  "Other workflows:": [defineTopics, defineSheet, defineImport],
  "More:": [defineBranch, defineCompletion],
};

const WORDS = `
Words:
  metabranch    a throw-away branch that is made by merging other branches
  base          the branch that it starts from, such as main
  member        a branch or pull request that is merged into it
  rebuild       to merge the members into the base again
  loose commit  a commit that is on the metabranch, and on no member yet
  short id      the letters that \`status\` shows before a file, member or commit

To start, on your base branch: metabranch checkout -b <name> <branch>...`;

export function createProgram(): Command {
  const program = new Command("metabranch")
    .description("Try unmerged branches together, on a branch that is rebuilt from them.")
    .addHelpText("after", WORDS)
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
