import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import type { Verdict } from "../../src/model/verdict.ts";
import { packVerdict, unpackVerdict } from "../../src/verify/packed-verdict.ts";
import { id } from "./situation.ts";

function verdict(metabranches: number, members: number, broken: number): Verdict {
  const log = () => `${randomBytes(2200).toString("base64")}\nmissing Bearer token`;
  const some = (name: string, count: number) =>
    Array.from({ length: count }, (_, n) => ({ key: `pull:${n}`, sha: id(`${name} ${n}`) }));
  return {
    version: 1,
    command: "c",
    metabranches: Array.from({ length: metabranches }, (_, m) => ({
      name: `m${m}`,
      base: id("main"),
      result: "passed",
      tree: id(`tree ${m}`),
      judged: some(`judged ${m}`, 100).map(({ sha }, n) => ({
        tree: sha,
        passed: n < 90,
        log: n < 90 ? undefined : log(),
      })),
      members: some(`in ${m}`, members),
      leftOut: some(`out ${m}`, broken).map((member) => ({
        ...member,
        outcome: { state: "broken", reason: "fails-alone", rivals: [], log: log() },
      })),
    })),
  };
}

test("a small verdict arrives whole, packed or as the JSON of earlier releases", () => {
  const small = verdict(1, 5, 1);
  expect(unpackVerdict(packVerdict(small).text)).toEqual(small);
  expect(unpackVerdict(JSON.stringify(small))).toEqual(small);
});

test.each([
  [4, 20, 5],
  [50, 10, 2],
  [1, 500, 500],
])("%i metabranches with %i members in and %i broken fit, and nobody is forgotten", (...sizes) => {
  const large = verdict(...sizes);
  const { text, omitted } = packVerdict(large);
  expect(text).toMatch(/^packed-[0-9a-f]+$/);
  expect([text.length < 128 * 1024, omitted]).toEqual([true, []]);
  const gist = ({ metabranches }: Verdict) =>
    metabranches.map(({ tree, members, leftOut }) => [tree, members, leftOut.map(({ sha }) => sha)]);
  expect(gist(unpackVerdict(text) ?? verdict(0, 0, 0))).toEqual(gist(large));
});

test("where logs are cut, their ends stay", () => {
  const [first] = unpackVerdict(packVerdict(verdict(4, 20, 5)).text)?.metabranches ?? [];
  expect(first?.leftOut[0]?.outcome).toMatchObject({
    log: expect.stringMatching(/^.{100,1000}\nmissing Bearer token$/),
  });
});

test("metabranches for which there is no room at all are named", () => {
  const { text, omitted } = packVerdict(verdict(4, 1000, 0));
  expect(text.length).toBeLessThan(128 * 1024);
  expect([...(unpackVerdict(text)?.metabranches ?? []).map(({ name }) => name), ...omitted]).toEqual([
    "m0",
    "m1",
    "m2",
    "m3",
  ]);
  expect(omitted).not.toEqual([]);
});
