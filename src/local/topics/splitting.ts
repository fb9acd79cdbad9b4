import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Failure, misuse, refused } from "../../failure.ts";
import { type Position, readPosition } from "../../git/clone/position.ts";
import { branchOfRef } from "../../git/clone/refs.ts";
import { gitsRebase } from "../../git/clone/work-trees.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { type Commit, subjectOf } from "../../git/commit.ts";
import { mergeBases } from "../../git/history.ts";
import { type CommitPair, changesOf } from "../../git/tree.ts";
import { isBranchName, type ObjectId, readable, shortId } from "../../model/ids.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { refComponent } from "../../recipe/refs.ts";
import { parseTag, type Tag, withDependencies } from "../../recipe/topics.ts";
import { series } from "../../report/markdown.ts";
import { readJournal } from "../operation/journal.ts";
import { perform, requireReady } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import { Runner, type Stop } from "../operation/runner.ts";
import { type PickStep, pickOf, type Script } from "../operation/script.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import type { User } from "../user.ts";
import { commitsIn, delimitersOf, rangeFromArgument, type TopicRange, upstreamOf } from "./ranges.ts";

/** Where `split` last left each branch. */
const MADE = "refs/metabranch/split/";

interface Entry {
  commit: Commit;
  tag: (Tag & { rest: string }) | undefined;
}

export interface SplitFlags {
  range?: string;
  keepTags?: "dependencies" | "all";
  force?: boolean;
}

/** There is no operation when no commit has a tag. */
export async function split(user: User, topics: readonly string[], flags: SplitFlags): Promise<Performed | undefined> {
  const { workspace } = user;
  // It moves neither HEAD nor a file, so it need not wait for a rebase to finish.
  const rebase = (await readJournal(workspace)).operation ? undefined : gitsRebase(workspace);
  const position = rebase ? await readPosition(workspace) : await requireReady(workspace, "any");
  const { from, to } =
    flags.range !== undefined
      ? await rangeFromArgument(workspace, flags.range.includes("..") ? flags.range : `${flags.range}..`)
      : rebase
        ? { from: rebase.onto, to: position.commit }
        : await ownCommits(workspace, position);
  const [base] = await mergeBases(workspace.repository, from, to);
  if (!base) throw misuse("The two ends of the range share no history.", "Name another with --range.");
  const delimiters = await delimitersOf(workspace);
  const commits = await commitsIn(workspace, to, [from]);
  const entries = commits.map((commit) => ({ commit, tag: parseTag(commit.message, delimiters) }));
  const warnings = new Set<string>();
  const tips = new Map<string, ObjectId>();
  for (const topic of chosenTopics(entries, topics, warnings))
    tips.set(topic, await copyTopic(workspace, { topic, base, entries, keepTags: flags.keepTags }, warnings));
  const refs = await movesTo(workspace, tips, { ...flags, current: position.branch ?? rebase?.branch });
  for (const message of warnings) user.showProblem("warning", { message, advice: "" });
  // The commits are written already, so this cannot stop.
  if (refs.length > 0) return perform(workspace, { title: "split", steps: [], refs }, position);
  return user.say(`No commit since ${shortId(from)} has a topic's tag.`);
}

/** A metabranch's upstream is its own copy on the remote, so its base stands in. */
async function ownCommits(workspace: Workspace, { branch, commit }: Position): Promise<TopicRange> {
  const metabranch = branch && (await readMetabranch(workspace, branchOfRef(branch), commit));
  const from = metabranch ? metabranch.baseCommit : await upstreamOf(workspace);
  if (from) return { from, to: commit };
  throw misuse(
    "There is no upstream to tell where your commits start.",
    "Set one with `git branch --set-upstream-to`, or pass --range <base>..HEAD.",
  );
}

function chosenTopics(entries: readonly Entry[], topics: readonly string[], warnings: Set<string>): string[] {
  const known = [...new Set(entries.flatMap(({ tag }) => tag?.topic ?? []))];
  const unknown = topics.find((topic) => !known.includes(topic));
  if (unknown !== undefined)
    throw misuse(
      `No commit of the range is tagged ${unknown}.`,
      `${didYouMean(unknown, known)}The topics are: ${series(known, 20) || "none"}.`,
    );
  const chosen = known.filter((topic) => topics.length === 0 || topics.includes(topic));
  for (const topic of chosen.filter((name) => !isBranchName(name)))
    warnings.add(`The topic ${topic} gets no branch, since git does not allow that name.`);
  return chosen.filter(isBranchName);
}

