import assert from "node:assert/strict";
import { expect, test } from "vitest";
import type { Bot, CommandResponse } from "../../src/bot/command.ts";
import { parseCommand } from "../../src/bot/parsing.ts";
import { COMMANDS } from "../../src/bot/verbs.ts";
import { BOT } from "../../src/model/identity.ts";
import { NO_ORDERS, type Orders } from "../../src/state/orders.ts";
import { stagingConfig } from "../world/scenario.ts";
import { id, recordAfter, recordOf, type Situation, snapshotIn, staged, stray } from "./situation.ts";

const OFFLINE: Bot = {
  get server() {
    return assert.fail("The command went to the server.");
  },
  get api() {
    return assert.fail("The command went to the API.");
  },
  get outbox() {
    return assert.fail("The command posted by itself.");
  },
  committer: BOT,
  labelling: undefined,
};

/** The response to comment 7, from `maintainer` on #1. By default that is labelled `staging`. */
async function responseTo(text: string, situation: Situation): Promise<CommandResponse> {
  const snapshot = snapshotIn({ pulls: [staged("search")], ...situation });
  const [command, pull] = [parseCommand(`/metabranch ${text}`), snapshot.pulls?.get(1)];
  assert(command && pull);
  if ("mistake" in command) return { refusal: command.mistake };
  const { verb, argument } = command;
  return COMMANDS[verb].respond({ snapshot, pull, argument, comment: 7, by: "maintainer", usages: [] }, OFFLINE);
}

const TWO = { config: `${stagingConfig()}  demo:\n` };
const UNLABELLED = { pulls: [{ branch: "search" }] };
const BUILT = { records: [recordAfter({ pulls: [staged("search")] })] };
const FROZEN = { ...BUILT, orders: { freezes: [{ name: "staging", by: "earlier" }] } };
const STRAY = { records: [recordOf("staging", { strays: [{ ...stray("hotfix"), state: "carried" }] })] };
const ordering = (orders: Partial<Orders>): CommandResponse => ({ change: { orders: { ...NO_ORDERS, ...orders } } });

test.each<[string, Situation, CommandResponse]>([
  ["add staging", UNLABELLED, { labels: ["staging"] }],
  ["add", UNLABELLED, { labels: ["staging"] }],
  ["add staging", {}, {}],
  ["add DEMO", TWO, { labels: ["staging", "metabranch:demo"] }],
  ["add qa", { ...UNLABELLED, config: "" }, { labels: ["metabranch:qa"] }],
  ["add metabranch/qa", UNLABELLED, { labels: ["metabranch:qa"] }],
  ["remove staging", {}, { labels: [] }],
  ["remove", { ...TWO, ...BUILT }, { labels: [] }],
  ["remove qa", { config: "", pulls: [{ branch: "search", labels: ["metabranch:qa", "bug"] }] }, { labels: ["bug"] }],
  ["freeze", BUILT, ordering({ freezes: [{ name: "staging", by: "maintainer" }] })],
  ["freeze staging", FROZEN, {}],
  ["thaw", { ...TWO, ...FROZEN }, ordering({ freezes: [] })],
  ["rebuild", { ...TWO, ...BUILT }, ordering({ rebuilds: [{ name: "staging", comment: 7 }] })],
  ["rebuild demo", { ...TWO, ...BUILT }, ordering({ rebuilds: [{ name: "demo", comment: 7 }] })],
  [`drop ${id("hotfix").slice(0, 7)}`, STRAY, ordering({ droppedStrays: [id("hotfix")] })],
])("%$: `%s` is carried out", async (text, situation, response) => {
  expect(await responseTo(text, situation)).toEqual(response);
});

test.each<[string, Situation, RegExp]>([
  ["ad staging", {}, /Did you mean `\/metabranch add <name>`/],
  ["add stagign", {}, /Did you mean `staging`/],
  ["add", TWO, /Name the metabranch.*`demo` and `staging`/],
  ["add staging demo", TWO, /Write it as `\/metabranch add <name>`/],
  ["add @everyone<b>", {}, /called `@everyone<b>`/],
  ["add qa", {}, /no metabranch called `qa`/],
  ["add staging", { pulls: [{ branch: "search", state: "closed" }] }, /Only an open pull request/],
  ["add staging", { config: "metabranches:\n  staging:\n    label: []\n" }, /takes no labels/],
  ["remove demo", TWO, /not a member of `demo`/],
  ["remove staging", { config: stagingConfig("branches: [{pr: 1}]") }, /listed under `staging`/],
  ["freeze staging", {}, /not been built/],
  ["thaw staging", BUILT, /not frozen/],
  ["drop 1234567", {}, /does not name one commit.*There is none/],
  [`drop ${id("hotfix").slice(0, 6)}`, STRAY, /does not name one commit/],
])("%$: `%s` is refused", async (text, situation, reason) => {
  const { refusal, change } = await responseTo(text, situation);

  expect([refusal, change]).toEqual([expect.stringMatching(reason), undefined]);
});
