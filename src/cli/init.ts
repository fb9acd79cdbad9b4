import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Failure } from "../failure.ts";
import { knownDefaultBranch } from "../git/clone/config.ts";
import { usersGit, workTreeRoot } from "../git/clone/location.ts";
import { CONFIG_PATHS } from "../recipe/config.ts";
import { defaultLabel } from "../recipe/recipe.ts";
import { starterConfig, starterWorkflow } from "./starter.ts";
import { EXIT, type ExitStatus, print } from "./terminal.ts";

const WORKFLOW_PATHS = [".github/workflows/metabranch.yml", ".github/workflows/metabranch.yaml"] as const;

export async function init(): Promise<ExitStatus> {
  const git = usersGit(process.cwd(), process.env);
  const root = await workTreeRoot(git);
  if (root === undefined)
    throw new Failure("usage", "This folder is not in a git repository.", "Run `metabranch init` in a clone.");
  const name = (await knownDefaultBranch(git)) === "staging" ? "integration" : "staging";

  const files = [
    { paths: WORKFLOW_PATHS, content: starterWorkflow },
    { paths: CONFIG_PATHS, content: starterConfig(name) },
  ];
  let wrote = false;
  for (const { paths, content } of files) {
    const existing = paths.find((path) => existsSync(join(root, path)));
    if (existing === undefined) {
      await mkdir(dirname(join(root, paths[0])), { recursive: true });
      await writeFile(join(root, paths[0]), content, { flag: "wx" });
      wrote = true;
    }
    print(existing === undefined ? `Wrote ${paths[0]}` : `Kept ${existing}, which exists already`);
  }
  if (wrote)
    print("", `Commit this to the default branch, then give a pull request the label "${defaultLabel(name)}".`);
  return EXIT.done;
}
