import type { RecipeProblem } from "../../model/problem.ts";
import { CONFIG_PATHS } from "../../recipe/config.ts";
import { describeProblem } from "../../recipe/recipe.ts";
import { shellWord } from "../../report/markdown.ts";
import { type Needs, type Permission, permissionsToVerify } from "./needs.ts";
import { isNobodys, type OurJob, ourJobs, WORKFLOWS } from "./our-jobs.ts";
import { sampleEvents } from "./sample-events.ts";
import { accessOf, mistakeIn, startsJob, type WorkflowStep } from "./workflow-file.ts";

/** What the clone's workflows lack for the file at `configPath`, which is relative to `root`. */
export async function workflowProblems(
  { root, configPath, repository }: { root: string; configPath: string; repository: string },
  needs: Needs,
): Promise<RecipeProblem[]> {
  const isUsual = CONFIG_PATHS.some((path) => path === configPath);
  const { jobs: all, unreadable, checking } = await ourJobs(root);
  const ofSyntax = unreadable.map((where) => ({
    where,
    problem: "This cannot be read as a workflow.",
    fix: "Check its YAML, and that it has `on` and `jobs`.",
  }));
  const jobs = all.filter(({ step }) => {
    const config = step.with?.config?.replace(/^\.?\//, "");
    return config ? config === configPath : isUsual;
  });
  const publishing = jobs.filter(({ step }) => !isDryRun(step) && !step.with?.["preview-url"]);
  const verifying = jobs.filter(({ step }) => step.with?.verify);
  const [first] = publishing;
  if (!first && ofSyntax.length > 0) return ofSyntax;
  if (!first) {
    const problem = `No workflow in ${WORKFLOWS} runs metabranch for this file.`;
    return isUsual
      ? [{ where: undefined, problem, fix: "Run `metabranch init`, unless another system builds it." }]
      : [];
  }

  const missed = sampleEvents(publishing.reduce(withInputs, { ...needs, workflows: checking }), repository).filter(
    ({ events }) => !events.some((event) => publishing.some(({ workflow, id }) => startsJob(workflow, id, event))),
  );
  const ofEvents = missed.map(({ when, fix }) => ({
    where: first.path,
    problem: `No job starts when ${when}.`,
    fix: `${fix} ${seeInit(verifying[0]?.step.with?.verify)}`,
  }));
  const found = [
    ...ofSyntax,
    ...publishing.flatMap(filterProblems),
    ...jobs.flatMap(namingProblems),
    ...publishing.flatMap((job) => permissionProblems(job, needs.permissions)),
    ...verifying
      .filter(({ step }) => isDryRun(step))
      .flatMap((job) => permissionProblems(job, permissionsToVerify(needs))),
    ...ofEvents,
  ];
  return [...new Map(found.map((one) => [describeProblem(one), one])).values()];
}

function isDryRun(step: WorkflowStep): boolean {
  return step.with?.["dry-run"] === "true";
}

/** Whoever verifies must not be sent to a workflow that does not. */
function seeInit(verify: string | undefined): string {
  if (verify === undefined) return "`metabranch init --print` shows a workflow that fits the file.";
  const command = /[\n`]/.test(verify.trim()) ? "<your command>" : shellWord(verify.trim());
  return `\`metabranch init --print --verify ${command}\` shows two jobs that fit the file, without any steps of your own.`;
}

/** The inputs `branch`, `label` and `base` define a metabranch that is in no file. */
function withInputs(needs: Needs, { step }: OurJob): Needs {
  const given = (name: string): string[] =>
    (step.with?.[name] ?? "").split("\n").flatMap((line) => (line.includes("{{") ? [] : line.trim() || []));
  return {
    ...needs,
    branches: [...needs.branches, ...given("branch"), ...given("base")],
    labels: [...needs.labels, ...given("label")],
  };
}

function filterProblems({ path: where, workflow, id }: OurJob): RecipeProblem[] {
  const byPaths = Object.entries(workflow.on).filter(([, filters]) => filters.paths ?? filters["paths-ignore"]);
  const mistake = mistakeIn(workflow.jobs[id]?.if);
  return [
    ...byPaths.map(([trigger]) => ({
      where,
      problem: `\`${trigger}\` is filtered by paths, and a change to any file can change a metabranch.`,
      fix: "Remove the filter, or such changes wait for the schedule.",
    })),
    ...(mistake
      ? [
          {
            where,
            problem: `The \`if\` of "${id}" is not an expression: ${mistake}.`,
            fix: "Text in it takes single quotes.",
          },
        ]
      : []),
  ];
}

function namingProblems({ path: where, workflow, id, step: { uses = "" }, isCall }: OurJob): RecipeProblem[] {
  const name = workflow.jobs[id]?.name ?? id;
  const problems: RecipeProblem[] = [];
  if (isNobodys(uses)) {
    const problem = `The Action is not published, and ${uses} is not ours. Whoever has that name would get the token.`;
    problems.push({ where, problem, fix: "Push a copy to a repository of your own, and name that under `uses`." });
  }
  if (!isCall && !/metabranch/i.test(name)) {
    const problem = `The job "${name}" would count as any required check of that name.`;
    problems.push({ where, problem, fix: "Give it a name with `metabranch` in it." });
  }
  return problems;
}

/** Nothing here shows what a `token` of the user's own may do. */
function permissionProblems(
  { path: where, workflow, id, step }: OurJob,
  permissions: readonly Permission[],
): RecipeProblem[] {
  if (!/^$|github\.token|secrets\.GITHUB_TOKEN/i.test(step.with?.token ?? "")) return [];
  return permissions
    .filter(({ scope, access }) => ![access, "write"].includes(accessOf(workflow, id, scope) ?? ""))
    .map(({ scope, access, for: purpose }) => ({
      where,
      problem: `The job "${id}" does not ask for \`${scope}: ${access}\`, which is needed for ${purpose}.`,
      fix: "Add that to its `permissions`.",
    }));
}
