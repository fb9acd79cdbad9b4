import { Command, InvalidArgumentError } from "commander";
import { projectFile } from "../world/process.ts";
import { withCopy } from "./copy.ts";
import { APART, FEATURES, type Feature } from "./features.ts";
import { hunt, PLANTED, patched } from "./planted.ts";
import { runBatch } from "./pool.ts";
import { describeResult, type Result, SEQUENCES_PER_SEED } from "./simulation.ts";

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

function features(text: string): Feature[] {
  const names = text.split(",");
  const known = FEATURES.filter((feature) => names.includes(feature));
  if (known.length < names.length) throw new InvalidArgumentError(`Choose among ${FEATURES.join(", ")}.`);
  const pair = APART.find((both) => both.every((feature) => known.includes(feature)));
  if (pair) throw new InvalidArgumentError(`${pair.join(" and ")} are not simulated together. Choose one of the two.`);
  return known;
}

interface Options {
  seed?: number;
  sequences: number;
  from: number;
  jobs: number;
  focus?: Feature[];
  source?: string;
  clones?: true;
  tally?: true;
  planted?: true | string;
}

const options = new Command("npm run simulate --")
  .option("--clones", "simulate two people's clones, instead of the Action's runs")
  .option("--seed <n>", "replay one seed, and show its steps", positive)
  .option("--sequences <n>", "how many to run; with --planted, the most for each fault", positive, 500)
  .option("--from <n>", "the first seed", positive, 1)
  .option("--jobs <n>", "how many processes to use", positive, 1)
  .option("--focus <features>", `give every seed just these: ${FEATURES.join(",")}`, features)
  .option("--source <folder>", "simulate the src/ of another checkout")
  .option("--tally", "go on after a broken promise where possible, and list the seeds by kind of promise")
  .option("--planted [word]", "show that faults planted in a copy of src/ are caught, or those with this word")
  .parse()
  .opts<Options>();

const batch = {
  firstSeed: options.from,
  sequences: options.sequences,
  jobs: options.jobs,
  focus: options.focus,
  goesOn: options.tally,
  clones: options.clones,
};

async function replay(project: string, seed: number): Promise<boolean> {
  let held = false;
  const sequences = Math.min(batch.sequences, SEQUENCES_PER_SEED);
  await runBatch({ ...batch, project, firstSeed: seed, sequences, jobs: 1 }, (result) => {
    console.log(describeResult(result));
    held = result.findings.length === 0;
    return "stop";
  });
  return held;
}

async function explore(project: string): Promise<boolean> {
  const results: Result[] = [];
  let done = 0;
  await runBatch({ ...batch, project }, (result) => {
    done += result.sequences;
    results.push(result);
    const held = result.findings.length === 0;
    console.log(held ? `Seed ${result.seed} held (${done} sequences).` : `\n${describeResult(result)}\n`);
    return "go on";
  });
  for (const kind of [...new Set(results.flatMap(({ counts }) => Object.keys(counts)))].sort()) {
    const count = results.reduce((sum, { counts }) => sum + (counts[kind] ?? 0), 0);
    console.log(`${String(count).padStart(7)}  ${kind}`);
  }
  const failed = results.filter(({ findings }) => findings.length > 0);
  const seedsOf = (some: Result[]): string => some.map(({ seed }) => seed).join(", ");
  for (const kind of [...new Set(failed.flatMap(({ findings }) => findings.map((it) => it.kind)))].sort())
    console.log(
      `Broken: ${kind}. Seeds ${seedsOf(failed.filter((it) => it.findings.some((one) => one.kind === kind)))}.`,
    );
  const verdict = failed.length === 0 ? "Every promise held." : `These seeds failed: ${seedsOf(failed)}.`;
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
    const caught = await hunt(fault, batch);
    allCaught &&= caught !== undefined;
    console.log(`${caught ? "Caught" : "MISSED"}: ${fault.name}`);
    if (caught) console.log(`  seed ${caught.seed}, sequence ${caught.sequence}: ${caught.message.split("\n")[0]}`);
  }
  return allCaught;
}

function simulateIn(project: string): Promise<boolean> {
  return options.seed ? replay(project, options.seed) : explore(project);
}

const { planted, source } = options;
const passed = await (planted ? catchPlanted() : source ? withCopy(source, simulateIn) : simulateIn(projectFile("")));
process.exitCode = passed ? 0 : 1;
