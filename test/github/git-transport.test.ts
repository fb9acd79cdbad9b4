import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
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
  expect(log).toContain("other (atomic transaction failed)");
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

test("the workflow check times out as often as it is told to, and only over a changed workflow", async () => {
  const world = await newWorld({ files: { [WORKFLOW]: lines() } });
  world.commit("topic", { [WORKFLOW]: lines({ 1: "changed" }) });
  const clone = await world.clone();
  const push = (spec: string) => clone.tryGit(...as(world.github.token("workflow")), "push", "origin", spec);
  world.github.pushRules.workflowTimeouts = 1;

  expect((await push("HEAD:refs/heads/a")).status).toBe(0);
  expect((await push("origin/topic:refs/heads/a")).log).toContain("due to timeout; `workflows` scope may be required.");
  expect((await push("origin/topic:refs/heads/a")).status).toBe(0);
});

test("refuses a new commit whose committer keeps the address private", async () => {
  const world = await newWorld();
  world.github.pushRules.privateAddresses.add("author@example.com").add("maintainer@example.com");
  const clone = await world.clone();
  await clone.git("push", "origin", "HEAD:refs/heads/old");
  await clone.commit({ a: "a\n" });

  const { log } = await clone.tryGit("push");
  expect(log).toContain("remote: error: GH007: Your push would publish a private email address.");
  expect(log).toContain("(push declined due to email privacy restrictions)");
});

test("a signed branch takes only what the committer's registered key has signed", async () => {
  const world = await newWorld();
  const { signedBranches, signingKeys } = world.github.pushRules;
  const key = join(world.folder("keys"), "key");
  execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", key]);
  const publicKey = readFileSync(`${key}.pub`, "utf8");
  const unsigned = world.commit("topic", { a: "a\n" });
  const clone = await world.clone({ branch: "topic" });
  const signing = ["-c", "gpg.format=ssh", "-c", `user.signingKey=${key}`];
  await clone.git(...signing, "commit", "-S", "--allow-empty", "-m", "Signed");
  const push = () => clone.tryGit("push", "origin", "HEAD:main");

  signedBranches.set("main", "new");
  expect((await push()).log).toContain("- Commits must have verified signatures.");
  signingKeys.set("maintainer@example.com", publicKey);
  expect((await push()).log).toContain("Found 1 violation:");
  signingKeys.clear();
  signingKeys.set("author@example.com", publicKey);
  signedBranches.set("main", "range");
  expect((await push()).log).toContain(unsigned);
  signedBranches.set("main", "new");
  expect((await push()).status).toBe(0);
});

test("limits the refs of a push, with or without those that are no branch", async () => {
  const world = await newWorld();
  const clone = await world.clone();
  const push = () => clone.tryGit("push", "origin", "HEAD:refs/heads/a", "HEAD:refs/tags/b", "HEAD:refs/custom/c");
  world.github.pushRules.maxRefs = 2;

  const { log } = await push();
  expect(log).toContain("- Pushes can not update more than 2 branches or tags.");
  expect(log).toContain("refs/custom/c (push declined due to repository rule violations)");
  world.github.pushRules.countsEveryRef = false;
  expect((await push()).status).toBe(0);
});

test("old pull requests weigh on a listing of every ref, and not on one of branches", async () => {
  const world = await newWorld();
  const clone = await world.clone();
  world.github.repository.addOldPullRefs(30_000, world.sha("main"));
  const bytesOf = async (...options: string[]) => {
    const first = world.github.requests.length;
    await clone.git("ls-remote", ...options);
    return tally(world.github.requests.slice(first)).bytesSent;
  };
  expect(await bytesOf()).toBeGreaterThan(2_000_000);
  expect(await bytesOf("--heads")).toBeLessThan(1000);
});
