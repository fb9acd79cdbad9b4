import { createHash } from "node:crypto";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { Sandbox } from "./sandbox.ts";
import { type Files, json } from "./trees.ts";

/** The rest of each package's `package.json`, by `name@version`. */
export type Packages = Record<string, Record<string, unknown>>;

export interface NpmRegistry {
  url: string;
  sandbox: Sandbox;
  /** Versions to leave out of the answers, as if they were not published yet. */
  hidden: Set<string>;
  /** Points npm and pnpm at this registry, and at no other. */
  variables: Record<string, string>;
  /** The `package-lock.json` that npm writes for these files, which may have an earlier one among them. */
  lockfile(files: Files, version?: 1 | 2 | 3): Promise<string>;
  /** Runs `npm ci` with an empty cache. */
  install(files: Files): Promise<{ status: number | null; log: string; folder: string }>;
  close(): Promise<void>;
}

export function splitId(id: string): [name: string, version: string] {
  return [id.slice(0, id.lastIndexOf("@")), id.slice(id.lastIndexOf("@") + 1)];
}

/** Serves the packages on loopback. */
export async function serveNpmPackages(packages: Packages): Promise<NpmRegistry> {
  const sandbox = new Sandbox();
  const hidden = new Set<string>();
  const published = Object.entries(packages).map(([id, rest]) => {
    const [name, version] = splitId(id);
    const manifest = { name, version, ...rest };
    const tarball = sandbox.archive({ "package.json": json(manifest), "index.js": "" }, "package", "tgz");
    return { id, manifest, tarball, path: `${name}/-/${name.split("/").at(-1)}-${version}.tgz` };
  });
  const server = createServer((request, response) => {
    const asked = decodeURIComponent(request.url ?? "").slice(1);
    const file = published.find(({ path }) => path === asked);
    if (file) return response.end(file.tarball);
    const versions = published
      .filter(({ id, manifest }) => manifest.name === asked && !hidden.has(id))
      .map(({ manifest, tarball, path }) => {
        const integrity = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;
        const shasum = createHash("sha1").update(tarball).digest("hex");
        return { ...manifest, dist: { tarball: `${url}/${path}`, integrity, shasum } };
      });
    response.writeHead(versions.length > 0 ? 200 : 404, { "content-type": "application/json" });
    return response.end(
      json({
        name: asked,
        "dist-tags": { latest: versions.at(-1)?.version },
        versions: Object.fromEntries(versions.map((it) => [it.version, it])),
        time: Object.fromEntries(versions.map((it) => [it.version, "2020-01-01T00:00:00.000Z"])),
      }),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const variables = {
    npm_config_registry: `${url}/`,
    npm_config_globalconfig: join(sandbox.root, "npmrc"),
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
    npm_config_fetch_retries: "0",
    npm_config_ignore_scripts: "true",
  };
  return {
    url,
    sandbox,
    hidden,
    variables,
    lockfile: (files, version = 3) =>
      sandbox.written(
        files,
        "package-lock.json",
        ["npm", "install", "--package-lock-only", `--lockfile-version=${version}`],
        variables,
      ),
    async install(files) {
      const folder = sandbox.project(files);
      return { ...(await sandbox.run(folder, ["npm", "ci"], variables)), folder };
    },
    async close() {
      server.closeAllConnections();
      server.close();
      await sandbox.remove();
    },
  };
}
