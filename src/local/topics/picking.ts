import { misuse, refused } from "../../failure.ts";
import { remoteNames } from "../../git/clone/config.ts";
import { branchOfRef } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { listCommits } from "../../git/history.ts";
import { digest, isBranchName } from "../../model/ids.ts";
import { formatTag, parseTag } from "../../recipe/topics.ts";
import { perform, requireReady } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import { inLine, type PickStep, pickOf } from "../operation/script.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import type { User } from "../user.ts";
import { commitsIn, delimitersOf, rangeFromArgument, upstreamOf } from "./ranges.ts";

/** Brings a range onto the branch under a tag, in the place of the commits that have that tag now. */
export async function pick(user: User, range: string, flags: { topic?: string }): Promise<Performed | undefined> {
  const { workspace } = user;
  const position = await requireReady(workspace, "any");
  const { branch: ref, commit: tip } = position;
  if (!ref) throw refused("HEAD is not on a branch.", "Switch to the branch that is to get the commits.");
  if (await readMetabranch(workspace, branchOfRef(ref), tip))
    throw refused(
      `${branchOfRef(ref)} is a metabranch, and owns no work.`,
      "Make the branch a member with `metabranch add`.",
    );
  const { from, to, end } = await rangeFromArgument(workspace, range);
  const topic = flags.topic ?? (await topicOf(workspace, end));
  if (!isBranchName(topic))
    throw misuse(`"${topic}" cannot be a topic, since no branch can have that name.`, "Give one with --topic.");
  const delimiters = await delimitersOf(workspace);
  const upstream = [await upstreamOf(workspace)].filter((id) => id !== undefined);
  // A branch that started from a newer upstream would otherwise bring that along, as its own work.
  const incoming = await commitsIn(workspace, to, from === tip ? [from, ...upstream] : [from]);
  // An empty range is no operation, so that a slip cannot drop the earlier round.
  if (incoming.length === 0) return user.say(`${range} has no commits to pick.`);

  // A commit that both have is not in `..branch`, and must not be dropped as part of an earlier round.
  const line = (
    await listCommits(workspace.repository, { tips: [tip], not: [to, ...upstream], firstParent: true })
  ).reverse();
  const earlier = line.filter(
    ({ message, parents }) => parents.length === 1 && parseTag(message, delimiters)?.topic === topic,
  );
  const [first] = earlier;
  const later = first ? line.slice(line.indexOf(first)).filter((commit) => !earlier.includes(commit)) : [];

  const picks: PickStep[] = [];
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
    const step = await pickOf(workspace.objects, commit, `picked ${commit.id}`);
    picks.push({ ...step, message, original: (copy ?? commit).id });
  }
  for (const commit of later) picks.push(await pickOf(workspace.objects, commit));
  const steps = inLine(first?.parents[0] ?? tip, picks);
  const refs = [{ ref, from: tip, to: steps.at(-1)?.label }];
  return perform(workspace, { title: `pick ${range}`, steps, refs }, position);
}

/** As git-branchstack names it, so that its earlier rounds are found. */
async function topicOf(workspace: Workspace, revision: string): Promise<string> {
  const remote = (await remoteNames(workspace.git)).find((name) => revision.startsWith(`${name}/`));
  return remote === undefined ? revision.replace(/^refs\//, "gitref/") : revision.slice(remote.length + 1);
}
