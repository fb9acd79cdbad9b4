import { expect, test } from "vitest";
import { pullComment } from "../../src/report/comment.ts";
import { membersOf } from "../../src/run/planning/pinning.ts";
import { inMergeOrder } from "../../src/run/planning/plan.ts";
import { stagingConfig } from "../world/scenario.ts";
import { id, MERGED, pinnedIn, recordAfter, recordOf, type Situation, staged } from "./situation.ts";

const approval = (commit: string) => ({ pr: 1, sha: id(commit), by: "maintainer" });

/** A member that is to be merged is written as its branch, and any other with the reason. */
test.each<[string, Situation, string[]]>([
  [
    "a label counts in any case, and no other label does",
    { pulls: [staged("a", { labels: ["STAGING"] }), staged("b", { labels: ["qa"] }), { branch: "c" }] },
    ["a"],
  ],
  [
    "a closed or merged pull request is not called by its label",
    { pulls: [staged("a", { state: "closed" }), staged("b", { state: "merged" })] },
    [],
  ],
  [
    "the listed come ahead of the labelled, each once",
    {
      config: stagingConfig("branches: [zebra, 'hotfix/*', {pr: 3}, hotfix/a]"),
      branches: ["hotfix/b", "hotfix/a"],
      pulls: [staged("labelled"), staged("zebra"), { branch: "by-number" }],
    },
    ["zebra", "hotfix/a", "hotfix/b", "by-number", "labelled"],
  ],
  [
    "a glob matches neither a metabranch nor the base",
    {
      config: "metabranches:\n  staging:\n    branches: ['*']\n  demo: {}\n",
      branches: ["topic"],
      records: [recordOf("staging"), recordOf("demo")],
    },
    ["topic"],
  ],
  [
    "the listed may be missing or landed",
    {
      config: stagingConfig("branches: [gone, {pr: 99}, {pr: 1}, {pr: 2}]"),
      pulls: [
        { branch: "dropped", state: "closed" },
        { branch: "done", state: "merged" },
      ],
    },
    ["gone no-such-branch", "#99 no-such-pull-request", "dropped closed", "done merged-into-base"],
  ],
  [
    "a number cannot be looked up without the API",
    { config: stagingConfig("branches: [{pr: 1}]"), pulls: "unread" },
    ["#1 needs-github"],
  ],
  ["a pull request for a release branch", { pulls: [staged("fix", { base: "release" })] }, ["fix other-base"]],
  ["the metabranch itself, by label", { pulls: [staged("a"), staged("staging")] }, ["a", "staging is-metabranch"]],
  ["the metabranch itself, by name", { config: stagingConfig("branches: [staging]") }, ["staging is-metabranch"]],
  [
    "forks: listed, labelled, or named like a branch of ours",
    {
      config: stagingConfig("branches: [{pr: 1}]"),
      pulls: [{ branch: "outsider:listed" }, staged("outsider:search"), staged("search")],
    },
    ["listed fork", "search fork", "search"],
  ],
  [
    "an approval opens no metabranch that denies forks",
    { pulls: [staged("outsider:typo")], orders: { approvals: [approval("outsider:typo")] } },
    ["typo fork"],
  ],
  [
    "an approval is for one pull request",
    {
      config: stagingConfig("forks: approved"),
      pulls: [staged("outsider:typo"), staged("other:copy", { sha: id("outsider:typo") })],
      orders: { approvals: [approval("outsider:typo")] },
    },
    ["typo", "copy fork-not-approved"],
  ],
  [
    "a stack reaches the base through open pull requests",
    { pulls: [{ branch: "bottom" }, { branch: "middle", base: "bottom" }, staged("top", { base: "middle" })] },
    ["top"],
  ],
  [
    "a closed pull request is no link in a stack",
    {
      pulls: [
        { branch: "bottom", state: "closed" },
        { branch: "middle", base: "bottom" },
        staged("top", { base: "middle" }),
      ],
    },
    ["top other-base"],
  ],
  [
    "a fork's branch of the same name is no link in a stack",
    { pulls: [{ branch: "outsider:release" }, staged("fix", { base: "release" })] },
    ["fix other-base"],
  ],
  [
    "a release branch that is some recipe's base is no link in a stack",
    {
      config: `${stagingConfig()}  patches:\n    base: release\n`,
      pulls: [staged("fix", { base: "release" }), { branch: "release" }],
    },
    ["fix other-base"],
  ],
  [
    "two pull requests that target each other lead nowhere",
    { pulls: [staged("a", { base: "b" }), staged("b", { base: "a" })] },
    ["a other-base", "b other-base"],
  ],
])("who is a member: %s", (_case, situation, expected) => {
  const members = membersOf(pinnedIn(situation));

  expect(members.map(({ branch, pr, outcome }) => `${branch ?? `#${pr}`} ${outcome?.reason ?? ""}`.trim())).toEqual(
    expected,
  );
});

test.each([
  ["its head, once approved", ["old", "outsider:typo"], "outsider:typo"],
  ["its head, though another was approved later", ["outsider:typo", "old"], "outsider:typo"],
  ["the commit that was approved last, while a later push waits", ["older", "old"], "old"],
])("a fork goes in at %s", (_case, approved, commit) => {
  const config = stagingConfig("forks: approved");
  const pinned = pinnedIn({ config, pulls: [staged("outsider:typo")], orders: { approvals: approved.map(approval) } });

  expect(membersOf(pinned)).toMatchObject([{ sha: id(commit), isFork: true }]);
});

test.each<[Situation, RegExp]>([
  [{ pulls: [staged("outsider:typo")] }, /fork/i],
  [{ config: stagingConfig("branches: [{pr: 1}]"), pulls: [{ branch: "outsider:listed" }] }, /fork/i],
  [{ config: stagingConfig("forks: approved"), pulls: [staged("outsider:typo")] }, /\/metabranch approve \w{40}/],
  [{ pulls: [staged("fix", { base: "release-1" })] }, /release-1/],
])("a member that is left out is told why: %$", (situation, words) => {
  expect(pullComment([recordAfter(situation)], 1).body).toMatch(words);
});

// `a` is on the branch at its head, `a~` at an earlier commit, and `a!` at an earlier one because its head conflicted.
test.each([
  ["newcomers come by number", "a b c", "", "a b c"],
  ["unmoved members keep their order", "a b c", "c a b", "c a b"],
  ["then come the moved, then the new", "early a b c late", "a~ b c", "b c a early late"],
  ["the moved keep their order too", "a b c", "c~ b a~", "b c a"],
  ["a newcomer with a lower number does not push out tested work", "older tested", "tested", "tested older"],
  ["one at its last good commit stands between the unmoved and the moved", "a b c", "a~ b! c", "c b a"],
  ["who has left is forgotten", "b", "a b", "b"],
  ["the listed stay first, moved or not", "a listed", "a listed~", "listed a"],
])("the order: %s", (_case, labelled, before, expected) => {
  const names = labelled.split(" ");
  const config = stagingConfig(...(names.includes("listed") ? ["branches: [listed]"] : []));
  const { membership } = pinnedIn({ config, pulls: names.map((name) => staged(name)) });
  const last = [...before.matchAll(/(\w+)([~!]?)/g)].map(([word, name = "", mark]) => ({
    key: name === "listed" ? "branch:listed" : `pull:${names.indexOf(name) + 1}`,
    sha: id(word),
    tried: id(mark === "!" ? name : word),
  }));
  const tried = last.map(({ key, tried }) => ({ key, sha: tried, outcome: MERGED }));

  expect(inMergeOrder(membership, last, tried).map(({ branch }) => branch)).toEqual(expected.split(" "));
});
