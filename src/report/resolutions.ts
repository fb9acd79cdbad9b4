import { readable } from "../model/ids.ts";
import type { Problem } from "../model/problem.ts";
import type { Resolution } from "../model/resolution.ts";
import { membersOfResolution } from "../resolutions/store.ts";
import { STORE_REF } from "../state/resolutions.ts";
import { counted, printable, series } from "./markdown.ts";
import type { Colours } from "./terminal.ts";

export const DAMAGED_STORE: Problem = {
  reason: "damaged-resolutions",
  message: `${STORE_REF} cannot be read, so no remembered resolution is used.`,
  advice: "Its history has the earlier states. Push a sound one back to the ref, or resolve the conflicts again.",
};

/** One entry of `metabranch resolutions --json`. Like `result`, it only ever gains fields. */
export interface ResolutionResult {
  id: string;
  kind: Resolution["kind"];
  paths: string[];
  members: string[];
  taughtBy: string;
  commit: string | null;
  taughtAt: string;
  usedAt: string;
  shared: boolean;
}

export function resolutionResult(resolution: Resolution, shared: boolean): ResolutionResult {
  const { id, kind, by, commit, taughtAt, usedAt } = resolution;
  const files = resolution.kind === "fixup" ? resolution.changes : [resolution];
  const paths = files.flatMap(({ path }) => path ?? []);
  const date = (seconds: number): string => new Date(seconds * 1000).toISOString();
  return {
    id,
    kind,
    paths: paths.map(readable),
    members: membersOfResolution(resolution),
    taughtBy: by,
    commit: commit ?? null,
    taughtAt: date(taughtAt),
    usedAt: date(usedAt),
    shared,
  };
}

export function resolutionLine(entry: ResolutionResult, paint: Colours): string {
  const what = entry.paths.length === 0 ? "(from rr-cache)" : series(entry.paths, 3);
  const whom = entry.members.length === 0 ? "" : `  for ${series(entry.members, 4)}`;
  const origin = `${entry.taughtBy}, ${entry.taughtAt.slice(0, 10)}${entry.shared ? "" : ", not shared yet"}`;
  return `${paint.yellow(entry.id)}  ${entry.kind === "fixup" ? "fix-up" : "resolution"}  ${printable(what + whom)}  ${paint.dim(`(${printable(origin)})`)}`;
}

/** "3 resolutions and 1 fix-up". */
export function countResolutions(resolutions: readonly Resolution[]): string {
  const fixups = resolutions.filter(({ kind }) => kind === "fixup").length;
  const others = resolutions.length - fixups;
  return series([
    ...(others > 0 || fixups === 0 ? [counted(others, "resolution")] : []),
    ...(fixups > 0 ? [counted(fixups, "fix-up")] : []),
  ]);
}
