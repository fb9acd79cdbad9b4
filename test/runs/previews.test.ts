import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stageRivals, stagingConfig, stagingWorld } from "../world/scenario.ts";

const USUAL = { contents: "write", "pull-requests": "write" } as const;
const DEPLOY = { ".github/workflows/deploy.yml": "on: workflow_dispatch\n" };

test("a template is filled in, and only members that are in get the link", async () => {
  const template = "https://{slug}.example.com/{name}/{sha}?v={short-sha}";
  const world = await newWorld({ config: stagingConfig(`preview: ${template}`).replace("  staging:", "  Team/QA_1:") });
  const [a, b] = stageRivals(world);

  const run = await world.build();
  const sha = world.sha("Team/QA_1");
  const url = `https://team-qa-1.example.com/Team/QA_1/${sha}?v=${sha.slice(0, 7)}`;
  expect(a.report()).toContain(`<${url}>`);
  expect(b.report()).not.toContain("example.com");
  expect(run.summary).toContain(url);
  expect(run.metabranch().preview).toEqual({ state: "ready", url });
});

test("a link that is not http or https is an error, in the file and as an input", async () => {
  const world = await stagingWorld("preview: javascript:alert({sha})");

  const file = await world.runAction();
  expect([file.status, file.annotated("error")]).toEqual([1, expect.stringMatching(/preview.*http/s)]);
  const input = await world.runAction({ inputs: { "preview-url": "ftp://example.com/staging" } });
  expect([input.status, input.annotated("error")]).toEqual([1, expect.stringMatching(/preview-url.*http/s)]);
});

test("a deployment is shown as pending, failed and ready, and only for the current tip", async () => {
  const world = await stagingWorld("preview: deployment");
  const { github } = world;
  const token = github.token("workflow", { grants: { ...USUAL, deployments: "read" } });
  const pull = stage(world, "search");
  const report = async (deployment: Parameters<typeof github.deploy>[0]) => {
    github.deploy(deployment);
    const payload = {
      deployment: { sha: deployment.sha },
      deployment_status: { state: deployment.state, environment_url: deployment.url },
    };
    return world.build({ token, event: "deployment_status", payload });
  };

  await world.build({ token });
  const old = world.sha("staging");
  expect(pull.report()).toContain("deployment pending");
  await report({ sha: old, state: "failure", url: "https://broken.example.com" });
  expect(pull.report()).toContain("deployment failed");
  expect(pull.report()).not.toContain("example.com");
  await report({ sha: old, state: "success", url: "https://first.example.com" });
  expect(pull.report()).toContain("<https://first.example.com>");

  pull.push({ "search.txt": "again\n" });
  await world.build({ token });
  expect(pull.report()).toContain("deployment pending");
  const sha = world.sha("staging");
  github.deploy({ sha, state: "success", url: "javascript:alert(1)", environment: "Odd" });
  const late = await report({ sha: old, state: "success", url: "https://late.example.com" });
  expect(late.traffic.writes).toEqual([]);

  await report({ sha, state: "success", url: "https://second.example.com" });
  expect(pull.report()).toContain("<https://second.example.com>");
  expect(world.sha("staging")).toBe(sha);
});

describe("preview-url", () => {
  test("gives the link to the branch as it is, which keeps it until it moves", async () => {
    const world = await stagingWorld();
    const [a, b] = stageRivals(world);
    await world.build();
    const old = world.sha("staging");
    const newcomer = stage(world, "c");

    const handed = await world.build({ inputs: { "preview-url": "https://own.example.com/1" } });
    expect([handed.metabranch().outcome, world.sha("staging")]).toEqual(["unchanged", old]);
    expect(a.report()).toContain("<https://own.example.com/1>");
    expect(b.report()).not.toContain("example.com");
    expect(newcomer.comments()).toEqual([]);

    await world.build();
    expect(a.report()).not.toContain("example.com");
    const late = await world.build({
      inputs: { "preview-url": "https://own.example.com/late" },
      env: { GITHUB_REF: "refs/heads/staging", GITHUB_SHA: old },
    });
    expect(late.traffic.writes).toEqual([]);
  });

  test("builds nothing when there is no branch yet either, and must know which metabranch is meant", async () => {
    const world = await newWorld({ config: `${stagingConfig()}  demo:\n` });
    stage(world, "search");
    const inputs = { "preview-url": "https://own.example.com" };

    const early = await world.build({ inputs: { ...inputs, only: "staging" } });
    expect(early.traffic.writes).toEqual([]);
    expect(early.annotated("warning")).toContain("preview-url");
    const vague = await world.runAction({ inputs });
    expect([vague.status, vague.annotated("error")]).toEqual([1, expect.stringContaining("`only`")]);
  });
});

test("each change is dispatched once, and each member's status is set when its standing changes", async () => {
  const config = stagingConfig("dispatch: deploy.yml", "status: true", "preview: https://{slug}.example.com");
  const world = await newWorld({ files: { "app.txt": lines(), ...DEPLOY }, config });
  const { dispatches, statuses } = world.github;
  const token = world.github.token("workflow", { grants: { ...USUAL, actions: "write", statuses: "write" } });
  const [a, b] = stageRivals(world);

  const first = await world.build({ token });
  expect(dispatches).toMatchObject([{ workflow: "deploy.yml", ref: "staging", sha: world.sha("staging") }]);
  expect(first.summary).not.toContain("dispatch:");
  expect(statuses.splice(0)).toMatchObject([
    { sha: a.sha, context: "metabranch: staging", state: "success", targetUrl: "https://staging.example.com" },
    { sha: b.sha, state: "failure", description: "Conflicts with #1 in app.txt", targetUrl: null },
  ]);
  expect((await world.build({ token })).traffic.writes).toEqual([]);

  // The branch does not move when a member that was left out leaves.
  b.unlabel("staging");
  await world.build({ token });
  expect(dispatches).toHaveLength(1);
  expect(statuses.splice(0)).toMatchObject([{ sha: b.sha, state: "success", description: "Not a member of staging" }]);

  const c = stage(world, "c");
  await world.build({ token });
  expect(dispatches.slice(1)).toMatchObject([{ sha: world.sha("staging") }]);
  expect(statuses).toMatchObject([{ sha: c.sha, state: "success" }]);
});

test("each missing permission gives one warning that names it, and a later run makes up for it", async () => {
  const keys = ["dispatch: deploy.yml", "status: true", "preview: deployment"];
  const demo = ["label: staging", ...keys].map((key) => `    ${key}\n`).join("");
  const world = await newWorld({ files: DEPLOY, config: `${stagingConfig(...keys)}  demo:\n${demo}dashboard: true\n` });
  const pulls = [stage(world, "a"), stage(world, "b")];

  const run = await world.build();
  expect(run.annotations.map(({ name, message }) => `${name} ${/`(.*)`/.exec(message)?.[1]}`).sort()).toEqual([
    "warning actions: write",
    "warning deployments: read",
    "warning issues: write",
    "warning statuses: write",
  ]);
  for (const branch of ["staging", "demo"]) expect(world.merged(branch)).toEqual(pulls.map(({ sha }) => sha));
  for (const pull of pulls) expect(pull.report()).toContain("In `staging`");

  const later = await world.build({ token: world.github.token("app") });
  expect(later.annotations).toEqual([]);
  expect(world.github.dispatches.map(({ ref }) => ref).sort()).toEqual(["demo", "staging"]);
  expect(world.github.statuses).toHaveLength(4);
});
