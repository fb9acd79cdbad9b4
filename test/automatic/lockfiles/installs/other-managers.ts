import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { homedir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Sandbox, writeFiles } from "../sandbox.ts";
import { type Files, json } from "../trees.ts";
import type { Manager } from "./trial.ts";

/** The least version of each package. */
export type Needs = Record<string, string>;

export interface Published {
  name: string;
  version: string;
  needs: Needs;
}

export interface Ecosystem extends Manager {
  manifests(needs: Needs): Files;
}

function managerOf(
  sandbox: Sandbox,
  lockfile: string,
  lock: string[],
  frozen: string[][],
  variables: Record<string, string>,
): Manager {
  return {
    lockfile,
    lock: (files) => sandbox.written(files, lockfile, lock, variables),
    async install(files) {
      const folder = sandbox.project(files);
      for (const command of frozen) {
        const { status, log } = await sandbox.run(folder, command, variables);
        if (status !== 0) return log;
      }
      return undefined;
    },
  };
}

function lines(needs: Needs, line: (name: string, version: string) => string): string {
  return Object.entries(needs)
    .map(([name, version]) => `${line(name, version)}\n`)
    .join("");
}

/** From a module proxy that is a folder. */
export async function go(sandbox: Sandbox, packages: readonly Published[]): Promise<Ecosystem> {
  const proxy = join(sandbox.root, "proxy");
  const sources = (name: string, needs: Needs, required = needs): Files => ({
    "go.mod": `module example.test/${name}\n\ngo 1.19\n\n${lines(required, (it, version) => `require example.test/${it} v${version}`)}`,
    "code.go": `package ${name}\n\n${lines(needs, (it) => `import _ "example.test/${it}"`)}`,
  });
  for (const { name, version, needs } of packages) {
    const files = sources(name, needs);
    writeFiles(join(proxy, "example.test", name, "@v"), {
      [`v${version}.info`]: json({ Version: `v${version}` }),
      [`v${version}.mod`]: files["go.mod"] ?? "",
      [`v${version}.zip`]: sandbox.archive(files, `example.test/${name}@v${version}`, "zip"),
    });
  }
  const variables = {
    GOPROXY: pathToFileURL(proxy).href,
    GOSUMDB: "off",
    GOTOOLCHAIN: "local",
    GOFLAGS: "-modcacherw",
    CGO_ENABLED: "0",
  };
  const frozen = [
    ["go", "build", "-mod=readonly", "./..."],
    ["go", "list", "-mod=readonly", "-m", "all"],
  ];
  const indirect = (needs: Needs): Needs =>
    Object.assign({}, ...packages.filter(({ name, version }) => needs[name] === version).map((it) => it.needs));
  return {
    ...managerOf(sandbox, "go.sum", ["go", "mod", "tidy"], frozen, variables),
    manifests: (needs) => sources("app", needs, { ...indirect(needs), ...needs }),
  };
}

/** From vendored crates. Each has a feature `more`, which turns on a dependency on `filler`. */
export async function cargo(sandbox: Sandbox, packages: readonly Published[]): Promise<Ecosystem> {
  const vendor = join(sandbox.root, "vendor");
  const sources = (name: string, version: string, needs: Needs, rest = ""): Files => ({
    "Cargo.toml": `[package]\nname = "${name}"\nversion = "${version}"\n\n[dependencies]\n${lines(needs, (it, least) => `${it} = ${least.startsWith("{") ? least : `"=${least}"`}`)}${rest}`,
    "src/lib.rs": "",
  });
  for (const { name, version, needs } of packages) {
    const optional =
      name === "filler" ? "" : 'filler = { version = "1", optional = true }\n\n[features]\nmore = ["filler"]\n';
    writeFiles(join(vendor, `${name}-${version}`), {
      ...sources(name, version, needs, optional),
      ".cargo-checksum.json": json({
        files: {},
        package: createHash("sha256")
          .update(name + version)
          .digest("hex"),
      }),
    });
  }
  const home = join(sandbox.root, "cargo");
  writeFiles(home, {
    "config.toml": `[source.crates-io]\nreplace-with = "local"\n\n[source.local]\ndirectory = "${vendor}"\n`,
  });
  const variables = {
    CARGO_HOME: home,
    CARGO_NET_OFFLINE: "true",
    RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), ".rustup"),
    RUSTUP_AUTO_INSTALL: "0",
  };
  return {
    ...managerOf(sandbox, "Cargo.lock", ["cargo", "fetch"], [["cargo", "fetch", "--locked"]], variables),
    manifests: (needs) => sources("app", "1.0.0", needs),
  };
}

