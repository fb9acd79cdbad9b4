import { execFile } from "node:child_process";
import { tmpdir } from "node:os";
import { promisify } from "node:util";
import { transportConfig } from "../git/clone/config.ts";
import { borrowableObjects, gitIn, locateRemote } from "../git/clone/location.ts";
import type { Environment } from "../git/process.ts";
import { proxiedFetch } from "../github/proxy.ts";
import type { RunOptions } from "../run/options.ts";
import { gitHere } from "./context.ts";

export type Access = Pick<RunOptions, "remote" | "github" | "env" | "tempFolder" | "borrow">;

/** How to reach a remote, given by name, URL or path, from the current folder. */
export async function accessTo(remote: string): Promise<Access> {
  const git = gitHere();
  const { env } = git.context;
  const [{ url, pushUrl, folder }, config, here] = await Promise.all([
    locateRemote(git, remote),
    transportConfig(git),
    borrowableObjects(git),
  ]);
  const there = folder === undefined ? [] : await borrowableObjects(gitIn(git, folder));
  const repository = folder === undefined ? gitHubRepository(url, env) : undefined;
  const token = repository && (env.GITHUB_TOKEN || env.GH_TOKEN || (await tokenFromGh(repository.host)));
  return {
    remote: { url, pushUrl, config, token },
    github: !repository ? "absent" : token ? { ...repository, token, fetch: proxiedFetch(process.env) } : "no-token",
    env,
    tempFolder: tmpdir(),
    borrow: [...new Set([...here, ...there])],
  };
}

interface GitHubRepository {
  host: string;
  serverUrl: string;
  apiUrl: string;
  owner: string;
  repo: string;
}

/** A token goes only to github.com, or to the server that `GITHUB_SERVER_URL` or `GH_HOST` names. */
export function gitHubRepository(url: string, env: Environment): GitHubRepository | undefined {
  const address = url.includes("://") ? url : url.replace(/^([^/]+?):\/?/, "ssh://$1/");
  if (!URL.canParse(address)) return undefined;
  const { protocol, origin, hostname, pathname } = new URL(address);
  const [, owner, repo] = /^\/([^/]+)\/([^/]+?)(?:\.git)?\/?$/.exec(pathname) ?? [];
  const servers = [
    { server: env.GITHUB_SERVER_URL, api: env.GITHUB_API_URL },
    { server: "https://github.com", api: undefined },
    { server: env.GH_HOST && `https://${env.GH_HOST}`, api: undefined },
  ];
  for (const { server, api } of servers) {
    if (!server || !URL.canParse(server) || !owner || !repo) continue;
    const known = new URL(server);
    if (protocol.startsWith("http") ? origin !== known.origin : hostname !== known.hostname) continue;
    const isCloud = known.hostname === "github.com" || known.hostname.endsWith(".ghe.com");
    const apiUrl = api || (isCloud ? `https://api.${known.host}` : `${known.origin}/api/v3`);
    return { host: known.host, serverUrl: known.origin, owner, repo, apiUrl };
  }
  return undefined;
}

async function tokenFromGh(host: string): Promise<string | undefined> {
  try {
    const { stdout } = await promisify(execFile)("gh", ["auth", "token", "--hostname", host], { timeout: 10_000 });
    return stdout.trim() || undefined;
  } catch {
    // Not installed, or not logged in: either way there is no token.
    return undefined;
  }
}
