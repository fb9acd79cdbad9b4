import fc from "fast-check";
import { expect, test } from "vitest";
import { firstFailing } from "../../src/verify/bisect.ts";

const search = fc
  .integer({ min: 1, max: 1000 })
  .chain((members) => fc.record({ members: fc.constant(members), culprit: fc.integer({ min: 1, max: members }) }));

async function runsToFind(members: number, culprit: number, likely: number[]): Promise<number> {
  let runs = 0;
  const found = await firstFailing(members, likely, async (count) => {
    runs++;
    return count < culprit;
  });
  expect(found).toBe(culprit);
  return runs;
}

test("the search takes log2(n) runs, two when the last culprit is still it, and two more when it is not", async () => {
  await fc.assert(
    fc.asyncProperty(search, fc.nat(1000), async ({ members, culprit }, guess) => {
      const most = Math.ceil(Math.log2(members));
      expect(await runsToFind(members, culprit, [])).toBeLessThanOrEqual(most);
      expect(await runsToFind(members, culprit, [culprit])).toBeLessThanOrEqual(2);
      expect(await runsToFind(members, culprit, [guess])).toBeLessThanOrEqual(most + 2);
    }),
    { numRuns: 500, examples: [[{ members: 1000, culprit: 1000 }, 1]] },
  );
});
