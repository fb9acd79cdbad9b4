import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig } from "../world/scenario.ts";
import { pushHandMerge } from "../world/teaching.ts";

const manifest = (...more: string[]) =>
  `{\n  "version": 1.10,\n  "dependencies": {\n${['"a": "1"', ...more].map((line) => `    ${line}`).join(",\n")}\n  }\n}\n`;
const changelog = (...entries: string[]) =>
  `# Changes\n\n${[...entries, "The first release."].map((entry) => `- ${entry}\n`).join("")}`;

async function twoDependencies(...keys: string[]) {
  const world = await newWorld({
    files: { "package.json": manifest(), "app.txt": lines() },
    config: stagingConfig(...keys),
  });
  const first = stage(world, "first", { "package.json": manifest('"b": "1"') });
  return { world, first, second: stage(world, "second", { "package.json": manifest('"c": "1"') }) };
}

test("two new dependencies go in together, and the comment and the result name the rule", async () => {
  const { world, second } = await twoDependencies();

  expect((await world.build()).member(second)).toMatchObject({
    state: "resolved",
    reason: "automatic",
    resolved: [{ path: "package.json", from: "automatic", rule: "data" }],
  });
  expect(world.read("staging", "package.json")).toBe(manifest('"b": "1"', '"c": "1"'));
  expect(second.report()).toMatch(/✅.*`package\.json`: merged key by key \(`data`/s);
  expect((await world.build()).traffic.writes).toEqual([]);
});

test("a member gets in only if all its files resolve, and is shown only those that do not", async () => {
  const { world, first, second } = await twoDependencies();
  first.push({ "app.txt": lines({ 2: "first" }) });
  second.push({ "app.txt": lines({ 2: "second" }) });

  expect((await world.build()).member(second)).toMatchObject({ state: "conflict", conflicts: [{ path: "app.txt" }] });
  expect(second.report()).not.toContain("accept");
});

test("a hand merge overrides the rule", async () => {
  const { world, second } = await twoDependencies("auto-resolve: []");
  expect((await world.build()).member(second).state).toBe("conflict");
  await pushHandMerge(world, "second", { "package.json": manifest('"bc": "2"') });
  world.configure(stagingConfig());

  expect((await world.build()).member(second).reason).toBe("remembered");
  expect(world.read("staging", "package.json")).toBe(manifest('"bc": "2"'));
});

test.each([
  ["the default rules", [], "resolved"],
  ["no rules", ["auto-resolve: []"], "conflict"],
])("union never publishes data that does not parse: with %s", { tags: "variant" }, async (_, keys, state) => {
  const { world, second } = await twoDependencies("paths: { package.json: union }", ...keys);
  expect((await world.build()).member(second).state).toBe(state);
  expect(JSON.parse(world.read("staging", "package.json")).dependencies.b).toBe("1");
});

test("a file that is added to a folder goes along when the other side moves that", async () => {
  const world = await newWorld({ files: { "old/a.txt": lines() }, config: stagingConfig() });
  stage(world, "moves", { "old/a.txt": null, "new/a.txt": lines() });
  const adds = stage(world, "adds", { "old/b.txt": "b\n" });

  expect((await world.build()).member(adds).resolved).toEqual([
    { path: "new/b.txt", from: "automatic", rule: "folders" },
  ]);
  expect(world.files("staging")).toEqual([".metabranch.yaml", "new/a.txt", "new/b.txt"]);
});

test("a clash of line ends is named, and -Xrenormalize ends it", async () => {
  const world = await newWorld({
    files: { "app.txt": lines(), ".gitattributes": "*.txt text\n" },
    config: stagingConfig(),
  });
  world.commit("main", { "app.txt": lines().replaceAll("\n", "\r\n") });
  world.commit("edit", { "app.txt": lines({ 2: "edit" }) }, { from: "main^" });
  const pull = world.openPull("edit", { labels: ["staging"] });
  await world.build();
  expect(pull.report()).toMatch(/only the line ends clash.*-Xrenormalize/s);

  world.configure(stagingConfig("branches: [{ branch: edit, options: [-Xrenormalize] }]"));
  expect((await world.build()).member(pull).state).toBe("included");
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "edit" }));
});

test("the local commands use the same rules", async () => {
  const { world } = await twoDependencies();
  const clone = await world.clone();

  const run = await clone.runCli(["checkout", "-b", "together", "first", "second"]);
  expect([run.status, run.log]).toEqual([0, expect.stringContaining("resolved package.json by the rule data")]);
  expect(clone.read("package.json")).toBe(manifest('"b": "1"', '"c": "1"'));
});

describe("a suggestion", () => {
  async function twoEntries() {
    const world = await newWorld({ files: { "CHANGES.md": changelog() }, config: stagingConfig() });
    const first = stage(world, "first", { "CHANGES.md": changelog("Search by colour.") });
    const second = stage(world, "second", { "CHANGES.md": changelog("Gift wrap at the till.") });
    await world.build();
    const [command = ""] = /^\/metabranch accept \w+$/m.exec(second.report()) ?? [];
    return { world, first, second, command };
  }

  test("shows the result, and a writer's accept stores just that", async () => {
    const { world, second, command } = await twoEntries();
    expect(second.report()).toMatch(/\n\+- Gift wrap at the till\.\n - Search by colour\.\n/);
    const ofStranger = second.say(command, "visitor");
    expect((await world.build()).member(second).state).toBe("conflict");
    expect(second.answerTo(ofStranger).reply).toContain("write access");

    second.say(command);
    expect((await world.build()).member(second)).toMatchObject({
      reason: "remembered",
      resolved: [{ taughtBy: "author" }],
    });
    expect(world.read("staging", "CHANGES.md")).toBe(changelog("Gift wrap at the till.", "Search by colour."));
  });

  test("outlasts other changes, but not one to the lines that it showed", { tags: "variant" }, async () => {
    const { world, first, second, command } = await twoEntries();
    world.commit("main", { "later.txt": "l\n" });
    await world.build();
    expect(second.report()).toContain(command);

    first.push({ "CHANGES.md": changelog("Search by size.") });
    second.push({ "other.txt": "o\n" });
    await world.build();
    const stale = second.say(command);
    expect((await world.build()).member(second).state).toBe("conflict");
    expect([second.answerTo(stale).receipt, world.refs("refs/metabranch/resolutions")]).toEqual(["confused", {}]);
  });

  test("is not needed once the rule is listed", { tags: "variant" }, async () => {
    const { world, second } = await twoEntries();
    world.configure(stagingConfig("auto-resolve: additions"));
    expect((await world.build()).member(second).resolved).toMatchObject([{ rule: "additions" }]);
  });
});
