import assert from "node:assert/strict";
import { mergedBy, mergeLoop } from "../merge-loop.ts";
import type { Row } from "../page.ts";
import { columnsOf, measure, speedUp } from "./meter.ts";
import type { RunOptions } from "./runs.ts";
import type { Subject } from "./subject.ts";

/** `metabranch build` beside `git reintegrate --rebuild`, in one full clone that is up to date. */
export async function measureWarmClone(
  { world, targets: [{ members }] }: Subject,
  { baseline, traceOf }: RunOptions,
): Promise<{ rows: Row[]; agree: boolean }> {
  const base = world.github.defaultBranch;
  const clone = await world.clone();
  await clone.git("config", "gc.auto", "0");
  // git-reintegrate stops at a conflict, so both get the topics that merge cleanly. This also warms the caches.
  const all = members.map(({ branch }) => branch);
  const loop = await clone.shell(mergeLoop(base, all));
  assert.equal(loop.status, 0, `The merge loop failed:\n${loop.log}`);
  const topics = mergedBy(loop.stdout);
  const In = `${topics.length} of ${all.length}`;

  const build = ["build", "ours", ...topics, "--base", base, "--json"];
  const ours = await measure(world, { trace: traceOf("metabranch") }, (env) => clone.runCli(build, { env }));
  const row: Row = { Tool: "metabranch build", ...columnsOf(ours), In };
  if (!baseline) return { rows: [row], agree: true };
  // Unlike --help, this option starts no manual page.
  if ((await clone.tryGit("reintegrate", "-h")).status !== 0) {
    console.log("git-reintegrate is not installed, so metabranch runs alone.\n");
    return { rows: [row], agree: true };
  }

  await clone.git("reintegrate", "--create", "theirs", base);
  await clone.git("reintegrate", "--rebuild", ...topics.map((topic) => `--add=origin/${topic}`));
  const theirs = await measure(world, { trace: traceOf("git-reintegrate") }, (env) =>
    world.processes.start("git", ["reintegrate", "--rebuild"], {
      cwd: clone.path,
      env: { ...world.developerEnvironment(), ...env },
    }),
  );

  // The timed build wrote nothing. The same inputs give the same commit, whose tree can be read once it is pushed.
  const pushed = await clone.runCli([...build, "--push"]);
  assert.equal(world.tip("ours"), ours.outcome.metabranch().sha, `The build was not repeated:\n${pushed.log}`);
  const agree = world.tree("ours") === (await clone.git("rev-parse", "theirs^{tree}"));
  const compared = { ...row, Faster: speedUp(ours, theirs), Trees: agree ? "agree" : "DIFFER" };
  return { rows: [compared, { Tool: "git reintegrate", ...columnsOf(theirs), In }], agree };
}
