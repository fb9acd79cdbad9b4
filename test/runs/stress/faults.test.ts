import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import type { Fault, LoggedRequest } from "../../github/traffic.ts";
import { assertStaged, worldOf } from "../../world/overlap.ts";
import { bundleCommand } from "../../world/process.ts";
import { stage } from "../../world/scenario.ts";

const COMMENTING = "POST /issues/{issue_number}/comments";
const REQUESTS = ["ls-refs", "GET /pulls", "fetch", "advertise-push", "push", COMMENTING];

test.concurrent.for<[string, Fault[]]>([
  ["a 502", REQUESTS.map(() => ({ status: 502 }))],
  ["a reset or half an answer", ["cut", "reset", "cut", "reset", "reset", "cut"]],
])("%s to each kind of request, after it took effect, leaves no trace", async ([, answers], context) => {
  const world = await worldOf(context);
  const pulls = [stage(world, "a"), stage(world, "b")];
  const faults = REQUESTS.map((match, index) =>
    world.github.intercept({ when: "after", match, fault: answers[index] }),
  );

  const run = await world.build();
  expect(faults.map(({ hits }) => hits)).toEqual(REQUESTS.map(() => 1));
  expect(run.annotations).toEqual([]);
  expect(run.metabranch().outcome).toBe("created");
  assertStaged(world, pulls);
});

test.concurrent.for(["fetch", "push", COMMENTING])("a hang in %s is broken off", async (request, context) => {
  const world = await worldOf(context);
  const pull = stage(world, "a");
  const hang = world.github.intercept({ when: "after", match: request, fault: "hang" });

  await world.build({ env: { METABRANCH_TIMEOUT: "5" } });
  expect(hang.hits).toBe(1);
  assertStaged(world, [pull]);
});

test.concurrent("a git server that never answers fails the run with the reason", async (context) => {
  const world = await worldOf(context);
  world.github.intercept({ when: "before", match: ({ kind }) => kind === "git", times: 99, fault: "hang" });

  const run = await world.runAction({ env: { METABRANCH_TIMEOUT: "0.3" } });
  expect(run.status).toBe(1);
  expect(run.annotated("error")).toMatch(/no answer for 0.3 seconds|too slow/);
});

test.concurrent("half a list removes nobody", async (context) => {
  const world = await worldOf(context);
  world.commit("other", { "other.txt": "o\n" });
  const [first] = Array.from({ length: 100 }, () => world.openPull("other"));
  const pull = stage(world, "on-page-two");
  await world.build();
  const before = world.refs();
  const match = ({ name, url }: LoggedRequest) => name === "GET /pulls" && url.searchParams.get("page") === "2";

  const broken = world.github.intercept({ when: "after", match, times: 99, fault: "cut" });
  const run = await world.runAction();
  expect([run.status, run.traffic.writes]).toEqual([1, []]);
  expect(run.annotated("error")).toContain("Could not read the pull requests");
  broken.remove();

  // The member slides onto the page that has already been read.
  const slide = world.github.intercept({ when: "before", match, run: () => first?.close() });
  await world.build();
  expect([slide.hits, world.refs()]).toEqual([1, before]);
  assertStaged(world, [pull]);
});

test.concurrent("a short rate limit is waited out, and what a long one cuts short is made up", async (context) => {
  const world = await worldOf(context);
  const pulls = [stage(world, "a"), stage(world, "b")];
  const fault = { status: 403, message: "You have exceeded a secondary rate limit.", headers: { "retry-after": "1" } };
  world.github.intercept({ when: "before", match: "GET /pulls", fault });
  const exhaust = () => Object.assign(world.github.limits, { workflowRequestsPerHour: 0 });
  world.github.intercept({ when: "after", match: COMMENTING, run: exhaust });

  const run = await world.build();
  expect(run.log).toContain("Waiting 1 s for GitHub's rate limit");
  expect(run.annotated("warning")).toMatch(/rate limit/);
  expect(pulls.flatMap((pull) => pull.comments())).toHaveLength(1);

  world.github.limits.workflowRequestsPerHour = 1000;
  await world.build();
  assertStaged(world, pulls);
});

test.concurrent("a pull ref that lags does not matter, and a commit that lags blocks nobody", async (context) => {
  const world = await worldOf(context);
  const [stale, late] = [stage(world, "stale"), stage(world, "late")];
  world.setRef(`refs/pull/${stale.number}/head`, "main");
  const setHead = (headSha: string) => () => Object.assign(late.data, { headSha });
  const [unknown, known] = [setHead("1".repeat(40)), setHead(late.sha)];
  const lag = world.github.intercept({ when: "before", match: ({ kind }) => kind === "api", times: 99, run: unknown });

  const run = await world.build();
  expect(run.member(late)).toMatchObject({ state: "missing", reason: "commit-unavailable" });
  assertStaged(world, [stale]);

  lag.remove();
  known();
  await world.build();
  assertStaged(world, [stale, late]);
});

test.concurrent("a thread that is gone or locked, or a comment deleted mid-run, stops nobody", async (context) => {
  const world = await worldOf(context);
  const [gone, locked, tidied] = [stage(world, "gone"), stage(world, "locked"), stage(world, "tidied")];
  locked.data.locked = true;
  const match = ({ url }: LoggedRequest) => url.pathname.includes(`/issues/${gone.number}/`);
  world.github.intercept({ when: "before", match, times: 99, fault: { status: 410 } });
  expect((await world.build()).annotated("warning")).toMatch(/#1.*410.*#2.*locked/s);

  tidied.push({ "tidied.txt": "again\n" });
  const tidy = () => world.github.comments.clear();
  world.github.intercept({ when: "before", match: "PATCH /issues/comments/{comment_id}", run: tidy });
  await world.build();
  expect(tidied.report()).toContain(tidied.sha.slice(0, 7));
  expect(world.merged("staging")).toEqual([gone.sha, locked.sha, tidied.sha]);
});

test.concurrent("a record's ref that points at no commit is replaced", async (context) => {
  const world = await worldOf(context);
  const pull = stage(world, "a");
  world.setRef("refs/metabranch/records/staging", world.tree("a"));

  await world.build();
  assertStaged(world, [pull]);
  expect(world.files("refs/metabranch/records/staging")).toContain("record.json");
});

// A small disk takes a mount namespace, which only some Linux machines give to any user.
const hasNamespaces = spawnSync("unshare", ["-rm", "true"]).status === 0;

test.skipIf(!hasNamespaces).concurrent("a full disk is named, and nothing is published", async (context) => {
  const world = await worldOf(context);
  const large = (side: string) => ({ "large.txt": `${side}\n${randomBytes(400_000).toString("hex")}\n` });
  for (const side of ["a", "b"]) stage(world, side, large(side));
  const onSmallDisk = ["-rm", "sh", "-ec", 'mount -t tmpfs -o size=500k tmpfs "$TMPDIR"; exec "$@"', "sh"];
  const build = [...bundleCommand("cli"), "build", "--push", "--remote", world.github.cloneUrl];
  const env = { ...world.developerEnvironment(), GITHUB_TOKEN: world.github.token("pat").secret };

  const run = await world.processes.start("unshare", [...onSmallDisk, ...build], { cwd: world.folder("empty"), env });
  expect(run.log).toContain("Free some disk space");
  expect([run.status, world.refs("refs/heads/staging", "refs/metabranch")]).toEqual([1, {}]);
});
