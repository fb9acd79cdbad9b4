import { Command, InvalidArgumentError } from "commander";
import { projectFile } from "../world/process.ts";
import { hunt, PLANTED, patched } from "./planted.ts";
import { runBatch } from "./pool.ts";
import { describeResult, simulate } from "./simulation.ts";

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

const options = new Command("npm run simulate --")
  .option("--seed <n>", "replay one seed, and show its steps", positive)
  .option("--sequences <n>", "how many to run; with --planted, the most for each fault", positive, 500)
  .option("--from <n>", "the first seed", positive, 1)
  .option("--jobs <n>", "how many processes to use", positive, 1)
  .option("--planted [word]", "show that faults planted in a copy of src/ are caught, or those with this word")
  .parse()
  .opts<{ seed?: number; sequences: number; from: number; jobs: number; planted?: true | string }>();

async function replay(seed: number): Promise<boolean> {
  const result = await simulate(seed);
  console.log(describeResult(result));
  return result.failure === undefined;
}

async function explore(): Promise<boolean> {
  const { from: firstSeed, sequences, jobs } = options;
  const counts = new Map<string, number>();
  const failed: number[] = [];
  let done = 0;
  await runBatch({ project: projectFile(""), firstSeed, sequences, jobs }, (result) => {
    done += result.sequences;
    for (const [kind, count] of Object.entries(result.counts)) counts.set(kind, (counts.get(kind) ?? 0) + count);
    if (result.failure) failed.push(result.seed);
    console.log(result.failure ? `\n${describeResult(result)}\n` : `Seed ${result.seed} held (${done} sequences).`);
    return "go on";
  });
  for (const kind of [...counts.keys()].sort()) console.log(`${String(counts.get(kind)).padStart(7)}  ${kind}`);
  const verdict = failed.length === 0 ? "Every promise held." : `These seeds failed: ${failed.join(", ")}.`;
  console.log(`${done} sequences in ${Math.round(process.uptime())} s. ${verdict}`);
  return failed.length === 0;
}

async function catchPlanted(): Promise<boolean> {
  // A patch that no longer fits should not take minutes to show.
  PLANTED.forEach(patched);
  const faults = PLANTED.filter(({ name }) => options.planted === true || name.includes(String(options.planted)));
  if (faults.length === 0) console.log("No planted fault has that word in its name.");
  let allCaught = faults.length > 0;
  for (const fault of faults) {
    const caught = await hunt(fault, { firstSeed: options.from, sequences: options.sequences, jobs: options.jobs });
    allCaught &&= caught !== undefined;
    console.log(`${caught ? "Caught" : "MISSED"}: ${fault.name}`);
    if (caught) console.log(`  seed ${caught.seed}, sequence ${caught.sequences}: ${caught.failure?.split("\n")[0]}`);
  }
  return allCaught;
}

const passed = await (options.planted ? catchPlanted() : options.seed ? replay(options.seed) : explore());
process.exitCode = passed ? 0 : 1;
