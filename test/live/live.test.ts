import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { describe, expect, test } from "vitest";
import { POINTS, type Point } from "../../live/points.ts";
import { apiUrlOf } from "../../live/settings.ts";
import { TRIALS } from "../../live/trials/all.ts";
import type { Token } from "../github/accounts.ts";
import { Actions } from "../github/actions.ts";
import { tally } from "../github/traffic.ts";
import { sealedEnvironment } from "../world/environment.ts";
import { assertNoSecrets, BUNDLE, projectFile } from "../world/process.ts";
import { newWorld } from "../world/scenario.ts";
import type { World } from "../world/world.ts";

const PRIVATE = "private@example.com";
const ALL = Object.keys(POINTS);

/** A new repository, on a GitHub that is as we assume it to be. */
async function scratchWorld(): Promise<{ world: World; actions: Actions }> {
  const world = await newWorld();
  const actions = new Actions(world.github);
  world.deleteBranch("main");
  Object.assign(world.github, { actions, guardsNewLabels: true });
  return { world, actions };
}

async function start(world: World, args: string[], secret: string) {
  const env = { ...sealedEnvironment(world.folder("home")), METABRANCH_LIVE_TOKEN: secret };
  const command = ["--import", "tsx", "live/main.ts", ...args];
  const run = await world.processes.start(process.execPath, command, { cwd: projectFile("."), env });
  assertNoSecrets(run.log, world.github.accounts.secrets());
  const lines = [...run.stdout.matchAll(/^(confirmed|refuted|not testable) +([\w-]+): /gm)];
  const all = (result: string) => lines.flatMap(([, said, point]) => (said === result ? [point] : [])).sort();
  return { ...run, confirmed: all("confirmed"), refuted: all("refuted"), untested: all("not testable") };
}

function live(world: World, args: string[] = [], token: Token = world.github.token("pat", { workflows: true })) {
  const { serverUrl, fullName } = world.github;
  const fixed = ["--server", serverUrl, "--repository", fullName, "--bundle", BUNDLE, "--settle", "0.1"];
  return start(world, [...fixed, ...args], token.secret);
}

function signingOptions(world: World): { options: string[]; register: () => void } {
  const key = join(world.folder("keys"), "key");
  execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", key]);
  const signer = "maintainer@example.com";
  const register = () => world.github.pushRules.signingKeys.set(signer, readFileSync(`${key}.pub`, "utf8"));
  return { options: ["--signing-key", key, "--signer", signer], register };
}

/** Changes the server's wording, or its rules, in the hook that has them. */
function rewriteHook(world: World, changes: Record<string, string>): void {
  const file = join(world.github.repository.path, "hooks/update");
  let hook = readFileSync(file, "utf8");
  for (const [before, after] of Object.entries(changes)) {
    expect(hook).toContain(before);
    hook = hook.replaceAll(before, () => after);
  }
  writeFileSync(file, hook);
}

test("the page, the list and the trials have the same points", () => {
  const section = readFileSync(projectFile("docs/github.md"), "utf8").split("## What is assumed of GitHub")[1] ?? "";
  const rows = [...(section.split("\n## ")[0] ?? "").matchAll(/^\| `([\w-]+)` \| (.*?) \|/gm)];
  expect(rows.map(([, point, text]) => [point, text])).toEqual(Object.entries(POINTS));
  expect(TRIALS.flatMap(({ points }) => points).sort()).toEqual(ALL.toSorted());
});

test.each([
  ["https://github.com", "https://api.github.com"],
  ["https://acme.ghe.com", "https://api.acme.ghe.com"],
  ["https://git.example.com", "https://git.example.com/api/v3"],
])("the API of %s is at %s", (server, api) => {
  expect(apiUrlOf(server)).toBe(api);
});

