import { type Command, Option } from "commander";
import { commit } from "../../local/committing/commit.ts";
import type { CommitFlags } from "../../local/committing/request.ts";
import { inClone } from "../context.ts";
import { collect } from "../options.ts";
import { showPerformed } from "../performed.ts";
import { EXIT } from "../terminal.ts";

/** These go to `git commit` just as they were typed. */
const AS_TYPED: readonly (readonly [flags: string, description: string])[] = [
  ["-e, --edit", "edit the message, even if -m, -F or -C gives one"],
  ["--no-edit", "keep the message as it is"],
  ["-s, --signoff", "add a Signed-off-by trailer"],
  ["--no-signoff", "add no Signed-off-by trailer"],
  ["-S, --gpg-sign", "sign the commit"],
  ["--no-gpg-sign", "do not sign, even if commit.gpgSign is set"],
  ["-n, --no-verify", "skip the pre-commit and commit-msg hooks"],
  ["-v, --verbose", "show the diff in the editor"],
  ["--author <author>", "as for git commit"],
  ["--date <date>", "as for git commit"],
  ["--cleanup <mode>", "as for git commit"],
  ["--allow-empty", "as for git commit"],
  ["--allow-empty-message", "as for git commit"],
];

export function defineCommit(program: Command): void {
  const command = program
    .command("commit")
    .description("commit, and move the commit to the member that it belongs to")
    .argument("[files...]", "commit only these: paths, short ids, or zz for everything")
    .option("-b, --branch <branch>", "the member to commit to; a new name makes a new branch and adds it")
    .option("-m, --message <message>", "as for git commit", collect)
    .option("-F, --file <file>", "take the message from a file")
    .option("-t, --template <file>", "start the message from a file")
    .option("-C, --reuse-message <commit>", "take the message and author from a commit")
    .option("-c, --reedit-message <commit>", "like -C, and edit the message")
    .option("--trailer <trailer>", "as for git commit", collect)
    .addOption(new Option("-a, --all", "stage all tracked files first").conflicts("patch"))
    .option("-p, --patch", "choose the hunks to commit")
    .option("-i, --include", "commit the files together with what is staged")
    .option("-o, --only", "commit only the files (the default)")
    .addOption(
      new Option("--amend", "amend your latest commit, or with -b that member's newest").conflicts(["fixup", "squash"]),
    )
    .option("--reset-author", "with --amend, -C or -c, make yourself the author")
    .option("--fixup <commit>", "make a fixup! commit on that commit's member; also amend:<commit> and reword:<commit>")
    .option("--squash <commit>", "make a squash! commit on that commit's member")
    .option("--dry-run", "only show what would be committed")
    .option("-q, --quiet", "print only warnings and errors");
  const typed: string[] = [];
  for (const [flags, description] of AS_TYPED) {
    const option = new Option(flags, description);
    command
      .addOption(option)
      .on(`option:${option.name()}`, (value?: string) =>
        typed.push(option.required ? `${option.long}=${value}` : `${option.long}`),
      );
  }
  command.action(
    inClone(async (user, files: string[], flags: CommitFlags & { quiet?: boolean }) => {
      const committed = await commit(user, files, { ...flags, asTyped: typed });
      if (typeof committed === "string") return committed === "dry-run" ? EXIT.done : EXIT.stopped;
      return showPerformed(committed, { isQuiet: flags.quiet });
    }),
  );
}
