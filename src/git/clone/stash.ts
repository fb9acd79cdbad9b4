import type { ObjectId } from "../../model/ids.ts";
import type { Patch } from "../merge.ts";
import type { Position } from "./position.ts";
import type { Workspace } from "./workspace.ts";

// Entries of `git stash`, made without touching the files.

/** Writes the commits of an entry. `storeStashes` puts it into the list. A patch stands on no commit. */
export async function stashEntry(
  workspace: Workspace,
  changes: Pick<Position, "commit" | "index" | "files"> | Patch,
  what: string,
): Promise<ObjectId> {
  const author = await workspace.signature("COMMITTER");
  const message = `metabranch: ${what}`;
  const write = (tree: ObjectId, parents: ObjectId[]): Promise<ObjectId> =>
    workspace.objects.writeCommit({ tree, parents, author, committer: author, message });
  const { commit, index, files } =
    "commit" in changes ? changes : { commit: await write(changes.from, []), index: changes.from, files: changes.to };
  return write(files, [commit, await write(index, [commit])]);
}

export async function stash(workspace: Workspace, changes: Position | Patch, what: string): Promise<void> {
  await storeStashes(workspace, [await stashEntry(workspace, changes, what)]);
}

/** Adds those that the list does not have yet. */
export async function storeStashes(workspace: Workspace, entries: readonly ObjectId[]): Promise<void> {
  const stored = entries.length > 0 ? await stashList(workspace) : [];
  for (const entry of entries.filter((id) => !stored.includes(id))) {
    const { message } = await workspace.objects.commit(entry);
    await workspace.git.run(["stash", "store", "--message", message.trim(), entry]);
  }
}

/** Removes those that the list still has. */
export async function dropStashes(workspace: Workspace, entries: readonly ObjectId[] = []): Promise<void> {
  for (const entry of entries) {
    const place = (await stashList(workspace)).indexOf(entry);
    if (place >= 0) await workspace.git.run(["stash", "drop", "--quiet", `stash@{${place}}`]);
  }
}

function stashList({ git }: Workspace): Promise<string[]> {
  return git.lines(["rev-list", "--walk-reflogs", "refs/stash", "--"], { allow: "any" });
}
