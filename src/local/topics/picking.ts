import { misuse, refused } from "../../failure.ts";
import { remoteNames } from "../../git/clone/config.ts";
import { branchOfRef } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { listCommits } from "../../git/history.ts";
import { digest, isBranchName, type ObjectId } from "../../model/ids.ts";
import { formatTag, parseTag } from "../../recipe/topics.ts";
import { perform, requireReady } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import { type PickStep, pickOf, type Script } from "../operation/script.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import type { User } from "../user.ts";
import { commitsIn, delimitersOf, rangeFromArgument, upstreamOf } from "./ranges.ts";

/** There is no operation for an empty range. */
export async function pick(
  workspace: Workspace,
  range: string,
  topic: string | undefined,
  user: User,
): Promise<Performed | undefined> {
  const position = await requireReady(workspace, "any");
  const { branch: ref, commit: tip } = position;
  if (!ref) throw refused("HEAD is not on a branch.", "Switch to the branch that is to get the commits.");
  if (await readMetabranch(workspace, branchOfRef(ref), tip))
    throw refused(
      `${branchOfRef(ref)} is a metabranch, and owns no work.`,
      "Make the branch a member with `metabranch add`.",
    );
  const script = await pickScript(workspace, { ref, tip }, { range, topic });
  if (!script) user.say(`${range} has no commits to pick.`);
  return script && perform(workspace, script, position);
}

/**
 * The script that brings a range onto a branch under a tag, in the place of the commits that have that tag now.
 * An empty range gives none, so that a slip cannot drop the earlier round.
 */
async function pickScript(
  workspace: Workspace,
  onto: { ref: string; tip: ObjectId },
  typed: { range: string; topic: string | undefined },
): Promise<Script | undefined> {
  const { repository } = workspace;
  const { from, to, end } = await rangeFromArgument(workspace, typed.range);
  const topic = typed.topic ?? (await topicOf(workspace, end));
  if (!isBranchName(topic))
    throw misuse(`"${topic}" cannot be a topic, since no branch can have that name.`, "Give one with --topic.");
  const delimiters = await delimitersOf(workspace);
  const upstream = [await upstreamOf(workspace)].filter((id) => id !== undefined);
  // A branch that started from a newer upstream would otherwise bring that along, as its own work.
  const incoming = await commitsIn(workspace, to, from === onto.tip ? [from, ...upstream] : [from]);
  if (incoming.length === 0) return undefined;

  // A commit that both have is not in `..branch`, and must not be dropped as part of an earlier round.
  const newestFirst = await listCommits(repository, { tips: [onto.tip], not: [to, ...upstream], firstParent: true });
  const line = newestFirst.toReversed();
  const earlier = line.filter(
    ({ message, parents }) => parents.length === 1 && parseTag(message, delimiters)?.topic === topic,
  );
  const [first] = earlier;
  const later = first ? line.slice(line.indexOf(first)).filter((commit) => !earlier.includes(commit)) : [];

  const steps: PickStep[] = [];
  const add = (step: PickStep): void => {
    const parent = steps.at(-1)?.label ?? first?.parents[0] ?? onto.tip;
    steps.push({ ...step, parents: [parent, ...step.parents.slice(1)] });
  };
  const known = earlier.flatMap(({ message }) => parseTag(message, delimiters)?.dependencies ?? []);
  for (const [index, commit] of incoming.entries()) {
    const own = parseTag(commit.message, delimiters);
    const { dependencies, rest } = own?.topic === topic ? own : { dependencies: [], rest: commit.message };
    // What the user said that the topic depends on outlasts the round in which they said it.
    const tag = { topic, dependencies: index === 0 ? [...known, ...dependencies] : dependencies };
    const message = `${formatTag(tag, delimiters)} ${rest}`;
    // Standing for its copy from the earlier round, a commit that has not changed keeps that id.
    const copy = earlier.find(
      (other) => digest([other.message.trimEnd(), other.author]) === digest([message.trimEnd(), commit.author]),
    );
    const step = await pickOf(repository.objects, commit, `picked ${commit.id}`);
    add({ ...step, message, original: (copy ?? commit).id });
  }
  for (const commit of later) add(await pickOf(repository.objects, commit));
  return { title: `pick ${typed.range}`, steps, refs: [{ ref: onto.ref, from: onto.tip, to: steps.at(-1)?.label }] };
}

/** As git-branchstack names it, so that its earlier rounds are found. */
async function topicOf(workspace: Workspace, revision: string): Promise<string> {
  const remote = (await remoteNames(workspace.git)).find((name) => revision.startsWith(`${name}/`));
  return remote === undefined ? revision.replace(/^refs\//, "gitref/") : revision.slice(remote.length + 1);
}
