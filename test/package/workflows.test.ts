import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { needsOf } from "../../src/local/setup/needs.ts";
import { UNNAMED_ACTION, workflowFor } from "../../src/local/setup/workflow.ts";
import { parseConfig } from "../../src/recipe/config.ts";
import { readProjectFile, root } from "./project.ts";

interface Workflow {
  jobs: Record<
    string,
    { concurrency?: string; needs?: string; if?: string; steps?: { uses?: string; with?: Record<string, unknown> }[] }
  >;
}

function filesUnder(folder: string, ending: RegExp): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => ending.test(name))
    .map((name) => `${folder}/${name}`);
}

/** The YAML blocks of a page that have `jobs:`, without the indentation that a list item gives them. */
function workflowsIn(markdown: string): string[] {
  return [...markdown.matchAll(/^( *)```ya?ml\b.*\n([\s\S]*?)^\1```/gm)]
    .map(([, indent = "", block = ""]) => block.replace(new RegExp(`^${indent}`, "gm"), ""))
    .filter((block) => /^jobs:/m.test(block));
}

async function workflowErrors(content: string): Promise<string[]> {
  const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
  // Some mistakes, such as a bad schedule or an unknown job in `needs`, only show in this second pass.
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map((error) => error.message);
}

function actionErrors(content: string): string[] {
  const { context } = parseAction({ name: "action.yml", content }, new NoOperationTraceWriter());
  return context.errors.getErrors().map((error) => error.message);
}

const derived = (file: string, verify?: string) =>
  workflowFor(needsOf(parseConfig(Buffer.from(file), "file"), "main"), UNNAMED_ACTION, verify);
const starterWorkflow = derived("");
const ODD_FILE = `metabranches:
  "true": { base: refs/tags/v1, label: ["a'b: #c", "\${{ d }}"], branches: [c++, "!x", "[ab]*", "#7"], preview: deployment,
    require: [ready, green, approved], status: true }`;
const ownWorkflow = readProjectFile(".github/workflows/metabranch.yml");
const pages = [...readdirSync(root).filter((name) => name.endsWith(".md")), ...filesUnder("docs", /\.md$/)];
const workflows = [
  { name: "the starter", content: starterWorkflow },
  { name: "one for odd names", content: derived(ODD_FILE) },
  { name: "two jobs for odd names", content: derived(ODD_FILE, "make: all # x\n'y'") },
  ...filesUnder(".github/workflows", /\.ya?ml$/).map((name) => ({ name, content: readProjectFile(name) })),
  ...pages.flatMap((page) =>
    workflowsIn(readProjectFile(page)).map((content, index) => ({ name: `${page}, workflow ${index + 1}`, content })),
  ),
];

describe("GitHub's parser", () => {
  test.each(workflows)("accepts $name", async ({ content }) => {
    expect(await workflowErrors(content)).toEqual([]);
  });

  test.each([
    ["contents: write", "workflows: write", "Unexpected value 'workflows'"],
    ["github.run_id", "gitlab.run_id", "Unrecognized named-value: 'gitlab'"],
    ["23 */6 * * *", "23 * *", "cron"],
  ])("refuses the starter with %s changed to %s", async (right, wrong, message) => {
    expect(await workflowErrors(starterWorkflow.replace(right, wrong))).toContainEqual(
      expect.stringContaining(message),
    );
  });

  test("accepts action.yml, but not with a misspelt key", () => {
    const manifest = readProjectFile("action.yml");
    expect(actionErrors(manifest)).toEqual([]);
    expect(actionErrors(manifest.replace("using:", "usign:"))).not.toEqual([]);
  });
});

test("the README's first workflow is the one for bare labels", () => {
  expect(workflowsIn(readProjectFile("README.md"))[0]).toBe(starterWorkflow);
});

test("the manual's two jobs are those that init writes for bare labels", () => {
  expect(workflowsIn(readProjectFile("docs/verify.md"))[0]).toBe(derived("", "npm ci && npm test"));
});

