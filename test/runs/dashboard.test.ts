import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { type Issue, isPull } from "../github/model.ts";
import { lines, newWorld, stage, stagingConfig } from "../world/scenario.ts";
import type { World } from "../world/world.ts";

const DAY = 24 * 3600;
const CONFIG = `${stagingConfig("preview: https://{slug}.example.com")}  demo:\ndashboard: true\n`;

function dashboards(world: World): Issue[] {
  return [...world.github.issues.values()].filter(
    (issue) => !isPull(issue) && issue.user.type === "Bot" && issue.state === "open",
  );
}

function body(world: World): string {
  const [only, ...others] = dashboards(world);
  assert(only?.body && others.length === 0, "Expected one dashboard.");
  return only.body;
}

/** The numbers listed under each heading. */
function groups(world: World): Record<string, number[]> {
  return Object.fromEntries(
    [...body(world).matchAll(/^\*\*\S+ (.+)\*\*\n\n((?:- .*\n)+)/gm)].map(([, heading, rows = ""]) => [
      heading,
      [...rows.matchAll(/^- \[#(\d+)\]/gm)].map(([, number]) => Number(number)),
    ]),
  );
}

test("it follows the members over the weeks, and is edited only when something changed", async () => {
  const world = await newWorld({ config: CONFIG });
  const token = world.github.token("app");
  stage(world, "quiet", { "app.txt": lines({ 2: "quiet" }) });
  const clashing = stage(world, "clashing", { "app.txt": lines({ 2: "clashing" }) });
  const [busy, landing] = [stage(world, "busy"), stage(world, "landing")];
  clashing.data.title = "@everyone <img src=x> [here](https://evil.example) fixes #1";

  await world.build({ token });
  expect(groups(world)).toEqual({ "Left out": [2], New: [1, 3, 4] });
  expect(body(world)).toMatch(/## `demo`.*## `staging`/s);
  expect(body(world)).toContain(`/commit/${world.sha("staging")}): 3 of 4 members`);
  expect(body(world)).toContain("<https://staging.example.com>");
  expect(body(world)).toContain("conflicts with #1 in `app.txt`");
  expect(body(world)).toMatch(/```mermaid.*m1 -\. conflicts \.- m0\["#35;1 quiet"\]/s);
  expect(body(world)).not.toMatch(/@everyone|<img|https:\/\/evil|fixes #1/);

  world.github.clock.advance(2 * DAY);
  expect((await world.build({ token })).traffic.writes).toEqual([]);

  world.github.clock.advance(8 * DAY);
  busy.push({ "busy.txt": "again\n" });
  landing.squash();
  clashing.close();
  await world.build({ token });
  expect(groups(world)).toEqual({ Updated: [3], "No recent change": [1], "Lately landed": [4] });
  expect(body(world)).not.toContain("mermaid");

  world.github.clock.advance(15 * DAY);
  const idle = await world.build({ token, event: "schedule" });
  expect(idle.traffic.writes).toEqual(["PATCH /issues/{issue_number}"]);
  expect(groups(world)).toEqual({ "Stalled for three weeks": [1], "No recent change": [3] });
});

test("there is one, whatever races, imitates it, or gets lost", { tags: "variant" }, async () => {
  const world = await newWorld({ config: CONFIG });
  const token = world.github.token("app");
  stage(world, "search");
  const imitation = world.github.openIssue({ author: "outsider", body: "<!-- metabranch dashboard -->" });
  const race = world.github.intercept({ when: "before", match: "POST /issues", run: () => world.build({ token }) });

  await world.build({ token });
  expect([race.hits, groups(world)]).toEqual([1, { New: [1] }]);
  expect(imitation).toMatchObject({ state: "open", body: "<!-- metabranch dashboard -->" });

  world.deleteRef("refs/metabranch/orders");
  expect((await world.build({ token })).traffic.writes).toEqual(["push"]);

  for (const { number } of dashboards(world)) world.github.issues.delete(number);
  await world.build({ token });
  expect(groups(world)).toEqual({ New: [1] });
});
