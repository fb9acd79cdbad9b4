import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { Desk } from "../local/desk.ts";
import { lines, stagingConfig } from "../world/scenario.ts";
import { resolveInBrowser } from "../world/web-editor.ts";

const FILE = ".metabranch.yaml";
const SNAPSHOT = "metabranch-land/test";

/** The self-described metabranch `test`, of `a` and `b`, in a repository that has a file of its own. */
async function described(config = stagingConfig()) {
  const desk = await Desk.with({ a: { "app.txt": lines({ 2: "a" }) }, b: { "b.txt": "b\n" } }, { config });
  const { world } = desk;
  const [a, b] = [world.openPull("a"), world.openPull("b")];
  await desk.run("checkout -b test a b");
  await desk.run("push");
  const changesToFile = (branch: string) => world.git("log", "--full-history", `main..${branch}`, "--", FILE);
  return { world, a, b, changesToFile };
}

test("land and resolve leave the description on its branch, and take the strays along", async () => {
  const { world, a, b, changesToFile } = await described();
  a.say("/metabranch land test");
  await world.build();
  expect(world.sha(SNAPSHOT)).toBe(world.sha("test~"));

  const edited = `${world.read("test", FILE)}# edited\n`;
  world.commit("test", { "hotfix.txt": "h\n", [FILE]: edited }, { message: "Hotfix\n\nWhy.", author: "maintainer" });
  a.say("/metabranch land test");
  await world.build();
  const snapshot = world.sha(SNAPSHOT);
  expect([changesToFile(SNAPSHOT), world.read(SNAPSHOT, "hotfix.txt")]).toEqual(["", "h\n"]);
  expect(world.git("log", "-1", "--format=%an: %s", snapshot)).toBe("maintainer: Hotfix");
  expect(world.merged(SNAPSHOT)).toEqual([a.sha, b.sha]);

  const again = a.say("/metabranch land test");
  await world.build();
  expect([a.answerTo(again).receipt, world.sha(SNAPSHOT)]).toEqual(["rocket", snapshot]);

  b.push({ "app.txt": lines({ 2: "b" }) });
  b.say("/metabranch resolve");
  await world.build();
  const editing = world.github.pulls().at(-1);
  assert(editing);
  expect(changesToFile(editing.base)).toBe("");
  await resolveInBrowser(world, editing, { "app.txt": lines({ 2: "a and b" }) });
  expect((await world.build()).member(b, "test").state).toBe("resolved");
});

test("land and route refuse a description that would come along another way", { tags: "variant" }, async () => {
  const { world, a } = await described(`${stagingConfig()}  all:\n    branches: [test]\n`);
  const description = world.read("test", FILE);
  const pull = world.openPull("c", { labels: ["staging"], files: { "c.txt": "c\n" } });
  await world.build();
  const copy = world.commit("staging", { [FILE]: description });
  await world.build();
  const head = pull.sha;
  const [nested, copied] = [a.say("/metabranch land all"), a.say("/metabranch land staging")];
  const route = pull.say(`/metabranch route ${copy}`);

  await world.build();
  expect([a.answerTo(nested), a.answerTo(copied), pull.answerTo(route)]).toEqual(
    [/in which `test` lists.*\/metabranch land test/s, /in which `test` lists/, /own file/].map((words) => ({
      receipt: "confused",
      reply: expect.stringMatching(words),
    })),
  );
  expect([world.refs("refs/heads/metabranch-land"), pull.sha]).toEqual([{}, head]);
});
