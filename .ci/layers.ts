// Checks that imports under src/ point down the architecture and never go round in a circle, and that each effect
// stays in the layer that owns it.
// Usage: tsx .ci/layers.ts [<source folder>]
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

const shells = ["action", "cli"];

/** Top to bottom. A layer may import itself and the rows below it, but not its neighbour in a row. */
const rows = [
  shells,
  ["run"],
  ["bot"],
  ["local"],
  ["verify"],
  ["report"],
  ["state"],
  ["github"],
  ["engine"],
  ["resolutions"],
  ["recipe"],
  ["git"],
  ["model"],
  ["failure.ts", "concurrency.ts"],
];

const pure = ["model", "recipe", "report"];

const ownedModules = [
  // The one exception runs the user's verify command.
  { pattern: /^(node:)?child_process$/, owners: ["git", "cli"], except: "verify/command.ts" },
  { pattern: /^simple-git$/, owners: ["git"] },
  { pattern: /^(@octokit\/|octokit$|undici$|@actions\/http-client)/, owners: ["github"] },
  { pattern: /^@actions\/(core|github)/, owners: ["action"] },
  { pattern: /^(node:)?(process|console)$/, owners: shells },
];

// Read from the text, because a compiler drops type-only imports and those tie layers together too.
const staticImport = /^(?:import|export)\s+(?:[\w$\s,*]*(?:\{[^}]*\})?\s*from\s*)?["']([^"']+)["']/gm;
const dynamicImport = /\bimport\(\s*["']([^"']+)["']/g;

/** A call of the methods of `Git` that take git's arguments. */
const rawGitCall = /(?<!this)\.(?:run|text|tryText|lines|fields|eachLine|interact|start)\((?!\))/;

const layerOf = (path: string) => path.split("/")[0] ?? path;
const rowOf = (layer: string) => rows.findIndex((row) => row.includes(layer));
const folders = (layers: string[]) => layers.map((layer) => `${layer}/`).join(" and ");

function importFault(file: string, specifier: string): string | undefined {
  const layer = layerOf(file);
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    if (target === "../package.json" || layerOf(target) === layer || rowOf(layerOf(target)) > rowOf(layer)) {
      return undefined;
    }
    return `imports ${target}, which is not in a layer below ${layer}`;
  }
  if (pure.includes(layer) && /^(node:)?fs(\/|$)/.test(specifier)) {
    return `imports ${specifier}, but ${layer}/ is pure`;
  }
  const owners = ownedModules.find(({ pattern, except }) => pattern.test(specifier) && file !== except)?.owners;
  return owners && !owners.includes(layer) ? `imports ${specifier}, which is only for ${folders(owners)}` : undefined;
}

/** Uses of the environment and the terminal. A bare `process` counts, since anything can be taken from it. */
function environmentUses(source: string): string[] {
  // esbuild replaces only the real globals, so strings, comments and local names raise no false alarm.
  const define = Object.fromEntries(
    ["process", "console"].flatMap((name) => [name, `globalThis.${name}`].map((key) => [key, `__global_${name}`])),
  );
  const { code } = transformSync(source, { loader: "ts", define });
  const uses = code.matchAll(/__global_(console|process\.(?:env|argv|stdin|stdout|stderr)\b|process(?!\.))/g);
  return [...new Set([...uses].flatMap((use) => use[1] ?? []))];
}

function importsIn(source: string): string[] {
  return [...source.matchAll(staticImport), ...source.matchAll(dynamicImport)].flatMap((match) => match[1] ?? []);
}

/** Each circle as the files along it, with the first one again at the end. */
function circles(sources: ReadonlyMap<string, string>): string[][] {
  const found: string[][] = [];
  const done = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file]);
    if (path.includes(file) || done.has(file)) return;
    for (const specifier of new Set(importsIn(sources.get(file) ?? "")))
      if (specifier.startsWith(".")) visit(posix.join(posix.dirname(file), specifier), [...path, file]);
    done.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return found;
}

function faults(file: string, source: string): string[] {
  const layer = layerOf(file);
  if (rowOf(layer) < 0) return ["is in no layer; move it, or add its layer to .ci/layers.ts"];
  const uses = shells.includes(layer) ? [] : environmentUses(source);
  return [
    ...importsIn(source).flatMap((specifier) => importFault(file, specifier) ?? []),
    ...uses.map((use) => `uses ${use}, which is only for ${folders(shells)}`),
    ...(layer !== "git" && rawGitCall.test(source) ? ["gives git its arguments, which is only for git/"] : []),
  ];
}

const src = process.argv[2] ?? fileURLToPath(new URL("../src", import.meta.url));
const files = readdirSync(src, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll(sep, "/"))
  .sort();
const sources = new Map(files.map((file) => [file, readFileSync(join(src, file), "utf8")]));
const problems = [
  ...[...sources].flatMap(([file, source]) => faults(file, source).map((fault) => `${file} ${fault}`)),
  ...circles(sources).map((circle) => `These import each other in a circle: ${circle.join(" -> ")}`),
];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
