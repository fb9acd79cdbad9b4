import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { misuse } from "../../failure.ts";
import type { Git } from "../../git/process.ts";
import { CONFIG_PATHS, type Config, parseConfig } from "../../recipe/config.ts";
import { describeProblem } from "../../recipe/recipe.ts";
import { readConfigFile } from "./check.ts";
import { needsOf } from "./needs.ts";
import { type Place, placeOf } from "./place.ts";
import { starterConfig } from "./starter.ts";
import { UNNAMED_ACTION, workflowFor } from "./workflow.ts";

const WORKFLOW_PATHS = [".github/workflows/metabranch.yml", ".github/workflows/metabranch.yaml"] as const;

export interface InitFlags {
  /** The user's copy of the Action. */
  action?: string;
  /** The command that tests each build. */
  verify?: string;
}

export interface Initialised {
  written: { path: string; isNew: boolean }[];
  /** The label that puts a pull request on a metabranch, if there is one. */
  label: string | undefined;
  /** The copy of the Action that the workflow uses. */
  action: string;
  /** The default branch, if the clone does not know it and it had to be guessed. */
  guessed: string | undefined;
}

/** Writes the files that are not there yet. */
export async function init(git: Git, { action: named, verify }: InitFlags): Promise<Initialised> {
  const place = await requirePlace(git);
  const { root, defaultBranch, isGuess } = place;
  const action = await actionFor(named, place);
  const starter = starterConfig(defaultBranch === "staging" ? "integration" : "staging", action);
  const config = await configIn(git, place, starter);
  const files = [
    { paths: WORKFLOW_PATHS, content: (): Promise<string> => soundWorkflow(config, place, action, verify) },
    { paths: CONFIG_PATHS, content: async (): Promise<string> => starter },
  ];
  const written = [];
  for (const { paths, content } of files) {
    const existing = paths.find((path) => existsSync(join(root, path)));
    if (existing === undefined) {
      const text = await content();
      await mkdir(dirname(join(root, paths[0])), { recursive: true });
      await writeFile(join(root, paths[0]), text, { flag: "wx" });
    }
    written.push({ path: existing ?? paths[0], isNew: existing === undefined });
  }
  const [label] = config.recipes.flatMap(({ labels }) => labels);
  return { written, label, action, guessed: isGuess ? defaultBranch : undefined };
}

/** The workflow that fits the clone's file, or bare labels where it has none. */
export async function fittingWorkflow(git: Git, { action: named, verify }: InitFlags): Promise<string> {
  const place = await requirePlace(git);
  return soundWorkflow(await configIn(git, place, ""), place, await actionFor(named, place), verify);
}

async function requirePlace(git: Git): Promise<Place> {
  const place = await placeOf(git);
  if (place) return place;
  throw misuse("This folder is not in a git repository.", "Run `metabranch init` in a clone.");
}

async function configIn(git: Git, { root }: Place, otherwise: string): Promise<Config> {
  const hasFile = CONFIG_PATHS.some((path) => existsSync(join(root, path)));
  return hasFile ? (await readConfigFile(git, undefined)).config : parseConfig(Buffer.from(otherwise), CONFIG_PATHS[0]);
}

/** A workflow that was made from a part of the file would go on missing the rest after the file is mended. */
async function soundWorkflow(
  config: Config,
  { root, defaultBranch }: Place,
  action: string,
  verify: string | undefined,
): Promise<string> {
  if (verify?.trim() === "")
    throw misuse("--verify is empty.", 'Give it your test command, such as "npm ci && npm test".');
  const [mistake] = [...config.problems, ...config.bad.flatMap(({ problems }) => problems)];
  if (mistake)
    throw misuse(describeProblem(mistake), `${mistake.fix} The workflow follows from that file, so mend it first.`);
  const { ourJobs } = await import("./our-jobs.ts");
  return workflowFor(needsOf(config, defaultBranch, (await ourJobs(root)).checking), action, verify?.trim());
}

/** By default the copy that is in use, or else a repository of the clone's own owner, where no stranger can put code. */
async function actionFor(named: string | undefined, { root, repository }: Place): Promise<string> {
  const isName = (text: string): boolean => /^[\w-]+(\/[\w.-]+)+(@[\w./-]+)?$/.test(text);
  if (named !== undefined) {
    if (isName(named)) return named.includes("@") ? named : `${named}@main`;
    throw misuse(`--action is "${named}", which does not name an Action.`, "Write it as owner/repository@ref.");
  }
  const { ourJobs, isNobodys } = await import("./our-jobs.ts");
  const used = (await ourJobs(root)).jobs.flatMap(({ step: { uses = "" }, isCall }) => (isCall ? [] : [uses]));
  return (
    used.find((uses) => isName(uses) && !isNobodys(uses)) ??
    repository?.replace(/\/.*/, "/metabranch@main") ??
    UNNAMED_ACTION
  );
}
