import type { Command } from "commander";
import { readConfigFile } from "../../local/setup/check.ts";
import { init } from "../../local/setup/init.ts";
import type { MemberEntry, Recipe } from "../../model/recipe.ts";
import type { Config } from "../../recipe/config.ts";
import { describeProblem } from "../../recipe/recipe.ts";
import { printable, series } from "../../report/markdown.ts";
import { gitHere } from "../context.ts";
import { EXIT, type ExitStatus, exiting, print, showProblem } from "../terminal.ts";

export function defineSetup(program: Command): void {
  program
    .command("init")
    .description("write a ready workflow and a starter .metabranch.yaml")
    .action(
      exiting(async () => {
        const { written, label } = await init(gitHere());
        print(...written.map(({ path, isNew }) => (isNew ? `Wrote ${path}` : `Kept ${path}, which exists already`)));
        if (written.some(({ isNew }) => isNew))
          print("", `Commit this to the default branch, then give a pull request the label "${label}".`);
      }),
    );

  program
    .command("check")
    .description("validate .metabranch.yaml")
    .argument("[file]", "the file, if not the one at the top of this clone")
    .action(exiting(async (file: string | undefined) => show(await readConfigFile(gitHere(), file))));
}

function show({ path, config }: { path: string; config: Config }): ExitStatus {
  const problems = [...config.problems, ...config.bad.flatMap((recipe) => recipe.problems)];
  for (const problem of problems) showProblem("error", { message: describeProblem(problem), advice: problem.fix });
  if (problems.length > 0) return EXIT.usage;
  const { recipes } = config;
  print(`${path} is valid${recipes.length === 0 ? ", and defines no metabranch" : ""}.`, ...recipes.map(describe));
  return EXIT.done;
}

/** How the entry was understood, so that a misreading shows. */
function describe({ name, base, listed, labels }: Recipe): string {
  const member = (entry: MemberEntry): string =>
    (entry.kind === "pull" ? `#${entry.number}` : entry.kind === "glob" ? entry.pattern : entry.name) +
    (entry.at ? ` at ${entry.at}` : "");
  const labelled = labels.length > 0 ? [`pull requests labelled ${series(labels.map((label) => `"${label}"`))}`] : [];
  return printable(`  ${name}: ${[base ?? "the default branch", ...listed.map(member), ...labelled].join(" + ")}`);
}
