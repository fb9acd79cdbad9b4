import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { tally } from "../../test/github/traffic.ts";
import type { Environment } from "../../test/world/environment.ts";
import type { Finished, Running } from "../../test/world/process.ts";
import type { World } from "../../test/world/world.ts";
import type { Row } from "../page.ts";
import { memoryProbe } from "./peak-memory.ts";

export interface Measurement {
  /** Seconds until the last of the watched branches moved. Unset if none did. */
  moved: number | undefined;
  /** Unset if the run was stopped at the move. */
  ended: number | undefined;
  bytes: number;
  processes: number;
  gitRequests: number;
  pushes: number;
  apiCalls: number;
  apiWrites: number;
  peakBytes: number | undefined;
}

export interface MeterOptions {
  watch?: readonly string[];
  /** Ends the run once every watched branch has moved. */
  stopAtMove?: boolean;
  /** Where to keep the GIT_TRACE2 log. */
  trace?: string | undefined;
}

/** Measures one run from the outside. `start` must pass `env` on to it. */
export async function measure<Outcome extends Finished>(
  world: World,
  { watch = [], stopAtMove = false, trace }: MeterOptions,
  start: (env: Environment) => Running<Outcome>,
): Promise<Measurement & { outcome: Outcome }> {
  const { github } = world;
  const folder = world.folder("meter");
  const log = join(folder, "trace");
  writeFileSync(log, "");
  const probe = memoryProbe(folder);
  const waiting = new Map(watch.map((branch) => [branch, world.tip(branch)]));
  let moved: number | undefined;
  let stopped = false;
  const watcher = github.intercept({
    when: "after",
    match: "push",
    times: Infinity,
    run: () => {
      for (const [branch, tip] of waiting) {
        if (world.tip(branch) === tip) continue;
        waiting.delete(branch);
        moved = elapsed();
      }
      if (!stopAtMove || waiting.size > 0) return;
      stopped = true;
      running.kill("SIGTERM");
    },
  });

  const first = github.requests.length;
  const running = start({ ...probe.env, GIT_TRACE2: log });
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  const outcome = await running;
  const ended = stopped ? undefined : elapsed();
  watcher.remove();
  if (trace) {
    mkdirSync(dirname(trace), { recursive: true });
    copyFileSync(log, trace);
  }
  assert(stopped || outcome.status === 0, `The run failed:\n${outcome.log}`);

  const { bytesSent, gitRequests, apiCalls, writes } = tally(github.requests.slice(first));
  const pushes = writes.filter((name) => name === "push").length;
  const processes = readFileSync(log, "utf8").match(/^\S+ \S+ +start /gm)?.length ?? 0;
  const peakBytes = probe.bytes();
  rmSync(folder, { recursive: true });
  const apiWrites = writes.length - pushes;
  return { outcome, moved, ended, bytes: bytesSent, processes, gitRequests, pushes, apiCalls, apiWrites, peakBytes };
}

export function columnsOf(run: Measurement): Row {
  return {
    "Moved, s": run.moved?.toFixed(2),
    "Ended, s": run.ended?.toFixed(2),
    "Fetched, MB": (run.bytes / 1e6).toFixed(3),
    "Git processes": run.processes,
    "Git requests": run.gitRequests,
    Pushes: run.pushes,
    "API calls": run.apiCalls,
    "API writes": run.apiWrites,
    "Peak, MB": run.peakBytes && Math.round(run.peakBytes / 1e6),
  };
}

/** A run that moves nothing counts to its end. */
export function secondsOf({ moved, ended }: Measurement): number {
  return moved ?? ended ?? Number.NaN;
}

/** How many times longer `theirs` took. */
export function speedUp(ours: Measurement, theirs: Measurement): string {
  return `${(secondsOf(theirs) / secondsOf(ours)).toFixed(1)}x`;
}

export function median(runs: readonly Measurement[]): Measurement | undefined {
  return runs.toSorted((a, b) => secondsOf(a) - secondsOf(b))[Math.floor(runs.length / 2)];
}
