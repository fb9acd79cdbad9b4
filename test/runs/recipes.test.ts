import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingWorld } from "../world/scenario.ts";

describe("with no file", () => {
  test("a bare label makes a branch, which goes when its last member leaves", async () => {
    const world = await newWorld();
    const pull = world.openPull("search", { labels: ["metabranch:qa"], files: { "search.txt": "s\n" } });
    const bystander = world.openPull("other", { labels: ["qa"], files: { "other.txt": "o\n" } });

    const first = await world.build(pull.event("labeled", { label: { name: "metabranch:qa" } }));
    expect(first.metabranch()).toMatchObject({ name: "metabranch/qa", outcome: "created" });
    expect(world.files("metabranch/qa")).toEqual(["app.txt", "search.txt"]);
    expect(world.files("refs/metabranch/records/metabranch%2Fqa")).toContain("record.json");
    expect(bystander.comments()).toEqual([]);
    const whileIn = pull.report();
    expect(whileIn).toContain("metabranch/qa");

    pull.unlabel("metabranch:qa");
    expect((await world.build()).metabranch().outcome).toBe("deleted");
    expect(world.tip("metabranch/qa")).toBeUndefined();
    expect(pull.report()).not.toBe(whileIn);
    expect((await world.build()).traffic.writes).toEqual([]);
  });

  test("a label's branch stays while it has a stray", async () => {
    const world = await newWorld();
    const pull = world.openPull("search", { labels: ["metabranch:qa"], files: { "search.txt": "s\n" } });
    await world.build();
    world.commit("metabranch/qa", { "hotfix.txt": "h\n" });
    pull.close();

    await world.build();
    expect(world.files("metabranch/qa")).toEqual(["app.txt", "hotfix.txt"]);
  });

  test("no label means a green run that writes nothing", async () => {
    const world = await newWorld();
    world.openPull("search", { files: { "search.txt": "s\n" } });

    const run = await world.build();
    expect(run.result.metabranches).toEqual([]);
    expect(run.outputs).toMatchObject({ names: "[]", changed: "[]" });
    expect(run.traffic.writes).toEqual([]);
  });

  test("the inputs define one metabranch", async () => {
    const world = await newWorld();
    world.commit("develop", { "develop.txt": "d\n" });
    world.openPull("search", { base: "develop", labels: ["Try It"], files: { "search.txt": "s\n" } });

    const run = await world.build({ inputs: { branch: "dev", label: "try it", base: "develop" } });
    expect(run.metabranch().base).toMatchObject({ ref: "develop", sha: world.sha("develop") });
    expect(world.files("dev")).toEqual(["app.txt", "develop.txt", "search.txt"]);
  });
});

