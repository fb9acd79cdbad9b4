import type { Token } from "../../test/github/accounts.ts";
import type { PullRequest } from "../../test/world/pull-request.ts";
import { World } from "../../test/world/world.ts";
import { type History, serveHistory } from "../history.ts";
import type { Case } from "./cases.ts";
import { type Generated, generate } from "./generator.ts";

/** With several metabranches, each pull request belongs to this many. */
const MEMBERSHIPS = 4;

export interface Target {
  /** The metabranch, and its label. */
  name: string;
  /** In the order in which they are merged. */
  members: PullRequest[];
}

/** A served project whose pull requests are labelled and have never been built. */
export interface Subject {
  world: World;
  token: Token;
  /** The first is the one whose members change. */
  targets: [Target, ...Target[]];
}

export async function withSubject<T>(
  settings: Case,
  history: History | undefined,
  work: (subject: Subject) => Promise<T>,
): Promise<T> {
  const world = history ? await serveHistory(history) : await World.create();
  try {
    world.github.partialClone = settings.partialClone;
    const branches = history
      ? { members: history.topics.map(({ branch }) => branch), bystanders: [] }
      : generate(world, settings);
    return await work(label(world, settings, branches));
  } finally {
    await world.stop();
  }
}

function label(world: World, { metabranches, otherPulls }: Case, { members, bystanders }: Generated): Subject {
  const targets: Subject["targets"] = [{ name: "staging", members: [] }];
  while (targets.length < metabranches) targets.push({ name: `staging-${targets.length + 1}`, members: [] });
  world.configure(`metabranches:\n${targets.map(({ name }) => `  ${name}:\n    label: ${name}\n`).join("")}`);

  const others = bystanders.slice(0, otherPulls);
  for (const [index, branch] of members.entries()) {
    // Spread among the others, so that no single page of the list holds every member.
    for (const other of others.splice(0, Math.ceil(otherPulls / members.length))) world.openPull(other);
    const joined = targets.filter((_, place) => (index + place) % targets.length < MEMBERSHIPS);
    const pull = world.openPull(branch, { labels: joined.map(({ name }) => name) });
    for (const target of joined) target.members.push(pull);
  }
  world.git("pack-refs", "--all");

  // The workflow's own token would have such members left out, and the trees could not agree.
  const range = [...members, "--not", world.github.defaultBranch];
  const workflows = world.git("rev-list", "-1", ...range, "--", ".github/workflows") !== "";
  return { world, targets, token: world.github.token(workflows ? "app" : "workflow", { workflows }) };
}

/** The members whose present commits are on the branch. */
export function membersIn(world: World, { name, members }: Target): PullRequest[] {
  const merged = world.git("for-each-ref", "--format=%(refname)", `--merged=${world.sha(name)}`, "refs/heads");
  const refs = new Set(merged.split("\n"));
  return members.filter(({ branch }) => refs.has(`refs/heads/${branch}`));
}

/** Adds a line to a file that the pull request already changes, as a follow-up to a review does. */
export function pushTo(world: World, pull: PullRequest): void {
  const changed = fileChangedBy(world, pull);
  pull.push(
    changed
      ? { [changed]: `${world.read(pull.sha, changed)}Follow-up to ${pull.sha}\n` }
      : { [`follow-up-${pull.number}.txt`]: `${pull.sha}\n` },
  );
}

/** Somebody else's work lands. It adds a file, and a first line to a file of the first member and to one of the last. */
export function advanceBase(world: World, members: readonly PullRequest[]): void {
  const base = world.github.defaultBranch;
  const paths = [members[0], members.at(-1)].flatMap((pull) => (pull && fileChangedBy(world, pull)) || []);
  const edits = paths
    .filter((path) => world.git("ls-tree", base, "--", path) !== "")
    .map((path) => [path, `A new first line\n${world.read(base, path)}`]);
  world.commit(base, { ...Object.fromEntries(edits), "landed.txt": "Other work\n" });
}

export function fileChangedBy(world: World, pull: PullRequest): string | undefined {
  const range = `${world.github.defaultBranch}...${pull.sha}`;
  return world.git("diff", "-z", "--name-only", "--diff-filter=M", range).split("\0")[0];
}
