/*
 * Two people share a metabranch, each at their own clone, and the Action keeps it fresh.
 *
 * A sequence is a few things that one or the other does: an edit, plain git, a command. A command that stops is seen
 * through to its end or given up, with more edits on the way, and some are killed. The judge looks after every step.
 * A seed is ten sequences, each starting where the last ended, and then both must be able to pull and push again.
 *
 * It is not the shipped bundle: commands run in this process, and a kill falls between two git commands, never inside
 * one. Conflicts are in text. `sheet`, `split`, `pick` and `resolve` are left to test/local and test/runs.
 */
import { BrokenPromise, Findings } from "../findings.ts";
import { Run } from "../run.ts";
import type { Order, Result } from "../simulation.ts";
import { AFTER_A_KILL, AT_A_STOP, HABITS, type Typed } from "./habits.ts";
import { checkAction, checkEnd, checkPush, checkStep, checkStop, KILLED } from "./judge.ts";
import { Pair } from "./pair.ts";
import { METABRANCH, type Person } from "./person.ts";
import type { Ended } from "./terminal.ts";

const MOST_STEPS_AT_STOPS = 40;

export async function simulateClones({ seed, sequences, goesOn = false }: Order): Promise<Result> {
  const findings = new Findings(goesOn);
  const pair = await Pair.create(seed, findings);
  const steps = [`two clones, with [${[...pair.traits].join(", ")}]`];
  const result: Result = {
    seed,
    clones: true,
    focus: undefined,
    sequences: 0,
    steps,
    counts: {},
    findings: findings.all,
  };
  const simulation = new Simulation(pair, result);
  try {
    await pair.begin();
    while (result.sequences < sequences) await simulation.sequence();
    await simulation.meet();
  } catch (error) {
    if (!(error instanceof BrokenPromise))
      findings.note("an error", String(error instanceof Error ? error.stack : error));
  } finally {
    await pair.world.stop();
  }
  return result;
}

class Simulation {
  constructor(
    private readonly pair: Pair,
    private readonly result: Result,
  ) {}

  async sequence(): Promise<void> {
    const { pair, result } = this;
    const { random } = pair;
    result.steps.push(`Sequence ${++result.sequences}`);
    pair.findings.sequence = result.sequences;
    for (let left = random.between(3, 6); left > 0; left--) {
      const person = random.pick(pair.people);
      if (person) await this.#turn(person, () => this.#act(person, HABITS));
      if (random.chance(0.1)) this.#commitToMain();
      if (pair.traits.has("action") && random.chance(0.12)) await this.#runAction();
    }
  }

