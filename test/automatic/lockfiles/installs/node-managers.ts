import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import semver from "semver";
import { projectFile } from "../../../world/process.ts";
import type { NpmRegistry } from "../npm-registry.ts";
import type { Files } from "../trees.ts";
import type { Manager } from "./trial.ts";

export const NODE_MANAGERS = ["npm 3", "npm 2", "npm 1", "pnpm 9", "pnpm 6", "yarn 1", "yarn 4"] as const;

/** By the tool and the version of its lockfile, or of Yarn. */
export type NodeManager = (typeof NODE_MANAGERS)[number];

export function nodeManager(name: NodeManager, registry: NpmRegistry): Manager {
  const { sandbox, url } = registry;
  const tool = (path: string, ...args: string[]) => [process.execPath, projectFile(`node_modules/${path}`), ...args];
  const manager = (lockfile: string, lock: string[], frozen: string[], variables: Record<string, string>): Manager => ({
    lockfile,
    lock: (files) => sandbox.written(files, lockfile, lock, variables),
    async install(files) {
      const folder = sandbox.project(files);
      const { status, log } = await sandbox.run(folder, frozen, variables);
      return status === 0 ? faultInTree(folder, files) : log;
    },
  });
  if (name === "yarn 1") {
    const yarn = tool("yarn/bin/yarn.js", "install", "--non-interactive", "--no-default-rc", "--ignore-scripts");
    const variables = { YARN_REGISTRY: url, npm_config_registry: url, YARN_DISABLE_SELF_UPDATE_CHECK: "true" };
    const lax = manager("yarn.lock", yarn, yarn, variables);
    // A frozen Yarn 1 quietly resolves an indirect dependency that has no entry, unless the registry has no answer.
    const closed = { ...variables, YARN_REGISTRY: `${url}/closed`, npm_config_registry: `${url}/closed` };
    return { ...lax, install: manager("yarn.lock", yarn, [...yarn, "--frozen-lockfile"], closed).install };
  }
  if (name === "yarn 4") {
    const yarn = tool("@yarnpkg/cli-dist/bin/yarn.js", "install");
    return manager("yarn.lock", [...yarn, "--mode=update-lockfile"], [...yarn, "--immutable"], {
      YARN_NPM_REGISTRY_SERVER: url,
      YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
      YARN_ENABLE_TELEMETRY: "0",
      YARN_NODE_LINKER: "node-modules",
    });
  }
  if (name === "pnpm 9" || name === "pnpm 6") {
    const pnpm = tool(`${name === "pnpm 9" ? "pnpm" : "pnpm-8"}/bin/pnpm.cjs`, "install");
    return manager("pnpm-lock.yaml", [...pnpm, "--lockfile-only"], [...pnpm, "--frozen-lockfile"], registry.variables);
  }
  const lock = ["npm", "install", "--package-lock-only", `--lockfile-version=${name.at(-1)}`];
  return manager("package-lock.json", lock, ["npm", "ci"], registry.variables);
}

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** Follows the installed packages as Node would. An install can pass and still leave a peer unmet, or two Reacts. */
function faultInTree(root: string, files: Files): string | undefined {
  const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const find = (from: string, name: string): string | undefined => {
    if (existsSync(join(from, "node_modules", name))) return realpathSync(join(from, "node_modules", name));
    return from === dirname(from) ? undefined : find(dirname(from), name);
  };
  const { overrides, resolutions } = JSON.parse(files["package.json"] ?? "{}");
  const forced: Record<string, string> = { ...overrides, ...resolutions };
  const own = Object.keys(files).filter((path) => path.endsWith("package.json"));
  const folders = new Set(own.map((path) => realpathSync(join(root, dirname(path)))));
  const reacts = new Set<string>();
  for (const folder of folders) {
    const { dependencies, devDependencies, peerDependencies } = manifestIn(folder);
    for (const [name, written] of Object.entries({ ...peerDependencies, ...dependencies, ...devDependencies })) {
      const [found, range] = [find(folder, name), forced[name] ?? written];
      if (!found) return `${folder} cannot find ${name}`;
      const { version } = manifestIn(found);
      if (semver.validRange(range) && !semver.satisfies(version, range)) return `${folder} gets ${name} ${version}`;
      if (name === "react") reacts.add(found);
      folders.add(found);
    }
  }
  return reacts.size > 1 ? "There are two Reacts." : undefined;
}
