import type { Command } from "commander";
import type { Workspace } from "../../git/clone/workspace.ts";
import { learnRange } from "../../local/resolutions/learning.ts";
import {
  exportCache,
  forgetResolutions,
  importCache,
  listResolutions,
  shareResolutions,
} from "../../local/resolutions/managing.ts";
import { shortId } from "../../model/ids.ts";
import type { Resolution } from "../../model/resolution.ts";
import { counted, printable, series } from "../../report/markdown.ts";
import { countResolutions, type ResolutionResult, resolutionLine, resolutionResult } from "../../report/resolutions.ts";
import { inClone, userAt } from "../context.ts";
import { REMOTE } from "../options.ts";
import { paintFor, print, printJson, showProblem, withProgress } from "../terminal.ts";

interface Flags {
  remote: string;
  push?: boolean;
  json?: boolean;
}

export function defineResolutions(program: Command): void {
  program
    .command("learn")
    .description("learn resolutions and fix-ups from existing merges")
    .argument("<range...>", "the commits, such as main..staging")
    .option(...REMOTE)
    .option("--push", "share what was learned")
    .action(inClone(learn));

  const resolutions = program
    .command("resolutions")
    .description("list, show, forget, share, import and export resolutions");
  const child = (name: string, description: string): Command =>
    resolutions
      .command(name, { isDefault: name === "list" })
      .description(description)
      .option(...REMOTE);
  child("list", "list the remembered resolutions").option("--json", "print them as JSON").action(inClone(list));
  child("show", "show what a resolution does")
    .argument("<which>", "an id, a path or a member's branch")
    .action(inClone(show));
  child("forget", "remove resolutions, for the whole team")
    .argument("<which...>", "ids, paths or members' branches")
    .action(inClone(forget));
  child("push", "share what was learned in this clone").action(inClone(share));
  child("import", "learn the resolutions in .git/rr-cache").option("--push", "share them").action(inClone(fromCache));
  child("export", "write the resolutions to .git/rr-cache, for git rerere").action(inClone(toCache));
}

function lineOf(entry: ResolutionResult): string {
  return resolutionLine(entry, paintFor(process.stdout));
}

async function learn(workspace: Workspace, range: readonly string[], flags: Flags): Promise<undefined> {
  const all = await withProgress((progress) => {
    progress.step("Redoing the merges");
    return learnRange(workspace, range);
  });
  const learned = all.flatMap((result) => (result.state === "learned" ? result.resolutions : []));
  for (const result of all.filter((each) => each.state === "refused")) {
    const message = `${shortId(result.handMerge.commit.id)} has conflict markers in ${series(result.paths, 3)}.`;
    showProblem("warning", { message, advice: "Nothing was learned from it." });
  }
  print(...learned.map((resolution) => lineOf(resolutionResult(resolution, true))));
  print(`Learned ${countResolutions(learned)} from ${counted(all.length, "merge")}.`);
  await shareIfAsked(workspace, learned, flags);
}

async function fromCache(workspace: Workspace, flags: Flags): Promise<undefined> {
  const learned = await importCache(workspace);
  print(`Imported ${countResolutions(learned)} from rr-cache.`);
  await shareIfAsked(workspace, learned, flags);
}

async function shareIfAsked(workspace: Workspace, learned: readonly Resolution[], flags: Flags): Promise<void> {
  if (flags.push && (await shareResolutions(workspace, flags.remote)) > 0) print("Shared.");
  else if (learned.length > 0) print("Kept in this clone. To share, run `metabranch resolutions push`.");
}

async function share(workspace: Workspace, { remote }: Flags): Promise<undefined> {
  const count = await shareResolutions(workspace, remote);
  print(count === 0 ? "Nothing to share." : `Shared ${counted(count, "resolution")}.`);
}

async function list(workspace: Workspace, { remote, json }: Flags): Promise<undefined> {
  const resolutions = (await listResolutions(workspace, { remote }, userAt(workspace))).map(({ entry }) => entry);
  if (json) printJson({ version: 1, resolutions });
  else if (resolutions.length === 0) print("No resolutions are remembered.");
  else print(...resolutions.map(lineOf));
}

async function show(workspace: Workspace, which: string, { remote }: Flags): Promise<undefined> {
  for (const { entry, content } of await listResolutions(workspace, { remote, which }, userAt(workspace)))
    print(lineOf(entry), ...content.map((line) => line.split("\t").map(printable).join("\t")), "");
}

async function forget(workspace: Workspace, typed: readonly string[], { remote }: Flags): Promise<undefined> {
  print(`Forgot ${countResolutions(await forgetResolutions(workspace, remote, typed, userAt(workspace)))}.`);
}

async function toCache(workspace: Workspace, { remote }: Flags): Promise<undefined> {
  const { written, had, unfit } = await exportCache(workspace, remote, userAt(workspace));
  print(`Exported ${counted(written, "resolution")} to rr-cache${had > 0 ? `, which had ${had} already` : ""}.`);
  if (unfit > 0) print(`Left out ${unfit} that git rerere cannot hold: fix-ups, and conflicts without hunks.`);
}
