import { expect, test } from "vitest";
import type { MemberStatus } from "../../src/model/status.ts";
import { dropoutNotice, pullComment, readStamps, SECTION_ROOM, stampOf } from "../../src/report/comment.ts";
import { sectionFor } from "../../src/report/section.ts";
import type { MetabranchRecord } from "../../src/state/record.ts";
import { id, MERGED, recordAfter, recordOf, staged } from "./situation.ts";

const [a, b] = [staged("a"), staged("b")];
const BEFORE = recordAfter({ pulls: [a, b] });

test.each<[string, MetabranchRecord, number[]]>([
  ["nothing", recordAfter({ pulls: [a, b] }), []],
  ["a push to the base", { ...BEFORE, base: { ref: "main", sha: id("later") }, seen: id("rebuilt") }, []],
  ["a push to one member", recordAfter({ pulls: [{ ...a, sha: id("again") }, b] }), [1]],
  ["a newcomer", recordAfter({ pulls: [a, b, staged("c")] }), [3]],
  ["a member that leaves", recordAfter({ pulls: [a] }, { former: [{ pr: 2, why: "removed" }] }), [2]],
  ["a link", { ...BEFORE, preview: { from: "input", state: "ready", url: "https://example.com" } }, [1, 2]],
])("whose comment changes after %s", (_change, after, changed) => {
  expect([1, 2, 3].filter((pr) => stampOf(BEFORE, pr)?.digest !== stampOf(after, pr)?.digest)).toEqual(changed);
});

test.each([
  ["removed", /No longer in `staging`/],
  ["closed", /closed/i],
  ["merged", /landed|merged/i],
  ["released", /no longer/i],
] as const)("a member that was %s gets a farewell", (why, words) => {
  const { body } = pullComment([recordOf("staging", { former: [{ pr: 1, why }] })], 1);

  expect(body).toMatch(words);
  expect([...readStamps(body).values()]).toMatchObject([{ isFarewell: true }]);
});

test.each<[MetabranchRecord["source"], string]>([
  [{ kind: "file", path: "ci/branches.yaml" }, "or `ci/branches.yaml` no longer"],
  [{ kind: "self" }, "or `.metabranch.yaml` on `staging` no longer"],
  [{ kind: "label" }, "(`.metabranch.yaml` by default) no longer"],
])("a comment names the file of a metabranch from %j", (source, words) => {
  const record = { ...recordOf("staging", { former: [{ pr: 1, why: "removed" }] }), source };

  expect(pullComment([record], 1).body).toContain(words);
});

test("one comment speaks for each metabranch that concerns the pull request, in name order", () => {
  const { body } = pullComment([BEFORE, recordOf("other"), { ...BEFORE, name: "demo" }], 1);

  expect(body.match(/In `\w+`/g)).toEqual(["In `demo`", "In `staging`"]);
  expect(body).not.toContain("other");
});

const [OLD, NEW] = [id("old"), id("new")];
const CONFLICT: MemberStatus["outcome"] = {
  state: "conflict",
  reason: "conflicts-with-base",
  conflicts: { files: [], count: 0 },
  rivals: [],
  outdated: [],
};
const waiting = (sha = NEW, name?: string): Partial<MemberStatus> => ({
  admission: { greenFor: "checks", newer: { why: "pending", sha, name } },
});

/** Of a metabranch whose only member dropped out at `OLD`, when it had the comment 7. */
function afterDropout(more: Partial<MemberStatus>, name = "staging"): MetabranchRecord {
  const dropped = { at: 0, sha: OLD, comment: 7 };
  const member = { key: "pr:1", pr: 1, sha: OLD, outcome: CONFLICT, dropped, ...more };
  return recordOf(name, { members: [member], onBranch: member.outcome === MERGED ? [member] : [] });
}

const UNPUSHED = "🔔 @author This has dropped out of `staging`, and not because of a push to it.";
const PUSHED = "🔔 @author This dropped out of `staging` before its latest push, and is still out.";

test.each<[string, Partial<MemberStatus>, string | undefined]>([
  ["is where it was", {}, UNPUSHED],
  ["has been pushed to since", { sha: NEW }, PUSHED],
  ["has been pushed to since, and that commit waits for its checks", waiting(), PUSHED],
  ["already had a commit waiting", { ...waiting(), dropped: { at: 0, sha: NEW, comment: 7 } }, UNPUSHED],
  ["is back in", { sha: NEW, outcome: MERGED }, undefined],
  ["has had its new comment", { sha: NEW, dropped: { at: 0, sha: OLD, comment: 6 } }, undefined],
])("the notice for a member that dropped out and %s", (_, more, notice) => {
  expect(dropoutNotice([afterDropout(more)], { pr: 1, comment: 7, author: "author" })).toBe(notice);
});

test("one notice names each metabranch, and mentions no bot", () => {
  const records = [afterDropout({}, "demo"), afterDropout({ sha: NEW })];
  expect(dropoutNotice(records, { pr: 1, comment: 7, author: "dependabot[bot]" })).toBe(
    "🔔 This dropped out of `demo` and `staging` before its latest push, and is still out.",
  );
});

test.each<[string, Partial<MemberStatus>, RegExp]>([
  ["is in, behind a newer one", { ...waiting(), outcome: MERGED }, /stands in for it\.$/],
  ["conflicts, behind a newer one", waiting(), /was tried instead\.$/],
  ["lacks a check that was named later", { ...waiting(OLD, "scan"), outcome: MERGED }, /the check `scan` to begin/],
  ["has a check run again", { ...waiting(OLD), outcome: MERGED }, /^### ✅ In `staging` at \w+$/],
])("what is said of a green commit that %s", (_, more, words) => {
  expect(sectionFor(afterDropout(more), 1, SECTION_ROOM)?.text).toMatch(words);
});
