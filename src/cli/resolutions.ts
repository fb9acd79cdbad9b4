import { join } from "node:path";
import { Failure } from "../failure.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { nowInSeconds } from "../git/commit.ts";
import { Merger } from "../git/merge.ts";
import { editTree } from "../git/tree.ts";
import { learnRange } from "../local/resolutions/learning.ts";
import { Memory } from "../local/resolutions/stores.ts";
import { type ObjectId, readable, shortId } from "../model/ids.ts";
import type { Resolution } from "../model/resolution.ts";
import { counted, printable, series } from "../report/markdown.ts";
import { countResolutions, DAMAGED_STORE, resolutionLine, resolutionResult } from "../report/resolutions.ts";
import { exportAnswers, importAnswers } from "../resolutions/rr-cache.ts";
import { membersOfResolution, withoutResolutions } from "../resolutions/store.ts";
import { inWorkspace } from "./context.ts";
import { complain, EXIT, type ExitStatus, paintFor, print, printJson, withProgress } from "./terminal.ts";

export interface MemoryFlags {
  remote: string;
  push?: boolean;
  json?: boolean;
}

/** Runs with the shared store freshly fetched. A clone without the default remote has only its own. */
function withMemory(
  flags: MemoryFlags,
  work: (memory: Memory, workspace: Workspace, hasRemote: boolean) => Promise<void>,
): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const memory = new Memory(workspace);
    const hasRemote = flags.remote !== "origin" || (await workspace.setting("remote.origin.url")) !== undefined;
    if (hasRemote) await memory.fetch(flags.remote);
    if (await memory.isSharedDamaged()) complain("warning", DAMAGED_STORE);
    await work(memory, workspace, hasRemote);
    return EXIT.done;
  });
}

export function learn(range: readonly string[], flags: MemoryFlags): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const all = await withProgress((progress) => {
      progress.step("Redoing the merges");
      return learnRange(workspace, range);
    });
    const learned = all.flatMap((taught) => (taught.state === "learned" ? taught.resolutions : []));
    for (const taught of all.filter((lesson) => lesson.state === "refused")) {
      const message = `${shortId(taught.lesson.commit.id)} has conflict markers in ${series(taught.paths, 3)}.`;
      complain("warning", { message, advice: "Nothing was learned from it." });
    }
    print(...learned.map((resolution) => resolutionLine(resolutionResult(resolution, true), paintFor(process.stdout))));
    await conclude(
      workspace,
      `Learned ${countResolutions(learned)} from ${counted(all.length, "merge")}.`,
      learned,
      flags,
    );
    return EXIT.done;
  });
}

export function importCache(flags: MemoryFlags): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const provenance = {
      by: (await workspace.signature("AUTHOR")).name,
      taughtAt: nowInSeconds(),
      usedAt: nowInSeconds(),
    };
    const memory = new Memory(workspace);
    const imagesOf = (resolution: Resolution): string[] =>
      resolution.kind === "text" ? resolution.forms.map(({ preimage }) => preimage + resolution.postimage) : [];
    const known = new Set((await memory.all()).resolutions.flatMap(imagesOf));
    // The cache knows less about an answer than a merge does, and must not replace one that was learned from that.
    const resolutions = (await importAnswers(workspace.repository, cacheOf(workspace), provenance)).filter(
      (answer) => !imagesOf(answer).some((images) => known.has(images)),
    );
    await memory.teach([{ resolutions, lessons: [] }]);
    await conclude(workspace, `Imported ${countResolutions(resolutions)} from rr-cache.`, resolutions, flags);
    return EXIT.done;
  });
}

async function conclude(
  workspace: Workspace,
  summary: string,
  learned: readonly Resolution[],
  { push, remote }: MemoryFlags,
): Promise<void> {
  print(summary);
  if (push && (await new Memory(workspace).share(remote)) > 0) print("Shared.");
  else if (learned.length > 0) print("Kept in this clone. To share, run `metabranch resolutions push`.");
}

export function pushResolutions({ remote }: MemoryFlags): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const count = await new Memory(workspace).share(remote);
    print(count === 0 ? "Nothing to share." : `Shared ${counted(count, "resolution")}.`);
    return EXIT.done;
  });
}

