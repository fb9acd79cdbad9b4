import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { join, relative } from "node:path";
import { Failure } from "../failure.ts";
import { usersGit, workTreeRoot } from "../git/clone/location.ts";
import type { Listed, Recipe } from "../model/recipe.ts";
import { CONFIG_PATHS, type Config, parseConfig, unusable } from "../recipe/config.ts";
import { tooLarge } from "../recipe/document.ts";
import { describeFault } from "../recipe/recipe.ts";
import { LIMITS } from "../recipe/schema.ts";
import { printable, series } from "../report/markdown.ts";
import { complain, EXIT, type ExitStatus, print } from "./terminal.ts";

export async function check(file: string | undefined): Promise<ExitStatus> {
  const path = file ?? (await findConfig());
  const config = await load(path);
  const faults = [...config.faults, ...config.faulty.flatMap((recipe) => recipe.faults)];
  for (const fault of faults) complain("error", { message: describeFault(fault), advice: fault.fix });
  if (faults.length > 0) return EXIT.usage;
  const { recipes } = config;
  print(`${path} is valid${recipes.length === 0 ? ", and defines no metabranch" : ""}.`, ...recipes.map(describe));
  return EXIT.done;
}

async function findConfig(): Promise<string> {
  const root = (await workTreeRoot(usersGit(process.cwd(), process.env))) ?? process.cwd();
  const [path, second] = CONFIG_PATHS.map((name) => relative(process.cwd(), join(root, name))).filter(existsSync);
  if (second !== undefined) throw new Failure("usage", `Both ${path} and ${second} exist.`, "Keep one of them.");
  if (path !== undefined) return path;
  throw new Failure(
    "usage",
    `There is no ${CONFIG_PATHS[0]} in ${root}.`,
    "Run `metabranch init` to write one, or name the file.",
  );
}

async function load(path: string): Promise<Config> {
  const found = existsSync(path) ? await stat(path) : undefined;
  if (!found || found.isDirectory()) throw new Failure("usage", `There is no file ${path}.`, "Check the path.");
  return found.size > LIMITS.fileBytes ? unusable([tooLarge(path)]) : parseConfig(await readFile(path), path);
}

/** How the entry was understood, so that a misreading shows. */
function describe({ name, base, listed, labels }: Recipe): string {
  const member = (entry: Listed): string =>
    (entry.kind === "pull" ? `#${entry.number}` : entry.kind === "glob" ? entry.pattern : entry.name) +
    (entry.at ? ` at ${entry.at}` : "");
  const labelled = labels.length > 0 ? [`pull requests labelled ${series(labels.map((label) => `"${label}"`))}`] : [];
  return printable(`  ${name}: ${[base ?? "the default branch", ...listed.map(member), ...labelled].join(" + ")}`);
}
