import { auditMerges, claimsOf } from "../../engine/audit/merges.ts";
import { buildPlan } from "../../engine/build.ts";
import { mergerFor } from "../../engine/merger.ts";
import { planOf } from "../../engine/planning/planner.ts";
import { replay } from "../../engine/replay.ts";
import { type Failure, present, refused } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { type CommitContent, subjectOf } from "../../git/commit.ts";
import { isAncestor } from "../../git/history.ts";
import type { Merger, Patch } from "../../git/merge.ts";
import { MissingHistory } from "../../git/objects.ts";
import { changesBetween, withPathsOf } from "../../git/tree.ts";
import type { Build } from "../../model/build.ts";
import { BOT } from "../../model/identity.ts";
import { digest, type ObjectId, shortId } from "../../model/ids.ts";
import { type MemberHead, pullOfKey } from "../../model/member.ts";
import type { OutcomeOf } from "../../model/outcome.ts";
import type { Member, Plan } from "../../model/plan.ts";
import { EMPTY_STORE } from "../../model/resolution.ts";
import type { Conflict } from "../../resolutions/conflict.ts";
import type { ResolvedMerge } from "../../resolutions/resolvers.ts";
import { wholeStore } from "../resolutions/stores.ts";
import {
  commitOfPlace,
  type MergeStep,
  noProgress,
  type PickStep,
  type Script,
  type ScriptProgress,
  type ScriptStep,
} from "./script.ts";

/** Why a script cannot go on by itself. `onto` is the commit to check out. */
export type Stop = { key: string; onto: ObjectId; what: string } & (
  | { kind: "pick"; patch: Patch; step: PickStep; conflicts: Conflict[] }
  | { kind: "merge"; member: Member; base: ObjectId; known: MemberHead[]; merge: ResolvedMerge }
  | { kind: "pause" }
);

/** What a merge step came to. `byHand` has the keys of the members that the user resolved. */
export type StepBuild = { step: MergeStep; build: Build; byHand: string[] };

/** Runs a script off to the side. It writes objects, and touches no ref, index or file. */
export class Runner {
  /** What the user should know of the merges: remembered resolutions, fix-ups, members that have landed. */
  readonly builds: StepBuild[] = [];
  /** The conflicts that the script's `expected` tree resolved. They are as worth remembering as the user's own resolutions. */
  readonly foreseen: { stop: Stop; tree: ObjectId }[] = [];
  private merger: Merger | undefined;

  /** `progress` is updated in place. */
  constructor(
    private readonly workspace: Workspace,
    private readonly script: Script,
    private readonly progress: ScriptProgress = noProgress(),
  ) {}

  commitAt(place: string): ObjectId {
    return this.progress.labels[place] ?? commitOfPlace(place);
  }

  async run(): Promise<Stop | undefined> {
    const { progress } = this;
    for (let step = this.script.steps[progress.next]; step; step = this.script.steps[++progress.next]) {
      const result = await this.carryOut(step);
      if (typeof result !== "string") return result;
      progress.labels[step.label] = result;
    }
    return undefined;
  }

  private async carryOut(step: ScriptStep): Promise<ObjectId | Stop> {
    if (step.kind === "pick") return this.pick(step);
    if (step.kind === "merge") return this.merge(step);
    const key = `pause ${this.progress.next}`;
    return this.progress.answers[key] ?? { kind: "pause", key, onto: this.commitAt(step.at), what: step.message };
  }

  /** A merge's own patch holds its sides as they were. What has changed on a side since must be brought in as well. */
  private async patchesOfSides({ original, parents }: PickStep): Promise<Patch[]> {
    const { workspace } = this;
    const before = original && parents.length > 1 ? (await workspace.objects.commit(original)).parents : [];
    const patches: Patch[] = [];
    for (const [index, old] of before.entries()) {
      const side = parents[index];
      if (index === 0 || side === undefined || this.commitAt(side) === old) continue;
      patches.push({ from: await workspace.treeOf(old), to: await workspace.treeOf(this.commitAt(side)) });
    }
    return patches;
  }

  private async pick(step: PickStep): Promise<ObjectId | Stop> {
    const { repository, objects } = this.workspace;
    const parents = [...new Set(step.parents.map((place) => this.commitAt(place)))];
    const parent = await objects.commit(present(parents[0], "a parent to pick onto"));
    this.merger ??= mergerFor(repository, parent.id);
    const { reaches } = step;
    let tree = reaches ? await withPathsOf(objects, reaches.tree, parent.tree, reaches.except) : parent.tree;
    for (const [index, patch] of [...step.patches, ...(await this.patchesOfSides(step))].entries()) {
      const key = `pick ${this.progress.next} ${index}`;
      const given = this.progress.answers[key];
      const replayed = given ? { kind: "applied" as const, tree: given } : await replay(this.merger, patch, tree);
      if (replayed.kind === "applied") tree = replayed.tree;
      if (replayed.kind !== "conflict" || step.isOptional) continue;
      const onto = tree === parent.tree ? parent.id : await this.merger.synthetic(tree, [parent.id]);
      const what = `${step.original ? `${shortId(step.original)} ` : ""}${subjectOf(step)}`;
      return { kind: "pick", key, onto, what, patch, step, conflicts: replayed.conflicts };
    }
    if (tree === parent.tree && !step.keepsEmpty) return parent.id;

    const original = step.original && (await objects.commit(step.original));
    const message = this.progress.messages?.[step.label] ?? step.message;
    const content = step.amends ? { ...parent, tree } : { tree, parents, message, author: step.author };
    const essence = (commit: Omit<CommitContent, "committer">): string =>
      digest([commit.tree, commit.parents, commit.message.trimEnd(), commit.author]);
    if (original && essence(original) === essence(content)) return original.id;
    return this.workspace.writeUsersCommit({ ...content, committer: step.committer }, original?.isSigned === true);
  }

