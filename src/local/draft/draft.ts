import { builtFor, readBuildStep } from "../../engine/commits.ts";
import { present, refused } from "../../failure.ts";
import type { Position } from "../../git/clone/position.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { type Commit, subjectOf } from "../../git/commit.ts";
import { CommitGraph, listCommits } from "../../git/history.ts";
import type { Patch } from "../../git/merge.ts";
import { withPathsOf } from "../../git/tree.ts";
import { type ObjectId, pathFromText, shortId } from "../../model/ids.ts";
import { branchKey } from "../../model/member.ts";
import type { MemberEntry } from "../../model/recipe.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { requireReady, type TreeState } from "../operation/operation.ts";
import { type PickStep, pickOf, type Script } from "../operation/script.ts";
import { latestOfBase } from "../reading/base.ts";
import { isOwn, type LocalMember, membersOf } from "../reading/members.ts";
import {
  amendedMessage,
  currentMetabranch,
  isAmendedBuild,
  type LocalMetabranch,
  mergedCommitOf,
} from "../reading/metabranch.ts";

export interface DraftMember extends LocalMember {
  /** A commit, or the label of a step. `undefined` for a missing member. */
  tip: string | undefined;
  /** The other versions of it that `tip` takes in. */
  took?: ObjectId[];
}

/**
 * A metabranch being edited in memory: its members, their commits and its loose commits. Commands change a draft and
 * turn it into a script, which makes again whatever was changed or stands on something that was.
 */
export class Draft {
  name: string;
  base: string;
  baseCommit: ObjectId;
  listed: MemberEntry[];
  members: DraftMember[] = [];
  /** The members' own commits, as they are now. */
  graph = new CommitGraph([]);
  /** The members' commits as they are to be, by label. */
  readonly picks = new Map<string, PickStep>();
  /** Oldest first. Their parents follow from this order. */
  loose: PickStep[] = [];
  /** Labels after which to stop for the user. */
  readonly pauses = new Set<string>();
  /** Further refs to move, and settings to make. */
  readonly refs: Script["refs"] = [];
  readonly settings: NonNullable<Script["settings"]> = [];
  /** The labels of the commits that were edited or added. */
  readonly changed = new Set<string>();
  /** The commits that were put on top of a member. */
  readonly appended: PickStep[] = [];
  /** The commits that were taken out on purpose, for the audit. */
  readonly leftOut = new Set<ObjectId>();
  /** What to tell the user at the end. */
  readonly notes: string[] = [];
  readonly warnings: string[] = [];

  private constructor(
    readonly workspace: Workspace,
    readonly metabranch: LocalMetabranch,
  ) {
    this.name = metabranch.name;
    this.base = metabranch.base;
    this.baseCommit = metabranch.baseCommit;
    this.listed = [...metabranch.listed];
  }

  static async of(workspace: Workspace, metabranch: LocalMetabranch): Promise<Draft> {
    const draft = new Draft(workspace, metabranch);
    await draft.loadMembers();
    for (const commit of metabranch.loose) draft.loose.push(await draft.loosePick(commit));
    return draft;
  }

  /** Looks the members up again, after `listed` has changed. What was done to those that stay is kept. */
  async loadMembers(): Promise<void> {
    const { workspace, metabranch } = this;
    const found = await membersOf(workspace, { ...metabranch, listed: this.listed, base: this.base });
    this.members = found.map(
      (member) => this.members.find(({ key }) => key === member.key) ?? { ...member, tip: member.sha },
    );
    // A member may have merged a newer base than the build has, and those commits are not its own.
    const latest = await latestOfBase(workspace, { base: this.base, remote: metabranch.remote });
    const tips = this.members.flatMap(({ sha }) => sha ?? []);
    const not = [...new Set([metabranch.baseCommit, this.baseCommit, latest?.sha ?? this.baseCommit])];
    const commits = await listCommits(workspace.repository, { tips, not });
    this.graph = new CommitGraph(commits);
    for (const commit of commits)
      if (!this.picks.has(commit.id)) this.picks.set(commit.id, await pickOf(workspace.objects, commit));
  }

  /** Whether the build holds exactly what the members are now, so that moving changes about cannot change its tree. */
  isFresh(): boolean {
    const { built, baseCommit } = this.metabranch;
    const merged = this.members.filter(
      ({ sha }) => sha && (built.some((member) => member.sha === sha) || this.graph.commits.has(sha)),
    );
    return (
      this.baseCommit === baseCommit &&
      merged.length === built.length &&
      merged.every(({ sha }, index) => built[index]?.sha === sha)
    );
  }

  headTree(): Promise<ObjectId> {
    return this.workspace.treeOf(this.metabranch.tip);
  }

  member(branch: string): DraftMember | undefined {
    return this.members.find((member) => member.branch === branch);
  }

  /** The commits of the members that commits can go to, and the loose ones. */
  writableSteps(): PickStep[] {
    const writable = this.members.filter(({ isWritable }) => isWritable);
    return [...writable.flatMap((member) => this.history(member)), ...this.loose];
  }

  /** Makes a new branch at the base, as a member. */
  newMember(branch: string): DraftMember {
    const listed: MemberEntry = { kind: "branch", name: branch };
    const nowhere = { sha: undefined, local: undefined, tracking: undefined };
    const member = { key: branchKey(branch), branch, listed, ...nowhere, isWritable: true, tip: this.baseCommit };
    this.listed.push(listed);
    this.members.push(member);
    return member;
  }

