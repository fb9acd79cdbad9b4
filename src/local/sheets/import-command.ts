import { existsSync, statSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { misuse, refused } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { checkedBranch } from "../../model/ids.ts";
import { CONFIG_PATHS, parseConfig } from "../../recipe/config.ts";
import { type Entry, withEntry } from "../../recipe/entry.ts";
import { looksLikeSheet } from "../../recipe/sheet.ts";
import { type Imported, importSource } from "./import-entry.ts";
import { type Source, sourceOfBranch, sourceOfSheet, sourceOfTopicList } from "./import-sources.ts";
import { defaultBase, findSheet, prefixOf, requireNoProblems, requireSheet } from "./sheets.ts";

export const SOURCES = ["sheet", "branch", "topics"] as const;

export interface ImportFlags {
  from?: (typeof SOURCES)[number];
  name?: string;
  base?: string;
  prefix?: string;
  print?: boolean;
}

/** Makes an entry of another tool's definition. `path` is the file that it was added to, unless it is only to be printed. */
export async function importDefinition(
  workspace: Workspace,
  typed: string,
  flags: ImportFlags,
): Promise<Imported & { path?: string }> {
  const fallback = flags.base ?? (await defaultBase(workspace, ""));
  const source = await readSource(workspace, typed, flags, fallback);
  const name = flags.name ?? source.name;
  if (name === undefined)
    throw misuse(`${typed} does not say which branch it builds.`, "Name that branch with --name.");
  const base = flags.base ?? source.base ?? fallback;
  if (source.lines.every((line) => typeof line === "string"))
    throw refused(`${typed} merges nothing onto ${base}.`, "Check the source, and --base.");
  const named = { ...source, name: checkedBranch("The name", name), base };
  const imported = await importSource(workspace, named);
  return flags.print ? imported : { ...imported, path: await addToFile(workspace, imported.entry) };
}

async function readSource(workspace: Workspace, typed: string, flags: ImportFlags, base: string): Promise<Source> {
  const { from } = flags;
  const prefix = await prefixOf(workspace, flags.prefix);
  if (from !== "branch" && existsSync(typed) && !statSync(typed).isDirectory()) {
    const bytes = await readFile(typed);
    const isSheet = from ? from === "sheet" : looksLikeSheet(bytes);
    return isSheet ? sourceOfSheet(bytes, typed, prefix) : sourceOfTopicList(workspace, bytes, typed);
  }
  if (from === "topics") throw misuse(`There is no file ${typed}.`, "Check the path.");
  const name = typed.replace(/^refs\/int\//, "");
  const sheet = from === "branch" ? undefined : await (from ? requireSheet : findSheet)(workspace, name);
  return sheet ? { ...sourceOfSheet(sheet.content, sheet.ref, prefix), name } : sourceOfBranch(workspace, typed, base);
}

/** Returns the file's name. */
async function addToFile({ root }: Workspace, entry: Entry): Promise<string> {
  const existing = CONFIG_PATHS.find((name) => existsSync(join(root, name)));
  const path = existing ?? CONFIG_PATHS[0];
  const bytes = existing ? await readFile(join(root, path)) : Buffer.alloc(0);
  const { recipes, bad } = parseConfig(bytes, path);
  if ([...recipes, ...bad].some(({ name }) => name === entry.name)) {
    const advice = "Use --print to see the new entry, or --name to give it another name.";
    throw refused(`${path} defines ${entry.name} already, and that entry is left as it is.`, advice);
  }
  const text = withEntry(bytes, path, entry);
  if (typeof text === "string") await writeFile(join(root, path), text);
  else requireNoProblems(text, "Nothing was written.");
  return path;
}
