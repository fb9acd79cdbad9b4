import { Failure } from "../failure.ts";
import { filesWith } from "../git/clone/files.ts";
import type { Position } from "../git/clone/position.ts";
import { absorbHandMerges } from "../local/committing/routing.ts";
import type { Draft } from "../local/draft/draft.ts";
import { newBranchName, requireOwnList } from "../local/draft/naming.ts";
import { scriptOf } from "../local/draft/scripting.ts";
import { type ShortIds, shortIdsOf, type Target } from "../local/draft/short-ids.ts";
import { checkedMessage } from "../local/editor.ts";
import { perform } from "../local/operation/operation.ts";
import * as editing from "../local/rewriting/edits.ts";
import { type ObjectId, shortId } from "../model/ids.ts";
import { printable } from "../report/markdown.ts";
import { editorFor, onDraft, tell } from "./performing.ts";
import { EXIT, type ExitStatus, print } from "./terminal.ts";

/** These keep uncommitted changes, so they do not ask for a clean tree. */
function onHistory(
  work: (draft: Draft, ids: ShortIds, position: Position) => Promise<ExitStatus>,
): Promise<ExitStatus> {
  return onDraft("any", async (draft, position) => {
    await absorbHandMerges(draft);
    return work(draft, await shortIdsOf(draft), position);
  });
}

/** For an edit that only moves changes about. `baseline` is HEAD's tree afterwards, if that is not its tree now. */
async function conserve(draft: Draft, title: string, position: Position, baseline?: ObjectId): Promise<ExitStatus> {
  const script = await scriptOf(draft, title, { expected: baseline ?? (await editing.headTree(draft)), baseline });
  return tell(await perform(draft.workspace, script, position));
}

export function fold(typed: readonly string[]): Promise<ExitStatus> {
  return onHistory(async (draft, ids, position) => {
    const named: Target[] = [];
    for (const argument of typed) named.push(await ids.find(argument));
    const [sources, target] = [named.slice(0, -1), named.at(-1)];
    const unfit = new Failure(
      "usage",
      `There is no way to fold ${typed.slice(0, -1).join(", ") || "nothing"} into ${typed.at(-1)}.`,
      "`metabranch fold --help` lists the forms.",
    );
    if (!target || sources.length === 0) throw unfit;
    if (sources.every(({ kind }) => kind === "file" || kind === "work-tree") && target.kind === "commit") {
      const paths = await ids.paths(typed.slice(0, -1));
      const files = await filesWith(draft.workspace, position, paths);
      return conserve(draft, "fold", { ...position, files }, await editing.amend(draft, target.commit, files, paths));
    }
    const given = [];
    for (const source of inHistoryOrder(draft, sources)) {
      if ("commit" in source) await editing.requireBuilt(draft, source.commit);
      if (source.kind === "commit" && target.kind === "commit")
        await editing.squash(draft, source.commit, target.commit);
      else if (source.kind === "commit" && target.kind === "member")
        editing.moveToMember(draft, source.commit, target.member);
      else if (source.kind === "commit" && target.kind === "work-tree")
        given.push(...editing.takeCommit(draft, source.commit));
      else if (source.kind === "commit-file" && target.kind === "work-tree")
        given.push(await editing.takeFile(draft, source.commit, source.index));
      else if (source.kind === "commit-file" && target.kind === "commit") {
        await editing.moveFile(
          draft,
          source.commit,
          await editing.takeFile(draft, source.commit, source.index),
          target.commit,
        );
      } else throw unfit;
    }
    return conserve(draft, "fold", position, given.length > 0 ? await editing.without(draft, given) : undefined);
  });
}

/** Once each and oldest first, however they were typed. A whole commit covers its files. */
function inHistoryOrder(draft: Draft, sources: readonly Target[]): Target[] {
  const order = editing.oldestFirst(draft);
  const whole = sources.flatMap((source) => (source.kind === "commit" ? [source.commit] : []));
  const place = (source: Target): number => ("commit" in source ? order.indexOf(source.commit) : -1);
  return [...new Map(sources.map((source) => [JSON.stringify(source), source])).values()]
    .filter((source) => source.kind !== "commit-file" || !whole.includes(source.commit))
    .sort((a, b) => place(a) - place(b));
}

export function reword(typed: string, flags: { message?: string }): Promise<ExitStatus> {
  return onHistory(async (draft, ids, position) => {
    const { workspace } = draft;
    const target = await ids.find(typed);
    const editor = editorFor(workspace);
    const ask = (): NonNullable<typeof editor> => {
      if (editor) return editor;
      throw new Failure("usage", "There is no new text, and no terminal to ask in.", "Pass it with -m.");
    };
    if (target.kind === "member") {
      const [name = ""] =
        flags.message === undefined
          ? await ask().edit("BRANCH_NAME", [target.member.branch, "", "# The branch's new name."])
          : [flags.message];
      await editing.renameMember(draft, target.member, await newBranchName(draft, name.trim()));
    } else if (target.kind === "commit") {
      const step = draft.edit(target.commit);
      step.message =
        flags.message === undefined
          ? await ask().message(step.message)
          : await checkedMessage(workspace, flags.message);
    } else throw new Failure("usage", `${typed} is not a commit or a member.`, "`metabranch status` shows them.");
    return conserve(draft, "reword", position);
  });
}

export function drop(typed: string): Promise<ExitStatus> {
  return onHistory(async (draft, ids, position) => {
    const target = await ids.find(typed);
    if (target.kind === "commit") editing.dropCommit(draft, target.commit);
    else if (target.kind === "member") {
      requireOwnList(draft);
      editing.dropMember(draft, target.member);
    } else
      throw new Failure(
        "usage",
        `${typed} is not a commit or a member.`,
        "To discard a file's changes, use `git restore`.",
      );
    return tell(await perform(draft.workspace, await scriptOf(draft, `drop ${typed}`), position));
  });
}

export function weave(name: string, typed: string | undefined): Promise<ExitStatus> {
  return onHistory(async (draft, ids, position) => {
    const last = typed === undefined ? undefined : await ids.commit(typed);
    editing.weave(draft, await newBranchName(draft, name), last);
    return conserve(draft, `weave ${name}`, position);
  });
}

export function absorb(files: readonly string[], flags: { dryRun?: boolean }): Promise<ExitStatus> {
  return onHistory(async (draft, ids, position) => {
    const { hunks, tree } = await editing.absorb(
      draft,
      position.files,
      files.length > 0 ? await ids.paths(files) : undefined,
    );
    print(
      ...hunks.map(({ path, line, commit }) =>
        printable(`${path}:${line} ${commit ? `→ ${shortId(commit.id)} ${commit.subject}` : "stays uncommitted"}`),
      ),
    );
    if (hunks.some(({ commit }) => commit)) return flags.dryRun ? EXIT.done : conserve(draft, "absorb", position, tree);
    print("No change belongs to exactly one commit.");
    return EXIT.done;
  });
}
