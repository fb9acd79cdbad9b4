import { misuse } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isAncestor } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { parseSheet, readMergeOptions } from "../../recipe/sheet.ts";
import { parseTopicList, splitRevision } from "../../recipe/topic-list.ts";
import type { Remark } from "../user.ts";
import { findOn, readHandMade } from "./hand-made.ts";
import { prefixed, requireNoProblems } from "./sheets.ts";

/** A merge that the new entry should repeat. */
export interface Wanted {
  revision: string;
  /** The commit that was merged, when the revision no longer leads to it. */
  was?: ObjectId | undefined;
  note?: string | undefined;
  options?: readonly string[] | undefined;
  fixup?: string | undefined;
}

/** What another tool's definition says, still in the names of this clone. */
export interface Source {
  name?: string | undefined;
  base?: string | undefined;
  /** The merges, and the comments between them. */
  lines: (Wanted | string)[];
  /** What has no counterpart in an entry. */
  remarks: Remark[];
}

const NOTHING_WRITTEN = "Nothing was written.";
const PUT_ON_A_BRANCH = "To keep its change, cherry-pick it onto a branch and list that.";

export function sourceOfSheet(bytes: Uint8Array, path: string, prefix: string): Source {
  const { instructions, problems } = parseSheet(bytes, path);
  requireNoProblems(problems, NOTHING_WRITTEN);
  const source: Source = { lines: [], remarks: [] };
  let last: Wanted | undefined;
  for (const line of instructions) {
    const { where, message } = line;
    if (line.kind === "base") source.base = prefixed(prefix, line.revision);
    else if (line.kind === "merge") {
      last = { revision: prefixed(prefix, line.revision), note: message, options: line.options };
      source.lines.push(last);
    } else if (line.kind === "fixup" && last && !last.fixup) last.fixup = line.revision;
    else if (line.kind === "fixup") {
      const why = last ? "a member has only one" : "no merge is above it";
      const advice = last ? `Squash it into ${last.fixup}.` : PUT_ON_A_BRANCH;
      source.remarks.push({
        message: `${where}: The fix-up ${line.revision} is not carried over, since ${why}.`,
        advice,
      });
    } else if (line.kind === "ignored") source.lines.push(`Set aside: ${line.text}\n${message}`.trimEnd());
    else if (line.kind === "commit") source.lines.push(message);
    else {
      const advice = "A change that you make by hand there can become a member's `fixup`.";
      source.remarks.push({ message: `${where}: \`pause\` is not carried over, since a build never waits.`, advice });
    }
  }
  return source;
}

export async function sourceOfTopicList(workspace: Workspace, bytes: Uint8Array, path: string): Promise<Source> {
  const { range, lines, problems } = parseTopicList(bytes, path);
  requireNoProblems(problems, NOTHING_WRITTEN);
  const source: Source = { ...range, lines: [], remarks: [] };
  const fixups = await workspace.refs("refs/merge-fix/");
  for (const line of lines) {
    const { where } = line;
    if (line.kind === "marker") source.lines.push(`### ${line.text}`);
    else if (line.kind === "pick")
      source.remarks.push({ message: `${where}: "${line.text}" is not carried over.`, advice: PUT_ON_A_BRANCH });
    else {
      // The list's own tool finds a topic's options and its fix-up under the revision as it is written.
      const { revision, remark } = line;
      const [setting, fixup] = [`branch.${revision}.rebuild`, `refs/merge-fix/${revision}`];
      const options = readMergeOptions((await workspace.setting(setting))?.split(/\s+/) ?? []);
      if (!Array.isArray(options))
        source.remarks.push({ message: `${setting} is not carried over: ${options.problem}`, advice: "" });
      if (remark !== "") source.lines.push(remark);
      source.lines.push({
        revision,
        options: Array.isArray(options) ? options : undefined,
        fixup: fixups.has(fixup) ? fixup : undefined,
      });
    }
  }
  return source;
}

export async function sourceOfBranch(workspace: Workspace, typed: string, base: string): Promise<Source> {
  const remote = await workspace.remoteOf(typed);
  const name = typed.startsWith(`${remote}/`) ? typed.slice(remote.length + 1) : typed;
  const tip = (await workspace.commitOf(typed)) ?? (await workspace.commitOf(`refs/remotes/${remote}/${name}`));
  if (!tip) throw misuse(`There is no file, sheet or branch "${typed}".`, "Check the name, or fetch it first.");
  // The remote's base is the one that the Action builds on, and the local one may lag behind it.
  const bottom = (await workspace.commitOf(`refs/remotes/${remote}/${base}`)) ?? (await workspace.commitOf(base));
  if (!bottom) throw misuse(`There is no base "${base}".`, "Name the branch's base with --base.");

  const source: Source = { name: splitRevision(name)[0], base, lines: [], remarks: [] };
  if (!(await isAncestor(workspace.repository, bottom, tip)))
    source.remarks.push({
      message: `${base} has commits that ${name} lacks.`,
      advice: "The Action builds on them too.",
    });
  const refs = await workspace.refs("refs/heads/", "refs/remotes/");
  for (const deed of await readHandMade(workspace, { name, tip, base: bottom })) {
    if (deed.kind === "empty") source.lines.push(deed.message);
    else if (deed.kind === "change")
      source.remarks.push({
        message: `${deed.what} is not a merge, and is not carried over.`,
        advice: PUT_ON_A_BRANCH,
      });
    else {
      const { sha, branch, pull, message: note } = deed;
      const places = branch
        ? [`remotes/${remote}/`, "heads/", "remotes/"].map((place) => `refs/${place}${branch}`)
        : [];
      const found = await findOn(workspace, sha, places);
      // A pull request may come from a fork, whose `main` or `patch-1` names nothing of this repository's.
      const isForeign = !found && pull && ([base, name].includes(branch ?? "") || !places.some((ref) => refs.has(ref)));
      const revision = isForeign ? `imported/pull-${pull}` : (branch ?? sha);
      source.lines.push(found ? { revision: found.ref + found.suffix, note } : { revision, was: sha, note });
    }
  }
  return source;
}
