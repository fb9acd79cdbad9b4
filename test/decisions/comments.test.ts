import { expect, test } from "vitest";
import { pullComment, readStamps, stampOf } from "../../src/report/comment.ts";
import type { MetabranchRecord } from "../../src/state/record.ts";
import { id, recordAfter, recordOf, staged } from "./situation.ts";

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

test("one comment speaks for each metabranch that concerns the pull request, in name order", () => {
  const { body } = pullComment([BEFORE, recordOf("other"), { ...BEFORE, name: "demo" }], 1);

  expect(body.match(/In `\w+`/g)).toEqual(["In `demo`", "In `staging`"]);
  expect(body).not.toContain("other");
});
