import { posix } from "node:path";
import { AUTOMATIC_LIMITS, type ContestedFile, markOf, type Surroundings, withoutMark } from "../file.ts";
import { mapVersions, prevailing } from "../versions.ts";
import { bundler } from "./bundler/format.ts";
import { cargo } from "./cargo/format.ts";
import { composer } from "./composer.ts";
import { Doubt, doubt, type Flaw, type Folder, type Format, type Mending } from "./format.ts";
import { goSum } from "./go.ts";
import { npm } from "./npm/format.ts";
import { pnpm } from "./pnpm/format.ts";
import { folderPath } from "./workspaces.ts";
import { yarnBerry } from "./yarn/berry.ts";
import { yarnClassic } from "./yarn/classic.ts";

/** `problem` is one plain sentence, which names the package. */
export type LockfileCheck =
  { state: "sound" } | { state: "mended"; text: string } | { state: "unsound"; problem: string };

type CleanFile = Omit<ContestedFile, "ancestor"> & { merged: string };
type Sides = Omit<ContestedFile, "ancestor">;

/** For a lockfile in which git has a conflict: one that installs with the merged manifests, or `undefined`. */
export async function mergeLockfile(file: ContestedFile, around: Surroundings): Promise<string | undefined> {
  const side = prevailing(file);
  if (!side) return withFormat(file, (format) => merge(format, file, around));
  const merged = file[side];
  const checked = await withFormat(file, (format) => check(format, { ...file, merged }, around));
  if (checked?.state === "mended") return checked.text;
  return checked?.state === "sound" ? merged : undefined;
}

/** For one that git has merged without a conflict. What was wrong on a side already, or cannot be judged, counts as sound. */
export async function checkLockfile(file: CleanFile, around: Surroundings): Promise<LockfileCheck> {
  return (await withFormat(file, (format) => check(format, file, around))) ?? { state: "sound" };
}

async function withFormat<Result>(
  { path, ours }: Sides,
  work: <Lock, Project>(format: Format<Lock, Project>) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    switch (posix.basename(path)) {
      case "package-lock.json":
      case "npm-shrinkwrap.json":
        return await work(npm);
      case "pnpm-lock.yaml":
        return await work(pnpm);
      case "yarn.lock":
        return await (/^__metadata:/m.test(plain(ours)) ? work(yarnBerry) : work(yarnClassic));
      case "go.sum":
        return await work(goSum);
      case "Cargo.lock":
        return await work(cargo);
      case "Gemfile.lock":
        return await work(bundler);
      case "composer.lock":
        return await work(composer);
      default:
        return undefined;
    }
  } catch (error) {
    return inDoubt(error);
  }
}

/** A RangeError is the stack running out on hostile nesting. A failure to read from git is not ours to hide. */
function inDoubt(error: unknown): undefined {
  if (error instanceof Doubt || error instanceof RangeError) return undefined;
  throw error;
}

async function merge<Lock, Project>(
  format: Format<Lock, Project>,
  file: ContestedFile,
  around: Surroundings,
): Promise<string> {
  const [ours, theirs] = [format.parse(plain(file.ours)), format.parse(plain(file.theirs))];
  const draft = format.draft(ancestorOf(format, file), ours, theirs);
  const project = await format.project(folderOf(file, around, "merged"), [draft, ours, theirs]);
  const mending = await mendingOf(format, file, around, { ours, theirs, project });
  const text = mended(format, file, draft, mending, (flaw) => !isFailure(flaw, mending) && mending.isInherited(flaw));
  return dressed(text, file[prevailing(mapVersions(file, dressOf)) ?? "ours"]);
}

/** An ancestor that was merged from several can have conflict markers. Without one, the manifests say what was removed. */
function ancestorOf<Lock, Project>(format: Format<Lock, Project>, { ancestor }: ContestedFile): Lock | undefined {
  try {
    return ancestor ? format.parse(plain(ancestor)) : undefined;
  } catch (error) {
    return inDoubt(error);
  }
}

