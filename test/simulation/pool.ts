import { fork } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Order, type Result, SEQUENCES_PER_SEED } from "./simulation.ts";

/** Runs make and delete many small files, which is cheaper in memory. */
const IN_MEMORY = "/dev/shm";

export interface Batch extends Pick<Order, "focus" | "goesOn" | "clones"> {
  /** The folder whose src/ and test/ are run. */
  project: string;
  firstSeed: number;
  sequences: number;
  jobs: number;
}

/** Spreads consecutive seeds over processes, until the sequences are done or `take` says to stop. */
export async function runBatch(batch: Batch, take: (result: Result) => "go on" | "stop"): Promise<void> {
  let { firstSeed: seed, sequences: left } = batch;
  const env = { ...(existsSync(IN_MEMORY) && { TMPDIR: IN_MEMORY }), ...process.env };
  const job = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const worker = fork(join(batch.project, "test/simulation/worker.ts"), { env });
      const next = (): void => {
        const sequences = Math.min(left, SEQUENCES_PER_SEED);
        left -= sequences;
        const { focus, goesOn, clones } = batch;
        if (sequences > 0) worker.send({ seed: seed++, sequences, focus, goesOn, clones });
        else worker.disconnect();
      };
      worker.on("message", (result: Result) => {
        if (take(result) === "stop") left = 0;
        next();
      });
      worker.on("exit", (status) => (status === 0 ? resolve() : reject(new Error(`A job ended with ${status}.`))));
      next();
    });
  await Promise.all(Array.from({ length: batch.jobs }, job));
}
