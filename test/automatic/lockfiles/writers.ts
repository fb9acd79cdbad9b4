import { createHash } from "node:crypto";
import { type Files, json } from "./trees.ts";

// Small stand-ins for the package managers, for tests that need many lockfiles. The real ones judge in installs/.

/** Each package has one version, and needs exactly the versions of the packages that it names. */
export type Universe = ReadonlyMap<string, { version: string; needs: readonly string[] }>;

export interface Writer {
  path: string;
  /** The manifests and the lockfile of a project that asks for these packages. */
  files(universe: Universe, wanted: readonly string[]): Files;
}

interface Package {
  name: string;
  version: string;
  hash: string;
  needs: (readonly [name: string, version: string])[];
}

function writer(path: string, write: (app: Package["needs"], all: Package[]) => Files): Writer {
  return {
    path,
    files(universe, wanted) {
      const versioned = (names: Iterable<string>): Package["needs"] =>
        [...new Set(names)].sort().map((name) => [name, universe.get(name)?.version ?? ""]);
      const names = new Set(wanted);
      for (const name of names) for (const need of universe.get(name)?.needs ?? []) names.add(need);
      const all = versioned(names).map(([name, version]) => {
        const hash = createHash("sha256")
          .update(name + version)
          .digest("hex");
        return { name, version, hash, needs: versioned(universe.get(name)?.needs ?? []) };
      });
      return write(versioned(wanted), all);
    },
  };
}

function each<Item>(items: readonly Item[], line: (item: Item) => string, before = "", after = ""): string {
  return items.length > 0 ? before + items.map(line).join("") + after : "";
}

function ranges(needs: Package["needs"]): Record<string, string> | undefined {
  return needs.length > 0 ? Object.fromEntries(needs) : undefined;
}

function manifest(needs: Package["needs"]): Files {
  return { "package.json": json({ name: "app", dependencies: ranges(needs) }) };
}

export const WRITERS = {
  npm: writer("package-lock.json", (app, all) => {
    const entries = all.map(({ name, version, hash, needs }) => [
      `node_modules/${name}`,
      {
        version,
        resolved: `https://registry.test/${name}-${version}.tgz`,
        integrity: `sha512-${hash}`,
        dependencies: ranges(needs),
      },
    ]);
    const packages = { "": { name: "app", dependencies: ranges(app) }, ...Object.fromEntries(entries) };
    return {
      ...manifest(app),
      "package-lock.json": json({ name: "app", lockfileVersion: 3, requires: true, packages }),
    };
  }),

  pnpm: writer("pnpm-lock.yaml", (app, all) => {
    const importer = each(
      app,
      ([name, version]) => `\n      ${name}:\n        specifier: ${version}\n        version: ${version}`,
      "\n    dependencies:",
    );
    const packages = each(
      all,
      (it) => `\n  ${it.name}@${it.version}:\n    resolution: {integrity: sha512-${it.hash}}\n`,
      "\npackages:\n",
    );
    const needs = (it: Package) =>
      each(it.needs, ([name, version]) => `\n      ${name}: ${version}`, "\n    dependencies:");
    const snapshots = each(all, (it) => `\n  ${it.name}@${it.version}:${needs(it) || " {}"}\n`, "\nsnapshots:\n");
    return {
      ...manifest(app),
      "pnpm-lock.yaml": `lockfileVersion: '9.0'\n\nimporters:\n\n  .:${importer || " {}"}\n${packages}${snapshots}`,
    };
  }),

  "yarn 1": writer("yarn.lock", (app, all) => {
    const needs = (it: Package) =>
      each(it.needs, ([name, version]) => `    ${name} "${version}"\n`, "  dependencies:\n");
    const entries = each(
      all,
      (it) => `\n${it.name}@${it.version}:\n  version "${it.version}"\n  integrity sha512-${it.hash}\n${needs(it)}`,
    );
    return { ...manifest(app), "yarn.lock": `# yarn lockfile v1\n\n${entries}` };
  }),

  "yarn 4": writer("yarn.lock", (app, all) => {
    const entry = (id: string, version: string, needs: Package["needs"], rest: string) =>
      `\n"${id}":\n  version: ${version}\n  resolution: "${id}"\n${each(needs, ([name, it]) => `    ${name}: "npm:${it}"\n`, "  dependencies:\n")}${rest}`;
    const entries = each(all, (it) =>
      entry(`${it.name}@npm:${it.version}`, it.version, it.needs, `  checksum: ${it.hash}\n  linkType: hard\n`),
    );
    const workspace = entry("app@workspace:.", "0.0.0-use.local", app, "  linkType: soft\n");
    return { ...manifest(app), "yarn.lock": `__metadata:\n  version: 8\n${workspace}${entries}` };
  }),

  go: writer("go.sum", (_, all) => ({
    "go.mod": `module app\n\ngo 1.21\n\nrequire (\n${each(all, (it) => `\t${it.name} v${it.version}\n`)})\n`,
    "go.sum": each(
      all,
      (it) => `${it.name} v${it.version} h1:${it.hash}\n${it.name} v${it.version}/go.mod h1:${it.hash}\n`,
    ),
  })),

  cargo: writer("Cargo.lock", (app, all) => {
    const entry = (name: string, version: string, rest: string, needs: Package["needs"]) =>
      `\n[[package]]\nname = "${name}"\nversion = "${version}"\n${rest}${each(needs, ([it]) => ` "${it}",\n`, "dependencies = [\n", "]\n")}`;
    const entries = each(all, (it) =>
      entry(it.name, it.version, `source = "registry+test"\nchecksum = "${it.hash}"\n`, it.needs),
    );
    return {
      "Cargo.toml": `[package]\nname = "app"\nversion = "1.0.0"\n\n[dependencies]\n${each(app, ([name, version]) => `${name} = "${version}"\n`)}`,
      "Cargo.lock": `version = 4\n${entry("app", "1.0.0", "", app)}${entries}`,
    };
  }),

  bundler: writer("Gemfile.lock", (app, all) => {
    const pins = (needs: Package["needs"], indent: string) =>
      each(needs, ([name, version]) => `${indent}${name} (= ${version})\n`);
    const specs = each(all, (it) => `    ${it.name} (${it.version})\n${pins(it.needs, "      ")}`);
    const checksums = each(all, (it) => `  ${it.name} (${it.version}) sha256=${it.hash}\n`);
    return {
      Gemfile: each(app, ([name, version]) => `gem "${name}", "${version}"\n`),
      "Gemfile.lock": `GEM\n  remote: https://gems.test/\n  specs:\n${specs}\nPLATFORMS\n  ruby\n\nDEPENDENCIES\n${pins(app, "  ")}\nCHECKSUMS\n${checksums}`,
    };
  }),

  composer: writer("composer.lock", (app, all) => {
    const require = (needs: Package["needs"]) => ranges(needs.map(([name, version]) => [`test/${name}`, version]));
    const hash = createHash("md5")
      .update(JSON.stringify({ name: "app", require: require(app) }).replaceAll("/", "\\/"))
      .digest("hex");
    const packages = all.map((it) => ({
      name: `test/${it.name}`,
      version: it.version,
      dist: { shasum: it.hash },
      require: require(it.needs),
    }));
    return {
      "composer.json": json({ name: "app", require: require(app) }),
      "composer.lock": json({ "content-hash": hash, packages, "packages-dev": [] }, 4),
    };
  }),
} satisfies Record<string, Writer>;
