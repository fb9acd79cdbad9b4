import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { systemCode } from "../failure.ts";
import { type ObjectId, objectId, readable } from "../model/ids.ts";
import type { Repository } from "./repository.ts";

export interface AttributesFile {
  path: string;
  id: ObjectId;
}

/** Every `.gitattributes` of a commit. */
export async function attributesFiles(repository: Repository, commit: ObjectId): Promise<AttributesFile[]> {
  await repository.expectTreesOf([commit]);
  const { stdout } = await repository.git.run(["ls-tree", "-r", "-z", commit]);
  const entry = /(?:^|\0)100\d+ blob (\w+)\t((?:[^\0]*\/)?\.gitattributes)(?=\0)/g;
  return [...stdout.toString("latin1").matchAll(entry)]
    .map(([, id, path = ""]) => ({ path: readable(path), id: objectId(id) }))
    .filter(({ path }) => !path.split(/[/\\]/).includes(".."));
}

/** A bare repository ignores attributes, so merges run in a work tree that holds those files and nothing else. */
export async function attributesWorkTree(repository: Repository, files: readonly AttributesFile[]): Promise<string> {
  await repository.expect(files.map((file) => file.id));
  const workTree = await repository.scratch("attributes");
  for (const { path, id } of files) {
    try {
      await mkdir(dirname(join(workTree, path)), { recursive: true });
      await writeFile(join(workTree, path), await repository.objects.blob(id));
    } catch (error) {
      // Git could not read attributes from a folder that this file system cannot name either.
      if (!["ENOENT", "EINVAL", "ENAMETOOLONG"].includes(systemCode(error) ?? "")) throw error;
    }
  }
  return workTree;
}
