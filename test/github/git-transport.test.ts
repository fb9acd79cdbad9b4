import { randomBytes } from "node:crypto";
import { beforeEach, expect, test } from "vitest";
import { lines, newWorld, throughBundle } from "../world/scenario.ts";
import type { World } from "../world/world.ts";
import type { Token } from "./accounts.ts";
import { tally } from "./traffic.ts";

const WORKFLOW = ".github/workflows/ci.yml";

// So that git itself speaks HTTP.
beforeEach(throughBundle);

function as(token: Token): string[] {
  return ["-c", `http.extraheader=Authorization: Basic ${btoa(`x-access-token:${token.secret}`)}`];
}

async function missingAfterClone(world: World, filter: string) {
  const clone = await world.clone();
  const { status } = await clone.tryGit("clone", "--bare", filter, world.github.cloneUrl, "part");
  if (status !== 0) return "refused";
  const objects = await clone.git("-C", "part", "rev-list", "--all", "--objects", "--missing=print");
  return objects.split("\n").filter((line) => line.startsWith("?")).length;
}

test("a push moves the pull request and its read-only ref", async () => {
  const world = await newWorld();
  const pull = world.openPull("topic", { files: { a: "a\n" } });
  const clone = await world.clone({ branch: "topic" });
  // Large enough for git to probe first and send the pack in chunks.
  const sha = await clone.commit({ big: randomBytes(2_000_000).toString("base64") });
  await clone.git("push");

  expect([pull.sha, world.sha("refs/pull/1/head")]).toEqual([sha, sha]);
  expect(tally(world.github.requests).writes).toEqual(["push"]);
  const refused = await clone.tryGit("push", "-f", "origin", "HEAD^:refs/pull/1/head");
  expect(refused.log).toContain("deny updating a hidden ref");
});

test("a fork's commit is offered only through its pull request", async () => {
  const world = await newWorld();
  const pull = world.openPull("outsider:topic", { files: { a: "a\n" } });
  const listing = await (await world.clone()).git("ls-remote");
  expect(listing.split("\n").filter((line) => line.startsWith(pull.sha))).toEqual([`${pull.sha}\trefs/pull/1/head`]);
});

test("serves the filters that are allowed, and none when partial clone is off", async () => {
  const world = await newWorld();
  expect(await missingAfterClone(world, "--filter=blob:none")).toBe(1);
  expect(await missingAfterClone(world, "--filter=tree:0")).toBe(1);
  expect(await missingAfterClone(world, "--filter=tree:1")).toBe("refused");
  world.github.partialClone = false;
  expect(await missingAfterClone(world, "--filter=blob:none")).toBe(0);
});

test("serves a borrowed repository, to a request long enough to be gzipped", async () => {
  const lender = await newWorld();
  for (let i = 0; i < 30; i++) lender.commit(`topic-${i}`, { a: `${i}\n` });
  const world = await newWorld({ borrow: lender.github.repository.path });
  const clone = await world.clone({ branch: "topic-29" });
  await clone.commit({ b: "b\n" });
  await clone.git("push");

  expect(world.files("topic-29")).toEqual(["a", "app.txt", "b"]);
  expect(lender.files("topic-29")).toEqual(["a", "app.txt"]);
});

test("refuses a read-only token's push and a doubled header", async () => {
  const world = await newWorld();
  const clone = await world.clone();
  const header = as(world.github.token("read-only"));
  expect((await clone.tryGit(...header, "push", "origin", "HEAD:new")).log).toContain(
    "Permission to acme/shop.git denied to github-actions[bot]",
  );
  expect((await clone.tryGit(...header, ...header, "fetch")).log).toContain("Duplicate header");
});

test.each([
  ["ruleset", "GH013", "(push declined due to repository rule violations)"],
  ["classic", "GH006", "(protected branch hook declined)"],
] as const)("%s protection lets a branch move only forward", async (kind, code, reason) => {
  const world = await newWorld();
  world.github.protections.set("main", kind);
  const clone = await world.clone();
  const sha = await clone.commit({ a: "a\n" });
  await clone.git("push");

  const { log } = await clone.tryGit("push", "--atomic", "origin", "+HEAD^:main", "HEAD:other");
  expect(log).toContain(`remote: error: ${code}`);
  expect(log).toContain(reason);
  expect(world.refs("refs/heads")).toEqual({ "refs/heads/main": sha });
});

test("a workflow file needs the right, unless a branch tip already has it", async () => {
  const world = await newWorld({ files: { [WORKFLOW]: lines() } });
  const clone = await world.clone();
  await clone.commit({ [WORKFLOW]: lines({ 1: "changed" }) });
  const push = (token: Token, ref: string) => clone.tryGit(...as(token), "push", "origin", `HEAD:${ref}`);

  expect((await push(world.github.token("workflow"), "refs/custom/a")).log).toContain(
    `(refusing to allow a GitHub App to create or update workflow \`${WORKFLOW}\` without \`workflows\` permission)`,
  );
  expect((await push(world.github.token("pat"), "a")).log).toContain("without `workflow` scope");
  expect((await push(world.github.token("app", { workflows: true }), "a")).status).toBe(0);
  expect((await push(world.github.token("workflow"), "b")).status).toBe(0);
});
