import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld, throughBundle } from "../world/scenario.ts";

const TWO_BRANCHES = `${stagingConfig()}  demo:\n    label: demo\n`;

test("the outputs describe the build, and are as complete on an idle run, which writes nothing", async () => {
  throughBundle();
  const world = await stagingWorld();
  const a = stage(world, "a", { "app.txt": lines({ 2: "a" }) });
  const b = stage(world, "b", { "app.txt": lines({ 2: "b" }) });

  const first = await world.build();
  const sha = world.sha("staging");
  expect(first.outputs).toMatchObject({ names: '["staging"]', changed: '["staging"]', branch: "staging", sha });
  expect(first.metabranch()).toMatchObject({
    name: "staging",
    sha,
    base: { ref: "main", sha: world.sha("main") },
    outcome: "created",
    members: [
      { branch: "a", pr: 1, sha: a.sha, onBranch: a.sha, state: "included", reason: "merged" },
      { branch: "b", pr: 2, sha: b.sha, state: "conflict", conflictsWith: ["#1"] },
    ],
    strays: [],
  });

  const idle = await world.build({ event: "schedule" });
  expect(idle.outputs).toMatchObject({ names: '["staging"]', changed: "[]", branch: "staging", sha });
  expect(idle.metabranch()).toEqual({ ...first.metabranch(), outcome: "unchanged" });
  expect(idle.traffic.writes).toEqual([]);
});

test("with several metabranches, changed lists those that moved, and branch and sha are empty", async () => {
  const world = await newWorld({ config: TWO_BRANCHES });
  await world.build();
  stage(world, "search");

  const { outputs } = await world.build();
  expect(JSON.parse(outputs.names ?? "").sort()).toEqual(["demo", "staging"]);
  expect(outputs.changed).toBe('["staging"]');
  expect([outputs.branch ?? "", outputs.sha ?? ""]).toEqual(["", ""]);
});

test("the summary has a table of members and a graph", async () => {
  const world = await stagingWorld();
  stage(world, "search", { "app.txt": lines({ 2: "search" }) });
  stage(world, "cart", { "app.txt": lines({ 2: "cart" }) });

  const { summary } = await world.build();
  const rows = summary.split("\n").filter((line) => line.startsWith("|"));
  expect(summary).toContain("staging");
  expect(summary).toContain(world.sha("staging").slice(0, 7));
  expect(rows).toContainEqual(expect.stringContaining("search"));
  expect(rows.find((row) => row.includes("cart"))).toMatch(/conflict/i);
  expect(summary).toContain("```mermaid");
});

describe("only", () => {
  test("builds the named metabranch, and keeps what the comment says about the others", async () => {
    const world = await newWorld({ config: TWO_BRANCHES });
    const pull = stage(world, "search");
    pull.label("demo");

    expect((await world.build({ inputs: { only: "demo" } })).outputs.branch).toBe("demo");
    expect(world.tip("staging")).toBeUndefined();
    await world.build({ inputs: { only: "staging" } });
    expect(pull.report()).toContain("demo");
    expect(pull.report()).toContain("staging");
    expect((await world.build()).traffic.writes.filter((name) => name !== "push")).toEqual([]);
  });

  test("with an unknown name is an error", async () => {
    throughBundle();
    const world = await stagingWorld();

    const run = await world.runAction({ inputs: { only: "stagign" } });
    expect(run.status).toBe(1);
    expect(run.annotated("error")).toMatch(/stagign.*staging/s);
    expect(run.traffic.writes).toEqual([]);
  });
});

test("dry-run reports the commit that a real run then pushes, and writes nothing", async () => {
  throughBundle();
  const world = await stagingWorld();
  stage(world, "a", { "app.txt": lines({ 2: "a" }) });
  stage(world, "b", { "app.txt": lines({ 2: "b" }) });

  const dry = await world.build({ inputs: { "dry-run": true } });
  expect(dry.standings()).toEqual(["a included", "b conflict"]);
  expect(dry.summary).toMatch(/dry.run/i);
  expect(dry.traffic.writes).toEqual([]);

  await world.build();
  expect(world.sha("staging")).toBe(dry.metabranch().sha);
});

test.each([
  ["committer", "no address"],
  ["dry-run", "perhaps"],
  ["branch", "two..dots"],
  ["config", "no/such/file.yaml"],
])("a bad %s is an error that quotes it", async (input, value) => {
  const world = await stagingWorld();
  stage(world, "search");

  const run = await world.runAction({ inputs: { [input]: value } });
  expect(run.status).toBe(1);
  expect(run.annotated("error")).toContain(value);
  expect(run.traffic.writes).toEqual([]);
});

describe("tokens", () => {
  test("a read-only one ends green with a notice, and changes nothing", async () => {
    throughBundle();
    const world = await stagingWorld();
    const [ours, fork] = [stage(world, "search"), stage(world, "outsider:typo")];
    const before = world.refs();

    const run = await world.build({ ...fork.event("synchronize"), token: world.github.token("read-only") });
    expect(run.annotated("notice")).toMatch(/read-only|cannot write/i);
    expect(run.annotated("error")).toBe("");
    expect(world.refs()).toEqual(before);
    expect([...ours.comments(), ...fork.comments()]).toEqual([]);
  });

  test("one that cannot comment still publishes, and a later run makes up the comment", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");

    const token = world.github.token("workflow", { grants: { contents: "write", "pull-requests": "read" } });
    const run = await world.runAction({ token });
    expect(world.merged("staging")).toEqual([pull.sha]);
    expect(run.annotated("warning") + run.annotated("error")).toContain("pull-requests: write");

    await world.build();
    expect(pull.report()).toContain(pull.sha.slice(0, 7));
  });

  test.each(["pat", "app"] as const)(
    "the run that our own push starts under a %s token writes nothing",
    async (kind) => {
      const world = await stagingWorld();
      const pull = stage(world, "search");
      const token = world.github.token(kind);
      await world.build({ token });

      const payload = { ref: "refs/heads/staging", after: world.sha("staging"), sender: { login: token.user.login } };
      const echo = await world.build({ token, event: "push", payload });
      expect(echo.traffic.writes).toEqual([]);

      pull.push({ "search.txt": "again\n" });
      await world.build({ token });
      expect(pull.comments()).toMatchObject([
        { user: token.user, body: expect.stringContaining(pull.sha.slice(0, 7)) },
      ]);
    },
  );

  test("one that GitHub does not know is an error about the token", async () => {
    const world = await stagingWorld();

    const run = await world.runAction({ inputs: { token: "expired" } });
    expect(run.status).toBe(1);
    expect(run.annotated("error")).toMatch(/token/i);
  });
});