  /** Whatever has happened, a pull is all that it takes to be able to push. */
  async meet(): Promise<void> {
    this.result.steps.push("In the end");
    for (const person of this.pair.people) {
      await this.#tidy(person);
      let last: Ended | undefined;
      for (const line of ["rebase", "pull", "pull -r", "push -r"]) {
        const editor = `s/^?/${person.members()[0] ?? "keep"}/`;
        await this.#turn(
          person,
          async () => {
            last = await this.#type(person, { line, editor, movesWork: line === "rebase" }, false);
          },
          "to the end",
        );
        if (person.wasRefused && line !== "push -r") break;
        if (line === "push -r") this.pair.findings.expect(last?.status === 0, "no way to push", last?.log ?? "");
      }
    }
  }

  async #tidy(person: Person): Promise<void> {
    if (!person.isDirty()) return;
    person.git("add", "--all");
    person.git("commit", "-q", "-m", `Tidy ${this.pair.number()}`);
    this.#note(person, "tidying", "git commit of everything");
    checkStep(this.pair, person, "");
  }

  /** One thing, and whatever it takes to be back on the metabranch. */
  async #turn(person: Person, begin: () => Promise<void>, manner?: "to the end"): Promise<void> {
    await begin();
    for (let steps = 0; person.errand; steps++) {
      this.pair.findings.insist(steps < 2 * MOST_STEPS_AT_STOPS, "no way out of a stop", `${person.name} is stuck.`);
      const habits = person.wasKilled ? AFTER_A_KILL : AT_A_STOP;
      if (steps >= MOST_STEPS_AT_STOPS || person.wasRefused) {
        await this.#type(person, { line: "abort" }, false);
        person.wasRefused = true;
      } else await this.#act(person, manner ? habits.slice(0, 1) : habits, !manner);
    }
  }

  async #act(person: Person, habits: typeof HABITS, mayKill = true): Promise<void> {
    const { pair } = this;
    const fitting = habits.filter(([, , needs]) => !needs || pair.traits.has(needs));
    for (;;) {
      const done = pair.random.weighted(fitting.map(([weight, habit]) => [weight, habit] as const))(pair, person);
      if (!done) continue;
      const { did, types, pushes } = done;
      if (did) {
        pair.doing = "plain git";
        this.#note(person, "by hand", did);
        if (!types) checkStep(pair, person, "");
      }
      if (pushes)
        await checkPush(pair, person, async () =>
          this.#note(person, "git push", `git ${pushes.join(" ")}: ${person.tryGit(...pushes).isDone}`),
        );
      // Most commands refuse to run with uncommitted changes, and people then commit them.
      if (types && !person.errand && /^(pull|rebase|add|remove)/.test(types.line) && pair.random.chance(0.85))
        await this.#tidy(person);
      if (types) await this.#type(person, types, mayKill);
      return;
    }
  }

  async #type(
    person: Person,
    { line, editor, movesWork = false, drops = [] }: Typed,
    mayKill: boolean,
  ): Promise<Ended> {
    const { pair } = this;
    const { random } = pair;
    const [command = ""] = line.split(" ");
    const killAt = mayKill && pair.traits.has("kills") && random.chance(0.12) ? random.between(1, 8) : undefined;
    person.errand ??= { command: line, movesWork, edits: [] };
    pair.doing = command;
    pair.mark(drops, "isDropped");
    if (command === "abort" || command === "undo") for (const word of person.amended) word.isDropped = true;

    const type = (): Promise<Ended> => person.type(line.split(" "), editor, killAt);
    const ended = await (command === "push" ? checkPush(pair, person, type) : type());
    const { status, log } = ended;
    const told = log.trimEnd().replaceAll("\n", "\n        ");
    this.#note(
      person,
      `${command}: ${status === null ? "killed" : `status ${status}`}`,
      `metabranch ${line}${status === null ? " (killed)" : ""}\n        ${told}`,
    );
    checkStep(pair, person, status === null ? KILLED : log);
    for (const [, number] of log.matchAll(/Kept-(\d+) \(kept\)/g)) person.kept.add(`word${Number(number) - 1}`);

    const isStopped = /stopped at a conflict|^Stopped at/m.test(log);
    if (isStopped) checkStop(pair, person, log);
    // Where a kill or a refusal leaves things, people ask.
    const asked = status === 0 || isStopped ? undefined : await person.type(["status", "--json"]);
    const stop = asked?.log.match(/"stopped": \{.*"at": (.)/s);
    person.wasKilled = !!stop && (status === null || person.wasKilled);
    person.wasRefused = status !== 0 && status !== null && !isStopped;
    if (isStopped) person.isPaused = log.includes("Stopped at");
    if (isStopped || stop) return ended;
    checkEnd(pair, person, ended);
    person.errand = undefined;
    pair.findings.insist(person.git("branch", "--show-current") === METABRANCH, "left off the branch", log);
    return ended;
  }

  #commitToMain(): void {
    const { pair } = this;
    const { world } = pair;
    const isShared = pair.traits.has("conflicts") && pair.random.chance(0.3);
    const file = isShared ? "app.txt" : `base${pair.number()}.md`;
    world.commit(
      "main",
      { [file]: pair.newText(8, isShared ? world.read("main", file) : undefined) },
      { author: "maintainer" },
    );
    pair.lookAtRemote();
    for (const text of pair.remote.get("main") ?? []) pair.ofMain.add(text);
    this.#note(undefined, "commits to main", `main gets ${file}`);
  }

  async #runAction(): Promise<void> {
    const { pair } = this;
    const run = new Run(pair.world, { tokenKind: "workflow", verify: undefined }, {});
    pair.doing = "the Action";
    await checkAction(pair, run);
    const [built] = run.result?.metabranches ?? [];
    const members = built?.members.map(({ branch, state }) => `${branch} ${state}`);
    this.#note(undefined, `the Action: ${built?.outcome}`, `the Action: ${built?.outcome} [${members?.join(", ")}]`);
    pair.findings.expect(
      !JSON.stringify(run.result).includes('"audit"'),
      "the audit stepped in",
      JSON.stringify(built),
    );
  }

  #note(person: Person | undefined, kind: string, step: string): void {
    const { counts, steps } = this.result;
    counts[kind] = (counts[kind] ?? 0) + 1;
    steps.push(`  ${person ? `${person.name}: ` : ""}${step}`);
  }
}
