import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { misuse } from "../../failure.ts";
import type { Git } from "../../git/process.ts";
import { CONFIG_PATHS, parseConfig } from "../../recipe/config.ts";
import { readConfigFile } from "./check.ts";
import { needsOf } from "./needs.ts";
import { type Place, placeOf } from "./place.ts";
import { starterConfig } from "./starter.ts";
import { UNNAMED_ACTION, workflowFor } from "./workflow.ts";

const WORKFLOW_PATHS = [".github/workflows/metabranch.yml", ".github/workflows/metabranch.yaml"] as const;

export interface Initialised {
  written: { path: string; isNew: boolean }[];
  /** The label that puts a pull request on a metabranch, if there is one. */
  label: string | undefined;
  /** The copy of the Action that the workflow uses. */
  action: string;
}

/** The files as `init` would write them. The workflow follows from the clone's own file, if it has one. */
export async function starterFiles(
  git: Git,
  named: string | undefined,
): Promise<Pick<Initialised, "label" | "action"> & { root: string; workflow: string; config: string }> {
  const place = await placeOf(git);
  if (!place) throw misuse("This folder is not in a git repository.", "Run `metabranch init` in a clone.");
  const { root, defaultBranch } = place;
  const action = actionFor(named, place);
  const config = starterConfig(defaultBranch === "staging" ? "integration" : "staging", action);
  const hasFile = CONFIG_PATHS.some((path) => existsSync(join(root, path)));
  const read = hasFile
    ? (await readConfigFile(git, undefined)).config
    : parseConfig(Buffer.from(config), CONFIG_PATHS[0]);
  const label = read.recipes.flatMap(({ labels }) => labels)[0];
  return { root, action, label, config, workflow: workflowFor(needsOf(read, defaultBranch), action) };
}

/** By default a repository of the clone's own owner, where no stranger can put code. */
function actionFor(named: string | undefined, { repository }: Place): string {
  if (named === undefined) return repository ? repository.replace(/\/.*/, "/metabranch@main") : UNNAMED_ACTION;
  if (/^[\w-]+(\/[\w.-]+)+(@[\w./-]+)?$/.test(named)) return named.includes("@") ? named : `${named}@main`;
  throw misuse(`--action is "${named}", which does not name an Action.`, "Write it as owner/repository@ref.");
}

/** Writes the files that are not there yet. */
export async function init(git: Git, named: string | undefined): Promise<Initialised> {
  const { root, workflow, config, label, action } = await starterFiles(git, named);
  const files = [
    { paths: WORKFLOW_PATHS, content: workflow },
    { paths: CONFIG_PATHS, content: config },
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
  return { written, label, action };
}
