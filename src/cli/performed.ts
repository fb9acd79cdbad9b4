import { branchOfRef } from "../git/clone/refs.ts";
import type { Route, Routed } from "../local/committing/routing.ts";
import { LEFTOVER } from "../local/draft/scripting.ts";
import type { Performed } from "../local/operation/performance.ts";
import type { StepBuild } from "../local/operation/runner.ts";
import { shortId } from "../model/ids.ts";
import { printable, series } from "../report/markdown.ts";
import type { Colours } from "../report/terminal.ts";
import { EXIT, type ExitStatus, paintFor, print, remark, warn } from "./terminal.ts";

/** Says what an operation did, or why it stopped and how to go on. `command` has its own `--continue` and `--abort`. */
export function showPerformed(
  performed: Performed & Partial<Routed>,
  { command = "", isQuiet = false } = {},
): ExitStatus {
  const { routes = [] } = performed;
  const notes = performed.notes.map(printable);
  if (performed.kind === "stopped") {
    for (const message of performed.warnings) warn(message);
    remark([...notes, stopText(performed, command)].join("\n"));
    return EXIT.stopped;
  }
  const paint = paintFor(process.stdout);
  if (!isQuiet)
    print(...routes.map((route) => routeText(route, paint)), ...performed.builds.flatMap(buildNotes), ...notes);
  for (const message of warningsOf(performed)) warn(message);
  if (!isQuiet) print(...changeText(performed.change, paint));
  return EXIT.done;
}

type Done = Extract<Performed, { kind: "done" }>;

const MOST_PATHS = 50;

function stopText({ at, open }: Exclude<Performed, Done>, command: string): string {
  const [resume, abort] = command ? [`${command} --continue`, `${command} --abort`] : ["resume", "abort"];
  const next = `\`metabranch ${resume}\`. To put everything back, run \`metabranch ${abort}\`.`;
  if (at.kind === "pause") return [...at.what.split("\n").map(printable), `Then run ${next}`].join("\n");
  const what = at.kind === "merge" ? `Merging ${printable(at.what)}` : `Applying "${printable(at.what)}"`;
  return [
    `${what} stopped at a conflict.`,
    ...open.slice(0, MOST_PATHS).map((path) => `  ${printable(path)}`),
    `${open.length > 0 ? "Resolve these" : "Check the result"}, then run ${next}`,
  ].join("\n");
}

function routeText({ commit, subject, to, by }: Route, paint: Colours): string {
  const where =
    typeof to === "string" ? { drop: "(dropped)", keep: "(kept)" }[to] : `→ ${paint.green(printable(to.branch))}`;
  const why = by === "you" ? "" : paint.dim(` (by its ${by})`);
  return `${paint.dim(shortId(commit))} ${printable(subject)} ${where}${why}`;
}

function buildNotes({ step, build, byHand }: StepBuild): string[] {
  const notes: string[] = [];
  for (const { key, outcome } of build.steps) {
    const branch = step.members.find((member) => member.key === key)?.branch ?? key;
    if (outcome.reason === "changes-in-base") notes.push(`${branch}: has landed in the base, and can be removed`);
    if (outcome.state !== "resolved") continue;
    for (const use of outcome.answers)
      if ("rule" in use) notes.push(`${branch}: resolved ${use.path} by the rule ${use.rule}`);
    const others = outcome.answers.filter((use) => !("rule" in use));
    if (others.length === 0) continue;
    const paths = series([...new Set(others.map(({ path }) => path))], 3);
    if (outcome.reason !== "remembered") notes.push(`${branch}: resolved in ${paths}`);
    else if (byHand.includes(key)) notes.push(`${branch}: your resolution of ${paths} is remembered`);
    else notes.push(`${branch}: resolved as remembered in ${paths}`);
  }
  for (const { id, state } of build.fixups) if (state === "applied") notes.push(`Applied the fix-up ${id}`);
  return notes.map(printable);
}

function warningsOf({ warnings, builds, script, labels }: Done): string[] {
  const dropped = builds.flatMap(({ build }) => build.fixups.filter(({ state }) => state === "dropped"));
  const all = [...warnings, ...dropped.map(({ id }) => `The fix-up ${id} no longer applies, and is left out.`)];
  const leftover = script.steps.find(({ label }) => label === LEFTOVER);
  if (leftover?.kind === "pick" && labels[LEFTOVER] !== labels[leftover.parents[0] ?? ""])
    all.push("Part of the change depends on another member, and stays on the metabranch as a commit of its own.");
  return all;
}

function changeText({ moves, before, after }: Done["change"], paint: Colours): string[] {
  const lines = moves
    .filter(({ ref }) => ref.startsWith("refs/heads/"))
    .map(({ ref, from, to }) => {
      const name = paint.bold(printable(branchOfRef(ref)));
      if (!to) return `Deleted ${name} (was ${shortId(from ?? "")})`;
      if (!from) return `Created ${name} at ${paint.dim(shortId(to))}`;
      return `Updated ${name} ${paint.dim(`${shortId(from)} → ${shortId(to)}`)}`;
    });
  if (after.branch !== before.branch)
    lines.push(`Switched to ${printable(branchOfRef(after.branch ?? "a detached HEAD"))}`);
  return lines.length > 0 ? lines : ["Already up to date."];
}

export function showAborted({ title, warnings }: { title: string; warnings: readonly string[] }): undefined {
  for (const message of warnings) warn(message);
  if (title === "commit") print("Your commit is loose on the metabranch. Everything else is as it was.");
  else print(`Everything ${warnings.length > 0 ? "else " : ""}is as it was before \`metabranch ${printable(title)}\`.`);
}
