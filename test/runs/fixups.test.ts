import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";
import { edit, mergeByHand, resolveAsTold, rivals } from "../world/teaching.ts";

describe("what a hand merge changed beyond the conflict", () => {
  async function withFixup() {
    const scene = await rivals();
    await scene.world.build();
    await resolveAsTold(scene.world, scene.b.report(), edit({ 2: "from both", 15: "glue" }));
    return scene;
  }

  test("is reported, leaves with a partner, returns in swapped order, and outlives a squash", async () => {
    const { world, a, b } = await withFixup();
    const glued = lines({ 2: "from both", 15: "glue" });
    const applied = { fixups: [{ state: "applied", taughtBy: "maintainer", paths: ["app.txt"] }] };
    expect((await world.build()).member(b)).toMatchObject(applied);
    expect(world.read("staging", "app.txt")).toBe(glued);
    expect(a.report()).toMatch(/fix-up .* by maintainer changes `app\.txt`.* with #2/);

    a.unlabel("staging");
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from b" }));
    expect(b.report()).not.toContain("fix-up");

    a.label("staging");
    expect((await world.build()).standings()).toEqual(["b included", "a resolved"]);
    expect(world.read("staging", "app.txt")).toBe(glued);

    a.push({ "review.txt": "r\n" });
    a.squash();
    world.deleteBranch("a");
    expect((await world.build()).member(b)).toMatchObject({ state: "resolved", ...applied });
    expect(world.read("staging", "app.txt")).toBe(glued);
  });

  test("is reported when it stops applying, and the answer still serves", async () => {
    const { world, b } = await withFixup();
    world.commit("main", edit({ 15: "main" }));

    const run = await world.build();
    expect(run.member(b)).toMatchObject({ state: "resolved", fixups: [{ state: "dropped" }] });
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from both", 15: "main" }));
    expect(b.report()).toContain("no longer applies to `app.txt`");
    expect(run.annotated("warning")).toContain("no longer applies");
  });
});

test("a fix-up belongs to the member whose lines it changes, and not to a bystander", async () => {
  const world = await stagingWorld();
  const caller = stage(world, "caller", { "caller.txt": "old()\n" });
  const bystander = stage(world, "bystander", edit({ 15: "bystander" }));
  stage(world, "rename", edit({ 2: "function new()" }));
  const clone = await world.clone();
  for (const branch of ["caller", "bystander"]) await mergeByHand(clone, branch, {});
  await mergeByHand(clone, "rename", { "caller.txt": "new()\n" });
  await clone.git("push", "origin", "HEAD:refs/heads/metabranch-resolve/rename");
  bystander.unlabel("staging");

  await world.build();
  expect(world.read("staging", "caller.txt")).toBe("new()\n");
  caller.unlabel("staging");
  expect((await world.build()).member("rename")).not.toHaveProperty("fixups");
});

test("a trailer names the partners, on a merge or on a plain commit", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const [a, b] = [stage(world, "a"), stage(world, "b")];
  await world.build();
  stage(world, "c");
  const clone = await world.clone({ branch: "staging" });
  await mergeByHand(clone, "c", { "a-and-c.txt": "ac\n" }, "Metabranch-Fixup: a");
  await clone.commit({ "a-and-b.txt": "ab\n" }, `Glue\n\nMetabranch-Fixup: a, #${b.number}`);
  await clone.git("push");
  const glue = () => world.files("staging").filter((path) => path.includes("-and-"));

  expect((await world.build()).metabranch().strays).toEqual([]);
  expect(glue()).toEqual(["a-and-b.txt", "a-and-c.txt"]);
  b.unlabel("staging");
  await world.build();
  expect(glue()).toEqual(["a-and-c.txt"]);
  a.unlabel("staging");
  b.label("staging");
  await world.build();
  expect(glue()).toEqual([]);
});

test("a fix-up is named by fixup: or found at refs/merge-fix/, follows its ref, and is missed aloud", async () => {
  const listed = "[{branch: a, fixup: fixes/a}, b, {branch: c, fixup: refs/nowhere/c}]";
  const world = await newWorld({ config: stagingConfig(`branches: ${listed}`) });
  for (const branch of ["a", "b", "c"]) world.commit(branch, { [`${branch}.txt`]: `${branch}\n` });
  world.commit("fixes/a", { "a.txt": "a, fixed\n" }, { from: "a" });
  const putMergeFix = (text: string) => {
    world.setRef("refs/merge-fix/b", world.commit("scratch", edit({ 15: text }), { author: "maintainer" }));
    world.deleteBranch("scratch");
  };
  putMergeFix("for b");

  const run = await world.build();
  expect(run.metabranch().members).toMatchObject([
    { fixups: [{ id: "fixes/a", state: "applied" }] },
    { fixups: [{ id: "refs/merge-fix/b", state: "applied", taughtBy: "maintainer" }] },
    { state: "included", fixups: [{ id: "refs/nowhere/c", state: "missing" }] },
  ]);
  expect(run.annotated("warning")).toContain("refs/nowhere/c");
  expect([world.read("staging", "a.txt"), world.read("staging", "app.txt")]).toEqual([
    "a, fixed\n",
    lines({ 15: "for b" }),
  ]);

  putMergeFix("better for b");
  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 15: "better for b" }));
});

test("under history: append, a partner is not known by its commit in a past build", { tags: "variant" }, async () => {
  const world = await stagingWorld("history: append");
  const [leaves] = [stage(world, "leaves"), stage(world, "stays")];
  await world.build();
  world.squash("main", "leaves");
  leaves.push({ "more.txt": "m\n" });
  await world.build();
  world.commit("staging", { "fix.txt": "f\n" }, { message: "Fix\n\nMetabranch-Fixup: #1, #2" });
  await world.build();
  expect(world.files("staging")).toContain("fix.txt");

  leaves.close();
  await world.build();
  expect(world.files("staging")).not.toContain("fix.txt");
});
