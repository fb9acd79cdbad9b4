import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { join, relative } from "node:path";
import { misuse } from "../../failure.ts";
import { workTreeRoot } from "../../git/clone/location.ts";
import type { Git } from "../../git/process.ts";
import { CONFIG_PATHS, type Config, parseConfig, unusable } from "../../recipe/config.ts";
import { tooLarge } from "../../recipe/document.ts";
import { LIMITS } from "../../recipe/schema.ts";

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
