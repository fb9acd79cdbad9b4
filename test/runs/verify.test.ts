import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { newWorld, stage, stagingConfig, throughBundle } from "../world/scenario.ts";
import { VerifyCommand } from "../world/verify-command.ts";

function library(...keys: string[]) {
  return newWorld({ files: { "lib.defines": "total\n" }, config: stagingConfig(...keys) });
}

test("one culprit among eight is found in seven runs, and no tree is run twice", async () => {
  const world = await library();
  const verify = new VerifyCommand(world);
  const inputs = { verify: verify.text };
  const good = [..."abcd"].map((name) => stage(world, name));
  const culprit = stage(world, "typo", { "typo.calls": "totle\n" });
  good.push(...[..."efg"].map((name) => stage(world, name)));

  const run = await world.build({ inputs });
  const trees = verify.takeRuns();
  expect(trees.length).toBeLessThanOrEqual(Math.log2(8) + 4);
  expect(trees.at(-1)).toBe(world.tree("staging"));
  expect(world.merged("staging")).toEqual(good.map(({ sha }) => sha));
  expect(run.member(culprit)).toMatchObject({ state: "broken", reason: "fails-alone" });
  expect(culprit.report()).toMatch(/by itself.*undefined: totle\nExit status 1/s);

  expect((await world.build({ inputs })).traffic.writes).toEqual([]);
  culprit.unlabel("staging");
  await world.build({ inputs });
  expect(verify.takeRuns()).toEqual([]);

  culprit.say("/metabranch rebuild");
  expect((await world.build({ inputs })).metabranch().outcome).toBe("unchanged");
  expect(verify.takeRuns()).toEqual([world.tree("staging")]);
});

test("a last good commit that fails is named, and so is the newer one's conflict", { tags: "variant" }, async () => {
  const world = await library("on-conflict: previous");
  const inputs = { verify: new VerifyCommand(world).text };
  const rival = stage(world, "rival", { "shared.txt": "rival\n" });
  const pull = stage(world, "caller", { "cart.calls": "total\n" });
  await world.build({ inputs });
  const kept = pull.sha.slice(0, 7);
  pull.push({ "shared.txt": "caller\n", "cart.calls": "sum\n" });
  world.commit("main", { "lib.defines": "sum\n" });

  expect((await world.build({ inputs })).member(pull)).toMatchObject({ state: "broken", reason: "fails-alone" });
  expect(pull.report()).toMatch(
    new RegExp(`${pull.sha.slice(0, 7)} conflicts with #${rival.number},.*${kept} merges, but the verify`, "s"),
  );

  pull.say("/metabranch rebuild");
  expect((await world.build({ inputs })).member(pull).state).toBe("conflict");
});