test("confirms all that can be tested, tidies up, and runs again with a weaker token", {
  timeout: 600_000,
}, async () => {
  const { world } = await scratchWorld();
  const { pushRules, runs, rulesets, protections } = world.github;
  const { options, register } = signingOptions(world);
  register();
  pushRules.privateAddresses.add(PRIVATE);
  pushRules.maxRefs = 2;

  const first = await live(world, [...options, "--private-address", PRIVATE]);
  expect([first.refuted, first.untested, first.status], first.log).toEqual([
    [],
    ["dismissal-date", "previews", "workflow-timeout"],
    0,
  ]);
  expect(first.confirmed).toHaveLength(ALL.length - 3);
  expect(first.stdout).toContain("a comment removes a member");
  expect(first.stdout).toContain("Left in acme/shop: the mark on main, closed pull requests");
  expect(Object.keys(world.refs("refs/heads", "refs/metabranch"))).toEqual(["refs/heads/main"]);
  expect([rulesets.size, protections.size]).toEqual([0, 0]);
  expect(world.github.pulls().filter(({ state }) => state === "open")).toEqual([]);
  const { path = "", sha = "" } = runs[0] ?? {};
  const parsed = parseWorkflow({ name: path, content: world.read(sha, path) }, new NoOperationTraceWriter());
  expect(parsed.context.errors.getErrors()).toEqual([]);

  pushRules.maxRefs = undefined;
  const grants = { actions: "read", contents: "write", issues: "write", "pull-requests": "write" } as const;
  const second = await live(world, [], world.github.token("pat", { grants }));
  expect(second.confirmed, second.log).toEqual([
    "base-sha",
    "day",
    "reaction-date",
    "reaction-status",
    "review-date",
    "updated-at",
  ]);
  expect([second.untested.length, second.status]).toEqual([ALL.length - 6, 0]);
  expect(second.stdout).toContain("the token may not push a workflow");
  expect(second.stdout).toContain("Resource not accessible by personal access token");
});

test("clears away what an interrupted run has left", async () => {
  const { world } = await scratchWorld();
  const match = (request: { name: string }) => request.name === "DELETE /rulesets/{ruleset_id}";
  world.github.intercept({ when: "before", match, fault: { status: 500 } });
  const broken = await live(world, ["--only", "ruleset-words"]);
  expect([broken.status, world.github.rulesets.size], broken.log).toEqual([2, 1]);

  const next = await live(world, ["--only", "ruleset-words"]);
  expect([next.status, next.confirmed, world.github.rulesets.size]).toEqual([0, ["atomic-words", "ruleset-words"], 0]);
});

test("a server's error, or a key that no account has, refutes nothing", async () => {
  const { world } = await scratchWorld();
  world.github.intercept({ when: "before", match: "POST /pulls", fault: { status: 502 } });
  const run = await live(world, [...signingOptions(world).options, "--only", "base-sha", "ssh-verified"]);
  expect([run.status, run.untested]).toEqual([2, ["base-sha", "ssh-verified"]]);
  expect(run.stdout).toMatch(/The trial broke off: Bad Gateway.*The server says unknown_key/s);
});

