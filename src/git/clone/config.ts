import type { ConfigEntry, Git } from "../process.ts";
import { branchOfRef, currentRef } from "./refs.ts";

export async function readSetting(git: Git, key: string, type?: "bool"): Promise<string | undefined> {
  const { status, stdout } = await git.run(["config", ...(type ? [`--type=${type}`] : []), "--get", key], {
    allow: [1],
  });
  return status === 0 ? stdout.toString().replace(/\n$/, "") : undefined;
}

export async function writeSetting(git: Git, [key, value]: ConfigEntry): Promise<void> {
  await git.run(["config", "--", key, value]);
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

export function remoteNames(git: Git): Promise<string[]> {
  return git.lines(["remote"], { allow: "any" });
}

/** The settings that make a branch follow its namesake on a remote. */
export function upstreamSettings(branch: string, remote: string): [string, string][] {
  return [
    [`branch.${branch}.remote`, remote],
    [`branch.${branch}.merge`, `refs/heads/${branch}`],
  ];
}

/** The remote that a branch is set to follow. */
export async function ownRemote(git: Git, branch: string): Promise<string | undefined> {
  const remote = await readSetting(git, `branch.${branch}.remote`);
  return remote === "." ? undefined : remote;
}

/** The remote that is meant where none is named: `origin`, else the only one, else that of the branch checked out. */
export async function usualRemote(git: Git, known?: readonly string[]): Promise<string> {
  const remotes = known ?? (await remoteNames(git));
  if (remotes.includes("origin")) return "origin";
  if (remotes.length < 2) return remotes[0] ?? "origin";
  const ref = await currentRef(git);
  return (ref && (await ownRemote(git, branchOfRef(ref)))) || "origin";
}

/** The default branch of a remote, by default the usual one, if this clone remembers it. */
export async function knownDefaultBranch(git: Git, remote?: string): Promise<string | undefined> {
  const prefix = `refs/remotes/${remote ?? (await usualRemote(git))}/`;
  const noted = await git.tryText(["symbolic-ref", "--quiet", `${prefix}HEAD`]);
  return noted?.startsWith(prefix) ? noted.slice(prefix.length) : undefined;
}

/** Off in a clone of a single branch, as a shallow one is by default. */
export async function followsAllBranches(git: Git, remote: string): Promise<boolean> {
  const refspecs = await git.lines(["config", "--get-all", `remote.${remote}.fetch`], { allow: [1] });
  return refspecs.some((refspec) => /^\+?refs\/(heads\/)?\*:/.test(refspec));
}
