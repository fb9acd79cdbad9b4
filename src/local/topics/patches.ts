import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { misuse, present, refused } from "../../failure.ts";
import { formatPatches } from "../../git/clone/logs.ts";
import { newestOf } from "../../git/history.ts";
import { changesBetweenTrees, editTree, entriesAt } from "../../git/tree.ts";
import { isObjectId, type ObjectId } from "../../model/ids.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { counted } from "../../report/markdown.ts";
import { type Draft, type DraftMember, openDraft } from "../draft/draft.ts";
import { shortIdsOf } from "../draft/short-ids.ts";
import { Runner } from "../operation/runner.ts";
import { inLine, noProgress, type PickStep } from "../operation/script.ts";
import type { User } from "../user.ts";

/** A member's own commits as a straight line, which is all that patches can say. */
interface Series {
  /** The commit that it applies to. */
  start: ObjectId;
  /** The revision to give git. */
  end: string;
  /** The member has merges, so these are copies of its commits. */
  isStraightened: boolean;
}

/** Writes a series for each of the members that are named, or for all. */
export async function writePatches(
  user: User,
  typed: string[],
  flags: { outputDirectory?: string },
): Promise<undefined> {
  const { workspace } = user;
  // Everything from the first option that is not ours is git's.
  const firstOption = typed.findIndex((argument) => argument.startsWith("-"));
  const names = firstOption < 0 ? typed : typed.slice(0, firstOption);
  const asTyped = typed.slice(names.length).filter((argument) => argument !== "--");
  const { draft } = await openDraft(workspace, "any");
  const parent = flags.outputDirectory ?? (await workspace.setting("format.outputDirectory")) ?? "patches";
  const note = (message: string, advice = ""): void => user.showProblem("note", { message, advice });
  for (const member of await namedMembers(draft, names)) {
    const { branch } = member;
    const found = await seriesOf(draft, member);
    if (!found) {
      note(`${branch} has no commits of its own.`);
      continue;
    }
    const own = join(parent, branch.replace(/^#/, "pr-"));
    const { output, files } = await formatPatches(workspace, found, { folder: own, asTyped });
    user.output(output);
    warnOfOlderFiles(own, files, user);
    if (found.isStraightened) note(`${branch} has merges, so its series is a straightened copy with the same result.`);
    const below = draft.members.find(({ sha }) => sha === found.start && draft.graph.commits.has(sha));
    if (below) note(`The series of ${branch} applies on top of ${below.branch}.`);
  }
  if (draft.metabranch.loose.length > 0)
    note("Loose commits are in no series.", "`metabranch rebase` sends them to their members.");
}

async function namedMembers(draft: Draft, names: readonly string[]): Promise<DraftMember[]> {
  if (names.length === 0) return draft.members;
  const ids = await shortIdsOf(draft);
  return names.map((name) => {
    const member = ids.member(name);
    if (member) return member;
    const known = draft.members.map(({ branch }) => branch);
    throw misuse(`${name} is not a member.`, `${didYouMean(name, known)}\`metabranch status\` shows them.`);
  });
}

/** They may have been edited by hand, so they are not ours to delete. */
function warnOfOlderFiles(folder: string, files: readonly string[], user: User): void {
  if (files.length === 0 || !existsSync(folder)) return;
  const written = files.map((path) => basename(path));
  const round = (name: string | undefined): string | undefined => /^(v[^-]+-)?\d{4}-/.exec(name ?? "")?.[1];
  const stale = readdirSync(folder).filter(
    (name) => name.endsWith(".patch") && round(name) === round(written[0]) && !written.includes(name),
  );
  if (stale.length > 0) {
    user.showProblem("warning", {
      message: `${folder} also holds ${counted(stale.length, "older file")}, such as ${stale[0]}.`,
      advice: "Remove those before you send or apply the whole folder.",
    });
  }
}

/** `undefined` for a member with no commits of its own. */
async function seriesOf(draft: Draft, member: DraftMember): Promise<Series | undefined> {
  const { branch, sha, local } = member;
  const own = draft.ownHistory(member);
  if (!sha || own.length === 0) return undefined;
  const labels = new Set(own.map(({ label }) => label));
  const boundary = [...new Set(own.flatMap(({ parents }) => parents))]
    .filter(isObjectId)
    .filter((id) => !labels.has(id));
  // After a merge of the base, the series starts at the newest commit that was merged.
  const newest = await newestOf(draft.workspace.repository, boundary);
  const start = boundary.find((id) => newest.includes(id));
  if (!start) throw refused(`${branch} shares no history with the base.`, "Name the other members.");
  if (own.some(({ parents }) => parents.length !== 1))
    return { start, end: await straighten(draft, { own, start, tip: sha }), isStraightened: true };
  // By name, since git puts a branch's description into the cover letter.
  return { start, end: local === sha ? `refs/heads/${branch}` : sha, isStraightened: false };
}

/** Git leaves merges out of a series, and with them whatever was resolved there. These copies end at the very same tree. */
async function straighten(
  { workspace }: Draft,
  { own, start, tip }: { own: readonly PickStep[]; start: ObjectId; tip: ObjectId },
): Promise<ObjectId> {
  const { repository, objects } = workspace;
  const { tree, author, committer } = await objects.commit(tip);
  const rest: PickStep = {
    kind: "pick",
    label: "rest",
    parents: [],
    patches: [],
    reaches: { tree, except: [] },
    message: "Add the changes that were made in merges",
    author,
  };
  const line = [...own.filter(({ parents }) => parents.length < 2), rest];
  const steps = inLine(start, line).map((step) => ({ ...step, committer }));
  const progress = noProgress();
  const runner = new Runner(workspace, { title: "format-patch", steps, refs: [] }, progress);
  // The member has resolved each conflict already, so a file that both sides changed is taken as it is at the end.
  for (let stop = await runner.run(); stop; stop = await runner.run()) {
    const { from, to } = present(stop.kind === "pick" ? stop.patch : undefined, "the conflicting change");
    const changes = await changesBetweenTrees(repository, from, to);
    const paths = changes.map(({ path }) => path);
    const onto = await workspace.treeOf(stop.onto);
    const [now, edits] = [await entriesAt(objects, onto, paths), await entriesAt(objects, tree, paths)];
    for (const { path, before, after } of changes) if (now.get(path)?.id === before?.id) edits.set(path, after);
    progress.answers[stop.key] = await editTree(objects, onto, edits);
  }
  return runner.commitAt(rest.label);
}
