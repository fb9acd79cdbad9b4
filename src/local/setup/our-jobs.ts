import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { decodeText } from "../../recipe/text.ts";
import { UNNAMED_ACTION } from "./workflow.ts";
import { parseWorkflow, type Workflow, type WorkflowStep } from "./workflow-file.ts";

export const WORKFLOWS = ".github/workflows";

/** A job that runs the Action. */
export interface OurJob {
  path: string;
  workflow: Workflow;
  id: string;
  step: WorkflowStep;
  /** It calls a reusable workflow, which has the step. */
  isCall?: boolean;
}

/** `unreadable` are the files that speak of us, and are no workflow. `checking` names the others that a member's push starts. */
export async function ourJobs(root: string): Promise<{ jobs: OurJob[]; unreadable: string[]; checking: string[] }> {
  const folder = join(root, WORKFLOWS);
  const entries = existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : [];
  const [direct, calls, unreadable]: [OurJob[], OurJob[], string[]] = [[], [], []];
  const started = new Map<string, string>();
  for (const { name } of entries.filter((entry) => entry.isFile() && /\.ya?ml$/.test(entry.name))) {
    const path = `${WORKFLOWS}/${name}`;
    const text = decodeText(await readFile(join(root, path)), path);
    const workflow = typeof text === "string" ? parseWorkflow(text) : undefined;
    if (!workflow && isAboutUs(`${name} ${text}`)) unreadable.push(path);
    if (!workflow) continue;
    if (["push", "pull_request", "pull_request_target"].some((trigger) => trigger in workflow.on))
      started.set(path, workflow.name ?? path);
    for (const [id, { uses, steps = [] }] of Object.entries(workflow.jobs)) {
      if (uses) calls.push({ path, workflow, id, step: { uses }, isCall: true });
      // A copy can have any name. Then it is the last step that uses an Action, in a job or a file that is named after us.
      const actions = steps.filter((step) => step.uses !== undefined && !step.uses.startsWith("actions/"));
      const named = actions.filter((step) => isAboutUs(step.uses));
      const ours = named.length > 0 || !isAboutUs(`${name} ${id}`) ? named : actions.slice(-1);
      direct.push(...ours.map((step) => ({ path, workflow, id, step })));
    }
  }
  const isCalled = ({ path }: OurJob, { step }: OurJob): boolean => step.uses === `./${path}`;
  const callers = calls.filter((call) =>
    call.step.uses?.startsWith("./") ? direct.some((job) => isCalled(job, call)) : isAboutUs(call.step.uses),
  );
  const jobs = [...direct.filter((job) => !callers.some((call) => isCalled(job, call))), ...callers];
  for (const { path } of jobs) started.delete(path);
  return { jobs, unreadable, checking: [...new Set(started.values())].sort() };
}

function isAboutUs(text = ""): boolean {
  return /metabranch/i.test(text);
}

/** Names that our pages have shown, and under which nobody has published the Action. */
export function isNobodys(uses: string): boolean {
  return uses === UNNAMED_ACTION || /^metabranch\/metabranch@/i.test(uses);
}
