import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { Merger } from "../../src/git/merge.ts";
import { describeMachine, printTable, runProgram } from "../page.ts";
import { borrowMerges, conflictedAmong } from "./merges.ts";
import { ALL, DEFAULT, describe, METHODS, type Replay, replay, UNION } from "./replay.ts";

interface Flags {
  merges: string;
  unequal?: boolean;
}

interface Measured {
  path: string;
  merges: number;
  failed: number;
  replays: Replay[];
}

async function measure(path: string, folder: string, flags: Flags): Promise<Measured> {
  const { repository, merges } = await borrowMerges(path, folder, Number(flags.merges));
  try {
    const { conflicted, failed } = await conflictedAmong(repository, merges);
    const merger = new Merger(repository);
    const replays: Replay[] = [];
    for (const merge of conflicted) {
      const results = await replay(merger, merge).catch((error: unknown): Replay => {
        console.error(`${path} ${merge.id} counts as not resolved: ${error instanceof Error ? error.message : error}`);
        return new Map();
      });
      replays.push(results);
      for (const file of (flags.unequal && results.get(ALL)) || []) {
        console.log(`## ${path} ${merge.id.slice(0, 10)} ${await describe(repository, file)}\n`);
      }
    }
    return { path, merges: merges.length, failed, replays };
  } finally {
    await repository.close();
  }
}

function shares(replays: readonly Replay[], method: string): { Resolved: string; Equal: string } {
  const share = (part: number, whole: number): string =>
    whole === 0 ? "0" : `${part} (${((100 * part) / whole).toFixed(1)}%)`;
  const resolved = replays.filter((results) => results.has(method));
  const equal = resolved.filter((results) => results.get(method)?.length === 0);
  return { Resolved: share(resolved.length, replays.length), Equal: share(equal.length, resolved.length) };
}

function report(measured: readonly Measured[]): void {
  printTable(
    measured.map(({ path, merges, failed, replays }) => {
      const both = (method: string): string => Object.values(shares(replays, method)).join(", ");
      return {
        Repository: path,
        Merges: merges,
        "Git failed": failed || undefined,
        Conflicted: replays.length,
        "Default: resolved, equal": both(DEFAULT),
        "All five": both(ALL),
        Union: both(UNION),
      };
    }),
  );
  const replays = measured.flatMap((each) => each.replays);
  printTable(METHODS.map((method) => ({ Rules: method, ...shares(replays, method) })));
}

await runProgram(
  new Command("npm run bench:conflicts --")
    .description("Replays conflicted merges through the automatic rules, and compares with what people made of them.")
    .argument("<repository...>", "the path of a repository, which is only read")
    .option("--merges <number>", "how many of the newest merges of each to look at", "1500")
    .option("--unequal", "show where the result of all five rules differs from the person's")
    .action(async (paths: string[], flags: Flags) => {
      if (!/^[1-9]\d*$/.test(flags.merges)) throw new Error(`--merges takes a number above 0, not ${flags.merges}.`);
      console.log(`On ${describeMachine()}\n`);
      const measured: Measured[] = [];
      for (const path of paths) {
        const folder = await mkdtemp(join(tmpdir(), "metabranch-conflicts-"));
        measured.push(await measure(path, folder, flags).finally(() => rm(folder, { recursive: true, force: true })));
      }
      report(measured);
    }),
);
