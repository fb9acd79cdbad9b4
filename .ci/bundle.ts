// Writes dist/, or with --check fails unless dist/ is exactly what the source gives. --out names another folder.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build, type Metafile, type Plugin } from "esbuild";
import { configJsonSchema } from "../src/recipe/schema.ts";
import { notices, packageFolder } from "./notices.ts";

/** File contents by path under dist/. */
type Files = Map<string, string>;

const root = fileURLToPath(new URL("..", import.meta.url));
const { values } = parseArgs({ options: { check: { type: "boolean" }, out: { type: "string" } } });
const dist = values.out ?? join(root, "dist");
const executable = "cli.js";

async function bundle(): Promise<Files> {
  const { outputFiles, metafile, warnings } = await build({
    absWorkingDir: root,
    entryPoints: { action: "src/action/main.ts", cli: "src/cli/main.ts" },
    outdir: "dist",
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // A linked node_modules would otherwise put its real location into the output.
    preserveSymlinks: true,
    // Bundled CommonJS packages require Node's own modules, and an ES module has no `require`.
    banner: {
      js: 'import { createRequire as __createRequire } from "node:module";\nconst require = __createRequire(import.meta.url);',
    },
    // The package's main file is UMD, whose own `require` calls a bundler cannot follow.
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    plugins: [withoutUnusedHttpClient],
    metafile: true,
    write: false,
  });
  if (warnings.length > 0) throw new Error("The bundle has warnings; see above.");

  const names = stableChunkNames(metafile);
  const files: Files = new Map();
  for (const { path, text } of outputFiles) {
    const name = names.get(basename(path)) ?? basename(path);
    let code = text.replace(/^#!.*\n/, "");
    for (const [hashed, stable] of names) code = code.replaceAll(`"./${hashed}"`, `"./${stable}"`);
    files.set(name, name === executable ? `#!/usr/bin/env node\n${code}` : code);
  }
  files.set("NOTICES.txt", notices(root, Object.values(metafile.outputs).flatMap(bundledInputs)));
  files.set("metabranch.schema.json", `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
  return files;
}

/**
 * `@actions/core` imports an HTTP client for OIDC tokens, which we never ask for, and loading it takes longer than
 * the rest of an idle run. Its packages do not declare themselves free of side effects, so esbuild is told here.
 */
const withoutUnusedHttpClient: Plugin = {
  name: "without-unused-http-client",
  setup(bundler) {
    bundler.onResolve(
      { filter: /oidc-utils|platform\.js$|^@actions\/(exec|io)$/ },
      async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        return { ...(await bundler.resolve(path, { kind, resolveDir, pluginData: true })), sideEffects: false };
      },
    );
  },
};

function bundledInputs(output: Metafile["outputs"][string]): string[] {
  return Object.entries(output.inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path)
    .sort();
}

/**
 * Maps esbuild's hashed chunk names to names taken from what each chunk holds. With hashes, one edit would rename
 * its chunk and every chunk that imports it, and the committed bundle would churn.
 */
function stableChunkNames(metafile: Metafile): Map<string, string> {
  const chunks = Object.entries(metafile.outputs)
    .filter(([path]) => basename(path).startsWith("chunk-"))
    .map(([path, output]) => {
      const inputs = bundledInputs(output);
      const isEngine = inputs.some((input) => input.startsWith("src/"));
      const source = output.entryPoint ?? (isEngine ? "engine" : (inputs[0] ?? "runtime"));
      return { hashed: basename(path), source };
    })
    .sort((a, b) => (a.source < b.source ? -1 : 1));

  const names = new Map<string, string>();
  const uses = new Map<string, number>();
  for (const { hashed, source } of chunks) {
    const subject = packageFolder(source)?.replace(/^.*node_modules\/@?/, "") ?? source.replace(/^src\/|\.\w+$/g, "");
    const stem = `chunk-${subject.replace(/\W+/g, "-")}`;
    const count = (uses.get(stem) ?? 0) + 1;
    uses.set(stem, count);
    names.set(hashed, count === 1 ? `${stem}.js` : `${stem}.${count}.js`);
  }
  return names;
}

function filesOnDisk(): string[] {
  if (!existsSync(dist)) return [];
  return readdirSync(dist, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(dist, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
}

function differences(files: Files): string[] {
  const found = filesOnDisk()
    .filter((name) => !files.has(name))
    .map((name) => `dist/${name} does not belong there`);
  for (const [name, text] of files) {
    const path = join(dist, name);
    if (!existsSync(path)) found.push(`dist/${name} is missing`);
    else if (readFileSync(path, "utf8") !== text) found.push(`dist/${name} is stale`);
    else if (name === executable && process.platform !== "win32" && !(statSync(path).mode & 0o100)) {
      found.push(`dist/${name} is not executable`);
    }
  }
  return found;
}

function write(files: Files): void {
  for (const name of filesOnDisk()) if (!files.has(name)) rmSync(join(dist, name));
  for (const [name, text] of files) {
    mkdirSync(dirname(join(dist, name)), { recursive: true });
    writeFileSync(join(dist, name), text);
  }
  chmodSync(join(dist, executable), 0o755);
}

const files = await bundle();
if (values.check) {
  const found = differences(files);
  if (found.length > 0) {
    console.error(`${found.join("\n")}\nRun \`npm run bundle\` and commit dist/.`);
    process.exitCode = 1;
  }
} else {
  write(files);
  for (const [name, text] of files) console.log(`${`${Math.ceil(text.length / 1024)} kB`.padStart(8)}  dist/${name}`);
}
