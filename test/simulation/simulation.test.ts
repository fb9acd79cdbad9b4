import { expect, test } from "vitest";
import { PLANTED, patched } from "./planted.ts";
import { describeResult, simulate } from "./simulation.ts";

test.each([1, 2, 3, 4])("the promises hold through the first sequences of seed %i", async (seed) => {
  const result = await simulate({ seed, sequences: 3 });

  expect(result.findings, describeResult(result)).toEqual([]);
});

test("every planted fault still fits the code", () => {
  for (const fault of PLANTED) expect(patched(fault)).toContain(fault.to);
});
