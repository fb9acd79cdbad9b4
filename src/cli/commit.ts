import { resolve } from "node:path";
import { type Command, Option } from "commander";
import { Failure } from "../failure.ts";
import { type CommitRequest, commitHome } from "../local/committing.ts";
import type { Draft } from "../local/draft.ts";
import { isFromHead } from "../local/latest.ts";
import { requireNewMember } from "../local/naming.ts";
import { type ShortIds, shortIdsOf } from "../local/short-ids.ts";
import type { ObjectId } from "../model/ids.ts";
import { checkedBranch } from "../sync/settings.ts";
import { mayOpenEditor } from "./context.ts";
import { editorFor, onDraft, tell } from "./performing.ts";
import { EXIT, type ExitStatus, exiting } from "./terminal.ts";

interface CommitFlags {
  branch?: string;
  message?: string[];
  file?: string;
  template?: string;
  trailer?: string[];
  all?: boolean;
  include?: boolean;
  patch?: boolean;
  dryRun?: boolean;
  amend?: boolean;
  fixup?: string;
  squash?: string;
  reuseMessage?: string;
  reeditMessage?: string;
  resetAuthor?: boolean;
  edit?: boolean;
  quiet?: boolean;
}

/** These go to `git commit` just as they were typed. */
const AS_TYPED: readonly (readonly [flags: string, description: string])[] = [
  ["-e, --edit", "edit the message, although it is given"],
  ["--no-edit", "keep the message as it is"],
  ["-s, --signoff", "add a Signed-off-by trailer"],
  ["--no-signoff", "do not"],
  ["-S, --gpg-sign", "sign the commit"],
  ["--no-gpg-sign", "do not, although commit.gpgSign is set"],
  ["-n, --no-verify", "skip the pre-commit and commit-msg hooks"],
  ["-v, --verbose", "show the diff in the editor"],
  ["--author <author>", "as for git commit"],
  ["--date <date>", "as for git commit"],
  ["--cleanup <mode>", "as for git commit"],
  ["--allow-empty", "as for git commit"],
  ["--allow-empty-message", "as for git commit"],
];

export function defineCommit(command: Command): void {
  const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  command
    .description("commit, and send the commit home to its member")
    .argument("[files...]", "commit only these: paths, short ids, or zz for everything")
    .option("-b, --branch <branch>", "the member that it belongs to; a new name makes a new branch")
    .option("-m, --message <message>", "as for git commit", collect)
    .option("-F, --file <file>", "take the message from a file")
    .option("-t, --template <file>", "start the message from a file")
    .option("-C, --reuse-message <commit>", "take the message and author from a commit")
    .option("-c, --reedit-message <commit>", "the same, and edit the message")
    .option("--trailer <trailer>", "as for git commit", collect)
    .addOption(new Option("-a, --all", "stage all tracked files first").conflicts("patch"))
    .option("-p, --patch", "choose the hunks to commit")
    .option("-i, --include", "commit the files together with what is staged")
    .option("-o, --only", "commit only the files (the default)")
    .addOption(
      new Option("--amend", "amend your latest commit, or with -b that member's").conflicts(["fixup", "squash"]),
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
  command.action(exiting((files: string[], flags: CommitFlags) => commit(files, flags, typed)));
}

function commit(files: readonly string[], flags: CommitFlags, typed: readonly string[]): Promise<ExitStatus> {
  return onDraft("any", async (draft, start) => {
    const request = await requestOf(draft, await shortIdsOf(draft), files, flags);
    if (needsEditor(flags) && !mayOpenEditor())
      throw new Failure(
        "usage",
        "There is no message, and no terminal to ask in.",
        flags.amend ? "Pass one with -m, or keep the old one with --no-edit." : "Pass one with -m.",
      );
    const options = [...request.options, ...typed];
    const committed = await commitHome(draft, start, { ...request, options }, editorFor(draft.workspace));
    if (typeof committed === "string") return committed === "dry-run" ? EXIT.done : EXIT.stopped;
    return tell(committed.performed, { routes: committed.routes, isQuiet: flags.quiet });
  });
}

function needsEditor({ message, file, reuseMessage, fixup, edit, dryRun }: CommitFlags): boolean {
  const isGiven =
    [message, file, reuseMessage].some((it) => it !== undefined) || (fixup !== undefined && !FIXUP_KIND.test(fixup));
  return !dryRun && (edit ?? !isGiven);
}

const FIXUP_KIND = /^(amend|reword):/;

/** All is looked up and checked before anything is committed. */
async function requestOf(
  draft: Draft,
  ids: ShortIds,
  files: readonly string[],
  flags: CommitFlags,
): Promise<CommitRequest> {
  const { message = [], trailer = [], fixup, squash } = flags;
  const cwd = process.cwd();
  const kind = FIXUP_KIND.exec(fixup ?? "")?.[0] ?? "";
  const followed = fixup?.slice(kind.length) ?? squash;
  const follows = followed === undefined ? undefined : await anyCommit(draft, ids, followed);
  const branch = flags.branch === undefined ? undefined : await targetOf(draft, ids, flags.branch);
  const sources = { "reuse-message": flags.reuseMessage, "reedit-message": flags.reeditMessage };
  const options = [
    ...message.map((text) => `--message=${text}`),
    ...trailer.map((text) => `--trailer=${text}`),
    ...(flags.file === undefined ? [] : [`--file=${flags.file === "-" ? "-" : resolve(flags.file)}`]),
    ...(flags.template === undefined ? [] : [`--template=${resolve(flags.template)}`]),
    ...(follows ? [fixup === undefined ? `--squash=${follows}` : `--fixup=${kind}${follows}`] : []),
  ];
  for (const [flag, source] of Object.entries(sources))
    if (source !== undefined) options.push(`--${flag}=${await anyCommit(draft, ids, source)}`);
  const hasSource = Object.values(sources).some((source) => source !== undefined);
  if (flags.resetAuthor && (hasSource || !flags.amend)) options.push("--reset-author");

  const isGiven = message.length > 0 || flags.file !== undefined || hasSource;
  const amend: CommitRequest["amend"] = flags.amend
    ? {
        commit: await ids.commit(branch ?? "HEAD", cwd),
        message: isGiven ? "given" : flags.edit === false ? "kept" : "edited",
        resetsAuthor: flags.resetAuthor === true || hasSource,
      }
    : undefined;
  return { selection: { ...flags, paths: await ids.paths(files, cwd) }, options, branch, follows, amend };
}

/** One of the members' or a loose one, as `status` names it, or else any that git knows. */
async function anyCommit({ workspace }: Draft, ids: ShortIds, typed: string): Promise<ObjectId> {
  try {
    return await ids.commit(typed, process.cwd());
  } catch (error) {
    const commit = isFromHead(typed) ? undefined : await workspace.commitOf(typed);
    if (!commit) throw error;
    return commit;
  }
}

/** A name that no branch has makes a new member. */
async function targetOf(draft: Draft, ids: ShortIds, typed: string): Promise<string> {
  const member = ids.member(typed);
  if (member && !member.isWritable)
    throw new Failure(
      "refused",
      `${member.branch} is pinned, a pull request or a remote's branch.`,
      "Commit to a local branch.",
    );
  return member?.branch ?? newBranchName(draft, typed);
}

export async function newBranchName(draft: Draft, typed: string): Promise<string> {
  const name = checkedBranch("The branch", typed);
  await requireNewMember(draft, name);
  return name;
}
