// Reads a user's workflow as GitHub does, as far as it takes to tell whether an event starts the Action.
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { parseDocument } from "yaml";
import * as z from "zod";

const words = z.union([z.array(z.coerce.string()), z.string().transform((one) => [one])]).optional();
const filtersSchema = z.object({
  types: words,
  workflows: words,
  branches: words,
  "branches-ignore": words,
  tags: words,
  "tags-ignore": words,
  paths: words,
  "paths-ignore": words,
});
const permissionsSchema = z.union([z.string(), z.record(z.string(), z.string())]).optional();
const stepSchema = z.object({ uses: z.string().optional(), with: z.record(z.string(), z.coerce.string()).nullish() });
const jobSchema = z.object({
  name: z.coerce.string().optional(),
  if: z.coerce.string().optional(),
  needs: words,
  uses: z.string().optional(),
  permissions: permissionsSchema,
  steps: z.array(stepSchema).optional(),
});
const workflowSchema = z.object({
  name: z.coerce.string().optional(),
  on: z.preprocess(
    (on) =>
      typeof on === "string" || Array.isArray(on) ? Object.fromEntries([on].flat().map((name) => [name, {}])) : on,
    z.record(z.string(), filtersSchema.catch({})),
  ),
  permissions: permissionsSchema,
  jobs: z.record(z.string(), jobSchema),
});

export type Workflow = z.infer<typeof workflowSchema>;
export type WorkflowStep = z.infer<typeof stepSchema>;

/** As much of the `github` context as a test of triggers needs. */
export interface WorkflowEvent {
  event_name: string;
  ref: string;
  base_ref?: string;
  event: { action?: string; [field: string]: unknown };
  [field: string]: unknown;
}

/** `undefined` for a file that is no workflow. */
export function parseWorkflow(text: string): Workflow | undefined {
  const document = parseDocument(text, { logLevel: "error" });
  return document.errors.length > 0 ? undefined : workflowSchema.safeParse(document.toJS({ maxAliasCount: 1000 })).data;
}

export function startsJob(workflow: Workflow, id: string, event: WorkflowEvent): boolean {
  const passes = (job: string, above: readonly string[]): boolean => {
    const { if: condition, needs = [] } = workflow.jobs[job] ?? {};
    return !above.includes(job) && holds(condition, event) && needs.every((other) => passes(other, [...above, job]));
  };
  return isTriggered(workflow, event) && passes(id, []);
}

const DEFAULT_TYPES = ["opened", "synchronize", "reopened"];

function isTriggered({ on }: Workflow, { event_name: name, ref, base_ref: base = "", event }: WorkflowEvent): boolean {
  const filters = on[name];
  if (!filters) return false;
  const isPull = name === "pull_request" || name === "pull_request_target";
  if (!(filters.types ?? (isPull ? DEFAULT_TYPES : undefined) ?? [event.action]).some((type) => type === event.action))
    return false;
  if (isPull) return passesFilter(base, filters.branches, filters["branches-ignore"]);
  const ran = z.object({ name: z.string(), head_branch: z.string() }).safeParse(event.workflow_run).data;
  if (ran)
    return (
      passesFilter(ran.name, filters.workflows) &&
      passesFilter(ran.head_branch, filters.branches, filters["branches-ignore"])
    );
  if (name !== "push") return true;
  const [, kind, short = ""] = /^refs\/(heads|tags)\/(.*)/.exec(ref) ?? [];
  const forBranches = [filters.branches, filters["branches-ignore"]] as const;
  const forTags = [filters.tags, filters["tags-ignore"]] as const;
  const [own, other] = kind === "tags" ? [forTags, forBranches] : [forBranches, forTags];
  // A filter for only one kind of ref shuts the other kind out.
  return own.some(Boolean) ? passesFilter(short, ...own) : !other.some(Boolean);
}

function passesFilter(name: string, only: readonly string[] = ["**"], ignored: readonly string[] = []): boolean {
  const last = only.findLast((pattern) => matches(pattern.replace(/^!/, ""), name));
  return last?.startsWith("!") === false && !ignored.some((pattern) => matches(pattern, name));
}

/** GitHub's own patterns: `?`, `+` and brackets are those of a regular expression. */
function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/\\.|\*\*+\/?|\*|(?<=[^*?+])[?+]|\[[\w-]+\]|\W/g, (part) => {
    if (part.startsWith("*")) return part === "*" ? "[^/]*" : ".*";
    if (part === "?" || part === "+" || part.startsWith("[")) return part === "[" ? "\\[" : part;
    return `\\u${(part.at(-1) ?? "").charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return attempt(() => new RegExp(`^${source}$`).test(name)) ?? false;
}

/** A condition that asks for what only a run knows, such as `needs` or `vars`, gets the benefit of the doubt. */
function holds(condition: string | undefined, github: WorkflowEvent): boolean {
  if (condition === undefined) return true;
  const source = `!!(${bare(condition)})`;
  const evaluate = (): string => {
    const expression = new Parser(new Lexer(source).lex().tokens, ["github"], []).parse();
    const context: data.Dictionary = JSON.parse(JSON.stringify({ github }), data.reviver);
    return new Evaluator(expression, context).evaluate().coerceString();
  };
  return attempt(evaluate) !== "false";
}

/** Why GitHub would refuse a job's condition, if it would. */
export function mistakeIn(condition: string | undefined): string | undefined {
  const statuses = ["always", "cancelled", "failure", "success"].map((name) => ({ name, minArgs: 0, maxArgs: 255 }));
  try {
    const source = bare(condition ?? "");
    if (!source.includes("{{"))
      new Parser(new Lexer(source).lex().tokens, ["github", "needs", "vars", "inputs"], statuses).parse();
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message.slice(0, 200) : "it cannot be read";
  }
}

function bare(condition: string): string {
  return condition.trim().replace(/^\$\{\{(.*)\}\}$/s, "$1");
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** What a job's own token may do in one scope. `undefined` where that is left to the repository's settings. */
export function accessOf(workflow: Workflow, id: string, scope: string): string | undefined {
  const asked = workflow.jobs[id]?.permissions ?? workflow.permissions;
  return typeof asked === "string" ? asked.replace(/-all$/, "") : asked && (asked[scope] ?? "none");
}
