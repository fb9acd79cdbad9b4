import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import { type ConfigEntry, type Environment, Git } from "./process.ts";

/** Git as its user has set it up, in their own folder. */
export function usersGit(cwd: string, env: Environment): Git {
  return new Git({ cwd, env, config: [] });
}

/** Git sets these for hooks and aliases, and they would tie a command in another work tree to this one. */
export function withoutLocation(env: Environment): Environment {
  return { ...env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_PREFIX: undefined };
}

/** The settings that say how to reach a server, to hand to our sealed git. */
export function transportConfig(git: Git): Promise<ConfigEntry[]> {
  return settingsLike(git, "^(credential|http|url|protocol|ssh|safe)\\.|^core\\.(sshcommand|askpass|gitproxy)$");
}

/** In a partial clone, the settings by which git fetches what is missing. */
export async function promisorConfig(git: Git): Promise<ConfigEntry[] | undefined> {
  const remotes = await settingsLike(git, "^remote\\..*\\.(url|promisor|partialclonefilter)$");
  return remotes.some(([key]) => key.endsWith(".promisor")) ? [...remotes, ...(await transportConfig(git))] : undefined;
}

async function settingsLike(git: Git, keys: string): Promise<ConfigEntry[]> {
  const text = await git.text(["config", "-z", "--get-regexp", keys], { allow: [1] });
  return text
    .split("\0")
    .filter((entry) => entry !== "")
    .map((entry) => {
      const [key = "", ...value] = entry.split("\n");
      return [key, value.length === 0 ? "true" : value.join("\n")];
    });
}

async function ask(git: Git, args: readonly string[]): Promise<string | undefined> {
  const { status, stdout } = await git.run(args, { allow: "any" });
  return status === 0 ? stdout.toString().replace(/\r?\n$/, "") : undefined;
}

export function workTreeRoot(git: Git): Promise<string | undefined> {
  return ask(git, ["rev-parse", "--show-toplevel"]);
}

/** The remote that is meant where none is named: `origin`, else the only one, else that of the branch checked out. */
export async function usualRemote(git: Git): Promise<string> {
  const [only, ...more] = (await ask(git, ["remote"]))?.split("\n") ?? [];
  if (!only || [only, ...more].includes("origin")) return "origin";
  const branch = more.length > 0 ? await ask(git, ["symbolic-ref", "--quiet", "--short", "HEAD"]) : undefined;
  const own = branch && (await ask(git, ["config", "--get", `branch.${branch}.remote`]));
  return more.length === 0 ? only : own && own !== "." ? own : "origin";
}

/** The default branch of the usual remote, if this clone remembers it. */
export async function knownDefaultBranch(git: Git): Promise<string | undefined> {
  const prefix = `refs/remotes/${await usualRemote(git)}/`;
  return (await ask(git, ["symbolic-ref", `${prefix}HEAD`]))?.slice(prefix.length);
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
  const answer = await ask(git, ["rev-parse", "--show-object-format", "--is-shallow-repository", ...paths]);
  const [format, shallow, root, gitDir, commonDir, objects] = answer?.split("\n") ?? [];
  if (!root || !gitDir || !commonDir || !objects) return undefined;
  return {
    root,
    gitDir,
    commonDir,
    objects,
    objectFormat: format === "sha256" ? "sha256" : "sha1",
    isShallow: shallow === "true",
  };
}

/** The object folder of the repository here, unless its history is cut short and would mislead a merge. */
export async function borrowableObjects(git: Git): Promise<string[]> {
  const answer = await ask(git, [
    ...["rev-parse", "--is-shallow-repository", "--path-format=absolute", "--git-path", "objects"],
  ]);
  const [shallow, folder] = answer?.split("\n") ?? [];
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
    ["url", "pushurl"].map((key) => ask(git, ["config", "--get", `remote.${remote}.${key}`])),
  );
  const url = named ?? remote;
  const folder = resolve((named && (await workTreeRoot(git))) || git.context.cwd, url);
  if (existsSync(folder)) return { url: folder, pushUrl, folder };
  if (named === undefined && !url.includes(":")) {
    throw new Failure(
      "usage",
      `There is no remote or repository called "${remote}" here.`,
      "Run this inside a clone, or pass --remote with a name, a URL or a path.",
    );
  }
  return { url, pushUrl, folder: undefined };
}
