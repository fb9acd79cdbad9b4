import { refused } from "../../failure.ts";
import type { CommitOptions } from "../../git/clone/committing.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Draft } from "../draft/draft.ts";
import { isFromHead } from "../draft/latest.ts";
import { newBranchName } from "../draft/naming.ts";
import { ShortIds, shortIdsOf } from "../draft/short-ids.ts";

/** The options of `metabranch commit`, as they were typed. */
export interface CommitFlags
  extends Pick<CommitOptions, "message" | "trailer" | "file" | "template" | "resetAuthor" | "dryRun" | "asTyped"> {
  branch?: string;
  all?: boolean;
  include?: boolean;
  patch?: boolean;
  amend?: boolean;
  fixup?: string;
  squash?: string;
  reuseMessage?: string;
  reeditMessage?: string;
  edit?: boolean;
}

/** The same, with every name looked up. */
export interface CommitRequest {
  paths: readonly GitPath[];
  options: CommitOptions;
  /** The member that is to get it, or the name for a new one. */
  branch: string | undefined;
  /** The commit that `--fixup` or `--squash` names. The new one goes where that is. */
  follows: ObjectId | undefined;
  amended: ObjectId | undefined;
}

const FIXUP_KIND = /^(amend|reword):/;

export function needsEditor({ message, file, reuseMessage, fixup, edit, dryRun }: CommitFlags): boolean {
  const isGiven =
    [message, file, reuseMessage].some((it) => it !== undefined) || (fixup !== undefined && !FIXUP_KIND.test(fixup));
  return !dryRun && (edit ?? !isGiven);
}

/** All is looked up and checked before anything is committed. */
export async function requestOf(draft: Draft, files: readonly string[], flags: CommitFlags): Promise<CommitRequest> {
  const { message, trailer, file, template, fixup, squash, resetAuthor, dryRun, asTyped } = flags;
  // The changed files cost a look at the whole work tree, and matter only to what could name one.
  const namesAny = files.length > 0 || flags.amend || (fixup ?? squash ?? flags.reuseMessage ?? flags.reeditMessage);
  const ids = namesAny ? await shortIdsOf(draft) : new ShortIds(draft, []);
  const lookUp = async (typed: string | undefined): Promise<ObjectId | undefined> =>
    typed === undefined ? undefined : anyCommit(draft, ids, typed);
  const kind = FIXUP_KIND.exec(fixup ?? "")?.[0] ?? "";
  const follows = await lookUp(fixup?.slice(kind.length) ?? squash);
  const branch = flags.branch === undefined ? undefined : await targetOf(draft, ids, flags.branch);
  const options = {
    ...{ message, trailer, file, template, resetAuthor, dryRun, asTyped },
    ...(fixup === undefined ? { squash: follows } : { fixup: kind + follows }),
    reuseMessage: await lookUp(flags.reuseMessage),
    reeditMessage: await lookUp(flags.reeditMessage),
  };
  const amended = flags.amend ? await ids.commit(branch ?? "HEAD") : undefined;
  return { paths: await ids.paths(files), options, branch, follows, amended };
}

/** One of the members' or a loose one, as `status` names it, or else any that git knows. */
async function anyCommit({ workspace }: Draft, ids: ShortIds, typed: string): Promise<ObjectId> {
  try {
    return await ids.commit(typed);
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
    throw refused(`${member.branch} is pinned, a pull request or a remote's branch.`, "Commit to a local branch.");
  return member?.branch ?? newBranchName(draft, typed);
}
