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
  fold <commit>:<n> zz           uncommit one file; \`status -f\` shows each <n>
  fold <commit>:<n> <commit>     move that file's change to another commit`;

export function defineHistory(program: Command): void {
  program
    .command("fold")
    .description("amend files into a commit, or squash, move or uncommit a commit")
    .argument("<what...>", "what to move, then where to; see the forms below")
    .addHelpText("after", FOLD_FORMS)
    .action(inClone(fold));

  program
    .command("absorb")
    .description("amend each changed hunk into the commit that wrote those lines")
    .argument("[files...]", "absorb only the changes in these files")
    .option("-n, --dry-run", "only show which commit each hunk would go to")
    .action(inClone(absorb));

  program
    .command("reword")
    .description("change a commit's message, or rename a member")
    .argument("<target>", "a commit or a member")
    .option("-m, --message <text>", "the commit's new message, or the member's new name")
    .action(inClone(reword));

  program
    .command("drop")
    .description("delete a commit, or a member's branch with its commits")
    .argument("<target>", "a commit or a member; dropping a member's only commit deletes its branch too")
    .action(inClone(drop));

  program
    .command("weave")
    .description("move loose commits to a new branch, and make that a member")
    .argument("<name>", "the new branch")
    .argument("[commit]", "the last commit to move; by default all loose commits are moved")
    .action(inClone(weave));

  program
    .command("update")
    .description("fetch, and rebase your local members onto the base's latest commit")
    .action(inClone(async (user) => ((await update(user)) ? EXIT.done : EXIT.stopped)));
}
