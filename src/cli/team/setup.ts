import type { Command } from "commander";
import { check } from "../../local/setup/check.ts";
import { fittingWorkflow, type InitFlags, type Initialised, init } from "../../local/setup/init.ts";
import { UNNAMED_ACTION } from "../../local/setup/workflow.ts";
import type { MemberEntry, Recipe } from "../../model/recipe.ts";
import { describeProblem } from "../../recipe/recipe.ts";
import { printable, series } from "../../report/markdown.ts";
import { gitHere } from "../context.ts";
import { EXIT, type ExitStatus, exiting, print, showProblem } from "../terminal.ts";

export function defineSetup(program: Command): void {
  program
    .command("init")
    .description("write a starter .metabranch.yaml, and a GitHub workflow for it")
    .option("--action <owner/repo@ref>", "your copy of the Action (default: <this repository's owner>/metabranch@main)")
    .option("--verify <command>", "write two jobs, of which the first tests each build with this command")
    .option("--print", "only print the workflow")
    .action(
      exiting(async (flags: InitFlags & { print?: boolean }) => {
        if (flags.print) print((await fittingWorkflow(gitHere(), flags)).trimEnd());
        else showWritten(await init(gitHere(), flags), flags);
      }),
    );

  program
    .command("check")
    .description("validate .metabranch.yaml, and warn of triggers or permissions that the workflow lacks")
    .argument("[file]", "the file, if not the one at the top of this clone")
    .action(exiting(async (file: string | undefined) => show(await check(gitHere(), file))));
}

function showWritten({ written, label, action, guessed }: Initialised, { verify }: InitFlags): void {
  print(...written.map(({ path, isNew }) => (isNew ? `Wrote ${path}` : `Kept ${path}, which exists already`)));
  const [workflow] = written;
  if (workflow?.isNew) {
    const first = action === UNNAMED_ACTION ? "Put your copy's name in its place" : "Push a copy there, or name yours";
    print("", `The Action is not published, and the workflow uses ${action}. ${first}.`);
    if (guessed)
      print(printable(`It takes ${guessed} for the default branch. If that is wrong, change it under \`push\`.`));
  } else if (verify !== undefined)
    print(
      "",
      "So --verify has changed nothing. Add --print to see the two jobs, and put them in that workflow's place.",
    );
  else print("", "`metabranch check` says whether that workflow fits the file.");
  if (written.some(({ isNew }) => isNew))
    print(
      printable(`Commit this to the default branch${label ? `, then give a pull request the label "${label}"` : ""}.`),
    );
}

function show({ path, config, warnings }: Awaited<ReturnType<typeof check>>): ExitStatus {
  const problems = [...config.problems, ...config.bad.flatMap((recipe) => recipe.problems)];
  for (const problem of problems) showProblem("error", { message: describeProblem(problem), advice: problem.fix });
  if (problems.length > 0) return EXIT.usage;
  const { recipes } = config;
  print(`${path} is valid${recipes.length === 0 ? ", and defines no metabranch" : ""}.`, ...recipes.map(describe));
  for (const warning of [...(config.warnings ?? []), ...warnings])
    showProblem("warning", { message: describeProblem(warning), advice: warning.fix });
  return EXIT.done;
}

/** How the entry was understood, so that a misreading shows. */
function describe({ name, base, listed, labels, except = [], require = [] }: Recipe): string {
  const member = (entry: MemberEntry): string =>
    (entry.kind === "pull" ? `#${entry.number}` : entry.kind === "glob" ? entry.pattern : entry.name) +
    (entry.at ? ` at ${entry.at}` : "");
  const labelled = labels.length > 0 ? [`pull requests labelled ${series(labels.map((label) => `"${label}"`))}`] : [];
  const sum = [base ?? "the default branch", ...listed.map(member), ...labelled].join(" + ");
  const limits = [except.length > 0 && `, except ${series(except)}`, require.length > 0 && `, if ${series(require)}`];
  return printable(`  ${name}: ${sum}${limits.filter(Boolean).join("")}`);
}
