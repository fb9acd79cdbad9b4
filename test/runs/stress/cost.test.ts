import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Run } from "../../world/result.ts";
import { newWorld, stage, stagingConfig, stagingWorld } from "../../world/scenario.ts";
import type { World } from "../../world/world.ts";

// These count requests and processes. Time is for the benchmark.

const count = ({ requests }: Run, name: string) => requests.filter((request) => request.name === name).length;

async function traced(world: World) {
  const log = join(world.folder("trace"), "log");
  const run = await world.build({ env: { GIT_TRACE2_EVENT: log } });
  const events = readFileSync(log, "utf8");
  const processes = events.match(/"event":"start".*"argv":\["git"/g)?.length ?? 0;
  // Each merge is followed by one that only makes git flush its answer.
  return { run, processes, merges: (events.match(/"region_enter".*"incore_recursive"/g)?.length ?? 0) / 2 };
}

/** Every member edits one long file, and every other one clashes with the one before it. */
async function crowdedWorld(members: number) {
  const text = (line = -1, word = "") => Array.from({ length: 200 }, (_, n) => `${n === line ? word : n}\n`).join("");
  const world = await newWorld({ config: stagingConfig(), files: { "shared.txt": text() } });
  const pulls = Array.from({ length: members }, (_, n) =>
    stage(world, `topic-${n}`, { "shared.txt": text(10 * (n >> 1), `topic ${n}`) }),
  );
  world.commit("main", { "shared.txt": text(199, "main") });
  return { world, pulls };
}

test("four times the members take no more requests to git and no more processes", async () => {
  const [few, many] = [await traced((await crowdedWorld(4)).world), await traced((await crowdedWorld(16)).world)];
  expect(many.run.standings().filter((standing) => standing.endsWith("conflict"))).toHaveLength(8);
  expect(many.run.traffic.gitRequests).toBe(few.run.traffic.gitRequests);
  // The first member is merged onto the base once, for two purposes.
  expect(many.merges + 1).toBeLessThanOrEqual(4 * (few.merges + 1));
  expect(many.processes).toBe(few.processes);
});

test("a label costs one merge, a push one comment, and an idle run next to nothing", async () => {
  const world = await stagingWorld();
  const pulls = ["a", "b", "c", "d", "e"].map((name) => stage(world, name));
  await world.build();

  stage(world, "f");
  const labelled = await traced(world);
  expect(labelled.merges).toBe(1);
  expect(labelled.run.traffic.apiCalls).toBeLessThanOrEqual(8);

  pulls[3]?.push({ "d.txt": "again\n" });
  const pushed = await traced(world);
  expect(pushed.merges).toBe(3);
  expect(pushed.run.traffic.writes.filter((name) => name !== "push")).toEqual(["PATCH /issues/comments/{comment_id}"]);

  const idle = await traced(world);
  expect(idle.run.traffic).toMatchObject({ apiCalls: 2, writes: [] });
  expect(count(idle.run, "fetch")).toBeLessThanOrEqual(3);
  expect(idle.merges).toBe(0);
  // A push starts two runs, one for each of its events, and a hundred of them must fit in the token's hour.
  expect(100 * (pushed.run.traffic.apiCalls + idle.run.traffic.apiCalls)).toBeLessThanOrEqual(1000);
});

test("hundreds of open pull requests are listed once an hour, and changes still count at once", async () => {
  const world = await stagingWorld();
  const [stays, leaves] = [stage(world, "stays"), stage(world, "leaves")];
  const joins = world.openPull("joins", { files: { "joins.txt": "j\n" } });
  for (let n = 0; n < 450; n++) world.github.openPull("joins");
  world.github.clock.advance(120);
  expect(count(await world.build(), "GET /pulls")).toBe(6);

  leaves.close();
  joins.label("staging");
  stays.push({ "stays.txt": "again\n" });
  const changed = await world.build();
  expect(world.merged("staging")).toEqual([stays.sha, joins.sha]);
  expect(count(changed, "GET /pulls")).toBe(2);

  // As when a label is deleted, which dates no pull request.
  for (const pull of world.github.pulls()) pull.labels = [];
  for (const pull of world.github.pulls().slice(3)) world.github.setState(pull, "closed");
  world.github.clock.advance(3600);
  const expired = await world.build();
  expect(expired.standings()).toEqual([]);
  // One page shows that the index is too old, however much has changed since. Then the list, and the check before pushing.
  expect(count(expired, "GET /pulls")).toBe(3);
});

test("the jobs of a matrix run at once, and a pull request in several metabranches gets one comment for all", async () => {
  const names = ["alpha", "beta", "gamma"];
  const world = await newWorld({
    config: `metabranches:\n${names.map((name) => `  ${name}:\n    label: ${name}\n`).join("")}`,
  });
  const everywhere = world.openPull("everywhere", { labels: names, files: { "everywhere.txt": "e\n" } });
  const some = world.openPull("some", { labels: names.slice(1), files: { "some.txt": "s\n" } });
  const listed: string[] = JSON.parse((await world.build({ inputs: { "dry-run": true } })).outputs.names ?? "");
  expect(listed).toEqual(names);

  await Promise.all(listed.map((only) => world.build({ inputs: { only } })));
  expect(names.map((name) => world.merged(name).length)).toEqual([1, 2, 2]);
  expect(everywhere.report().match(/In `\w+`/g)).toEqual(["In `alpha`", "In `beta`", "In `gamma`"]);
  expect(some.report().match(/In `\w+`/g)).toEqual(["In `beta`", "In `gamma`"]);
  expect((await world.build()).traffic.writes).toEqual([]);
});

test("a server without partial clone gives the same build", async () => {
  const { world, pulls } = await crowdedWorld(3);
  const expected = (await world.build({ inputs: { "dry-run": true } })).metabranch().sha;
  world.github.partialClone = false;
  await world.build();
  expect(world.sha("staging")).toBe(expected);
  pulls[0]?.unlabel("staging");
  expect((await world.build()).standings()).toEqual(["topic-2 included", "topic-1 included"]);
});

test("a conflict is merged and blamed again only when somebody who changed the file has moved", async () => {
  const world = await newWorld({ config: stagingConfig(), files: { "shared.txt": "base\n" } });
  const [bystander, rival] = [stage(world, "bystander"), stage(world, "rival", { "shared.txt": "rival\n" })];
  stage(world, "loser", { "shared.txt": "loser\n" });
  const blamed = ({ result }: Run) => result.metabranches[0]?.members.at(-1);
  const first = blamed(await world.build());
  expect(first).toMatchObject({ state: "conflict", conflictsWith: ["#2"] });

  bystander.push({ "bystander.txt": "again\n" });
  const reused = await traced(world);
  expect(reused.merges).toBe(2);
  expect(blamed(reused.run)).toEqual(first);

  rival.push({ "shared.txt": "base\n" });
  bystander.push({ "shared.txt": "bystander\n" });
  expect(blamed(await world.build())).toMatchObject({ conflictsWith: ["#1"] });
});
