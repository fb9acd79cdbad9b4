import { posix } from "node:path";
import picomatch from "picomatch";
import { doubt, type Folder } from "./format.ts";
import { type JsonObject, listOf, objectOf, parseObject, textOf } from "./json.ts";

const MOST_FOLDERS = 5000;

/** The folders that patterns such as `packages/*` and `!packages/old` stand for. They need not exist. */
export async function foldersMatching(folder: Folder, patterns: readonly string[]): Promise<string[]> {
  const found = new Set<string>();
  let steps = 0;
  const inside = async (path: string): Promise<string[]> => {
    if (++steps > MOST_FOLDERS) doubt("There are too many folders to search for workspaces.");
    const names = await folder.foldersIn(path);
    return names
      .filter((name) => name !== "node_modules" && !name.startsWith("."))
      .map((name) => posix.join(path, name));
  };
  for (const pattern of patterns) {
    let paths = new Set([""]);
    for (const part of pattern.replace(/^!/, "").split("/")) {
      // A part with many wildcards takes exponential time to fail.
      if (/[()]/.test(part) || part.split(/[*{[]/).length > 4) doubt("A pattern for workspaces is too intricate.");
      const isMatch = /[*?[{]/.test(part) && picomatch(part);
      const next = part === "**" ? paths : new Set<string>();
      for (const path of paths) {
        if (!isMatch) next.add(folderPath(path, part));
        else for (const child of await inside(path)) if (isMatch(posix.basename(child))) next.add(child);
      }
      paths = next;
    }
    for (const path of paths) pattern.startsWith("!") ? found.delete(path) : found.add(path);
  }
  return [...found];
}

export async function rootManifest(folder: Folder): Promise<JsonObject> {
  return parseObject((await folder.read("package.json")) ?? doubt("There is no package.json."));
}

/** The folders that a `package.json` names as its workspaces, for npm and Yarn. */
export function workspacesOf(folder: Folder, { workspaces }: JsonObject): Promise<string[]> {
  return foldersMatching(folder, listOf(objectOf(workspaces).packages ?? workspaces).map(textOf));
}

/** In one spelling, with `""` for the lockfile's own folder. */
export function folderPath(...parts: string[]): string {
  return posix
    .join(...parts)
    .replace(/\/$/, "")
    .replace(/^\.$/, "");
}

/** The `package.json` of the lockfile's folder, and of those of the other folders that have one. */
export async function manifestsIn(folder: Folder, paths: Iterable<string>): Promise<Map<string, JsonObject>> {
  const manifests = new Map<string, JsonObject>();
  const all = [...new Set(["", ...paths])].sort();
  if (all.length > MOST_FOLDERS) doubt("There are too many workspaces.");
  for (const path of all) {
    const text = await folder.read(posix.join(path, "package.json"));
    if (text !== undefined) manifests.set(path, parseObject(text));
  }
  return manifests.size > 0 ? manifests : doubt("There is no package.json.");
}
