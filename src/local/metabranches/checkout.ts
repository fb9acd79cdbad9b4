import { Failure, misuse, refused } from "../../failure.ts";
import { upstreamSettings } from "../../git/clone/config.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { MissingHistory } from "../../git/objects.ts";
import { checkedBranch, type ObjectId } from "../../model/ids.ts";
import type { MemberEntry } from "../../model/recipe.ts";
import { nameOfEntry } from "../../recipe/description.ts";
import { series } from "../../report/markdown.ts";
import { Draft } from "../draft/draft.ts";
import { rebuild, scriptOf } from "../draft/scripting.ts";
import { perform, requireReady } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import { baseFromArgument, latestOfBase } from "../reading/base.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import { fetchAll, fetchPulls } from "../sharing/fetching.ts";
import { seenRef } from "../sharing/published.ts";
import { fetchResolutions, memberFromArgument } from "./membership.ts";

/** A new metabranch's members and base, as they are typed. */
interface Wanted {
  members: readonly string[];
  base: string | undefined;
  switches: boolean;
}

export async function createMetabranch(workspace: Workspace, typed: string, wanted: Wanted): Promise<Performed> {
  const position = await requireReady(workspace, "any");
  const name = checkedBranch("The name", typed);
  const remote = await workspace.remoteOf(name);
  if ((await workspace.refs(`refs/heads/${name}`, `refs/remotes/${remote}/${name}`)).size > 0)
    throw refused(
      `A branch ${name} exists already, here or on ${remote}, and is never turned into a metabranch.`,
      `Choose another name. If it is a metabranch, run \`metabranch checkout ${name}\`.`,
    );
  const listed = new Map<string, MemberEntry>();
  for (const member of wanted.members) {
    const entry = await memberFromArgument(workspace, member, { name, remote });
    listed.set(nameOfEntry(entry), entry);
  }
  const { base, baseCommit } = await baseOf(workspace, remote, wanted.base, listed);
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

  const head = `refs/heads/${name}`;
  if (wanted.switches) return perform(workspace, { ...(await scriptOf(draft, `checkout -b ${name}`)), head }, position);
  const members = series(draft.listed.map(nameOfEntry), 20);
  draft.notes.push(
    `${name} is a new metabranch on ${draft.base}, with ${members || "no members"}. \`metabranch checkout ${name}\` switches to it.`,
  );
  if (!members)
    draft.notes.push("For a branch to commit to, use `metabranch commit -b <name>` or `metabranch weave <name>`.");
  return rebuild(draft, `branch ${name}`, position);
}

async function baseOf(
  workspace: Workspace,
  remote: string,
  typed: string | undefined,
  members: ReadonlyMap<string, MemberEntry>,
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
  throw misuse(problem, "Name a branch or a tag with --base.");
}

/** Switches to a metabranch. One that only the remote has becomes a local branch. */
export async function checkout(workspace: Workspace, typed: string): Promise<Performed> {
  const position = await requireReady(workspace, "any");
  const name = checkedBranch("The name", typed);
  const [ref, remote] = [`refs/heads/${name}`, await workspace.remoteOf(name)];
  const local = await workspace.commitOf(ref);
  const tracking = `refs/remotes/${remote}/${name}`;
  const warnings: string[] = [];
  if (!local)
    await fetchAll(workspace, { name, remote, listed: [] }, "hoped").catch(async (error: unknown) => {
      const isOutage = error instanceof Failure && !(error instanceof MissingHistory);
      if (!isOutage || !(await workspace.commitOf(tracking))) throw error;
      warnings.push(`${remote} could not be reached, so this is ${name} as it was last fetched.`);
    });
  const tip = local ?? (await workspace.commitOf(tracking));
  if (!tip)
    throw misuse(
      `There is no metabranch ${name}, here or on ${remote}.`,
      `Make it with \`metabranch checkout -b ${name} <branch>...\`.`,
    );
  const metabranch = await readMetabranch(workspace, name, tip);
  if (!metabranch)
    throw refused(
      `${name} is a plain branch, not a metabranch.`,
      `Use \`git switch ${name}\`. To combine it with others, run \`metabranch checkout -b <name> ${name} <branch>...\`.`,
    );
  const script = { title: `checkout ${name}`, steps: [], refs: [], head: ref, warnings };
  if (local) return perform(workspace, script, position);
  if (metabranch.kind === "described" && warnings.length === 0) await fetchPulls(workspace, remote, metabranch.listed);
  const seen = { ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: tip };
  const settings = upstreamSettings(name, remote);
  return perform(workspace, { ...script, refs: [{ ref, to: tip }, seen], settings }, position);
}
