import { join } from "node:path";
import { handMergesAmong } from "../../engine/hand-merges.ts";
import { misuse } from "../../failure.ts";
import { allBranches, endsOfRange } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { nowInSeconds } from "../../git/commit.ts";
import { listCommits } from "../../git/history.ts";
import { Merger } from "../../git/merge.ts";
import { diffLines, editTree } from "../../git/tree.ts";
import { type ObjectId, readable, shortId } from "../../model/ids.ts";
import type { Resolution } from "../../model/resolution.ts";
import { counted, series } from "../../report/markdown.ts";
import { countResolutions, DAMAGED_STORE, type ResolutionResult, resolutionResult } from "../../report/resolutions.ts";
import { exportResolutions, importResolutions } from "../../resolutions/rr-cache.ts";
import { membersOfResolution, withoutResolutions } from "../../resolutions/store.ts";
import { STORE_REF } from "../../state/resolutions.ts";
import type { User } from "../user.ts";
import { learnInto } from "./learning.ts";
import {
  addUnshared,
  amendShared,
  amendUnshared,
  fetchStore,
  readStored,
  shareResolutions,
  unsharedStore,
  wholeStore,
} from "./stores.ts";

// What `metabranch learn` and `metabranch resolutions` do.

type Flags = { remote: string; push?: boolean };

/** Fetches the shared store, and returns whether there is one. A clone without the default remote has only its own. */
async function fetchShared({ workspace, showProblem }: User, remote: string): Promise<boolean> {
  const hasRemote = remote !== "origin" || (await workspace.urlOf(remote)) !== undefined;
  if (hasRemote) await fetchStore(workspace, remote);
  if ((await readStored(workspace, STORE_REF)).isDamaged) showProblem("warning", DAMAGED_STORE);
  return hasRemote;
}

/** All of them, or those that `which` names, and then each with the lines that show what it does. */
export async function listResolutions(
  user: User,
  remote: string,
  which?: string,
): Promise<{ entry: ResolutionResult; content: string[] }[]> {
  const { workspace } = user;
  await fetchShared(user, remote);
  const unshared = new Set((await unsharedStore(workspace)).resolutions.map(({ id }) => id));
  const { resolutions } = await wholeStore(workspace);
  const listed = [];
  for (const resolution of which === undefined ? resolutions : matching(resolutions, which)) {
    const content = which === undefined ? [] : await contentOf(workspace, resolution);
    listed.push({ entry: resolutionResult(resolution, !unshared.has(resolution.id)), content });
  }
  return listed;
}

async function contentOf({ repository }: Workspace, resolution: Resolution): Promise<string[]> {
  if (resolution.kind === "text")
    return diffLines(repository, resolution.forms[0]?.preimage ?? resolution.postimage, resolution.postimage, "blobs");
  if (resolution.kind === "exact") {
    const { result, path } = resolution;
    return [
      `${readable(path)} ${result === "absent" ? "is removed" : result === "as-merged" ? "stays a folder" : `becomes ${result.mode} ${result.id}`}.`,
    ];
  }
  const side = (which: "before" | "after"): Promise<ObjectId> =>
    editTree(repository.objects, undefined, new Map(resolution.changes.map((change) => [change.path, change[which]])));
  return diffLines(repository, await side("before"), await side("after"), "trees");
}

/** Counts all that went, which includes the fix-ups that depended on those named. */
export async function forgetResolutions(user: User, typed: readonly string[], { remote }: Flags): Promise<undefined> {
  const { workspace } = user;
  const hasRemote = await fetchShared(user, remote);
  const before = (await wholeStore(workspace)).resolutions;
  const ids = typed.flatMap((text) => matching(before, text)).map(({ id }) => id);
  await amendUnshared(workspace, (store) => withoutResolutions(store, ids));
  if (hasRemote) await amendShared(workspace, remote, (store) => withoutResolutions(store, ids));
  const left = new Set((await wholeStore(workspace)).resolutions.map(({ id }) => id));
  user.say(`Forgot ${countResolutions(before.filter(({ id }) => !left.has(id)))}.`);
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
  throw misuse(problem, "`metabranch resolutions` lists them.");
}

