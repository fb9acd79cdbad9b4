import { misuse, refused } from "../../failure.ts";
import { openEditor, runMergetool } from "../../git/clone/programs.ts";
import { checkedBranch, readable } from "../../model/ids.ts";
import type { Store } from "../../model/resolution.ts";
import { series } from "../../report/markdown.ts";
import { countResolutions } from "../../report/resolutions.ts";
import type { User } from "../user.ts";
import { type Attempt, type InConflict, type Resolvable, Resolving } from "./scratch-tree.ts";
import { shareResolutions, unsharedStore } from "./stores.ts";

export interface ResolveFlags {
  remote: string;
  tool?: string;
  push: boolean;
  continue?: boolean;
  abort?: boolean;
}

export interface ResolveRequest extends ResolveFlags {
  name: string | undefined;
  member: string | undefined;
  /** Lends the plan that a run would build now, with these resolutions besides the remote's. */
  withPlan<T>(name: string, unshared: Store, work: (resolvable: Resolvable) => Promise<T>): Promise<T>;
}

export type ResolveResult =
  | { kind: "given-up" }
  | { kind: "no-conflict"; name: string }
  | { kind: "learned"; name: string; isShared: boolean }
  /** There are no `paths` when the editor or mergetool has failed. */
  | { kind: "open"; folder: string; paths?: string[] };

/** Has the user resolve one of a metabranch's conflicts in a scratch work tree, and learns from that. */
export async function resolve(user: User, request: ResolveRequest): Promise<ResolveResult> {
  const { workspace } = user;
  const resolving = new Resolving(workspace);
  if (request.abort) {
    await resolving.discard();
    return { kind: "given-up" };
  }
  const stopped = await resolving.attempt();
  if (request.continue && stopped) return finish(resolving, { ...stopped, push: stopped.push && request.push }, user);
  if (request.continue || request.name === undefined)
    throw misuse(
      request.continue ? "No conflict is being resolved." : "The metabranch's name is missing.",
      "Run `metabranch resolve <name> [<member>]`.",
    );
  if (stopped) {
    const message = `${stopped.member.branch} is still being resolved, in ${resolving.folder}.`;
    throw refused(message, "Run `metabranch resolve --continue` or `metabranch resolve --abort` first.");
  }

  const name = checkedBranch("The metabranch's name", request.name);
  const { remote, push } = request;
  const attempt = await request.withPlan(name, await unsharedStore(workspace), async (resolvable) => {
    const { plan, members } = await resolving.conflictsIn(resolvable, remote);
    const chosen = choose(members, resolvable, request.member);
    return chosen && resolving.setUp(plan, chosen, { remote, push, known: resolvable.known });
  });
  if (!attempt) return { kind: "no-conflict", name };
  user.remark(`Merging ${attempt.member.branch} into ${name}, in a scratch work tree.`);
  if (await handOver(resolving, request.tool, user)) return finish(resolving, attempt, user);
  return { kind: "open", folder: resolving.folder };
}

function choose(all: readonly InConflict[], { plan, known }: Resolvable, typed?: string): InConflict | undefined {
  if (typed === undefined) return all.find(({ step }) => step.outcome.state === "conflict");
  const named =
    known.find(({ branch }) => branch === typed) ?? known.find(({ pr }) => String(pr) === typed.replace(/^#/, ""));
  const chosen = all.find(({ branch, sha }) => branch === named?.branch && sha === named.sha);
  if (chosen) return chosen;
  const advice =
    all.length > 0 ? `These have conflicts: ${series(all.map(({ branch }) => branch))}.` : "No member has one.";
  throw misuse(`"${typed}" ${named ? "has no conflict in" : "is not a member of"} ${plan.name}.`, advice);
}

/** Gives the conflicts to the user's mergetool, or else to their editor. Returns false if that failed. */
async function handOver(resolving: Resolving, tool: string | undefined, user: User): Promise<boolean> {
  if (tool === undefined && !user.mayEditFiles) return true;
  if (tool !== undefined || (user.isAtTerminal && (await user.workspace.setting("merge.tool"))))
    return runMergetool(resolving.git, tool);
  for (const path of await resolving.markedPaths()) {
    if (!(await openEditor(resolving.git, `./${readable(path)}`))) return false;
  }
  return true;
}

async function finish(resolving: Resolving, attempt: Attempt, user: User): Promise<ResolveResult> {
  const result = await resolving.finish(attempt);
  if ("open" in result) return { kind: "open", folder: resolving.folder, paths: result.open };
  user.say(`Learned ${countResolutions(result)}.`);
  if (attempt.push) await shareResolutions(user.workspace, attempt.remote);
  return { kind: "learned", name: attempt.name, isShared: attempt.push };
}