export function listResolutions(flags: MemoryFlags): Promise<ExitStatus> {
  return withMemory(flags, async (memory) => {
    const unshared = new Set((await memory.unshared()).resolutions.map(({ id }) => id));
    const resolutions = (await memory.all()).resolutions.map((resolution) =>
      resolutionResult(resolution, !unshared.has(resolution.id)),
    );
    if (flags.json) printJson({ version: 1, resolutions });
    else if (resolutions.length === 0) print("No resolutions are remembered.");
    else print(...resolutions.map((entry) => resolutionLine(entry, paintFor(process.stdout))));
  });
}

export function showResolution(typed: string, flags: MemoryFlags): Promise<ExitStatus> {
  return withMemory(flags, async (memory, workspace) => {
    const unshared = new Set((await memory.unshared()).resolutions.map(({ id }) => id));
    for (const resolution of matching((await memory.all()).resolutions, typed)) {
      print(resolutionLine(resolutionResult(resolution, !unshared.has(resolution.id)), paintFor(process.stdout)));
      print(...(await contentOf(workspace, resolution)).map((line) => line.split("\t").map(printable).join("\t")), "");
    }
  });
}

async function contentOf({ repository }: Workspace, resolution: Resolution): Promise<string[]> {
  const diff = (from: ObjectId, to: ObjectId): Promise<string[]> => repository.git.lines(["diff", from, to, "--"]);
  if (resolution.kind === "text") {
    const lines = await diff(resolution.forms[0]?.preimage ?? resolution.postimage, resolution.postimage);
    return lines.slice(
      Math.max(
        0,
        lines.findIndex((line) => line.startsWith("@@")),
      ),
    );
  }
  if (resolution.kind === "exact") {
    const { result, path } = resolution;
    return [
      `${readable(path)} ${result === "absent" ? "is removed" : result === "as-merged" ? "stays a folder" : `becomes ${result.mode} ${result.id}`}.`,
    ];
  }
  const side = (which: "before" | "after"): Promise<ObjectId> =>
    editTree(repository.objects, undefined, new Map(resolution.changes.map((change) => [change.path, change[which]])));
  return diff(await side("before"), await side("after"));
}

export function forgetResolutions(typed: readonly string[], flags: MemoryFlags): Promise<ExitStatus> {
  return withMemory(flags, async (memory, _, hasRemote) => {
    const before = (await memory.all()).resolutions;
    const ids = typed.flatMap((text) => matching(before, text)).map(({ id }) => id);
    await memory.amendUnshared((store) => withoutResolutions(store, ids));
    if (hasRemote) await memory.amendShared(flags.remote, (store) => withoutResolutions(store, ids));
    const left = new Set((await memory.all()).resolutions.map(({ id }) => id));
    print(`Forgot ${countResolutions(before.filter(({ id }) => !left.has(id)))}.`);
  });
}

export function exportCache(flags: MemoryFlags): Promise<ExitStatus> {
  return withMemory(flags, async (memory, workspace) => {
    const { resolutions } = await memory.all();
    const answers = resolutions.filter((resolution) => resolution.kind === "text");
    const written = await exportAnswers(new Merger(workspace.repository), cacheOf(workspace), answers);
    print(
      `Exported ${counted(written, "answer")} to rr-cache${written < answers.length ? `, which had ${answers.length - written} already` : ""}.`,
    );
    if (answers.length < resolutions.length)
      print(
        `Left out ${resolutions.length - answers.length} that git rerere cannot hold: fix-ups, and conflicts without hunks.`,
      );
  });
}

function cacheOf({ commonDir }: Workspace): string {
  return join(commonDir, "rr-cache");
}

/** By id or the start of one, by path, or by a member's branch. */
function matching(all: readonly Resolution[], typed: string): Resolution[] {
  const byName = all.filter((resolution) =>
    [...resolutionResult(resolution, true).paths, ...membersOfResolution(resolution)].includes(typed),
  );
  const byId = typed.length >= 4 ? all.filter(({ id }) => id.startsWith(typed)) : [];
  if (byName.length > 0) return byName;
  if (byId.length === 1) return byId;
  const problem =
    byId.length > 1 ? `Several ids start with "${typed}".` : `No resolution has the id, path or member "${typed}".`;
  throw new Failure("usage", problem, "`metabranch resolutions` lists them.");
}
