import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { misuse } from "../../failure.ts";
import type { Environment, Git } from "../process.ts";
import { readSetting } from "./config.ts";
import { RememberingGit } from "./remembering.ts";

/** Git as its user has set it up, in their own folder. */
export function usersGit(cwd: string, env: Environment): RememberingGit {
  return new RememberingGit({ cwd, env, config: [] });
}

/** The same git in another work tree. Git sets these variables for hooks and aliases, and they would tie it to this one. */
export function gitIn(git: Git, cwd: string): Git {
  const env = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_PREFIX: undefined };
  return git.with({ cwd, env });
}

export function workTreeRoot(git: Git): Promise<string | undefined> {
  return git.tryText(["rev-parse", "--show-toplevel"]);
}

export interface Clone {
  root: string;
  gitDir: string;
  commonDir: string;
  objects: string;
  objectFormat: "sha1" | "sha256";
  isShallow: boolean;
}

/** `undefined` outside a work tree. */
export async function describeClone(git: Git): Promise<Clone | undefined> {
  const paths = ["--path-format=absolute", "--show-toplevel", "--git-dir", "--git-common-dir", "--git-path", "objects"];
  const output = await git.tryText(["rev-parse", "--show-object-format", "--is-shallow-repository", ...paths]);
  const [format, shallow, root, gitDir, commonDir, objects] = output?.split("\n") ?? [];
  if (!root || !gitDir || !commonDir || !objects) return undefined;
  const objectFormat = format === "sha256" ? "sha256" : "sha1";
  return { root, gitDir, commonDir, objects, objectFormat, isShallow: shallow === "true" };
}

/** The object folder of the repository here, unless its history is cut short and would mislead a merge. */
export async function borrowableObjects(git: Git): Promise<string[]> {
  const args = ["rev-parse", "--is-shallow-repository", "--path-format=absolute", "--git-path", "objects"];
  const [shallow, folder] = (await git.tryText(args))?.split("\n") ?? [];
  return shallow === "false" && folder ? [folder] : [];
}

export interface RemoteLocation {
  url: string;
  pushUrl: string | undefined;
  /** Set when the remote is a folder on this machine. */
  folder: string | undefined;
}

/** Finds a remote by its name in the user's clone, or takes it as a URL or a path. */
export async function locateRemote(git: Git, remote: string): Promise<RemoteLocation> {
  const [named, pushUrl] = await Promise.all(
    ["url", "pushurl"].map((key) => readSetting(git, `remote.${remote}.${key}`)),
  );
  const url = named ?? remote;
  const folder = resolve((named && (await workTreeRoot(git))) || git.context.cwd, url);
  if (existsSync(folder)) return { url: folder, pushUrl, folder };
  if (named === undefined && !url.includes(":"))
    throw misuse(
      `There is no remote or repository called "${remote}" here.`,
      "Run this inside a clone, or pass --remote with a name, a URL or a path.",
    );
  return { url, pushUrl, folder: undefined };
}
