import { expect, test } from "vitest";
import { simulateClones } from "./clones/simulation.ts";
import { PLANTED, patched } from "./planted.ts";
import { describeResult, type Order, simulate } from "./simulation.ts";

const ORDERS: Order[] = [
  { seed: 1, sequences: 2 },
  { seed: 10, sequences: 2, focus: ["stacks"] },
  { seed: 7, sequences: 1, focus: ["reverts"] },
  { seed: 18, sequences: 1, focus: ["reverts"] },
  { seed: 2, sequences: 2, focus: ["promotion"] },
  { seed: 2, sequences: 2, focus: ["forks", "names", "fixups"] },
  { seed: 5, sequences: 1, focus: ["verify"] },
  { seed: 1, sequences: 1, focus: ["flood"] },
  // A slow run puts a conflict label on after its conflict has ended.
  { seed: 11, sequences: 2, focus: ["requirements"] },
  // A slow run notes a stray's comment after the stray was dropped.
  { seed: 6156, sequences: 3 },
];

test.each(ORDERS)("the promises hold through the first sequences of seed $seed, focused on $focus", async (order) => {
  const result = await simulate(order);

  expect(result.findings, describeResult(result)).toEqual([]);
});

test.each([1, 5, 14])("two clones lose nothing through the first sequences of seed %i", async (seed) => {
  const result = await simulateClones({ seed, sequences: 3 });

  expect(result.findings, describeResult(result)).toEqual([]);
});

test("every planted fault still fits the code", () => {
  for (const fault of PLANTED) expect(patched(fault)).toContain(fault.to);
});
