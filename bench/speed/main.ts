import { resolve } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { type History, readHistory } from "../history.ts";
import { describeMachine, printTable, type Row, runProgram } from "../page.ts";
import { measureApiBudget } from "./api-budget.ts";
import { CASES, type Case, SCALE_CASES } from "./cases.ts";
import { measureLocal } from "./local.ts";
import { measurePasses, type PassOptions } from "./passes.ts";
import { RUNS, type RunName } from "./runs.ts";
import { type Subject, withSubject } from "./subject.ts";
import { measureWarmClone } from "./warm-clone.ts";

/** The others are about the shape of a generated repository. */
const FOR_ANY_REPOSITORY = ["standard", "warm-clone", "local", "metabranches-20", "no-partial-clone", "api-budget"];

interface Flags {
  repository?: string;
  branch?: string;
  base: string;
  runs: readonly RunName[];
  baseline: boolean;
  times: number;
  latency: number;
  trace?: string;
}

async function bench(given: readonly string[], flags: Flags): Promise<void> {
  const { repository, branch, base, trace } = flags;
  const names = given.flatMap((name) => (name === "scale" ? Object.keys(SCALE_CASES) : name));
  if (!repository !== !branch) throw new Error("--repository and --branch go together.");
  if (repository && names.some((name) => !FOR_ANY_REPOSITORY.includes(name))) {
    throw new Error(`With --repository, choose from: ${FOR_ANY_REPOSITORY.join(", ")}.`);
  }
  const history = repository && branch ? readHistory(repository, branch, base) : undefined;
  console.log(`${describeMachine()}\n`);

  for (const [name, settings] of Object.entries(CASES).filter(([name]) => names.includes(name))) {
    const source = history
      ? `${history.topics.length} topics of ${history.start.slice(0, 10)}..${history.tip.slice(0, 10)}`
      : `${settings.members} members, ${settings.files} files, ${settings.commits} commits`;
    console.log(`${name}: ${source}\n`);
    const traceOf = (run: string) => trace && resolve(process.env.INIT_CWD ?? ".", trace, `${name}-${run}.log`);
    const { rows, agree } = await measureCase(settings, history, { ...flags, traceOf });
    if (rows.length > 0) printTable(rows);
    else console.log("This case has no idle run: its comments are never all posted.\n");
    if (!agree) process.exitCode = 1;
  }
}

async function measureCase(
  settings: Case,
  history: History | undefined,
  options: PassOptions,
): Promise<{ rows: Row[]; agree: boolean }> {
  const serve = <T>(work: (subject: Subject) => Promise<T>): Promise<T> => withSubject(settings, history, work);
  switch (settings.measures) {
    case "runs":
      return measurePasses(serve, options);
    case "warm-clone":
      return serve((subject) => measureWarmClone(subject, options));
    case "local":
      return { rows: await serve(measureLocal), agree: true };
    case "api-budget":
      return { rows: await serve(measureApiBudget), agree: true };
  }
}

function atLeast(least: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least)
      throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
    return Number(text);
  };
}

function parseRuns(list: string): readonly RunName[] {
  return list.split(",").map((name) => {
    const run = RUNS.find((known) => known === name);
    if (!run) throw new InvalidArgumentError(`Choose from ${RUNS.join(", ")}.`);
    return run;
  });
}

await runProgram(
  new Command("npm run bench --")
    .description("Times the shipped bundle on a loopback GitHub, beside a full clone and a `git merge` loop.")
    .addArgument(
      new Argument("[case...]", "what to measure; `scale` stands for all the scale cases")
        .choices([...Object.keys(CASES), "scale"])
        .default(["standard"]),
    )
    .option("--repository <path>", "a real repository instead of a generated one; it is only read")
    .option("--branch <ref>", "its integration branch, whose merges give the members")
    .option("--base <ref>", "where that branch's own history ends", "HEAD")
    .option("--runs <list>", "the runs to measure, with commas between", parseRuns, RUNS)
    .option("--times <n>", "how many passes give each median", atLeast(1), 3)
    .option("--latency <ms>", "what each request waits, for the second columns; 0 leaves those out", atLeast(0), 50)
    .option("--no-baseline", "measure metabranch alone; trees are then not compared")
    .option("--trace <folder>", "keep each run's GIT_TRACE2 log there")
    .action(bench),
);
