import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import * as z from "zod";
import { buildPlan } from "../../engine/build.ts";
import { MemberMerger } from "../../engine/member-merger.ts";
import { refused } from "../../failure.ts";
import { markedFiles, relabelMarkers, startMerge } from "../../git/clone/conflicts.ts";
import { gitIn } from "../../git/clone/location.ts";
import { commitOf } from "../../git/clone/refs.ts";
import { fetchRefs } from "../../git/clone/remote.ts";
import { stagedTree, stageTracked } from "../../git/clone/staging.ts";
import { addWorkTree, removeWorkTree } from "../../git/clone/work-trees.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Git } from "../../git/process.ts";
import type { Step } from "../../model/build.ts";
import { type GitPath, type ObjectId, objectIdSchema } from "../../model/ids.ts";
import { type MemberHead, memberHeadSchema } from "../../model/member.ts";
import { commitsOfPlan, type Member, type Plan } from "../../model/plan.ts";
import type { Resolution } from "../../model/resolution.ts";
import { rememberedIn } from "../../resolutions/store.ts";
import { parseVersioned } from "../../state/versioned.ts";
import { applyResolutions, stageResolved } from "../operation/conflicts.ts";
import { learnUncommitted } from "./learning.ts";
import { fetchStore, wholeStore } from "./stores.ts";

const START_AGAIN = "Run `metabranch resolve --abort`, and start again.";

const attemptSchema = z.object({
  version: z.literal(1),
  name: z.string(),
  remote: z.string(),
  push: z.boolean(),
  base: objectIdSchema,
  onto: objectIdSchema,
  member: memberHeadSchema.extend({ sha: objectIdSchema }),
  known: z.array(memberHeadSchema),
});
export type Attempt = z.infer<typeof attemptSchema>;

export interface Resolvable {
  plan: Plan;
  /** The members, with the numbers of their pull requests. */
  known: MemberHead[];
  /** Commits that the plan's fix-ups come from. */
  alsoNeeds: ObjectId[];
}

export type InConflict = Member & { step: Step };

/** One conflict, set up in a scratch work tree beside the user's own. */
export class Resolving {
  readonly folder: string;
  /** The user's git, in the scratch work tree. */
  readonly git: Git;
  private readonly file: string;

  constructor(private readonly workspace: Workspace) {
    // Not the temporary folder, which a restart may clear in the middle of a long resolution.
    this.folder = join(workspace.commonDir, "metabranch", "resolve");
    this.file = `${this.folder}.json`;
    this.git = gitIn(workspace.git, this.folder);
  }

  async attempt(): Promise<Attempt | undefined> {
    if (!existsSync(this.file)) return undefined;
    const parsed = parseVersioned(await readFile(this.file), 1, attemptSchema);
    if (parsed.state === "sound") return parsed.value;
    throw refused(
      `${this.file} is damaged, or from a newer release.`,
      "Upgrade metabranch, or run `metabranch resolve --abort`.",
    );
  }

  /** Builds the plan here, and returns the members that had a conflict: first the open ones, then the resolved. */
  async conflictsIn(resolvable: Resolvable, remote: string): Promise<{ plan: Plan; members: InConflict[] }> {
    const { workspace } = this;
    const wanted = [resolvable.plan.base, ...commitsOfPlan(resolvable.plan), ...resolvable.alsoNeeds];
    await fetchRefs(workspace.git, remote, await workspace.repository.lacks(wanted));
    await fetchStore(workspace, remote);
    const remembered = rememberedIn(await wholeStore(workspace));
    const plan = { ...resolvable.plan, below: undefined, trunk: undefined, remembered };
    const { steps } = await buildPlan(workspace.repository, plan);
    const withState = (state: string): InConflict[] =>
      steps.flatMap((step) => {
        const member = plan.members.find(({ key }) => key === step.key);
        return member && step.outcome.state === state ? { ...member, step } : [];
      });
    return { plan, members: [...withState("conflict"), ...withState("resolved")] };
  }

  /** Leaves the member's merge stopped at its conflicts, as `git merge` would. */
  async setUp(
    plan: Plan,
    { step, ...member }: InConflict,
    about: Pick<Attempt, "remote" | "push" | "known">,
  ): Promise<Attempt> {
    const { workspace, git } = this;
    const seen = about.known.find(({ branch, sha }) => branch === member.branch && sha === member.sha);
    const attempt: Attempt = {
      version: 1,
      ...about,
      name: plan.name,
      base: plan.base,
      onto: step.onto,
      member: { ...seen, branch: member.branch, sha: member.sha },
    };
    await mkdir(dirname(this.file), { recursive: true });
    await writeFile(this.file, JSON.stringify(attempt));
    await addWorkTree(workspace.git, this.folder, step.onto);
    await startMerge(git, { merge: member.sha, options: member.options ?? [] }, { rerere: "off", advice: START_AGAIN });
    await relabelMarkers(git, await this.markedPaths(), member.sha, member.branch);
    // A member that is resolved already is being resolved anew, so its conflicts are left open.
    if (step.outcome.state === "conflict") {
      const merger = await MemberMerger.prepare(workspace.repository, plan, { pending: [member], tip: step.onto });
      const merge = await merger.merge(step.onto, { ...member, inherited: undefined });
      await applyResolutions(git, workspace.objects, merge);
    }
    return attempt;
  }

  async markedPaths(): Promise<GitPath[]> {
    return (await markedFiles(this.git, this.workspace.objects)).map(({ path }) => path);
  }

  /** Learns the resolution, if it is complete. Otherwise returns the paths that are not. */
  async finish(attempt: Attempt): Promise<Resolution[] | { open: string[] }> {
    const { workspace, git } = this;
    if (!existsSync(this.folder)) throw refused(`The scratch work tree ${this.folder} is gone.`, START_AGAIN);
    const open = await stageResolved(git, workspace.objects);
    if (open.length > 0) return { open };
    await stageTracked(git);
    const tree = await stagedTree(git);
    if (!(await commitOf(git, "MERGE_HEAD")) && (await commitOf(git, "HEAD")) === attempt.onto)
      throw refused("The merge in the scratch work tree was abandoned, so there is nothing to learn.", START_AGAIN);
    const { name, base, onto, member, known } = attempt;
    const merge = { tree, onto, theirs: member.sha, message: `Merge branch '${member.branch}' into ${name}` };
    const learned = await learnUncommitted(workspace, merge, { bases: [base], known: [member, ...known] });
    if (!("open" in learned)) await this.discard();
    return learned;
  }

  async discard(): Promise<void> {
    await removeWorkTree(this.workspace.git, this.folder);
    await rm(this.file, { force: true });
  }
}