  private async merge(step: MergeStep): Promise<ObjectId | Stop> {
    const { workspace } = this;
    const { repository } = workspace;
    const store = await wholeStore(workspace);
    const base = this.commitAt(step.onto);
    const { name, paths, autoResolve = [], description } = step;
    const messages = new Map(step.members.map(({ key, message }) => [key, message]));
    const isPlain = step.members.some(({ message }) => message !== undefined);
    // Plain merges stop at every conflict, as git's do, unless the user has asked to go on by remembered resolutions.
    const remembers = !isPlain || this.script.trustsRerere === true;
    const { plan } = await planOf(repository, {
      name,
      base,
      members: step.members.map(({ commit, ...member }) => ({
        ...member,
        pr: pullOfKey(member.key),
        sha: this.commitAt(commit),
      })),
      paths,
      autoResolve,
      committer: BOT,
      description,
      store: remembers ? store : EMPTY_STORE,
      givenFixups: remembers
        ? step.fixups.map(({ id, key, changes }) => ({ id, changes, partners: [{ key, sha: undefined }] }))
        : [],
    });
    const { members } = plan;
    const keyOf = (member: Member): string => `merge ${this.progress.next} ${member.key}`;

    let stop: Stop | undefined;
    const build = await buildPlan(repository, plan, {
      mergesLanded: isPlain,
      onConflict: async (onto, member, merge) => {
        const key = keyOf(member);
        const given = this.progress.answers[key];
        if (given) return given;
        const known = members.map(({ branch, sha }) => ({ branch, sha }));
        const here: Stop = { kind: "merge", key, onto, what: member.branch, member, base, known, merge };
        const tree = await this.fromExpected(plan, member, merge);
        if (tree) this.foreseen.push({ stop: here, tree });
        else stop = here;
        return tree ?? "stop";
      },
      writeMerge: async (member, tree, parents) => {
        const message = messages.get(member.key);
        if (message === undefined) return undefined;
        if (parents[0] && (await isAncestor(repository, member.sha, parents[0]))) return parents[0];
        const author = await workspace.signature("AUTHOR");
        return workspace.writeUsersCommit({ tree, parents, message, author }, false);
      },
    });
    if (stop) return stop;
    for (const member of members) {
      const { outcome } = build.steps.find(({ key }) => key === member.key) ?? {};
      if (outcome?.state === "excluded") throw refusalOf(member, outcome);
    }
    const byHand = members.filter((member) => this.progress.answers[keyOf(member)]).map(({ key }) => key);
    const foreseen = this.foreseen.flatMap((found) => (found.stop.kind === "merge" ? [found.stop.member.key] : []));
    // Plain merges are the user's own commits, and no build.
    const [finding] = isPlain
      ? []
      : await auditMerges(mergerFor(repository, base), claimsOf(plan, build, [...byHand, ...foreseen]));
    if (finding)
      throw refused(
        `The audit has stopped this build: ${finding.what}.`,
        "This is a bug in metabranch. Please report it.",
      );
    this.builds.push({ step, build, byHand });
    return build.tip;
  }

  /** A file that no later member touches is, at this merge, what it is at the end. */
  private async fromExpected(
    { base, members }: Plan,
    member: Member,
    { tree, open }: ResolvedMerge,
  ): Promise<ObjectId | undefined> {
    const { expected } = this.script;
    const { repository } = this.workspace;
    if (!expected || open.some(({ text }) => !text)) return undefined;
    const paths = open.map(({ path }) => path);
    for (const later of members.slice(members.findIndex(({ key }) => key === member.key) + 1)) {
      if ((await changesBetween(repository, base, later.sha)).some(({ path }) => paths.includes(path)))
        return undefined;
    }
    return withPathsOf(repository.objects, tree, expected, paths);
  }
}

function refusalOf({ branch }: Member, { reason, detail }: OutcomeOf<"excluded">): Failure {
  if (reason === "merge-error") return refused(`${branch} cannot be merged: ${detail}`, "Mend that, or remove it.");
  return reason === "unrelated-history"
    ? new MissingHistory("refused", `${branch} shares no history with the base.`, "Remove it, or choose another base.")
    : refused(
        `${branch} contains a build of a metabranch, and with it other people's work.`,
        `Rebase ${branch} so that it has only its own commits.`,
      );
}
