import { type GitPath, type ObjectId, pathFromBytes } from "../git/ids.ts";
import { TREE_MODE, type TreeEntry } from "../git/objects.ts";
import { blobsOf } from "../git/tree.ts";
import type { Connection } from "./connection.ts";

export interface FileRequest {
  commit: ObjectId;
  path: GitPath;
}

/**
 * Fetches single files of any number of commits, and nothing else of them, in one request per level of folders.
 * The blobs are then in the shallow repository.
 */
export async function fetchFiles(
  connection: Connection,
  requests: readonly FileRequest[],
): Promise<(TreeEntry | undefined)[]> {
  if (requests.length === 0) return [];
  const repository = await connection.shallow();
  const { objects } = repository;
  await connection.remote.fetchAlone(
    repository,
    requests.map(({ commit }) => commit),
    "commits",
  );

  const walks: { entry: TreeEntry | undefined; rest: string[] }[] = [];
  for (const { commit, path } of requests) {
    const id = await objects.peel(commit);
    walks.push({ entry: id && { mode: TREE_MODE, id: (await objects.commit(id)).tree }, rest: path.split("/") });
  }
  for (let open = walks; open.length > 0; open = open.filter(({ entry, rest }) => entry && rest.length > 0)) {
    const folders = open.flatMap(({ entry }) => (entry?.mode === TREE_MODE ? [entry.id] : []));
    await connection.remote.fetchAlone(repository, folders, "content");
    for (const walk of open) {
      const name = pathFromBytes(walk.rest.shift() ?? "");
      walk.entry = walk.entry?.mode === TREE_MODE ? (await objects.tree(walk.entry.id)).get(name) : undefined;
    }
  }
  const entries = walks.map(({ entry }) => entry);
  await connection.remote.fetchAlone(repository, blobsOf(entries), "content");
  return entries;
}
