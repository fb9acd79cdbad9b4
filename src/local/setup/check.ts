import { existsSync } from "node:fs";
import { readFile, realpath, stat } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { misuse } from "../../failure.ts";
import { workTreeRoot } from "../../git/clone/location.ts";
import type { Git } from "../../git/process.ts";
import type { RecipeProblem } from "../../model/problem.ts";
import { CONFIG_PATHS, type Config, parseConfig, unusable } from "../../recipe/config.ts";
import { tooLarge } from "../../recipe/document.ts";
import { LIMITS } from "../../recipe/schema.ts";
import { needsOf } from "./needs.ts";
import { placeOf } from "./place.ts";

/** Reads a file, by default the one at the top of the clone that `git` runs in. */
export async function readConfigFile(git: Git, file: string | undefined): Promise<{ path: string; config: Config }> {
  const path = file ?? (await findConfig(git));
  return { path, config: await load(path) };
}

async function findConfig(git: Git): Promise<string> {
  const { cwd } = git.context;
  const root = (await workTreeRoot(git)) ?? cwd;
  const [path, second] = CONFIG_PATHS.map((name) => relative(cwd, join(root, name))).filter(existsSync);
  if (second !== undefined) throw misuse(`Both ${path} and ${second} exist.`, "Keep one of them.");
  if (path !== undefined) return path;
  throw misuse(`There is no ${CONFIG_PATHS[0]} in ${root}.`, "Run `metabranch init` to write one, or name the file.");
}

async function load(path: string): Promise<Config> {
  const found = existsSync(path) ? await stat(path) : undefined;
  if (!found || found.isDirectory()) throw misuse(`There is no file ${path}.`, "Check the path.");
  return found.size > LIMITS.fileBytes ? unusable([tooLarge(path)]) : parseConfig(await readFile(path), path);
}

/** The file, and what the clone's workflows lack for it. */
export async function check(
  git: Git,
  file: string | undefined,
): Promise<{ path: string; config: Config; warnings: RecipeProblem[] }> {
  const { path, config } = await readConfigFile(git, file);
  const place = config.problems.length + config.bad.length === 0 ? await placeOf(git) : undefined;
  if (!place) return { path, config, warnings: [] };
  // No other command needs GitHub's evaluator of expressions.
  const { workflowProblems } = await import("./workflow-check.ts");
  const { root, defaultBranch, repository = "" } = place;
  const configPath = relative(root, await realpath(path)).replaceAll(sep, "/");
  return {
    path,
    config,
    warnings: await workflowProblems({ root, configPath, repository }, needsOf(config, defaultBranch)),
  };
}
