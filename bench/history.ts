import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { World } from "../test/world/world.ts";

export interface Step {
  sha: string;
  /** The first parent: the integration branch as it stood. */
  onto: string;
  /** The other parents. None for a plain commit, several for an octopus. */
  merged: string[];
  subject: string;
}

export interface Topic {
  branch: string;
  sha: string;
}

/** An integration branch of a real repository, taken apart. */
export interface History {
  repository: string;
  tip: string;
  /** The commit at which the first-parent line leaves the base. */
  start: string;
  /** The first-parent line from there, oldest first. */
  steps: Step[];
  topics: Topic[];
}

export function readHistory(path: string, integration: string, base: string): History {
  // npm starts scripts in the project's folder, not where the command was typed.
  const repository = resolve(process.env.INIT_CWD ?? ".", path);
  const git = (...args: string[]) =>
    execFileSync("git", ["-C", repository, ...args], { stdio: "pipe", maxBuffer: Infinity })
      .toString()
      .trim();
  const commit = (name: string) => git("rev-parse", "--verify", "--end-of-options", `${name}^{commit}`);
  const tip = commit(integration);
  const steps = git("rev-list", "--first-parent", "--reverse", "--format=%H %P%x09%s", `${commit(base)}..${tip}`)
    .split("\n")
    .flatMap((line) => {
      const [ids = "", subject = ""] = line.split("\t");
      const [sha, onto, ...merged] = ids.split(" ");
      return sha && onto && sha !== "commit" ? [{ sha, onto, merged, subject }] : [];
    });
  const topics = steps
    .flatMap(({ merged, subject }) => merged.map((sha) => ({ sha, subject })))
    .map(({ sha, subject }, index) => ({ sha, branch: `topic/${index + 1}-${slugOf(subject)}` }));
  if (!steps[0] || topics.length === 0) {
    throw new Error(`${integration} has no merges beyond ${base}. Name an older commit with --base.`);
  }
  return { repository, tip, start: steps[0].onto, steps, topics };
}

function slugOf(subject: string): string {
  const name = /'([^']+)'/.exec(subject)?.[1] ?? subject.replace(/^Merge /, "");
  return name.replace(/\W+/g, "-").slice(0, 50);
}

/** Serves the repository with its tags, `main` at the start, the topics, and no other branch. It is only read. */
export async function serveHistory({ repository, tip, start, topics }: History): Promise<World> {
  const world = await World.create({ borrow: repository });
  const { github } = world;
  const deletions = Object.keys(world.refs("refs/heads")).map((ref) => `delete ${ref}\n`);
  github.repository.git(["update-ref", "--no-deref", "--stdin"], { input: deletions.join("") });
  for (const { branch, sha } of topics) github.repository.writeRef(`refs/heads/${branch}`, sha);
  world.setBranch(github.defaultBranch, start);
  // A commit that is dated before its parent would make git's history walks unlike real ones.
  const newest = Number(world.git("log", "-1", "--format=%ct", tip));
  github.clock.advance(Math.max(0, newest - github.clock.scripted().getTime() / 1000));
  return world;
}
