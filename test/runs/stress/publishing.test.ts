import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld, throughBundle } from "../../world/scenario.ts";

const RECORD = "refs/metabranch/records/staging";
const WORKFLOW = ".github/workflows/ci.yml";

describe("a branch that is protected against force-pushes", () => {
  test.each([
    ["ruleset", /GH013|Cannot force-push/],
    ["classic", /GH006|Cannot force-push/],
  ] as const)("by %s fails with the rule and the way out, and no comment claims success", async (kind, rule) => {
    const world = await newWorld({ config: `${stagingConfig()}  open:\n    label: open\n` });
    world.github.protections.set("staging", kind);
    const pull = stage(world, "search");
    await world.build();
    const [tip, old] = [world.sha("staging"), pull.sha];
    pull.push({ "search.txt": "again\n" });
    const elsewhere = world.openPull("elsewhere", { labels: ["open"], files: { "elsewhere.txt": "e\n" } });

    const run = await world.runAction();
    expect(run.status).toBe(1);
    expect(run.annotated("error")).toMatch(rule);
    expect(run.annotated("error")).toContain("history: append");
    expect(run.metabranch("staging")).toMatchObject({ outcome: "failed", sha: tip });
    expect(world.sha("staging")).toBe(tip);
    // Whether it was left alone or says that the new commit waits, it must name the commit that is there.
    expect(pull.report()).toContain(old.slice(0, 7));
    expect(world.merged("open")).toEqual([elsewhere.sha]);
  });

  test("only moves forward with history: append", async () => {
    const world = await stagingWorld("history: append");
    world.github.protections.set("staging", "ruleset");
    const [stays, leaves] = [stage(world, "stays"), stage(world, "leaves")];
    await world.build();
    const old = world.sha("staging");

    leaves.unlabel("staging");
    expect((await world.build()).metabranch()).toMatchObject({ outcome: "updated", strays: [] });
    expect(world.sha("staging^1")).toBe(old);
    expect(world.merged("staging^2")).toEqual([stays.sha]);
    expect(world.tree("staging")).toBe(world.tree("staging^2"));
    expect(world.files("staging")).not.toContain("leaves.txt");
    expect((await world.build()).traffic.writes).toEqual([]);

    leaves.label("staging");
    expect((await world.build()).member(leaves).state).toBe("included");
    expect(world.files("staging")).toContain("leaves.txt");
  });
});

describe("when the merge makes a workflow file that no branch has", () => {
  async function twoEditsOfOneWorkflow() {
    const world = await newWorld({ config: stagingConfig(), files: { [WORKFLOW]: lines() } });
    const first = stage(world, "first", { [WORKFLOW]: lines({ 2: "first" }) });
    const second = stage(world, "second", { [WORKFLOW]: lines({ 15: "second" }) });
    return { world, first, second, plain: stage(world, "plain") };
  }

  test("the member that causes it is excluded and told which token it needs", async () => {
    const { world, first, second, plain } = await twoEditsOfOneWorkflow();

    expect((await world.build()).member(second)).toMatchObject({ state: "excluded", reason: "workflow-file" });
    expect(world.merged("staging")).toEqual([first.sha, plain.sha]);
    expect(second.report()).toContain(WORKFLOW);
    expect(second.report()).toMatch(/token/i);
    expect(second.report()).toMatch(/`workflows?`/);

    const before = world.refs();
    expect((await world.build()).member(second).reason).toBe("workflow-file");
    expect(world.refs()).toEqual(before);
  });

  test("a token with the right lets it in", async () => {
    const { world, second } = await twoEditsOfOneWorkflow();
    await world.build();

    const run = await world.build({ token: world.github.token("app", { workflows: true }) });
    expect(run.member(second).state).toBe("included");
    expect(world.read("staging", WORKFLOW)).toBe(lines({ 2: "first", 15: "second" }));
  });
});

describe("races", () => {
  test("a stray pushed just before our push survives it", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    await world.build();
    pull.push({ "search.txt": "again\n" });
    const race = world.github.intercept({
      when: "before",
      match: "push",
      run: () => world.commit("staging", { "hotfix.txt": "h\n" }),
    });

    const run = await world.build();
    expect(race.hits).toBe(1);
    expect(world.read("staging", "hotfix.txt")).toBe("h\n");
    expect(world.read("staging", "search.txt")).toBe("again\n");
    expect(run.metabranch().sha).toBe(world.sha("staging"));
  });

  test("a slow run does not roll back a faster one", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    const race = world.github.intercept({
      when: "before",
      match: "advertise-push",
      run: () => {
        pull.push({ "search.txt": "again\n" });
        return world.build();
      },
    });

    const slow = await world.build();
    expect(race.hits).toBe(1);
    expect(world.merged("staging")).toEqual([pull.sha]);
    expect(slow.member(pull).sha).toBe(pull.sha);
    expect(pull.report()).toContain(pull.sha.slice(0, 7));
  });

  test("a base and a membership that change during the build are read again", async () => {
    const world = await stagingWorld();
    const [stays, leaves] = [stage(world, "stays"), stage(world, "leaves")];
    const race = world.github.intercept({
      when: "before",
      match: ({ name, body }) => name === "fetch" && body.includes(leaves.sha),
      run: () => {
        leaves.unlabel("staging");
        world.commit("main", { "later.txt": "l\n" });
      },
    });

    await world.build();
    expect(race.hits).toBe(1);
    expect(world.merged("staging")).toEqual([stays.sha]);
    expect(world.contains("staging", "main")).toBe(true);
  });

  test("a run that keeps losing gives up, and overwrites nothing", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    await world.build();
    pull.push({ "search.txt": "again\n" });
    let theirs = "";
    const race = world.github.intercept({
      when: "before",
      match: "push",
      times: 50,
      run: () => {
        theirs = world.commit("staging", { "hotfix.txt": `${race.hits}\n` });
      },
    });

    await world.runAction();
    expect(race.hits).toBeGreaterThan(1);
    expect(race.hits).toBeLessThan(10);
    expect(world.sha("staging")).toBe(theirs);
    expect(pull.report()).not.toContain(pull.sha.slice(0, 7));
  });

  test("two runs that both create the comment leave one", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    const race = world.github.intercept({
      when: "before",
      match: "POST /issues/{issue_number}/comments",
      run: () => world.build(),
    });

    await world.build();
    expect(race.hits).toBe(1);
    expect(pull.comments()).toHaveLength(1);
    pull.push({ "search.txt": "again\n" });
    await world.build();
    expect(pull.report()).toContain(pull.sha.slice(0, 7));
  });

  test.each(["push", "POST /issues/{issue_number}/comments"])(
    "a run killed after its %s is made up for by the next",
    async (match) => {
      throughBundle();
      const world = await stagingWorld();
      const pulls = [stage(world, "a"), stage(world, "b")];
      world.github.intercept({ when: "after", match, run: () => killed.kill() });
      const killed = world.runAction();
      expect((await killed).status).toBeNull();
      expect(Object.keys(world.refs("refs/heads/staging", RECORD))).toHaveLength(2);

      expect((await world.build()).metabranch().outcome).toBe("unchanged");
      for (const pull of pulls) expect(pull.report()).toContain(pull.sha.slice(0, 7));
      expect((await world.build()).traffic.writes).toEqual([]);
    },
  );
});