async function check<Lock, Project>(
  format: Format<Lock, Project>,
  file: CleanFile,
  around: Surroundings,
): Promise<LockfileCheck> {
  const [ours, theirs] = [format.parse(plain(file.ours)), format.parse(plain(file.theirs))];
  const merged = plain(file.merged);
  let draft: Lock;
  try {
    draft = format.parse(merged);
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    // As when each side has added the same entry, a few lines apart.
    const text = await merge(format, { ...file, ancestor: undefined }, around).catch(inDoubt);
    return text === undefined ? unsound(error.message) : { state: "mended", text };
  }
  const project = await format.project(folderOf(file, around, "merged"), [draft, ours, theirs]);
  const found = format.flaws(draft, project);
  if (found.length === 0) return { state: "sound" };
  const mending = await mendingOf(format, file, around, { ours, theirs, project });
  const flaws = found.filter((flaw) => !mending.isInherited(flaw));
  if (flaws.length === 0) return { state: "sound" };
  try {
    const text = dressed(mended(format, file, draft, mending, mending.isInherited), file.merged);
    return text === file.merged ? { state: "sound" } : { state: "mended", text };
  } catch (error) {
    inDoubt(error);
    const problem = flaws.find((flaw) => isFailure(flaw, mending))?.failure;
    return problem ? unsound(problem) : { state: "sound" };
  }
}

function unsound(problem: string): LockfileCheck {
  const line = problem.replace(/\s+/g, " ");
  return { state: "unsound", problem: line.length > 300 ? `${line.slice(0, 300)}…` : line };
}

function isFailure({ failure, excuse }: Flaw, { isInherited }: Pick<Mending<never, never>, "isInherited">): boolean {
  return failure !== undefined && !(excuse && isInherited({ key: excuse }));
}

function folderOf({ path }: Sides, around: Surroundings, tree: "merged" | "ours" | "theirs"): Folder {
  const fromRoot = (name: string): string => folderPath(posix.dirname(path), name);
  let room = AUTOMATIC_LIMITS.lockfileBytes;
  return {
    read: async (name) => {
      const text = await around[tree](fromRoot(name));
      room -= text?.length ?? 0;
      return room < 0 ? doubt("The manifests are too large.") : text && withoutMark(text);
    },
    foldersIn: async (name) =>
      (await around.foldersIn?.(fromRoot(name)))?.toSorted() ?? doubt("Folders cannot be listed."),
  };
}

async function mendingOf<Lock, Project>(
  format: Format<Lock, Project>,
  file: Sides,
  around: Surroundings,
  { ours, theirs, project }: { ours: Lock; theirs: Lock; project: Project },
): Promise<Mending<Lock, Project>> {
  const sides = [
    { lock: ours, project: await format.project(folderOf(file, around, "ours"), [ours]) },
    { lock: theirs, project: await format.project(folderOf(file, around, "theirs"), [theirs]) },
  ] as const;
  let inherited: Set<string> | undefined;
  return {
    project,
    sides,
    isInherited: ({ key }) => {
      inherited ??= new Set(sides.flatMap((side) => format.flaws(side.lock, side.project).map((flaw) => flaw.key)));
      return inherited.has(key);
    },
  };
}

/** What is written is read again and judged, so that a slip in mending gives a conflict and no wrong file. */
function mended<Lock, Project>(
  format: Format<Lock, Project>,
  file: Sides,
  draft: Lock,
  mending: Mending<Lock, Project>,
  isTolerated: (flaw: Flaw) => boolean,
): string {
  const [ours, theirs] = mending.sides;
  if (!isSameButForOrder(format.write(ours.lock), plain(file.ours))) doubt("Writing would change our side.");
  if (!isSameButForOrder(format.write(theirs.lock), plain(file.theirs))) doubt("Writing would change their side.");
  const text = format.write(format.mend(draft, mending));
  const flaw = format.flaws(format.parse(text), mending.project).find((it) => !isTolerated(it));
  return flaw ? doubt(flaw.key) : text;
}

/** Earlier merges leave entries out of order and blank lines out of place, which package managers put right as well. */
function isSameButForOrder(a: string, b: string): boolean {
  const lines = (text: string): string => text.replaceAll(",\n", "\n").split("\n").filter(Boolean).sort().join("\n");
  return a === b || lines(a) === lines(b);
}

function plain(text: string): string {
  if (text.length > AUTOMATIC_LIMITS.lockfileBytes) doubt("It is too large to be checked.");
  return withoutMark(text).replaceAll("\r\n", "\n");
}

function dressOf(text: string): string {
  return `${markOf(text)}${text.includes("\r\n")}`;
}

/** With the byte-order mark and the line ends of `model`. */
function dressed(text: string, model: string): string {
  const hasReturns = model.includes("\r\n");
  if (hasReturns && /(?<!\r)\n/.test(model)) doubt("It has line ends of both kinds.");
  return markOf(model) + (hasReturns ? text.replaceAll("\n", "\r\n") : text);
}
