import { join } from "node:path";
import { misuse } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { nowInSeconds } from "../../git/commit.ts";
import { Merger } from "../../git/merge.ts";
import { diffLines, editTree } from "../../git/tree.ts";
import { type ObjectId, readable } from "../../model/ids.ts";
import type { Resolution, Store } from "../../model/resolution.ts";
import { counted } from "../../report/markdown.ts";
import { DAMAGED_STORE, type ResolutionResult, resolutionResult } from "../../report/resolutions.ts";
import { exportResolutions, importResolutions } from "../../resolutions/rr-cache.ts";
import { membersOfResolution, withoutResolutions } from "../../resolutions/store.ts";
import type { User } from "../user.ts";
import { CloneStores } from "./stores.ts";

// What `metabranch resolutions` does.

/** With the shared store freshly fetched. A clone without the default remote has only its own. */
async function open(
  workspace: Workspace,
  remote: string,
  user: User,
): Promise<{ stores: CloneStores; hasRemote: boolean }> {
  const stores = new CloneStores(workspace);
  const hasRemote = remote !== "origin" || (await workspace.urlOf(remote)) !== undefined;
  if (hasRemote) await stores.fetch(remote);
  if (await stores.isSharedDamaged()) user.showProblem("warning", DAMAGED_STORE);
  return { stores, hasRemote };
}

/** All of them, or those that `which` names, and then each with the lines that show what it does. */
export async function listResolutions(
  workspace: Workspace,
  { remote, which }: { remote: string; which?: string },
  user: User,
): Promise<{ entry: ResolutionResult; content: string[] }[]> {
  const { stores } = await open(workspace, remote, user);
  const unshared = new Set((await stores.unshared()).resolutions.map(({ id }) => id));
  const { resolutions } = await stores.all();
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

/** Returns all that went, which includes the fix-ups that depended on those named. */
export async function forgetResolutions(
  workspace: Workspace,
  remote: string,
  typed: readonly string[],
  user: User,
): Promise<Resolution[]> {
  const { stores, hasRemote } = await open(workspace, remote, user);
  const before = (await stores.all()).resolutions;
  const ids = typed.flatMap((text) => matching(before, text)).map(({ id }) => id);
  await stores.amendUnshared((store) => withoutResolutions(store, ids));
  if (hasRemote) await stores.amendShared(remote, (store) => withoutResolutions(store, ids));
  const left = new Set((await stores.all()).resolutions.map(({ id }) => id));
  return before.filter(({ id }) => !left.has(id));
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

/** Returns how many there were to share. */
export function shareResolutions(workspace: Workspace, remote: string): Promise<number> {
  return new CloneStores(workspace).share(remote);
}

/** What was learned in this clone takes part in a preview. A push shares it first, or the next run would undo it. */
export async function unsharedForBuild(
  workspace: Workspace,
  { push, remote }: { push?: boolean; remote: string },
  user: User,
): Promise<Store | undefined> {
  if (!push) return new CloneStores(workspace).unshared();
  user.remark(`Shared ${counted(await shareResolutions(workspace, remote), "resolution")} from this clone.`);
  return undefined;
}

export async function importCache(workspace: Workspace): Promise<Resolution[]> {
  const { name: by } = await workspace.signature("AUTHOR");
  const provenance = { by, taughtAt: nowInSeconds(), usedAt: nowInSeconds() };
  const stores = new CloneStores(workspace);
  const imagesOf = (resolution: Resolution): string[] =>
    resolution.kind === "text" ? resolution.forms.map(({ preimage }) => preimage + resolution.postimage) : [];
  const known = new Set((await stores.all()).resolutions.flatMap(imagesOf));
  // The cache knows less about a resolution than a merge does, and must not replace one that was learned from that.
  const resolutions = (await importResolutions(workspace.repository, cacheOf(workspace), provenance)).filter(
    (cached) => !imagesOf(cached).some((images) => known.has(images)),
  );
  await stores.add([resolutions]);
  return resolutions;
}

/** Counts those that were written, that the cache had already, and that it cannot hold. */
export async function exportCache(
  workspace: Workspace,
  remote: string,
  user: User,
): Promise<{ written: number; had: number; unfit: number }> {
  const { resolutions } = await (await open(workspace, remote, user)).stores.all();
  const texts = resolutions.filter((resolution) => resolution.kind === "text");
  const written = await exportResolutions(new Merger(workspace.repository), cacheOf(workspace), texts);
  return { written, had: texts.length - written, unfit: resolutions.length - texts.length };
}

function cacheOf({ commonDir }: Workspace): string {
  return join(commonDir, "rr-cache");
}