describe("the file", () => {
  test("defines several metabranches, beside bare labels, with one comment per pull request", async () => {
    const world = await newWorld({
      config: "metabranches:\n  staging: {}\n  demo:\n    label: [Demo, showcase]\n",
    });
    const labels = ["metabranch:staging", "DEMO", "metabranch:qa"];
    const everywhere = world.openPull("search", { labels, files: { "search.txt": "s\n" } });
    const shown = world.openPull("cart", { labels: ["showcase"], files: { "cart.txt": "c\n" } });

    await world.build();
    expect(world.merged("staging")).toEqual([everywhere.sha]);
    expect(world.merged("demo")).toEqual([everywhere.sha, shown.sha]);
    expect(world.merged("metabranch/qa")).toEqual([everywhere.sha]);
    expect(world.tip("metabranch/staging")).toBeUndefined();
    for (const name of ["staging", "demo", "metabranch/qa"]) expect(everywhere.report()).toContain(name);
  });

  test("is read from the default branch only", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "rewrite", { ".metabranch.yaml": "metabranches:\n  elsewhere:\n    label: staging\n" });

    expect((await world.build(pull.event("synchronize"))).metabranch().name).toBe("staging");
    expect(world.tip("elsewhere")).toBeUndefined();
  });

  test("can be at another path, on a default branch with another name", async () => {
    const files = { ".github/branches.yaml": "metabranches:\n  staging:\n    label: staging\n" };
    const world = await newWorld({ defaultBranch: "trunk", files });
    const pull = stage(world, "search");

    await world.build({ inputs: { config: ".github/branches.yaml" } });
    expect(world.merged("staging")).toEqual([pull.sha]);
  });

  test("lists branches, globs and pull requests ahead of the labelled ones, each once", async () => {
    const world = await stagingWorld("branches: [zebra, 'hotfix/*', {pr: 3}, hotfix/a]");
    stage(world, "labelled");
    stage(world, "zebra");
    world.openPull("by-number", { files: { "number.txt": "n\n" } });
    world.commit("hotfix/b", { "b.txt": "b\n" });
    world.commit("hotfix/a", { "a.txt": "a\n" });

    const run = await world.build();
    const order = ["zebra", "hotfix/a", "hotfix/b", "by-number", "labelled"];
    expect(run.standings()).toEqual(order.map((branch) => `${branch} included`));
    expect(world.merged("staging")).toEqual(order.map((branch) => world.sha(branch)));
  });

  test("a pin holds a member at one commit, and a note goes into its merge", async () => {
    const world = await newWorld();
    const pinned = world.commit("vendor", { "one.txt": "1\n" });
    world.commit("vendor", { "two.txt": "2\n" });
    world.configure(`metabranches:
  staging:
    branches:
      - branch: vendor
        at: ${pinned.slice(0, 7)}
        note: Carried until 2.0 ships.
`);

    await world.build();
    expect(world.merged("staging")).toEqual([pinned]);
    expect(world.git("log", "-1", "--format=%B", "staging")).toContain("Carried until 2.0 ships.");
  });

  test("members that cannot be found are missing, and block nobody", async () => {
    const world = await stagingWorld("branches: [gone, {pr: 99}, {pr: 1}, {branch: vendor, at: abcdef0}]");
    world.openPull("dropped", { files: { "dropped.txt": "d\n" } }).close();
    world.commit("vendor", { "vendor.txt": "v\n" });
    const pull = stage(world, "search");

    const run = await world.build();
    expect(run.metabranch().members.map(({ state, reason }) => `${state} ${reason}`)).toEqual([
      "missing no-such-branch",
      "missing no-such-pull-request",
      "missing closed",
      "missing pin-not-found",
      "included merged",
    ]);
    expect(world.merged("staging")).toEqual([pull.sha]);
  });

  test("a tag can be the base, for pull requests into the default branch", async () => {
    const world = await stagingWorld("base: v1.0");
    world.git("-c", "user.name=maintainer", "-c", "user.email=m@example.com", "tag", "-m", "One", "v1.0", "main");
    const tagged = world.sha("main");
    stage(world, "search");
    world.commit("main", { "later.txt": "l\n" });

    expect((await world.build()).metabranch().base).toMatchObject({ ref: "v1.0", sha: tagged });
    expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "search.txt"]);
  });

  test("one metabranch is built on another, in the same run", async () => {
    const world = await newWorld({
      config: "metabranches:\n  seen:\n    base: next\n    label: seen\n  next:\n    label: next\n",
    });
    const stable = world.openPull("stable", { labels: ["next", "seen"], files: { "app.txt": lines({ 2: "one" }) } });
    const risky = world.openPull("risky", { labels: ["seen"], files: { "risky.txt": "r\n" } });

    const run = await world.build();
    expect(run.member(stable, "seen")).toMatchObject({ state: "included", reason: "in-base" });
    expect(world.merged("seen", "next")).toEqual([risky.sha]);

    stable.push({ "app.txt": lines({ 2: "two" }) });
    await world.build();
    expect(world.sha("seen^")).toBe(world.sha("next"));
    expect(world.read("seen", "app.txt")).toBe(lines({ 2: "two" }));
  });

  test("an entry that is removed leaves its branch alone, and its members are told", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    await world.build();
    const [tip, whileIn] = [world.sha("staging"), pull.report()];

    world.configure("metabranches: {}\n");
    await world.build();
    expect(world.sha("staging")).toBe(tip);
    expect(pull.report()).not.toBe(whileIn);
    expect(pull.report()).toMatch(/no longer/i);
    expect((await world.build()).traffic.writes).toEqual([]);
  });
});

describe("a mistake in the file", () => {
  const healthy = "metabranches:\n  healthy:\n    label: staging\n";

  test("is an error with its line, and the rest is built", async () => {
    const world = await newWorld({ config: `${healthy}  main: {}\n` });
    const main = world.sha("main");
    stage(world, "search");

    const run = await world.runAction();
    expect(run.status).toBe(1);
    expect(run.annotated("error")).toMatch(/default branch/);
    expect(run.annotations.map(({ properties }) => properties)).toContainEqual(
      expect.objectContaining({ file: ".metabranch.yaml", line: "4" }),
    );
    expect(Object.keys(world.refs("refs/heads"))).toEqual([
      "refs/heads/healthy",
      "refs/heads/main",
      "refs/heads/search",
    ]);
    expect(world.sha("main")).toBe(main);
  });

  test("does not count as removing the entry", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    await world.build();
    const [tip, report] = [world.sha("staging"), pull.report()];

    world.configure("metabranches:\n  staging: [\n");
    const run = await world.runAction();
    expect(run.status).toBe(1);
    expect(run.annotated("error")).not.toBe("");
    expect([world.sha("staging"), pull.report()]).toEqual([tip, report]);
  });
});