  /** A member's or a loose commit, to change in place. */
  edit(label: string): PickStep {
    const step = present(this.picks.get(label) ?? this.loose.find((pick) => pick.label === label), label);
    if (step.parents.length === 0)
      throw refused(
        `${shortId(label)} has no parent, and cannot be rewritten.`,
        "Use `git rebase --root` on its branch.",
      );
    this.changed.add(label);
    return step;
  }

  /** Leaves a commit out. Returns it as it was, to put somewhere else. */
  take(label: string): PickStep {
    const step = this.edit(label);
    if (step.original) this.leftOut.add(step.original);
    const taken = { ...step, label: `moved ${label} ${this.picks.size}`, parents: [] };
    Object.assign(step, { patches: [], keepsEmpty: false, parents: step.parents.slice(0, 1) });
    this.loose = this.loose.filter((pick) => pick !== step);
    return taken;
  }

  /** Puts a commit on top of a member. Local members that are stacked on it move up with it, as do its `twins`. */
  append(member: DraftMember, step: PickStep, twins: readonly DraftMember[] = []): void {
    const { tip } = member;
    if (!tip)
      throw refused(
        `${member.branch} is missing, so nothing can go to it.`,
        `Create it with \`git branch ${member.branch} ${shortId(mergedCommitOf(this.metabranch, member.key) ?? this.baseCommit)}\`.`,
      );
    const isStacked = (other: DraftMember): boolean => other !== member && isOwn(other) && other.tip !== tip;
    const above = this.picks.has(tip) ? this.members.filter(isStacked).flatMap((other) => this.history(other)) : [];
    const held = new Set(
      this.members.filter((other) => other !== member && !isStacked(other)).flatMap((other) => this.history(other)),
    );
    // A member that has merged this one is not stacked on it, and keeps its history.
    const children = above.filter((pick) => pick.parents[0] === tip && !held.has(pick));
    for (const child of children) this.edit(child.label).parents = [step.label, ...child.parents.slice(1)];
    this.picks.set(step.label, { ...step, parents: [tip] });
    this.changed.add(step.label);
    this.appended.push(step);
    for (const moved of [member, ...twins]) moved.tip = step.label;
  }

  /** A member's commits as they are to be, oldest first, those of members below it in a stack included. */
  history({ tip }: Pick<DraftMember, "tip">): PickStep[] {
    const seen = new Set<string>();
    const ordered: PickStep[] = [];
    const stack: (string | PickStep)[] = tip ? [tip] : [];
    for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
      const step = typeof item === "string" && !seen.has(item) ? this.picks.get(item) : undefined;
      if (typeof item !== "string") ordered.push(item);
      else if (step) stack.push(step, ...step.parents.toReversed());
      if (typeof item === "string") seen.add(item);
    }
    return ordered;
  }

  /** The commits of all members, each once and after those that it builds on. */
  allHistory(): PickStep[] {
    return [...new Set(this.members.flatMap((member) => this.history(member)))];
  }

  /** Those of its commits that no member below it has. */
  ownHistory(member: DraftMember): PickStep[] {
    const theirs = new Set(this.below(member).flatMap((other) => this.history(other)));
    return this.history(member).filter((step) => !theirs.has(step));
  }

  /** The members that it is stacked on, the nearest first. */
  below(member: DraftMember): DraftMember[] {
    const labels = this.history(member).toReversed().slice(1);
    return labels.flatMap(({ label }) => this.members.filter(({ tip }) => tip === label));
  }

  /** A change to the metabranch's own file is taken out of it, so that it can reach no member. */
  private async loosePick(commit: Commit): Promise<PickStep> {
    const step = await pickOf(this.workspace.objects, commit);
    const patches = await Promise.all(step.patches.map((patch) => this.withoutDescription(patch)));
    const author = isAmendedBuild(commit) ? await this.workspace.signature("AUTHOR") : commit.author;
    return { ...step, message: await this.ownMessage(commit), author, patches };
  }

  /** Our words and trailers mean nothing on the user's own commit. */
  private async ownMessage(commit: Commit): Promise<string> {
    const { repository } = this.workspace;
    const step = readBuildStep(commit);
    if (isAmendedBuild(commit) && commit.parents.length === 1)
      return amendedMessage(commit) ?? `Changes amended into ${this.name}`;
    if (builtFor(commit) === undefined) return commit.message;
    const hasOriginal = step?.kind === "stray" && (await repository.lacks([step.stray])).length === 0;
    if (hasOriginal) return (await repository.objects.commit(step.stray)).message;
    return subjectOf(commit).replaceAll("\u2060", "");
  }

  async withoutDescription({ from, to }: Patch): Promise<Patch> {
    if (this.metabranch.kind !== "described") return { from, to };
    return { from, to: await withPathsOf(this.workspace.objects, to, from, [pathFromText(DESCRIPTION_PATH)]) };
  }
}

/** How a command begins: with where the user stands, and a draft of the metabranch that is checked out. */
export async function openDraft(workspace: Workspace, tree: TreeState): Promise<{ draft: Draft; position: Position }> {
  const position = await requireReady(workspace, tree);
  return { draft: await Draft.of(workspace, await currentMetabranch(workspace)), position };
}
