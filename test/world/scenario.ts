import { onTestFinished } from "vitest";
import { type Files, lines } from "./commits.ts";
import { runInProcess } from "./in-process.ts";
import type { PullRequest } from "./pull-request.ts";
import { World, type WorldOptions } from "./world.ts";

export { lines } from "./commits.ts";

let usesBundle = Boolean(process.env.METABRANCH_TEST_BUNDLE || process.env.METABRANCH_TEST_NODE);

/** From here on, the running test's worlds start every run as a real process, from a fresh bundle, with no bridge. */
export function throughBundle(): void {
  if (usesBundle) return;
  usesBundle = true;
  onTestFinished(() => {
    usesBundle = false;
  });
}

/** A world that ends with the running test, and runs src/ in this process. */
export async function newWorld(options: WorldOptions = {}): Promise<World> {
  const world = await World.create({ inProcess: usesBundle ? undefined : runInProcess, ...options });
  onTestFinished(() => world.stop());
  return world;
}

/** The text of a file that defines `staging`, called by the label `staging`, with more keys. */
export function stagingConfig(...keys: string[]): string {
  const body = ["label: staging", ...keys].map((key) => `    ${key}\n`).join("");
  return `metabranches:\n  staging:\n${body}`;
}

/** A world whose file is `stagingConfig(...keys)`. */
export function stagingWorld(...keys: string[]): Promise<World> {
  return newWorld({ config: stagingConfig(...keys) });
}

/** Opens a pull request labelled `staging`. By default it adds the file `<branch>.txt`. */
export function stage(world: World, branch: string, files?: Files): PullRequest {
  const name = branch.slice(branch.indexOf(":") + 1);
  return world.openPull(branch, {
    labels: ["staging"],
    files: files ?? { [`${name}.txt`]: `${name}\n` },
  });
}

/** Stages `a` and `b`, which change the same line of `app.txt`. */
export function stageRivals(world: World): [PullRequest, PullRequest] {
  const rival = (name: string) => stage(world, name, { "app.txt": lines({ 2: name }) });
  return [rival("a"), rival("b")];
}

/** All that the author of a commit reads in its comments. */
export function told(world: World, sha: string): string {
  return world.commitComments(sha).join("\n---\n");
}
