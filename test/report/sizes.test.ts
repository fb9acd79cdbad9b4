import { expect, test } from "vitest";
import { objectId } from "../../src/model/ids.ts";
import type { RunReport } from "../../src/model/report.ts";
import { emptyStatus, type MemberStatus, type Status } from "../../src/model/status.ts";
import { pullComment, readStamps } from "../../src/report/comment.ts";
import { dashboardBody } from "../../src/report/dashboard.ts";
import { landingBody, statusReply } from "../../src/report/replies.ts";
import { type Result, resultWithin } from "../../src/report/result.ts";
import { jobSummary } from "../../src/report/summary.ts";
import { problemText } from "../../src/report/terminal.ts";

const BODY_LIMIT = 65_536;
const sha = objectId("a".repeat(40));
const webUrl = "http://127.0.0.1/acme/shop";
const long = (index: number): string => `${index}-@maintainer-${"語".repeat(230)}`;
const range = (count: number): number[] => [...Array(count).keys()];

const side = `${"x".repeat(160)}\n`.repeat(12);
const files = range(100).map((index) => ({
  path: long(index),
  kind: "content" as const,
  hunks: index < 5 ? range(3).map(() => ({ ours: side, theirs: side })) : [],
  hunkCount: 9,
}));

/** Every name is long, and the first of each ten members conflicts in thousands of files. */
function crowded(index: number, size: number): Status {
  const members = range(size).map((n): MemberStatus => {
    const outcome: MemberStatus["outcome"] =
      n % 10 === 0
        ? {
            state: "conflict",
            reason: "conflicts-with-base",
            rivals: [],
            outdated: [],
            conflicts: { files, count: 5000 },
          }
        : { state: "included", reason: "merged" };
    return { key: `pull:${n + 1}`, pr: n + 1, branch: long(n), sha, outcome };
  });
  const onBranch = members.filter(({ outcome }) => outcome.state === "included").map((member) => ({ ...member, sha }));
  return { ...emptyStatus(long(index)), base: { ref: long(-1), sha }, seen: sha, members, onBranch };
}

function reportOf(statuses: readonly Status[]): RunReport {
  const metabranches = statuses.map((status) => ({ outcome: "updated" as const, sha, status }));
  return { dryRun: false, metabranches, problems: [], warnings: [], titles: new Map() };
}

function expectWhole(body: string): void {
  expect(body.length).toBeLessThanOrEqual(BODY_LIMIT);
  // A cut through a code span would set the name inside it free.
  expect(body.replace(/```.*?```|`[^`\n]*`/gs, "")).not.toMatch(/`|@maintainer/);
}

test.each([1, 5, 200])("the bodies for %i metabranches fit, and are cut between whole parts", (count) => {
  const statuses = range(count).map((index) => crowded(index, 2));
  const { body } = pullComment(statuses, 1);

  expect(readStamps(body).size).toBe(count);
  for (const text of [body, statusReply(statuses, 1), dashboardBody(statuses, { webUrl, now: 0, titles: new Map() })])
    expectWhole(text);
});

test("so does the description of a landing with a thousand members", () => {
  expectWhole(landingBody(crowded(0, 1000), "maintainer"));
});

test("the summary fits when every metabranch has a long error, which keeps its advice", () => {
  const hold = { reason: "push-declined", message: "語".repeat(9000), advice: "Do this." };
  const summary = jobSummary(reportOf(range(200).map((index) => ({ ...crowded(index, 1), hold }))), { webUrl });

  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  expect(summary).toContain("Do this.");
  expect(problemText(hold)).toMatch(/^語{1,4000}…\nDo this\.$/);
});

test("the summary breaks a long line of advice between words, and loses none", () => {
  const advice = `${"Give the token more rights. ".repeat(12)}Then run it again.`;
  const summary = jobSummary({ ...reportOf([]), problems: [{ reason: "denied", message: "No.", advice }] }, { webUrl });

  expect(summary).not.toMatch(/.{121}/);
  expect(summary.replaceAll("\n", " ")).toContain(advice);
});

test("a result that is too large loses files, then the members that are in, and says how many", () => {
  const report = reportOf([crowded(0, 100)]);
  const within = (room: number) => {
    const json = resultWithin(report, room);
    const result: Result = JSON.parse(json);
    expect(json.length).toBeLessThanOrEqual(room);
    return result.metabranches.map(({ members, membersOmitted }) => [members.length, membersOmitted]);
  };

  expect([60_000, 10_000, 2000].map(within)).toEqual([[[100, undefined]], [[10, 90]], [[0, 100]]]);
});
