import { expect, test } from "vitest";
import { refsInPackets } from "../../src/git/listing.ts";
import { tally } from "../github/traffic.ts";
import { newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";

const ID = "a".repeat(40);
const record = (...answer: string[]) =>
  ["< version 2", "< 0000", "> command=ls-refs", "> 0000", ...answer.map((line) => `< ${line}`)]
    .map((line) => `packet:        fetch${line}\n`)
    .join("");

test.each([
  ["a signed char", "\\37777777703\\377777776511"],
  ["an unsigned one", "\\303\\2511"],
])("a name beyond ASCII is read from a git with %s", (_, name) => {
  const refs = refsInPackets(record(`${ID} HEAD symref-target:refs/heads/${name}`, `${ID} refs/heads/${name}`, "0000"));
  expect([refs?.defaultBranch, refs?.ids.get("refs/heads/é1")]).toEqual(["é1", ID]);
});

test.each([
  ["no record", ""],
  ["the old protocol", `packet:        fetch< ${ID} HEAD\npacket:        fetch< 0000\n`],
  ["an answer that breaks off", record(`${ID} refs/heads/main`)],
  ["a line of another shape", record(`${ID} refs/heads/main colour:blue`, "0000")],
])("%s is not taken for a list of refs", (_, stderr) => {
  expect(refsInPackets(stderr)).toBeUndefined();
});

test("old pull requests and tags cost a run nothing", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "größe");
  await world.build();
  world.github.repository.addOldPullRefs(30_000, world.sha("main"));
  world.setRef("refs/tags/v1", "main");
  pull.push({ "more.txt": "m\n" });

  const run = await world.build();
  expect(world.merged("staging")).toEqual([pull.sha]);
  expect(tally(run.requests.filter(({ kind }) => kind === "git")).bytesSent).toBeLessThan(100_000);
  expect(run.requests.filter(({ body }) => body.includes("refs/tags"))).toEqual([]);
});

test("a tag or another ref is listed once a recipe names it", async () => {
  const config = stagingConfig("base: v1", "branches: [{ branch: search, fixup: refs/fixes/search }]");
  const world = await newWorld({ config });
  world.git("-c", "user.name=a", "-c", "user.email=a@example.com", "tag", "-am", "One", "v1", "main");
  world.commit("search", { "search.txt": "s\n" });
  world.setRef("refs/fixes/search", world.commit("fix", { "fix.txt": "f\n" }));
  world.commit("main", { "later.txt": "l\n" });

  await world.build();
  expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "fix.txt", "search.txt"]);
});
