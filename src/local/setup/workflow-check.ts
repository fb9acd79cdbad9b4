import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { RecipeProblem } from "../../model/problem.ts";
import { CONFIG_PATHS } from "../../recipe/config.ts";
import { describeProblem } from "../../recipe/recipe.ts";
import { decodeText } from "../../recipe/text.ts";
import type { Needs } from "./needs.ts";
import { sampleEvents } from "./sample-events.ts";
import { UNNAMED_ACTION } from "./workflow.ts";
import { accessOf, parseWorkflow, startsJob, type Workflow, type WorkflowStep } from "./workflow-file.ts";

/** A job with a step that runs the Action. */
interface OurJob {
  path: string;
  workflow: Workflow;
  id: string;
  step: WorkflowStep;
}

const FOLDER = ".github/workflows";
const SEE_INIT = "`metabranch init --print` shows a workflow that fits the file.";

/** What the clone's workflows lack for the file at `configPath`, which is relative to `root`. */
export async function workflowProblems(
  { root, configPath, repository }: { root: string; configPath: string; repository: string },
  needs: Needs,
): Promise<RecipeProblem[]> {
  const isUsual = CONFIG_PATHS.some((path) => path === configPath);
  const jobs = (await ourJobs(root)).filter(({ step }) => {
    const config = step.with?.config?.replace(/^\.?\//, "");
    return config ? config === configPath : isUsual;
  });
  const publishing = jobs.filter(({ step }) => step.with?.["dry-run"] !== "true" && !step.with?.["preview-url"]);
  const [first] = publishing;
  if (!first) {
    const problem = `No workflow in ${FOLDER} runs metabranch for this file.`;
    return isUsual
      ? [{ where: undefined, problem, fix: "Run `metabranch init`, unless another system builds it." }]
      : [];
  }

  const missed = sampleEvents(needs, repository).filter(
    ({ events }) => !events.some((event) => publishing.some(({ workflow, id }) => startsJob(workflow, id, event))),
  );
  const ofEvents = missed.map(({ when, fix }) => ({
    where: first.path,
    problem: `No job starts when ${when}.`,
    fix: `${fix} ${SEE_INIT}`,
  }));
  const all = [
    ...jobs.flatMap(namingProblems),
    ...publishing.flatMap((job) => permissionProblems(job, needs)),
    ...ofEvents,
  ];
  return [...new Map(all.map((found) => [describeProblem(found), found])).values()];
}

function namingProblems({ path: where, workflow, id, step: { uses = "" } }: OurJob): RecipeProblem[] {
  const name = workflow.jobs[id]?.name ?? id;
  const problems: RecipeProblem[] = [];
  if (uses === UNNAMED_ACTION || /^metabranch\/metabranch@/i.test(uses)) {
    const problem = `The Action is not published, and ${uses} is not ours. Whoever has that name would get the token.`;
    problems.push({ where, problem, fix: "Push a copy to a repository of your own, and name that under `uses`." });
  }
  if (!/metabranch/i.test(name)) {
    const problem = `The job "${name}" would count as any required check of that name.`;
    problems.push({ where, problem, fix: "Give it a name with `metabranch` in it." });
  }
  return problems;
}

/** Nothing here shows what a `token` of the user's own may do. */
function permissionProblems({ path: where, workflow, id, step }: OurJob, { permissions }: Needs): RecipeProblem[] {
  if (!/^$|github\.token|secrets\.GITHUB_TOKEN/i.test(step.with?.token ?? "")) return [];
  return permissions
    .filter(({ scope, access }) => ![access, "write"].includes(accessOf(workflow, id, scope) ?? ""))
    .map(({ scope, access, for: purpose }) => ({
      where,
      problem: `The job "${id}" does not ask for \`${scope}: ${access}\`, which is needed for ${purpose}.`,
      fix: "Add that to its `permissions`.",
    }));
}

async function ourJobs(root: string): Promise<OurJob[]> {
  const entries = existsSync(join(root, FOLDER)) ? await readdir(join(root, FOLDER), { withFileTypes: true }) : [];
  const jobs: OurJob[] = [];
  for (const { name } of entries.filter((entry) => entry.isFile() && /\.ya?ml$/.test(entry.name))) {
    const path = `${FOLDER}/${name}`;
    const text = decodeText(await readFile(join(root, path)), path);
    const workflow = typeof text === "string" ? parseWorkflow(text) : undefined;
    for (const [id, { steps = [] }] of Object.entries(workflow?.jobs ?? {})) {
      // A copy can have any name. Then it is the last step that uses an Action, in a job or a file that is named after us.
      const actions = steps.filter(({ uses }) => uses !== undefined && !uses.startsWith("actions/"));
      const named = actions.filter(({ uses }) => uses?.toLowerCase().includes("metabranch"));
      const ours = named.length > 0 || !`${name} ${id}`.includes("metabranch") ? named : actions.slice(-1);
      if (workflow) jobs.push(...ours.map((step) => ({ path, workflow, id, step })));
    }
  }
  return jobs;
}
