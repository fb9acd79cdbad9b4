import assert from "node:assert/strict";
import { describe, expect, test } from "vitest";
import { lines, stage, stageRivals, stagingWorld } from "../world/scenario.ts";
import { resolveInBrowser } from "../world/web-editor.ts";
import type { World } from "../world/world.ts";

function throwAwayBranches(world: World): string[] {
  return Object.keys(world.refs("refs/heads/metabranch-resolve"));
}

describe("resolve", () => {
  test("learns from the web editor without touching the member's branch, and forget undoes it", async () => {
    const world = await stagingWorld();
    const [, b] = stageRivals(world);
    const head = b.sha;
    const resolve = b.say("/metabranch resolve");
    await world.build();
    const [editing] = world.github.pulls().slice(2);
    assert(editing);
    expect(b.answerTo(resolve).reply).toContain(`/acme/shop/pull/${editing.number}/conflicts)`);

    // The branch is rebuilt while the editor is open.
    stage(world, "c");
    await world.build();
    await resolveInBrowser(world, editing, { "app.txt": lines({ 2: "a and b" }) });
    expect((await world.build()).member(b).state).toBe("resolved");
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "a and b" }));
    expect([world.sha("b"), throwAwayBranches(world), editing.state]).toEqual([head, [], "closed"]);

    const forget = b.say("/metabranch forget");
    expect((await world.build()).member(b).state).toBe("conflict");
    expect(b.answerTo(forget)).toEqual({ receipt: "rocket", reply: expect.stringMatching(/^Forgot 1 /) });
  });

  test("refuses what the editor cannot do, and removes branches that nobody needs any more", async () => {
    const world = await stagingWorld();
    world.github.workflowsMayOpenPulls = false;
    const [, b] = stageRivals(world);
    const deleting = stage(world, "deleting", { "app.txt": null });
    const [resolve, hopeless] = [b.say("/metabranch resolve"), deleting.say("/metabranch resolve")];

    const run = await world.build();
    const [base, head] = throwAwayBranches(world).map((ref) => ref.slice("refs/heads/".length));
    expect(b.answerTo(resolve).reply).toContain(`/compare/${base}...${head}?expand=1`);
    expect(run.annotated("warning")).not.toContain("token");
    expect(deleting.answerTo(hopeless)).toEqual({
      receipt: "confused",
      reply: expect.stringContaining("modify/delete"),
    });

    b.push({ "app.txt": lines({ 10: "b" }) });
    await world.build();
    expect(throwAwayBranches(world)).toEqual([]);
  });
});

describe("land", () => {
  test("opens one pull request from a snapshot, which moves only when asked again", async () => {
    const world = await stagingWorld();
    const [a, b] = stageRivals(world);
    const land = a.say("/metabranch land staging");
    await world.build();
    const snapshot = world.sha("staging");
    const landing = () => world.github.pulls().filter(({ head }) => head === "metabranch-land/staging");
    expect(landing()).toMatchObject([{ number: 3, base: "main", headSha: snapshot }]);
    expect(landing()[0]?.body).toMatch(/- #1 at \w{7}.*Not part of it.*- #2 conflicts with #1/s);
    expect(a.answerTo(land)).toEqual({ receipt: "rocket", reply: expect.stringContaining("#3") });

    b.close();
    const c = stage(world, "c");
    await world.build();
    expect(landing()).toMatchObject([{ headSha: snapshot }]);
    c.say("/metabranch land staging");
    await world.build();
    expect(landing()).toMatchObject([{ headSha: world.sha("staging"), body: expect.stringContaining(`#${c.number}`) }]);

    const pushed = world.commit("metabranch-land/staging", { "review.txt": "done\n" });
    const again = c.say("/metabranch land staging");
    world.merge("main", pushed);
    const d = stage(world, "d");
    expect((await world.build()).standings()).toEqual(["a landed", "c landed", "d included"]);
    expect(c.answerTo(again)).toEqual({ receipt: "confused", reply: expect.stringContaining("Someone has pushed") });
    expect([world.sha("metabranch-land/staging"), world.merged("staging")]).toEqual([pushed, [d.sha]]);
  });

  test("gives a link where workflows may not open pull requests", async () => {
    const world = await stagingWorld();
    world.github.workflowsMayOpenPulls = false;
    const pull = stage(world, "search");
    const land = pull.say("/metabranch land staging");

    await world.build();
    expect(pull.answerTo(land).reply).toContain("/compare/main...metabranch-land/staging?expand=1");
    expect(world.sha("metabranch-land/staging")).toBe(world.sha("staging"));
  });

  test("is answered once when the jobs of a matrix all see it", { tags: "variant" }, async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search");
    const land = pull.say("/metabranch land staging");
    const race = world.github.intercept({ when: "before", match: "POST /pulls", run: () => world.build() });

    await world.build();
    expect([race.hits, world.github.pulls().length]).toEqual([1, 2]);
    expect(pull.answerTo(land)).toEqual({ receipt: "rocket", reply: expect.stringMatching(/^#2 lands/) });
  });
});
