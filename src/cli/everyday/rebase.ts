import type { Command } from "commander";
import { misuse } from "../../failure.ts";
import { abort, resume } from "../../local/operation/operation.ts";
import { type RebaseFlags, rebase } from "../../local/rewriting/rebase.ts";
import { inClone } from "../context.ts";
import { AUTOSTASH, NO_AUTOSTASH } from "../options.ts";
import { showAborted } from "../performed.ts";

type Flags = RebaseFlags & { continue?: boolean; skip?: boolean; abort?: boolean };

export function defineRebase(program: Command): void {
  program
    .command("rebase")
    .description("move loose commits to their members, and rebuild")
    .argument("[head]", "the branch, tag or commit to use as the base from now on")
    .option("-r, --recursive", "also rebase your local members onto the base")
    .option("-i, --interactive", "edit the members' commits in one list, or with -r in a list for each")
    .option("--autosquash", "fold fixup!, squash! and amend! commits into the commits that they name")
    .option("--no-autosquash", "leave those commits as they are, even if rebase.autoSquash is set")
    .option(...AUTOSTASH)
    .option(...NO_AUTOSTASH)
    .option("--continue", "the same as `metabranch resume`")
    .option("--skip", "leave out the commit that has stopped at a conflict, and go on")
    .option("--abort", "the same as `metabranch abort`")
    .action(
      inClone(async (user, head: string | undefined, flags: Flags) => {
        if (!flags.continue && !flags.skip && !flags.abort) return rebase(user, head, flags);
        if (head !== undefined || Object.keys(flags).length > 1)
          throw misuse("--continue, --skip and --abort go alone.", "Leave the rest out.");
        return flags.abort ? showAborted(await abort(user.workspace)) : resume(user.workspace, flags.skip);
      }),
    );
}
