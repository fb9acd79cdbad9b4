import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeBasesOf, type Node, provenMergeBases } from "../../src/git/ancestry.ts";
import { objectId } from "../../src/model/ids.ts";
import { newWorld } from "../world/scenario.ts";

/** Each commit's parents, as indexes of earlier commits. Recent ones are likelier, which makes criss-crosses. */
const history = fc
  .array(fc.array(fc.nat(5), { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 30 })
  .map((steps) => [[], ...steps.map((backs, index) => [...new Set(backs.map((back) => Math.max(0, index - back)))])]);

function graphOf(parents: readonly number[][], floor = -1, roots: readonly number[] = []): Node[] {
  const nodes: Node[] = [];
  for (const [index, own] of parents.entries()) {
    const kept = index === floor ? [...new Set([...own, ...roots])] : roots.includes(index) ? [] : own;
    const above = kept.flatMap((parent) => nodes[parent] ?? []);
    nodes.push({
      id: objectId(index.toString(16).padStart(40, "0")),
      parents: above,
      position: nodes.length,
      isOnFloor: index === floor || above.some(({ isOnFloor }) => isOnFloor),
      isCut: roots.includes(index) || above.some(({ isCut }) => isCut),
    });
  }
  return nodes;
}

const indexes = (nodes: readonly Node[]) => nodes.map(({ id }) => Number.parseInt(id, 16)).sort((a, b) => a - b);

function at(nodes: readonly Node[], index: number): Node {
  const node = nodes[index];
  if (!node) throw new Error(`There is no commit ${index}.`);
  return node;
}

test("the merge bases are those that git finds", async () => {
  const world = await newWorld();
  let several = 0;
  for (const parents of fc.sample(history, { numRuns: 12, seed: 1 })) {
    const commits = parents.map((own, index) => {
      const links = own.map((parent, n) => `${n === 0 ? "from" : "merge"} :${parent + 1}\n`).join("");
      const message = `commit ${index}`;
      return `commit refs/graph/${index}\nmark :${index + 1}\ncommitter a <a@example.com> ${1000 + index} +0000\ndata ${message.length}\n${message}\n${links}`;
    });
    world.github.repository.git(["fast-import", "--quiet", "--force"], { input: commits.join("") });
    const nodes = graphOf(parents);
    const ids = world.refs("refs/graph/");
    for (const other of [2, 3, 4].map((back) => parents.length - back)) {
      const last = parents.length - 1;
      const ours = indexes(mergeBasesOf([at(nodes, last)], at(nodes, other))).map(
        (index) => ids[`refs/graph/${index}`],
      );
      expect(ours.sort()).toEqual(
        world.git("merge-base", "--all", `refs/graph/${last}`, `refs/graph/${other}`).split("\n").sort(),
      );
      several += Number(ours.length > 1);
    }
  }
  expect(several).toBeGreaterThan(0);
});

test("whatever is proven in a cut history is true of the whole one, down through the merging of merge bases", () => {
  const counts = { proven: 0, several: 0, refused: 0 };
  const property = fc.property(history, fc.nat(), fc.nat(), (parents, floorChoice, otherChoice) => {
    const floor = 1 + (floorChoice % (parents.length - 3));
    const under = new Set([floor]);
    for (const index of under) for (const parent of parents[index] ?? []) under.add(parent);
    const roots = [
      ...new Set(parents.flatMap((own, index) => (index === floor || !under.has(index) ? own : []))),
    ].filter((index) => under.has(index) && index !== floor);
    const [whole, cut] = [graphOf(parents), graphOf(parents, floor, roots)];
    const agree = (one: number[], other: number): void => {
      const basesIn = (nodes: Node[]) =>
        indexes(
          mergeBasesOf(
            one.map((index) => at(nodes, index)),
            at(nodes, other),
          ),
        );
      const [first, ...rest] = basesIn(whole);
      expect(basesIn(cut)).toEqual([first, ...rest]);
      for (const [count, next] of rest.entries()) agree([first ?? 0, ...rest.slice(0, count)], next);
    };
    const [last, other] = [parents.length - 1, floor + 1 + (otherChoice % (parents.length - floor - 2))];
    const proven = provenMergeBases([at(cut, last)], at(cut, other));
    if (proven) agree([last], other);
    counts[!proven ? "refused" : proven.length > 1 ? "several" : "proven"]++;
  });
  fc.assert(property, { numRuns: 3000 });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(10);
});
