import { expect, test } from "vitest";
import { parseConfig } from "../../src/recipe/config.ts";
import { nearest } from "../../src/recipe/patterns.ts";

test.each([
  ["n1", undefined],
  ["x", undefined],
  ["uo", "ui"],
  ["UI", "ui"],
  ["aip", "api"],
  ["stagign", "staging"],
])("%s is taken for %s", (typed, meant) => {
  expect(nearest(typed, ["ui", "api", "staging"])).toBe(meant);
});

test.each(["verify: npm test\nmetabranches:\n  staging:\n", "metabranches:\n  staging:\n    verify: npm test\n"])(
  "verify in the file is sent to the workflow: %j",
  (file) => {
    const { problems, bad } = parseConfig(Buffer.from(file), ".metabranch.yaml");
    expect([...problems, ...bad.flatMap((entry) => entry.problems)]).toMatchObject([
      { fix: expect.stringContaining("an input of the Action") },
    ]);
  },
);
