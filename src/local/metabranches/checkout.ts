import { Failure } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { MissingHistory } from "../../git/objects.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Listed } from "../../model/recipe.ts";
import { nameOfListed } from "../../recipe/description.ts";
import { Draft } from "../draft/draft.ts";
import type { Script } from "../operation/script.ts";
import { baseFromArgument, latestOfBase } from "../reading/base.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import { Memory } from "../resolutions/stores.ts";
import { fetchAll, fetchPulls } from "../sharing/fetching.ts";
import { seenRef } from "../sharing/published.ts";
import { memberFromArgument } from "./membership.ts";

/** The draft of a new metabranch, from its members and its base as they are typed. */
export async function newMetabranch(
  workspace: Workspace,
  name: string,
  typed: { members: readonly string[]; base: string | undefined },
): Promise<Draft> {
  const remote = await workspace.remoteOf(name);
  if ((await workspace.refs(`refs/heads/${name}`, `refs/remotes/${remote}/${name}`)).size > 0) {
    throw new Failure(
      "refused",
      `A branch ${name} exists already, here or on ${remote}, and is never turned into a metabranch.`,
      `Choose another name. If it is a metabranch, run \`metabranch checkout ${name}\`.`,
    );
  }
  const listed = new Map<string, Listed>();
  for (const member of typed.members) {
    const entry = await memberFromArgument(workspace, member, { name, remote });
    listed.set(nameOfListed(entry), entry);
  }
  const { base, baseCommit } = await baseOf(workspace, remote, typed.base, listed);
  const draft = await Draft.of(workspace, {
    kind: "described",
    name: "",
    base,
    listed: [...listed.values()],
    tip: baseCommit,
    baseCommit,
    buildTip: baseCommit,
    built: [],
    loose: [],
    paths: [],
    remote,
  });
  draft.name = name;
  await fetchResolutions(draft);
  return draft;
}

/** Members that meet here for the first time may have met in a colleague's clone. */
export async function fetchResolutions(draft: Draft): Promise<void> {
  const { remote } = draft.metabranch;
  if (draft.members.length > 0 && (await new Memory(draft.workspace).refresh(remote)) === "unreachable")
    draft.warnings.push(`${remote} could not be reached, so only the resolutions in this clone were used.`);
}

async function baseOf(
  workspace: Workspace,
  remote: string,
  typed: string | undefined,
  members: ReadonlyMap<string, Listed>,
): Promise<{ base: string; baseCommit: ObjectId }> {
  const { name, sha } = await baseFromArgument(workspace, typed ?? "HEAD");
  // Started from a metabranch, the new one shares its base: what a metabranch holds is not there to be built on.
  const sibling = name === undefined ? undefined : await readMetabranch(workspace, name, sha);
  if (sibling) return sibling;
  const isOnMember = typed === undefined && name !== undefined && members.has(name);
  if (name !== undefined && !isOnMember) return { base: name, baseCommit: sha };

  const base = await workspace.defaultBranch(remote);
  const baseCommit = base !== undefined && isOnMember ? (await latestOfBase(workspace, { base, remote }))?.sha : sha;
  if (base !== undefined && baseCommit) return { base, baseCommit };
  const problem = isOnMember ? `${name} is a member, and cannot be the base too.` : "The base has no name.";
  throw new Failure("usage", problem, "Name a branch or a tag with --base.");
}

/** The script for switching to a metabranch. One that only the remote has becomes a local branch. */
export async function switching(workspace: Workspace, name: string): Promise<Script> {
  const [ref, remote] = [`refs/heads/${name}`, await workspace.remoteOf(name)];
  const local = await workspace.commitOf(ref);
  const tracking = `refs/remotes/${remote}/${name}`;
  const warnings: string[] = [];
  if (!local)
    await fetchAll(workspace, { name, remote, listed: [] }).catch(async (error: unknown) => {
      const isOutage = error instanceof Failure && !(error instanceof MissingHistory);
      if (!isOutage || !(await workspace.commitOf(tracking))) throw error;
      warnings.push(`${remote} could not be reached, so this is ${name} as it was last fetched.`);
    });
  const tip = local ?? (await workspace.commitOf(tracking));
  if (!tip)
    throw new Failure(
      "usage",
      `There is no metabranch ${name}, here or on ${remote}.`,
      `Make it with \`metabranch checkout -b ${name} <branch>...\`.`,
    );
  const metabranch = await readMetabranch(workspace, name, tip);
  if (!metabranch)
    throw new Failure(
      "refused",
      `${name} is a plain branch, not a metabranch.`,
      `Use \`git switch ${name}\`. To combine it with others, run \`metabranch checkout -b <name> ${name} <branch>...\`.`,
    );
  const script = { title: `checkout ${name}`, steps: [], refs: [], head: ref, warnings };
  if (local) return script;
  if (metabranch.kind === "described" && warnings.length === 0) await fetchPulls(workspace, remote, metabranch.listed);
  const seen = { ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: tip };
  return {
    ...script,
    refs: [{ ref, to: tip }, seen],
    settings: [
      [`branch.${name}.remote`, remote],
      [`branch.${name}.merge`, ref],
    ],
  };
}
