import { expect, test } from "vitest";
import { classifyRefusal } from "../../src/git/refusal.ts";
import { refusedBuildProblem } from "../../src/report/problems.ts";
import { inParts } from "../../src/state/change.ts";
import { id } from "./situation.ts";

const OTHER_REF = "!\tabc:refs/metabranch/records/staging\t[remote rejected] (atomic transaction failed)";
const rejected = (reason: string, ...said: string[]) =>
  [
    ...said.map((line) => `remote: ${line}`),
    `!\tabc:refs/heads/staging\t[remote rejected] (${reason})`,
    OTHER_REF,
  ].join("\n");
const rules = (...broken: string[]) =>
  rejected(
    "push declined due to repository rule violations",
    "error: GH013: Repository rule violations found",
    ...broken,
  );

test.each([
  [
    rejected("push declined due to email privacy restrictions", "error: GH007: Your push would"),
    "private-email",
    /`committer`/,
  ],
  [rejected("a reason that nobody has seen yet"), "declined", /server's message/],
  [rules("- Commits must have verified signatures."), "unsigned", /^(?!.*(force|bypass)).*`signing-key`/],
  [
    rules("- Cannot force-push to this branch", "- Commits must have verified signatures."),
    "unsigned",
    /signing-key.*append/,
  ],
  [rules("- Cannot delete this branch"), "no-deletion", /by hand/],
  [rules("- Changes must be made through a pull request."), "protected", /App/],
  [rules("- Pushes can not update more than 1 branches or tags."), "too-many-refs", /two refs/],
  [
    rejected("cannot lock ref 'refs/heads/a/b': 'refs/heads/a' exists; cannot create 'refs/heads/a/b'"),
    "name-clash",
    /Rename/,
  ],
])("%j is %s at once", (text, kind, advice) => {
  const refusal = classifyRefusal(text, false);
  expect(refusal?.kind).toBe(kind);
  const problem = refusal && refusedBuildProblem("staging", refusal);
  expect(problem?.advice).toMatch(advice);
  expect(problem?.message).toContain(text.split("\n")[0]);
  expect(problem?.message).not.toContain("atomic");
});

test.each([
  [rejected("Unable to determine if workflow can be created or updated due to timeout"), "workflow-timeout"],
  [OTHER_REF, "declined"],
  [rejected("cannot lock ref 'refs/heads/staging': File exists"), undefined],
  [rejected("Internal Server Error"), undefined],
  [rejected("failure"), undefined],
  ["fatal: unable to access", undefined],
])("%j is tried again, and in the end is %s", (text, kind) => {
  expect([classifyRefusal(text, false), classifyRefusal(text, true)?.kind]).toEqual([undefined, kind]);
});

test.each([
  [["records/s", "heads/s", "builds/s", "kept/s", "resolutions"], "resolutions | builds/s kept/s | heads/s records/s"],
  [["kept/r", "heads/r", "resolutions"], "resolutions | kept/r heads/r"],
  [["records/s", "heads/s"], "records/s heads/s"],
])("at two refs a push, %j goes out as %s", (refs, pushes) => {
  const updates = refs.map((ref) => ({
    ref: ref.startsWith("heads") ? `refs/${ref}` : `refs/metabranch/${ref}`,
    from: undefined,
    to: id(ref),
  }));
  const parts = inParts(updates, 2).map((part) => part.map(({ ref }) => ref.replace(/refs\/(metabranch\/)?/, "")));
  expect(parts.map((part) => part.join(" ")).join(" | ")).toBe(pushes);
});
