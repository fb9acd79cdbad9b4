import { misuse } from "../../failure.ts";
import { isObjectId, type ObjectId, objectId } from "../../model/ids.ts";
import { type Range, rangeInput } from "../history.ts";
import { type Git, withoutNoise } from "../process.ts";
import type { Workspace } from "./workspace.ts";

// What the user's own git says of their history: reflogs, and commits and patches in its words.

export interface ReflogEntry {
  commit: ObjectId;
  /** The commit's two dates. */
  authorTime: number;
  committerTime: number;
  reason: string;
}

/** Newest first. Empty for a ref without a log. */
export async function readReflog(git: Git, ref: string, most: number): Promise<ReflogEntry[]> {
  const options = ["--walk-reflogs", "--no-show-signature", `--max-count=${most}`, "--format=%H %at %ct %gs"];
  return (await git.lines(["log", ...options, ref, "--"], { allow: "any" })).flatMap((line) => {
    const [, commit, written, committed, reason = ""] = /^(\S+) (\S*) (\S*) (.*)$/s.exec(line) ?? [];
    return isObjectId(commit) ? { commit, authorTime: Number(written), committerTime: Number(committed), reason } : [];
  });
}

type Logged = Pick<ReflogEntry, "reason">;

export function isByPush({ reason }: Logged): boolean {
  return reason === "update by push";
}

export function isByCommitting({ reason }: Logged): boolean {
  return /^(commit|cherry-pick|revert)\b/.test(reason);
}

/** Whether a branch was made here, by cloning or from that branch of a remote. */
export function isStartFrom({ reason }: Logged, remoteBranch: string): boolean {
  return reason.startsWith("clone: ") || (reason.startsWith("branch: ") && reason.endsWith(remoteBranch));
}

export type Stretch = Required<Pick<Range, "tips" | "not">>;

/** The commits of a stretch of history. What a log names may have been pruned since, and is passed over. */
export async function idsIn({ git }: Workspace, range: Stretch): Promise<Set<ObjectId>> {
  if (range.tips.length === 0) return new Set();
  const ids = await git.lines(["rev-list", "--ignore-missing", "--stdin"], { input: rangeInput(range) });
  return new Set(ids.map(objectId));
}

/** A line for each commit of `tip` that `base` lacks: `=` if the base has a copy and else `+`, its id and subject. */
export async function cherryLines(git: Git, base: ObjectId, tip: ObjectId): Promise<string[]> {
  const args = ["log", "--cherry", "--format=%m %h %s", "--no-show-signature", `${base}...${tip}`, "--"];
  return (await git.lines(args)).map((line) => line.replace(/^>/, "+"));
}

/** Writes a series with a cover letter. Returns what git prints: the files' names, or with `--stdout` the patches. */
export async function formatPatches(
  { git, cwd }: Workspace,
  { start, end }: { start: ObjectId; end: string },
  { folder, asTyped }: { folder: string; asTyped: readonly string[] },
): Promise<{ output: Buffer; files: string[] }> {
  // These settings would make patches that `git am` cannot apply whole.
  const config = ["diff.relative", "diff.noprefix", "format.noprefix"].map((key) => [key, "false"] as const);
  const isStreamed = asTyped.includes("--stdout");
  const args = [
    // Without --always, an empty commit becomes an empty file, at which `git am` gives up.
    ...["format-patch", "--cover-letter", "--always", `--base=${start}`],
    ...(isStreamed ? [] : ["--output-directory", folder]),
    ...[`${start}..${end}`, ...asTyped, "--"],
  ];
  // Paths in the options are meant from where they were typed.
  const { status, stdout, stderr } = await git.with({ cwd, config }).run(args, { allow: "any" });
  if (status === 0) return { output: stdout, files: isStreamed ? [] : stdout.toString().split("\n").filter(Boolean) };
  throw misuse(`git format-patch failed: ${withoutNoise(stderr)}`, "Name the members first, and git's options last.");
}
