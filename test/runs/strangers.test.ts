import { expect, test } from "vitest";
import type { Run } from "../world/result.ts";
import { newWorld, stage, stagingConfig } from "../world/scenario.ts";

const REPLY = "POST /issues/{issue_number}/comments";
const REACTION = "POST /issues/comments/{comment_id}/reactions";
const LOOKUP = "GET /collaborators/{username}/permission";

const count = ({ requests }: Run, name: string) => requests.filter((request) => request.name === name).length;

async function builtWorld() {
  const world = await newWorld({ private: false, config: stagingConfig() });
  const pull = stage(world, "search");
  await world.build();
  return { world, pull };
}

test("thirty commands from one stranger cost one push and two replies, after the build and the writers", async () => {
  const { world, pull } = await builtWorld();
  const flood = Array.from({ length: 30 }, () => pull.say("/metabranch remove staging", "outsider"));
  const status = pull.say("/metabranch status");
  pull.push({ "search.txt": "again\n" });

  const dry = await world.build({ inputs: { "dry-run": true } });
  expect([dry.traffic.writes, count(dry, LOOKUP)]).toEqual([[], 1]);
  expect((await world.build()).traffic.writes).toEqual([
    ...["push", "PATCH /issues/comments/{comment_id}", "push"],
    ...[REPLY, "push", REACTION],
    ...[REPLY, REACTION, REPLY, REACTION, "push"],
  ]);
  expect([status, ...flood.slice(0, 3)].map((comment) => pull.answerTo(comment).receipt)).toEqual([
    "rocket",
    "confused",
    "confused",
    "",
  ]);
  expect((await world.build()).traffic).toMatchObject({ apiCalls: 2, writes: [] });
});

test("a crowd of strangers is looked up over several runs, and costs no writer a command", {
  tags: "variant",
}, async () => {
  const { world, pull } = await builtWorld();
  const [seen, unseen] = ["seen", "unseen"].map((name) => world.openPull(name, { files: { [name]: "new\n" } }));
  for (let n = 0; n < 120; n++) pull.say("/metabranch freeze staging", `outsider-${n}`);
  Object.assign(world.github.accounts.user("private-member"), { role: "write", isConcealed: true });
  unseen?.say("/metabranch add staging", "private-member");
  seen?.say("/metabranch add staging");

  const first = await world.build();
  expect([LOOKUP, REPLY, REACTION].map((name) => count(first, name))).toEqual([101, 1 + 10, 1 + 5]);
  expect(world.merged("staging")).toEqual([pull.sha, seen?.sha]);
  await world.build();
  expect(world.merged("staging")).toEqual([pull.sha, seen?.sha, unseen?.sha]);
  expect((await world.build()).traffic).toMatchObject({ apiCalls: 2, writes: [] });
});
