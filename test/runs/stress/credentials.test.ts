import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Environment } from "../../world/environment.ts";
import { newWorld, stage, stagingWorld, throughBundle } from "../../world/scenario.ts";
import type { World } from "../../world/world.ts";

const OVER_SSH = "ssh://git@127.0.0.1:1/shop.git";

/** A way to reach the server that works only if the user's setting is heeded. */
type Access = (
  world: World,
  script: (body: string) => string,
) => { config?: string[]; url?: string; env?: Environment };

// It abbreviates an option of git's, as users' scripts may.
const sshStandIn = (world: World) => `git config --lis >/dev/null || exit 1
for last; do :; done
unset GIT_DIR GIT_CONFIG_COUNT
exec git "$(echo "$last" | sed 's/^git-//; s/ .*//')" '${world.git("rev-parse", "--absolute-git-dir")}'`;
const password = ({ github }: World) => github.accounts.issue("pat", { login: "author" }).secret;

test.for<[string, Access]>([
  ["GIT_SSH_COMMAND", (world, script) => ({ url: OVER_SSH, env: { GIT_SSH_COMMAND: script(sshStandIn(world)) } })],
  [
    "core.sshCommand and insteadOf",
    (world, script) => ({
      url: "work:shop.git",
      config: [
        `[core]\nsshCommand = ${script(sshStandIn(world))}`,
        '[url "ssh://git@127.0.0.1:1/"]\ninsteadOf = work:',
      ],
    }),
  ],
  ["GIT_ASKPASS", (world, script) => ({ env: { GIT_ASKPASS: script(`echo ${password(world)}`) } })],
  [
    "a credential helper from `git -c`",
    (world, script) => {
      const helper = script(`echo username=author; echo password=${password(world)}`);
      return { env: { GIT_CONFIG_PARAMETERS: `'credential.helper'='${helper}'` } };
    },
  ],
])("%s is used for a build, and in a clone", async ([, access]) => {
  const world = await newWorld({ config: "metabranches:\n  staging:\n    label: []\n    branches: [a]\n" });
  const tip = world.commit("a", { "a.txt": "a\n" });
  const clone = await world.clone();
  const home = world.folder("home");
  const calls = join(home, "calls");
  const script = (body: string) => {
    writeFileSync(join(home, "ssh"), `#!/bin/sh\necho called >>'${calls}'\n${body}\n`, { mode: 0o755 });
    return join(home, "ssh");
  };
  const { config = [], url = world.github.cloneUrl, env } = access(world, script);
  writeFileSync(join(home, ".gitconfig"), ["[user]\nname = A\nemail = a@example.com", ...config, ""].join("\n"));
  await clone.git("remote", "set-url", "origin", url);
  const succeeds = async (...args: string[]) => {
    const run = await clone.runCli(args, { env: { HOME: home, ...env } });
    expect(run.status, run.log).toBe(0);
    expect(run.stderr).not.toContain("simple-git");
  };

  await succeeds("build", "--push");
  expect(world.merged("staging")).toEqual([tip]);
  expect(readFileSync(calls, "utf8")).toContain("called");

  await succeeds("checkout", "staging");
  expect(clone.read("a.txt")).toBe("a\n");
});

test("DEBUG does not print the token", async () => {
  throughBundle();
  const world = await stagingWorld();
  stage(world, "a");

  // Every run's log is searched for the tokens.
  const run = await world.build({ env: { DEBUG: "*" } });
  expect(run.log).toContain("env: (hidden)");
});
