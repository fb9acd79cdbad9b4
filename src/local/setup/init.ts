import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { misuse } from "../../failure.ts";
import { knownDefaultBranch } from "../../git/clone/config.ts";
import { workTreeRoot } from "../../git/clone/location.ts";
import type { Git } from "../../git/process.ts";
import { CONFIG_PATHS } from "../../recipe/config.ts";
import { defaultLabel } from "../../recipe/recipe.ts";
import { starterConfig, starterWorkflow } from "./starter.ts";

const WORKFLOW_PATHS = [".github/workflows/metabranch.yml", ".github/workflows/metabranch.yaml"] as const;

/** Writes the files that are not there yet. `label` is the one that puts a pull request on the new metabranch. */
export async function init(git: Git): Promise<{ written: { path: string; isNew: boolean }[]; label: string }> {
  const root = await workTreeRoot(git);
  if (root === undefined) throw misuse("This folder is not in a git repository.", "Run `metabranch init` in a clone.");
  const name = (await knownDefaultBranch(git)) === "staging" ? "integration" : "staging";

  const files = [
    { paths: WORKFLOW_PATHS, content: starterWorkflow },
    { paths: CONFIG_PATHS, content: starterConfig(name) },
  ];
  const written = [];
  for (const { paths, content } of files) {
    const existing = paths.find((path) => existsSync(join(root, path)));
    if (existing === undefined) {
      await mkdir(dirname(join(root, paths[0])), { recursive: true });
      await writeFile(join(root, paths[0]), content, { flag: "wx" });
    }
    written.push({ path: existing ?? paths[0], isNew: existing === undefined });
  }
  return { written, label: defaultLabel(name) };
}
