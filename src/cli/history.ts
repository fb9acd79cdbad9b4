import type { Command } from "commander";
import { absorb } from "../local/rewriting/absorb.ts";
import { drop } from "../local/rewriting/drop.ts";
import { fold } from "../local/rewriting/fold.ts";
import { update } from "../local/rewriting/rebase.ts";
import { reword } from "../local/rewriting/reword.ts";
import { weave } from "../local/rewriting/weave.ts";
import { inClone } from "./context.ts";
import { EXIT } from "./terminal.ts";

const FOLD_FORMS = `
Forms:
  fold <file>... <commit>        amend the files into the commit
  fold <commit> <older commit>   squash the first into the second
  fold <commit> <member>         move the commit to that branch
  fold <commit> zz               uncommit it, keeping its changes
  fold <commit>:<n> zz           uncommit its file number n
  fold <commit>:<n> <commit>     move that file's change to another commit`;

export function defineHistory(program: Command): void {
  program
    .command("fold")
    .description("move changes between files, commits and members")
    .argument("<what...>", "the sources, then the target")
    .addHelpText("after", FOLD_FORMS)
    .action(inClone(fold));

  program
    .command("absorb")
    .description("amend each changed hunk into the commit that wrote those lines")
    .argument("[files...]", "only these")
    .option("-n, --dry-run", "only show where each would go")
    .action(inClone(absorb));

  program
    .command("reword")
    .description("change a commit's message, or rename a member")
    .argument("<target>", "a commit or a member")
    .option("-m, --message <text>", "the new message or name")
    .action(inClone(reword));

  program
    .command("drop")
    .description("delete a commit, or a member's branch with its commits")
    .argument("<target>", "a commit or a member")
    .action(inClone(drop));

  program
    .command("weave")
    .description("make a new member of loose commits")
    .argument("<name>", "the new branch")
    .argument("[commit]", "its last commit; by default all loose ones go")
    .action(inClone(weave));

  program
    .command("update")
    .description("fetch, and rebase the members onto the base's latest commit")
    .action(inClone(async (user) => ((await update(user)) ? EXIT.done : EXIT.stopped)));
}