test("a member that fails only beside another is told so, and its comment's fix-up brings it back", async () => {
  const world = await library();
  const inputs = { verify: new VerifyCommand(world).text };
  stage(world, "before");
  const rename = world.openPull("rename", { number: 22, labels: ["staging"], files: { "lib.defines": "sum\n" } });
  stage(world, "between");
  const caller = stage(world, "caller", { "cart.calls": "total\n" });

  const run = await world.build({ inputs });
  expect(run.member(caller)).toMatchObject({ state: "broken", reason: "fails-together", conflictsWith: ["#22"] });
  expect(caller.report()).toMatch(/passes alone, fails together with #22.*undefined: total/s);

  const clone = await world.clone();
  const [merge, push] = caller.pastes();
  const pasted = await clone.shell(`${merge}\necho sum >cart.calls\ngit add cart.calls\n${push}`);
  expect(pasted.status, pasted.log).toBe(0);
  expect((await world.build({ inputs })).member(caller).state).toBe("included");
  expect(world.read("staging", "cart.calls")).toBe("sum\n");

  rename.unlabel("staging");
  expect((await world.build({ inputs })).member(caller).state).toBe("included");
  expect(world.read("staging", "cart.calls")).toBe("total\n");
});

test("when the base fails, nobody is blamed", async () => {
  const world = await library();
  world.commit("main", { "main.calls": "nothing\n" });
  const verify = new VerifyCommand(world);
  const pulls = [stage(world, "a"), stage(world, "b")];

  const run = await world.build({ inputs: { verify: verify.text } });
  expect(world.merged("staging")).toEqual(pulls.map(({ sha }) => sha));
  expect(run.annotated("warning")).toContain("base fails");
  expect(verify.takeRuns()).toHaveLength(2);
});

test("the command has no token, and what it prints stays inert", async () => {
  throughBundle();
  const world = await library();
  const token = world.github.token("workflow");
  const seen = join(world.folder("seen"), "seen");
  const noise = "::error::forged\n##[error]forged\n\u001b[31m```\n</details> @everyone <img src=x>\n";
  const pull = stage(world, "noisy", { noise });
  const check = `{ env; cat .git/config; } >'${seen}'\nif [ -e noise ]; then seq 100000; cat noise; false; fi`;

  const run = await world.build({
    token,
    inputs: { verify: check },
    env: { GH_TOKEN: "another", ACTIONS_RUNTIME_TOKEN: "runner", NPM_AUTH: `Bearer ${token.secret}`, OWN: "kept" },
  });
  const environment = readFileSync(seen, "utf8");
  expect(environment).toMatch(/^OWN=kept$/m);
  expect(environment).not.toMatch(/TOKEN|NPM_AUTH|extraheader|GITHUB_OUTPUT|GITHUB_ENV|ghs_/i);
  expect(run.annotated("error")).toBe("");
  expect(run.log).not.toContain("##[error]");
  expect(pull.report()).toMatch(
    /\n````text\n[\d\n]+::error::forged\n.*\n```\n<\/details> @everyone .*\nExit status 1\.\n````\n/,
  );
  expect(pull.report().length).toBeLessThan(2000);
});

test("the time limit stops the command, and counts as a failure", async () => {
  throughBundle();
  const world = await library();
  const pull = stage(world, "hangs");

  const inputs = { verify: "if [ -e hangs.txt ]; then sleep 600 & sleep 600; fi", "verify-timeout": "0.03" };
  expect((await world.build({ inputs })).member(pull).state).toBe("broken");
  expect(pull.report()).toContain("time limit");
});

test("the command does not outlive a run that is killed", async () => {
  throughBundle();
  const world = await library();
  stage(world, "search");
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const address = server.address();
  const port = typeof address === "object" && address?.port;
  const script = `require("net").connect(${port}, "127.0.0.1"); setTimeout(process.exit, 200000).unref()`;

  const running = world.runAction({ inputs: { verify: `'${process.execPath}' -e '${script}'` } });
  const [socket] = await once(server, "connection");
  onTestFinished(() => socket.destroy());
  const closed = once(socket.resume(), "close");
  running.kill();
  await closed;
  expect([(await running).status, world.tip("staging")]).toEqual([null, undefined]);
});

test("a job that can write runs no fork's code, not even through another metabranch", async () => {
  const world = await newWorld({ config: `${stagingConfig("forks: approved")}  all:\n    branches: [staging]\n` });
  const verify = new VerifyCommand(world, "test ! -e typo.txt");
  const [own, fork] = [stage(world, "own"), stage(world, "outsider:typo")];
  fork.say(`/metabranch approve ${fork.sha}`);
  await world.build({ inputs: { only: "staging" } });

  const above = await world.build({ inputs: { verify: verify.text, only: "all" } });
  expect(above.member("staging").reason).toBe("fork-not-verified");
  const run = await world.build({ inputs: { verify: verify.text, only: "staging" } });
  expect(run.member(fork).reason).toBe("fork-not-verified");
  expect(world.merged("staging")).toEqual([own.sha]);
  expect(verify.takeRuns()).toEqual([world.tree("main"), world.tree("own")]);
});

test("build --verify does the same from a terminal, and a later push must say that it skips it", async () => {
  const world = await library("branches: [rename, caller]");
  world.commit("rename", { "lib.defines": "sum\n" });
  world.commit("caller", { "cart.calls": "total\n" });
  const build = (...flags: string[]) =>
    world.runCli(["build", "--remote", world.github.cloneUrl, "--push", ...flags], {
      token: world.github.token("pat"),
    });

  const run = await build("--verify", new VerifyCommand(world).text);
  expect(run.status, run.log).toBe(0);
  expect(run.stdout).toMatch(/caller +passes alone, fails together with rename/);
  expect(run.stderr).toContain("undefined: total");

  const unverified = await build();
  expect([unverified.status, unverified.stderr]).toEqual([1, expect.stringContaining("--no-verify")]);
  expect(world.merged("staging")).toEqual([world.sha("rename")]);
});
