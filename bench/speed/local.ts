import { appendFileSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../../test/world/environment.ts";
import type { Finished, Running } from "../../test/world/process.ts";
import { mergedBy, mergeLoop } from "../merge-loop.ts";
import type { Row } from "../page.ts";
import { type Measurement, measure, median, secondsOf } from "./meter.ts";
import { fileChangedBy, type Subject } from "./subject.ts";

const MEMBERS = 5;
/** These commands are over so soon that fewer samples would show mostly noise. */
const SAMPLES = 9;

/** `status` and `commit` on a checked-out metabranch, beside what no command of ours can be quicker than. */
export async function measureLocal({ world, targets: [{ members }] }: Subject): Promise<Row[]> {
  const clone = await world.clone();
  const candidates = members.slice(0, 2 * MEMBERS).map(({ branch }) => branch);
  const topics = mergedBy((await clone.shell(mergeLoop(world.github.defaultBranch, candidates))).stdout).slice(
    0,
    MEMBERS,
  );
  await measure(world, {}, (env) => clone.runCli(["checkout", "-b", "work", ...topics], { env }));
  const [file = "new.txt"] = members.flatMap((pull) => (pull.branch === topics[0] && fileChangedBy(world, pull)) || []);

  const plain = (program: string, args: string[], env: Environment): Running<Finished> =>
    world.processes.start(program, args, { cwd: clone.path, env: { ...world.developerEnvironment(), ...env } });
  const commands: Record<string, (env: Environment) => Running<Finished>> = {
    'node -e ""': (env) => plain(process.execPath, ["-e", ""], env),
    "git status": (env) => plain("git", ["status"], env),
    "metabranch status": (env) => clone.runCli(["status"], { env }),
    "metabranch commit": (env) => clone.runCli(["commit", "-a", "-b", topics[0] ?? "", "-m", "More"], { env }),
  };
  const samples = new Map<string, Measurement[]>();
  for (let round = 0; round < SAMPLES; round++) {
    appendFileSync(join(clone.path, file), `Line ${round}\n`);
    for (const [name, start] of Object.entries(commands))
      samples.set(name, [...(samples.get(name) ?? []), await measure(world, {}, start)]);
  }
  const medians = [...samples].flatMap(([name, all]) => [median(all)].flatMap((run) => (run ? { name, run } : [])));
  const nodeStart = medians[0] ? secondsOf(medians[0].run) : Number.NaN;
  return medians.map(({ name, run }) => ({
    Command: name,
    "Ended, ms": Math.round(1000 * secondsOf(run)),
    "Node's starts": (secondsOf(run) / nodeStart).toFixed(1),
    "Git processes": run.processes,
  }));
}
