import { expect, test } from "vitest";
import type { Run } from "../../world/result.ts";
import { lines, stage, stagingWorld } from "../../world/scenario.ts";
import type { World } from "../../world/world.ts";

/** A world with 1,500 commits on main, of which the first run writes down that the oldest 1,400 can be left out. */
async function oldWorld() {
  const world = await stagingWorld();
  const start = world.github.clock.scripted().getTime() / 1000;
  const commits = Array.from({ length: 1500 }, (_, n) => {
    const message = `Change ${n} ${"of a history with long messages ".repeat(1 + (n % 3))}${(n * 2654435761).toString(36)}`;
    const from = n === 0 ? `from ${world.sha("main")}\n` : "";
    return `commit refs/heads/main\ncommitter a <a@example.com> ${start + n} +0000\ndata ${message.length}\n${message}\n${from}`;
  });
  world.github.repository.git(["fast-import", "--quiet"], { input: commits.join("") });
  world.github.clock.advance(1500);
  world.github.refresh();
  const [search] = [stage(world, "search", { "app.txt": lines({ 2: "search" }) }), stage(world, "cart")];
  return { world, search, first: await world.build() };
}

const fetched = ({ requests }: Run) =>
  requests.reduce((sum, { name, bytesSent }) => sum + (name === "fetch" ? bytesSent : 0), 0);

/** The same members in the same order, built with no record, and so from the whole history. */
async function fromNothing(world: World): Promise<string | null | undefined> {
  world.deleteRef("refs/metabranch/records/staging");
  return (await world.build({ inputs: { "dry-run": true } })).metabranch().sha;
}

test("later runs fetch only the top of the history, and come to the same commit", async () => {
  const { world, search, first } = await oldWorld();
  search.push({ "app.txt": lines({ 2: "search again" }) });
  stage(world, "rival", { "app.txt": lines({ 2: "rival" }) });
  world.commit("main", { "app.txt": lines({ 18: "main" }) });

  const run = await world.build();
  expect(run.standings()).toEqual(["cart included", "search included", "rival conflict"]);
  expect(run.member("rival").conflictsWith).toEqual([`#${search.number}`]);
  expect(fetched(run)).toBeLessThan(fetched(first) / 4);
  expect(world.git("fsck", "--connectivity-only", "--no-dangling")).toBe("");
  expect(await fromNothing(world)).toBe(run.metabranch().sha);
});

test("a member that starts below the cut, or merges something that does, brings the rest of the history", async () => {
  const { world, search } = await oldWorld();
  world.commit("old", { "old.txt": "old\n" }, { from: "main~1300" });
  const old = world.openPull("old", { labels: ["staging"] });
  expect((await world.build()).member(old).state).toBe("included");

  world.commit("older", { "older.txt": "older\n" }, { from: "main~1450" });
  world.merge("search", "older");
  const run = await world.build();
  expect(run.member(search).state).toBe("included");
  expect(world.files("staging")).toEqual(expect.arrayContaining(["old.txt", "older.txt"]));
  expect(await fromNothing(world)).toBe(run.metabranch().sha);
});

test("a pin below the cut is found, and a base that was rewritten is built on", async () => {
  const { world } = await oldWorld();
  const pin = world.sha("main~1200").slice(0, 10);
  world.configure(`metabranches:\n  staging:\n    label: staging\n    branches: [{ branch: cart, at: "${pin}" }]\n`);
  expect((await world.build()).member("cart").state).toBe("landed");

  world.commit("main", { "rewritten.txt": "yes\n" }, { from: "main~1300" });
  const run = await world.build();
  expect(run.metabranch().base?.sha).toBe(world.sha("main"));
  expect(world.files("staging")).toEqual(expect.arrayContaining(["cart.txt", "rewritten.txt"]));
});

test("a member with several merge bases is merged as git would", async () => {
  const world = await stagingWorld();
  world.commit("left", { "app.txt": lines({ 2: "left" }) });
  world.commit("right", { "app.txt": lines({ 10: "right" }) });
  world.setBranch("crossed", "left");
  world.merge("crossed", "right");
  world.commit("crossed", { "app.txt": lines({ 2: "left", 6: "crossed", 10: "right" }) });
  world.merge("main", "right");
  world.merge("main", "left");
  world.commit("main", { "app.txt": lines({ 2: "left", 10: "right", 18: "main" }) });
  world.openPull("crossed", { labels: ["staging"] });

  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "left", 6: "crossed", 10: "right", 18: "main" }));
});
