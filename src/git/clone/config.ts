import type { ConfigEntry, Git } from "../process.ts";
import { branchOfRef, currentRef } from "./refs.ts";

/** In git's order and spelling, where a key's first and last parts are in lower case. A bare key gets the value `bare`. */
async function allSettings(git: Git, bare = "true"): Promise<ConfigEntry[]> {
  const entries = (await git.text(["config", "--list", "-z"])).matchAll(/([^\n\0]+)(?:\n([^\0]*))?\0/g);
  return [...entries].map(([, key = "", value = bare]) => [key, value]);
}

export async function readSetting(git: Git, key: string): Promise<string | undefined> {
  const spelled = key.replace(/^[^.]+|[^.]+$/g, (part) => part.toLowerCase());
  return new Map(await allSettings(git, "")).get(spelled);
}

export async function writeSetting(git: Git, [key, value]: ConfigEntry): Promise<void> {
  await git.run(["config", "--", key, value]);
}

/** The settings that say how to reach a server, to hand to our sealed git. */
export async function transportConfig(git: Git): Promise<ConfigEntry[]> {
  const keys = /^(credential|http|url|protocol|ssh|safe)\.|^core\.(sshcommand|askpass|gitproxy)$/;
  return (await allSettings(git)).filter(([key]) => keys.test(key));
}

/** In a partial clone, the settings by which git fetches what is missing. */
export async function promisorConfig(git: Git): Promise<ConfigEntry[] | undefined> {
  const remotes = (await allSettings(git)).filter(([key]) =>
    /^remote\..*\.(url|promisor|partialclonefilter)$/.test(key),
  );
  return remotes.some(([key]) => key.endsWith(".promisor")) ? [...remotes, ...(await transportConfig(git))] : undefined;
}

export async function remoteNames(git: Git): Promise<string[]> {
  const names = (await allSettings(git)).flatMap(([key]) => /^remote\.(.+)\.[^.]+$/.exec(key)?.[1] ?? []);
  return [...new Set(names)].sort();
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
export async function usualRemote(git: Git): Promise<string> {
  const remotes = await remoteNames(git);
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
  const refspecs = (await allSettings(git)).filter(([key]) => key === `remote.${remote}.fetch`);
  return refspecs.some(([, refspec]) => /^\+?refs\/(heads\/)?\*:/.test(refspec));
}
