import { shortId } from "../git/ids.ts";
import { Draft, LEFTOVER } from "../local/draft.ts";
import { Editor } from "../local/editor.ts";
import { currentMetabranch } from "../local/metabranch.ts";
import { branchOfRef } from "../local/moves.ts";
import { abort, type Performed, requireReady, resume, undo } from "../local/operation.ts";
import type { Position } from "../local/position.ts";
import type { Route } from "../local/routing.ts";
import type { Workspace } from "../local/workspace.ts";
import { printable, series } from "../report/markdown.ts";
import { inWorkspace, mayOpenEditor } from "./context.ts";
import { complain, EXIT, type ExitStatus, paintFor, print, remark } from "./terminal.ts";

export function editorFor(workspace: Workspace): Editor | undefined {
  return mayOpenEditor() || process.env.GIT_SEQUENCE_EDITOR ? new Editor(workspace) : undefined;
}

/** Runs a command on a draft of the metabranch that is checked out. */
export function onDraft(
  tree: "clean" | "any",
  work: (draft: Draft, position: Position) => Promise<ExitStatus>,
): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const position = await requireReady(workspace, tree);
    return work(await Draft.of(workspace, await currentMetabranch(workspace)), position);
  });
}

/** Says what an operation did, or why it stopped and how to go on. */
export function tell(
  performed: Performed,
  routes: readonly Route[] = [],
  commands = { resume: "metabranch resume", abort: "metabranch abort" },
): ExitStatus {
  const paint = paintFor(process.stdout);
  if (performed.kind === "stopped") {
    const { at, open } = performed;
    const what = printable(at.what);
    const why =
      at.kind === "pause"
        ? at.what.split("\n").map(printable)
        : [
            at.kind === "merge"
              ? `Merging ${what} stopped at a conflict.`
              : `Applying "${what}" stopped at a conflict.`,
          ];
    const next =
      at.kind === "pause" ? "Then run" : open.length > 0 ? "Resolve these, then run" : "Check the result, then run";
    remark(
      [
        ...why,
        ...open.slice(0, 50).map((path) => `  ${printable(path)}`),
        `${next} \`${commands.resume}\`. To put everything back, run \`${commands.abort}\`.`,
      ].join("\n"),
    );
    return EXIT.stopped;
  }
  const { change, builds, labels, script, warnings } = performed;
  for (const { commit, subject, to, by } of routes) {
    const where =
      typeof to === "string" ? (to === "drop" ? "dropped" : "kept") : `→ ${paint.green(printable(to.branch))}`;
    print(
      `${paint.dim(shortId(commit))} ${printable(subject)} ${where}${by === "you" ? "" : paint.dim(` (by its ${by})`)}`,
    );
  }
  for (const { step, build } of builds) {
    for (const { key, outcome } of build.steps) {
      const branch = printable(step.members.find((member) => member.key === key)?.branch ?? key);
      if (outcome.state === "resolved")
        print(
          `${branch}: resolved ${outcome.reason === "remembered" ? "from memory " : ""}in ${printable(series([...new Set(outcome.answers.map(({ path }) => path))], 3))}`,
        );
      if (outcome.reason === "changes-in-base") print(`${branch}: has landed in the base, and can be removed`);
    }
    for (const { id, state } of build.fixups) {
      if (state === "applied") print(`Applied the fix-up ${printable(id)}`);
      if (state === "dropped") warnings.push(`The fix-up ${id} no longer applies, and is left out.`);
    }
  }
  const last = script.steps.find(({ label }) => label === LEFTOVER);
  if (last?.kind === "pick" && labels[LEFTOVER] !== labels[last.parents[0] ?? ""])
    warnings.push("Part of the change depends on another member, and stays on the metabranch as a commit of its own.");
  for (const message of warnings) complain("warning", { message, advice: "" });
  const moves = change.moves.filter(({ ref }) => ref.startsWith("refs/heads/"));
  for (const { ref, from, to } of moves) {
    const name = paint.bold(printable(branchOfRef(ref)));
    print(
      !to
        ? `Deleted ${name} (was ${shortId(from ?? "")})`
        : from
          ? `Updated ${name} ${paint.dim(`${shortId(from)} → ${shortId(to)}`)}`
          : `Created ${name} at ${paint.dim(shortId(to))}`,
    );
  }
  if (change.after.branch !== change.before.branch)
    print(`Switched to ${printable(branchOfRef(change.after.branch ?? "a detached HEAD"))}`);
  else if (moves.length === 0) print("Already up to date.");
  return EXIT.done;
}

export function resumeCommand(): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => tell(await resume(workspace)));
}

export function abortCommand(): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    print(`Everything is as it was before \`metabranch ${printable(await abort(workspace))}\`.`);
    return EXIT.done;
  });
}

export function undoCommand(): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    print(`Undid \`metabranch ${printable(await undo(workspace))}\`.`);
    return EXIT.done;
  });
}
