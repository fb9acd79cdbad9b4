import assert from "node:assert/strict";
import { z } from "zod";
import type { Clone } from "./clone.ts";
import { lines } from "./commits.ts";
import { stage, stagingWorld } from "./scenario.ts";
import type { World } from "./world.ts";

export const STORE = "refs/metabranch/resolutions";

type TextFiles = Parameters<Clone["write"]>[0];

export const edit = (edits: Record<number, string>) => ({ "app.txt": lines(edits) });

/** Two labelled pull requests that both change line 2. Nothing is built yet. */
export async function rivals(...keys: string[]) {
  const world = await stagingWorld(...keys);
  return { world, a: stage(world, "a", edit({ 2: "from a" })), b: stage(world, "b", edit({ 2: "from b" })) };
}

export function commandsIn(comment: string): string[] {
  return [...comment.matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands = ""]) => commands);
}

/** Pastes the comment's first commands, which must stop at a conflict. */
export async function startAsTold(clone: Clone, comment: string): Promise<void> {
  const { log } = await clone.shell(commandsIn(comment)[0] ?? "");
  assert.match(log, /CONFLICT/);
}

/** Writes and stages the files, and pastes the comment's last commands. */
export async function finishAsTold(clone: Clone, comment: string, files: TextFiles): Promise<void> {
  clone.write(files);
  const { status, log } = await clone.shell(`git add --all\n${commandsIn(comment).at(-1)}`);
  assert.equal(status, 0, log);
}

export async function resolveAsTold(world: World, comment: string, files: TextFiles, login = "maintainer") {
  const clone = await world.clone({ login });
  await startAsTold(clone, comment);
  await finishAsTold(clone, comment, files);
  return clone;
}

/** Merges a branch into the clone's HEAD, with these files as the result. Returns the merge. */
export async function mergeByHand(clone: Clone, branch: string, files: TextFiles, trailer?: string): Promise<string> {
  await clone.tryGit("merge", "--no-ff", "--no-commit", `origin/${branch}`);
  clone.write(files);
  await clone.git("add", "--all");
  await clone.git("commit", "--no-edit", "--cleanup=strip", ...(trailer ? ["--trailer", trailer] : []));
  return clone.git("rev-parse", "HEAD");
}

/** The same on `staging`, in a fresh clone, and pushed. */
export async function pushHandMerge(world: World, branch: string, files: TextFiles): Promise<void> {
  const clone = await world.clone({ branch: "staging" });
  await mergeByHand(clone, branch, files);
  await clone.git("push");
}

const storeSchema = z.looseObject({
  resolutions: z.array(
    z.looseObject({
      id: z.string(),
      kind: z.string(),
      by: z.string(),
      usedAt: z.number(),
      path: z.string().optional(),
    }),
  ),
});

export function storeOf(world: World): z.infer<typeof storeSchema> {
  return storeSchema.parse(JSON.parse(world.read(STORE, "resolutions.json")));
}

export function rewriteStore(world: World, text: string): void {
  world.setRef(STORE, world.commit("scratch", { "resolutions.json": text }, { from: world.refs(STORE)[STORE] }));
  world.deleteBranch("scratch");
}