describe("a GitHub that behaves otherwise", { timeout: 300_000 }, () => {
  async function expectRefuted(world: World, points: Point[], options: string[] = []): Promise<void> {
    const { status, refuted, log } = await live(world, [...options, "--only", ...points]);
    expect([status, refuted], log).toEqual([1, points.toSorted()]);
  }

  test("in its API", async () => {
    const { world } = await scratchWorld();
    const { github } = world;
    const always = { when: "after", times: Infinity } as const;
    github.addLabel = (issue, label) => void issue.labels.push(label);
    github.intercept({
      ...always,
      match: "POST /issues/comments/{comment_id}/reactions",
      run: () => {
        for (const comment of github.comments.values()) github.update(comment, { reactions: [] });
      },
    });
    github.intercept({
      ...always,
      match: "push",
      run: () => {
        for (const pull of github.pulls()) pull.baseSha = world.tip(pull.base) ?? pull.baseSha;
      },
    });
    await expectRefuted(world, ["updated-at", "reaction-date", "reaction-status", "base-sha"]);
  });

  test("in how it dates a review, and numbers attempts", async () => {
    const { world } = await scratchWorld();
    const { github } = world;
    const stamp = github.stamp.bind(github);
    let id = 1000;
    github.stamp = (user) => ({ ...stamp(user), id: id-- });
    github.addReview = (pull, user, state) => ({ ...stamp(user), pull, sha: pull.headSha, state });
    await expectRefuted(world, ["review-date", "status-order", "check-order"]);
  });

  test("in what it does with the Action's pushes", async () => {
    const { world } = await scratchWorld();
    world.github.intercept({
      when: "after",
      times: Infinity,
      match: "push",
      run: () => world.deleteBranch("metabranch/live"),
    });
    await expectRefuted(world, ["day"]);
  });

  test("in its refusals", async () => {
    const { world } = await scratchWorld();
    const { pushRules } = world.github;
    Object.assign(pushRules, { maxRefs: 2, countsEveryRef: false });
    pushRules.privateAddresses.add(PRIVATE);
    rewriteHook(world, {
      "Cannot force-push": "No rewriting",
      "protected branch hook declined": "declined",
      "verified signatures": "seals",
      "known=$old": "known=--branches",
      '\n  $path"': '"',
      "--format=%ce $new": "--format=%ae $new",
    });
    const points: Point[] = [
      "ruleset-words",
      "classic-words",
      "signature-words",
      "signature-range",
      "rule-names-culprit",
    ];
    await expectRefuted(world, [...points, "private-address", "ref-limit-counts"], ["--private-address", PRIVATE]);
  });

  test("in the words for a whole push", async () => {
    const { world } = await scratchWorld();
    const hook = `#!/bin/sh
refs=$(cat)
case $refs in
  *" 0000000000000000000000000000000000000000 "*) ;;
  *live-other* | *many-5*) exit 1 ;;
esac
`;
    writeFileSync(join(world.github.repository.path, "hooks/pre-receive"), hook, { mode: 0o755 });
    await expectRefuted(world, ["atomic-words", "ruleset-words", "ref-limit-words"]);
  });

  test("in how it times out, and in what it makes of a signature", async () => {
    const { world } = await scratchWorld();
    const { options, register } = signingOptions(world);
    register();
    world.github.pushRules.workflowTimeouts = Infinity;
    rewriteHook(world, { "Unable to determine": "Could not tell" });
    const unsign = () => world.git("replace", world.sha("live/ssh"), world.sha("main"));
    world.github.intercept({ when: "before", match: "GET /commits/{ref}", run: unsign });
    await expectRefuted(world, ["workflow-timeout", "ssh-verified"], options);
  });

  test("in how it runs jobs", async () => {
    const { world, actions } = await scratchWorld();
    actions.startsOnEveryPush = true;
    actions.skippedJobsAreBilled = true;
    actions.skippedJobsEndAs = "cancelled";
    await expectRefuted(world, ["own-refs-quiet", "skipped-bill", "skipped-check"]);
  });

  test("in what a job may do, and whom it waits for", async () => {
    const { world, actions } = await scratchWorld();
    actions.skippedJobsEnterGroups = true;
    world.github.guardsNewLabels = false;
    rewriteHook(world, {
      "grep -qx $blob": "false",
      "to create or update workflow": "to touch",
      "# A record holds": "case $ref in refs/metabranch/*) refuse denied ;; esac\n# A record holds",
    });
    await expectRefuted(world, ["own-refs", "workflow-known", "workflow-new", "new-label", "skipped-group"]);
  });
});

describe("leaves alone", () => {
  const mark = "Repository 1 is scratch space for `npm run live` of metabranch, which may overwrite anything here.\n";

  test.each<[string, (world: World) => unknown]>([
    ["a repository with commits", (world) => world.commit("main", { "app.txt": "app\n" })],
    ["one with only another branch", (world) => world.commit("live/a", { "app.txt": "app\n" })],
    ["one with only an issue", (world) => world.github.openIssue({})],
    ["a copy of a scratch repository", (world) => world.commit("main", { ".metabranch-live": mark })],
  ])("%s", async (_, fill) => {
    const { world } = await scratchWorld();
    fill(world);
    const before = world.refs();
    const { status, stderr } = await live(world);
    expect(stderr).toContain("It is not empty, and this command did not set it up.");
    expect([status, tally(world.github.requests).writes, world.refs()]).toEqual([2, [], before]);
  });

  test("every server, until it has an address, a repository and a token", async () => {
    const { world } = await scratchWorld();
    const { secret } = world.github.token("pat");
    const [server, repository] = [
      ["--server", world.github.serverUrl],
      ["--repository", "acme/shop"],
    ] as const;
    for (const [args, token, complaint] of [
      [repository, secret, "required option '--server"],
      [server, secret, "required option '--repository"],
      [[...server, ...repository], "", "METABRANCH_LIVE_TOKEN is empty"],
      [[...server, "--repository", "acme/.."], secret, "owner/name"],
      [["--server", world.github.cloneUrl, ...repository], secret, "no path"],
    ] as const) {
      expect(await start(world, [...args], token)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(complaint),
      });
    }
    expect(world.github.requests).toEqual([]);
  });
});