export async function pushResolutions({ workspace, say }: User, { remote }: Flags): Promise<undefined> {
  const count = await shareResolutions(workspace, remote);
  say(count === 0 ? "Nothing to share." : `Shared ${counted(count, "resolution")}.`);
}

async function shareIfAsked({ workspace, say }: User, learned: readonly Resolution[], flags: Flags): Promise<void> {
  if (flags.push && (await shareResolutions(workspace, flags.remote)) > 0) say("Shared.");
  else if (learned.length > 0) say("Kept in this clone. To share, run `metabranch resolutions push`.");
}

/** Learns from the merges in a range of the clone's history, such as `main..staging`. */
export async function learnRange(user: User, range: readonly string[], flags: Flags): Promise<undefined> {
  const { workspace } = user;
  const { tips, not, words } = await endsOfRange(workspace.git, range);
  if (tips.length === 0)
    throw misuse(`"${range.join(" ")}" is not a range of commits. ${words}`, "Give one such as main..staging.");
  const peeled = async (ids: ObjectId[]): Promise<ObjectId[]> =>
    (await Promise.all(ids.map((id) => workspace.objects.peel(id)))).filter((id) => id !== undefined);
  const all = await user.withProgress(async (progress) => {
    progress.step("Redoing the merges");
    const bases = await peeled(not);
    const commits = await listCommits(workspace.repository, { tips: await peeled(tips), not: bases });
    return learnInto(workspace, handMergesAmong(commits.reverse()), { bases, known: await allBranches(workspace.git) });
  });
  const learned = all.flatMap((result) => (result.state === "learned" ? result.resolutions : []));
  for (const result of all.filter((each) => each.state === "refused")) {
    const message = `${shortId(result.handMerge.commit.id)} has conflict markers in ${series(result.paths, 3)}.`;
    user.showProblem("warning", { message, advice: "Nothing was learned from it." });
  }
  user.showResolutions(learned.map((resolution) => resolutionResult(resolution, true)));
  user.say(`Learned ${countResolutions(learned)} from ${counted(all.length, "merge")}.`);
  await shareIfAsked(user, learned, flags);
}

export async function importCache(user: User, flags: Flags): Promise<undefined> {
  const { workspace } = user;
  const { name: by } = await workspace.signature("AUTHOR");
  const provenance = { by, taughtAt: nowInSeconds(), usedAt: nowInSeconds() };
  const imagesOf = (resolution: Resolution): string[] =>
    resolution.kind === "text" ? resolution.forms.map(({ preimage }) => preimage + resolution.postimage) : [];
  const known = new Set((await wholeStore(workspace)).resolutions.flatMap(imagesOf));
  // The cache knows less about a resolution than a merge does, and must not replace one that was learned from that.
  const cached = await importResolutions(workspace.repository, join(workspace.commonDir, "rr-cache"), provenance);
  const resolutions = cached.filter((resolution) => !imagesOf(resolution).some((images) => known.has(images)));
  await addUnshared(workspace, [resolutions]);
  user.say(`Imported ${countResolutions(resolutions)} from rr-cache.`);
  await shareIfAsked(user, resolutions, flags);
}

export async function exportCache(user: User, { remote }: Flags): Promise<undefined> {
  const { workspace, say } = user;
  await fetchShared(user, remote);
  const { resolutions } = await wholeStore(workspace);
  const texts = resolutions.filter((resolution) => resolution.kind === "text");
  const written = await exportResolutions(
    new Merger(workspace.repository),
    join(workspace.commonDir, "rr-cache"),
    texts,
  );
  const [had, unfit] = [texts.length - written, resolutions.length - texts.length];
  say(`Exported ${counted(written, "resolution")} to rr-cache${had > 0 ? `, which had ${had} already` : ""}.`);
  if (unfit > 0) say(`Left out ${unfit} that git rerere cannot hold: fix-ups, and conflicts without hunks.`);
}
