import { both } from "../../concurrency.ts";
import { trailers } from "../../git/commit.ts";
import { TREE_MODE } from "../../git/objects.ts";
import type { Remote } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import { blobsOf } from "../../git/tree.ts";
import { type GitPath, isObjectId, type ObjectId, pathFromBytes } from "../../model/ids.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { PREFETCH_TRAILER } from "../versioned.ts";

export interface FileRequest {
  ref: string;
  commit: ObjectId;
  path: GitPath;
}

/**
 * Fetches single files of any number of commits, and nothing else of them, in one request per level of folders.
 * The blobs are then in the repository.
 */
export async function fetchFiles(
  remote: Remote,
  repository: Repository,
  requests: readonly FileRequest[],
): Promise<(TreeEntry | undefined)[]> {
  if (requests.length === 0) return [];
  const { objects } = repository;
  const commits = requests.map(({ commit }) => commit);
  await remote.fetchAlone(repository, commits, "commits");

  const walks: { entry: TreeEntry | undefined; rest: string[] }[] = [];
  const hints: ObjectId[] = [];
  for (const { ref, commit, path } of requests) {
    const id = await objects.peel(commit);
    const found = id && (await objects.commit(id));
    walks.push({ entry: found && { mode: TREE_MODE, id: found.tree }, rest: path.split("/") });
    if (found && ref.startsWith("refs/metabranch/"))
      hints.push(...trailers(found, PREFETCH_TRAILER).filter(isObjectId));
  }
  for (let open = walks; open.length > 0; open = open.filter(({ entry, rest }) => entry && rest.length > 0)) {
    const folders = open.flatMap(({ entry }) => (entry?.mode === TREE_MODE ? [entry.id] : []));
    // Two requests, since git leaves out a wanted blob when it meets it first in a wanted tree.
    await both(
      remote.fetchAlone(repository, folders, "content"),
      remote.fetchAlone(repository, hints.splice(0), "guesses"),
    );
    for (const walk of open) {
      const name = pathFromBytes(walk.rest.shift() ?? "");
      walk.entry = walk.entry?.mode === TREE_MODE ? (await objects.tree(walk.entry.id)).get(name) : undefined;
    }
  }
  const entries = walks.map(({ entry }) => entry);
  await remote.fetchAlone(repository, blobsOf(entries), "content");
  return entries;
}
