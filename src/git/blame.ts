import { type GitPath, isObjectId, type ObjectId, readable } from "../model/ids.ts";
import type { Repository } from "./repository.ts";
import type { LineRange } from "./tree.ts";

/** The commit that last changed each of these lines. For lines from the base, that is a commit of the base. */
export async function lineOrigins(
  repository: Repository,
  { base, at, path }: { base: ObjectId; at: ObjectId; path: GitPath },
  ranges: readonly LineRange[],
): Promise<ObjectId[]> {
  const spans = ranges
    .filter(({ from, to }) => to > from)
    .slice(0, 200)
    .map(({ from, to }) => `-L${from + 1},${to}`);
  if (spans.length === 0) return [];
  // A path that is not UTF-8 cannot be an argument, and then no line has a known origin.
  const args = ["blame", "--incremental", ...spans, `${base}..${at}`, "--", readable(path)];
  const lines = await repository.git.lines(args, { allow: "any" });
  return lines.map((line) => /^(\w+) \d+ \d+ \d+$/.exec(line)?.[1]).filter(isObjectId);
}
