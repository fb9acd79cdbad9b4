import { expect, test } from "vitest";
import type { Carried } from "../../src/engine/strays/carry.ts";
import type { Outcome } from "../../src/model/outcome.ts";
import { holdOf } from "../../src/run/building/holds.ts";
import type { Ownership } from "../../src/run/planning/ownership.ts";
import { reportOf } from "../../src/run/reports.ts";
import { stagingConfig } from "../world/scenario.ts";
import { id, MERGED, pinnedIn, recordOf, stray } from "./situation.ts";

interface Findings extends Partial<Pick<Carried, "strays" | "blocked">> {
  key?: string;
  owner?: Ownership["kind"];
  isFrozen?: boolean;
  outcome?: Outcome;
}

const conflicts = { files: [{ path: "app.txt", kind: "content" as const, hunks: [], hunkCount: 1 }], count: 1 };
const CONFLICT: Outcome = { state: "conflict", reason: "conflicts-with-base", conflicts, rivals: [], outdated: [] };
const BLOCKED = { strays: [stray("hotfix")], blocked: { sha: id("hotfix"), conflicts } };
const flood = (waitsFor?: string[]) => Array.from({ length: 500 }, (_, n) => stray(`hotfix ${n}`, { waitsFor }));

test.each<[string, Findings, RegExp]>([
  ["a plain build", {}, /^updated$/],
  ["a conflict", { outcome: CONFLICT }, /^updated$/],
  ["a conflict under on-conflict: previous", { key: "on-conflict: previous", outcome: CONFLICT }, /^updated$/],
  [
    "a conflict under on-conflict: fail",
    { key: "on-conflict: fail", outcome: CONFLICT },
    /^failed member-conflict: #1/,
  ],
  [
    "a missing member there",
    { key: "on-conflict: fail", outcome: { state: "missing", reason: "closed" } },
    /^updated$/,
  ],
  ["a stray", { strays: [stray("hotfix")] }, /^updated$/],
  ["a stray under strays: hold", { key: "strays: hold", strays: [stray("hotfix")] }, /^held strays-held.*drop/],
  ["no stray there", { key: "strays: hold" }, /^updated$/],
  ["a stray that conflicts", BLOCKED, /^held stray-conflict.*app\.txt/],
  ["a flood of strays", { strays: flood() }, /^held too-many-strays/],
  ["a flood that waits for its member", { strays: flood(["pull:1"]) }, /^updated$/],
  ["a hand-made branch", { owner: "foreign" }, /^held not-adopted.*adopt: true/],
  ["one that was handed over", { owner: "adopted" }, /^updated$/],
  ["a freeze", { isFrozen: true }, /^unchanged frozen.*maintainer.*thaw staging/],
  ["a freeze, whatever conflicts", { isFrozen: true, ...BLOCKED }, /^unchanged frozen/],
])("whether the branch moves: %s", (_case, findings, expected) => {
  const { key, owner = "ours", isFrozen, outcome = MERGED, strays = [], blocked } = findings;
  const freezes = isFrozen ? [{ name: "staging", by: "maintainer" }] : [];
  const hold = holdOf(
    {
      pinned: pinnedIn({ config: stagingConfig(...(key ? [key] : [])), orders: { freezes } }),
      ownership: { kind: owner, published: undefined, onBranch: [] },
      members: [{ key: "pull:1", pr: 1, outcome }],
    },
    { tip: id("build"), accounts: [], strays, blocked },
  );
  const report = reportOf(recordOf("staging", { hold }), id("staging"), id(hold ? "staging" : "build"));

  expect(hold ? `${report.outcome} ${hold.reason}: ${hold.message} ${hold.advice}` : report.outcome).toMatch(expected);
});
