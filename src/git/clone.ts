import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import { type ConfigEntry, type Environment, Git } from "./process.ts";

/** Git as its user has set it up, in their own folder. */
export function usersGit(cwd: string, env: Environment): Git {
  return new Git({ cwd, env, config: [] });
}

/** The settings that say how to reach a server, to hand to our sealed git. */
export async function transportConfig(git: Git): Promise<ConfigEntry[]> {
  const keys = "^(credential|http|url|protocol|ssh|safe)\\.|^core\\.(sshcommand|askpass|gitproxy)$";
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

/** The default branch of `origin`, if this clone remembers it. */
export async function knownDefaultBranch(git: Git): Promise<string | undefined> {
  return (await ask(git, ["symbolic-ref", "refs/remotes/origin/HEAD"]))?.replace("refs/remotes/origin/", "");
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