test.each(["true", "make: all # x", "cd a\n\n  make 'b'", "! ./fails"])("the command %j stays as it is", (verify) => {
  const { jobs } = parse(derived("", verify)) as Workflow;
  expect(jobs["metabranch-verify"]?.steps?.[0]?.with).toEqual({ "dry-run": true, verify });
});

test("workflows pass the Action only inputs that it has", () => {
  const manifest: { inputs: object } = parse(readProjectFile("action.yml"));
  const passed = workflows
    .flatMap(({ content }) => Object.values((parse(content) as Workflow).jobs))
    .flatMap((job) => job.steps ?? [])
    .filter(({ uses }) => uses === "./" || uses === UNNAMED_ACTION)
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(passed.filter((input) => !(input in manifest.inputs))).toEqual([]);
});

test.each(workflows)("no job of $name can be taken for another workflow's required check", ({ content }) => {
  const names = Object.keys((parse(content) as Workflow).jobs);
  expect(names.filter((name) => !name.includes("metabranch"))).toEqual([]);
});

test("nothing tells people to use a name that we do not own", () => {
  expect([...pages, "package.json"].filter((page) => /[ :]metabranch\/metabranch/.test(readProjectFile(page)))).toEqual(
    [],
  );
});

test("our own repository runs the Action from main, never from a pull request", () => {
  expect((parse(ownWorkflow) as Workflow).jobs.metabranch?.steps).toEqual([
    { uses: expect.stringMatching(/^actions\/checkout@/), with: expect.objectContaining({ ref: "refs/heads/main" }) },
    { uses: "./" },
  ]);
});

const forPulls = workflows.filter(({ content }) => /\blabeled\b/.test(content));

describe.each(forPulls)("the concurrency group of $name", ({ content }) => {
  function group(eventName: string, event: object, runId: string): string {
    const github = { repository: "acme/shop", event_name: eventName, event, run_id: runId };
    const context: data.Dictionary = JSON.parse(JSON.stringify({ github }), data.reviver);
    const workflow: Workflow = parse(content);
    const template = Object.values(workflow.jobs).at(-1)?.concurrency ?? "";
    return template.replace(/\$\{\{(.*?)\}\}/gs, (_, source: string) => {
      const expression = new Parser(new Lexer(source).lex().tokens, ["github"], []).parse();
      return new Evaluator(expression, context).evaluate().coerceString();
    });
  }
  const from = (repository: string | null) => ({
    pull_request: { head: { repo: repository === null ? null : { full_name: repository } } },
  });

  test.each([
    ["push", {}],
    ["delete", {}],
    ["schedule", {}],
    ["workflow_dispatch", {}],
    ["pull_request", from("acme/shop")],
    ["pull_request_target", from("outsider/shop")],
    ["pull_request_target", { ...from("outsider/shop"), action: "unlabeled" }],
    ["pull_request_target", { ...from("acme/shop"), action: "labeled" }],
  ])("is shared by a run on %s that can write", (eventName, event) => {
    expect(group(eventName, event, "1")).toBe("metabranch-write");
  });

  test.each([
    ["a fork", from("outsider/shop")],
    ["a deleted fork", from(null)],
  ])("is its own for each read-only run from %s", (_, event) => {
    expect(["1", "2"].map((runId) => group("pull_request", event, runId))).toEqual(["metabranch-1", "metabranch-2"]);
  });

  test("is its own for a label on a fork, whose approval only that run knows", () => {
    expect(group("pull_request_target", { ...from("outsider/shop"), action: "labeled" }, "1")).toBe("metabranch-1");
  });
});

test("a job that follows a dry run goes on when one metabranch has failed that run", () => {
  const followers = workflows.flatMap(({ content }) => {
    const { jobs } = parse(content) as Workflow;
    const isDry = (name = "") => jobs[name]?.steps?.some((step) => step.with && "dry-run" in step.with);
    return Object.values(jobs).filter(({ needs }) => isDry(needs));
  });
  expect(followers.map((job) => job.if)).toEqual(Array(3).fill(expect.stringContaining("!cancelled()")));
});