/** Copies a topic's commits and those of its dependencies onto the base, in their order. Returns the last. */
async function copyTopic(
  workspace: Workspace,
  { topic, base, entries, keepTags }: SplitFlags & { topic: string; base: ObjectId; entries: readonly Entry[] },
  warnings: Set<string>,
): Promise<ObjectId> {
  const tags = entries.flatMap(({ tag }) => tag ?? []);
  const wanted = withDependencies(topic, tags);
  for (const name of wanted.keys())
    if (!tags.some((tag) => tag.topic === name))
      warnings.add(`No commit is tagged ${name}, which ${topic} depends on.`);
  const steps: PickStep[] = [];
  for (const { commit, tag } of entries) {
    if (!tag || !wanted.has(tag.topic)) continue;
    const keepsTag = keepTags === "all" || (keepTags !== undefined && tag.topic !== topic) || wanted.get(tag.topic);
    steps.push({
      ...(await pickOf(workspace.objects, commit)),
      parents: [steps.at(-1)?.label ?? base],
      message: keepsTag ? commit.message : tag.rest,
      committer: commit.committer,
    });
  }
  const runner = new Runner(workspace, { title: "split", steps, refs: [] });
  const stop = await runner.run();
  if (stop) throw await missingDependency(workspace, stop, { topic, entries, wanted });
  for (const step of steps) {
    if (runner.commitAt(step.label) === runner.commitAt(step.parents[0] ?? base))
      warnings.add(`${shortId(step.label)} changes nothing on ${topic} and is left out. A dependency may be missing.`);
  }
  return runner.commitAt(steps.at(-1)?.label ?? base);
}

/** Names the earlier commits that changed the conflicting files and are not on the branch. */
async function missingDependency(
  { repository }: Workspace,
  stop: Stop,
  { topic, entries, wanted }: { topic: string; entries: readonly Entry[]; wanted: ReadonlyMap<string, boolean> },
): Promise<Failure> {
  const paths = stop.kind === "pick" ? stop.conflicts.map(({ name }) => name) : [];
  const index = entries.findIndex(({ commit }) => stop.kind === "pick" && commit.id === stop.step.original);
  const absent = entries.slice(0, index).filter(({ tag }) => !tag || !wanted.has(tag.topic));
  const pairs = absent.map(({ commit }): CommitPair => [commit.parents[0] ?? commit.id, commit.id]);
  const changes = await changesOf(repository, pairs);
  const suspects = absent.filter((_, at) => changes[at]?.some(({ path }) => paths.includes(path))).reverse();
  const likely = suspects.find(({ tag }) => tag)?.tag?.topic;
  const lines = [
    `${stop.what} conflicts on ${topic}, in ${series([...new Set(paths)].map(readable))}.`,
    ...(suspects.length > 0 ? ["It may depend on:"] : []),
    ...suspects.slice(0, 20).map(({ commit }) => `  ${shortId(commit.id)} ${subjectOf(commit)}`),
  ];
  let advice = "It may build on a merge; rebase the range first.";
  if (likely) advice = `Name the dependency in its tag, as in ${topic}:${likely}.`;
  else if (suspects.length > 0) advice = "Give a tag to the commits that it needs.";
  return refused(lines.join("\n"), `${advice} No branch was changed.`);
}

/** `current` is the branch that is being worked on, as a ref. */
async function movesTo(
  workspace: Workspace,
  tips: ReadonlyMap<string, ObjectId>,
  { force, current }: SplitFlags & { current: string | undefined },
): Promise<Script["refs"]> {
  const refs = await workspace.refs("refs/heads/", MADE);
  const cache = join(workspace.gitDir, "branchstack-cache");
  const madeByBranchstack = existsSync(cache) ? (await readFile(cache, "utf8")).split(/\r?\n/) : [];
  const moves: Script["refs"] = [];
  const foreign: string[] = [];
  for (const [topic, to] of tips) {
    const [ref, note] = [`refs/heads/${topic}`, MADE + refComponent(topic)];
    const [from, made] = [refs.get(ref), refs.get(note)];
    if (ref === current)
      throw refused(
        `The topic ${topic} has the name of the branch that you are on.`,
        "Rename one of them, or name the other topics. No branch was changed.",
      );
    if (from && from !== to && from !== made && !madeByBranchstack.includes(`${topic} ${from}`))
      foreign.push(`${topic} ${made ? "has changed since the last split" : "was not made by a split"}.`);
    moves.push({ ref, from, to }, { ref: note, from: made, to });
  }
  if (foreign.length === 0 || force) return moves;
  throw refused(
    foreign.join("\n"),
    "Bring in what you want to keep with `metabranch pick`, then overwrite it with --force. No branch was changed.",
  );
}