const BUILD_GEMS = `
require "json"
require "rubygems/package"
JSON.parse(File.read("gems.json")).each do |gem|
  spec = Gem::Specification.new(gem["name"], gem["version"]) { |it| it.summary = "A test"; it.authors = ["Nobody"] }
  gem["needs"].each { |name, version| spec.add_dependency(name, "~> #{version}") }
  Gem::Package.build(spec, true)
end
`;

/** From a cache of gems, with a source that is an empty folder. */
export async function bundler(sandbox: Sandbox, packages: readonly Published[]): Promise<Ecosystem> {
  const cache = sandbox.project({ "gems.json": json(packages), "build.rb": BUILD_GEMS });
  const built = await sandbox.run(cache, ["ruby", "build.rb"]);
  assert.equal(built.status, 0, built.log);
  const variables = {
    BUNDLE_CACHE_PATH: cache,
    BUNDLE_NO_PRUNE: "true",
    BUNDLE_PATH: "installed",
    BUNDLE_DISABLE_VERSION_CHECK: "true",
    BUNDLE_SILENCE_ROOT_WARNING: "true",
  };
  const install = ["bundle", "install", "--local"];
  const frozen = managerOf(sandbox, "Gemfile.lock", install, [install], { ...variables, BUNDLE_FROZEN: "true" });
  const lax = managerOf(sandbox, "Gemfile.lock", install, [install], variables);
  return {
    ...lax,
    // Some versions of a frozen Bundler quietly resolve an indirect dependency that has no entry.
    install: async (files) =>
      (await frozen.install(files)) ??
      ((await lax.lock(files)) === files["Gemfile.lock"] ? undefined : "Bundler rewrites the lockfile."),
    manifests: (needs) => ({
      Gemfile: `source "${pathToFileURL(join(sandbox.root, "none")).href}"\n\n${lines(needs, (name, version) => `gem "${name}", "${version}"`)}`,
    }),
  };
}

/** From packages that the manifest itself describes. */
export async function composer(sandbox: Sandbox, packages: readonly Published[]): Promise<Ecosystem> {
  const require = (needs: Needs, operator: string) =>
    Object.fromEntries(Object.entries(needs).map(([name, version]) => [`test/${name}`, operator + version]));
  const described = packages.map(({ name, version, needs }) => ({
    name: `test/${name}`,
    version,
    type: "metapackage",
    require: require(needs, "^"),
  }));
  const repositories = [{ type: "package", package: described }, { "packagist.org": false }];
  const variables = {
    COMPOSER_DISABLE_NETWORK: "1",
    COMPOSER_NO_INTERACTION: "1",
    COMPOSER_ALLOW_SUPERUSER: "1",
    COMPOSER_ROOT_VERSION: "1.0.0",
  };
  // An install only warns of a wrong content-hash.
  const frozen = [
    ["composer", "install"],
    ["composer", "validate", "--no-check-all", "--no-check-publish"],
  ];
  return {
    ...managerOf(sandbox, "composer.lock", ["composer", "update", "--no-install", "--no-audit"], frozen, variables),
    manifests: (needs) => ({
      "composer.json": json(
        { name: "test/app", require: require(needs, ""), repositories, extra: { note: "déjà vu" } },
        4,
      ),
    }),
  };
}
