import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startGateway } from "../../world/gateway.ts";
import { assertStaged } from "../../world/overlap.ts";
import { stage, stagingWorld } from "../../world/scenario.ts";

async function behindGateway() {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const gateway = await startGateway(world);
  onTestFinished(gateway.stop);
  const home = world.folder("home");
  writeFileSync(join(home, ".gitconfig"), `[http]\nsslCAInfo = ${gateway.certificate}\n`);
  const env = {
    HOME: home,
    NODE_OPTIONS: gateway.nodeOptions,
    NODE_EXTRA_CA_CERTS: gateway.certificate,
    GITHUB_SERVER_URL: `${gateway.serverUrl}/`,
    GITHUB_API_URL: `${gateway.serverUrl}/api/v3/`,
    https_proxy: gateway.proxy,
  };
  return { ...gateway, world, pull, env };
}

test("an Enterprise Server with its own certificate is reached through https_proxy, or around it", async () => {
  const { world, pull, env, serverUrl, connections } = await behindGateway();

  const run = await world.build({ env });
  assertStaged(world, [pull]);
  expect(run.summary).toContain(`(${serverUrl}/acme/shop/pull/1)`);
  expect(connections.proxied).toBe(connections.all);

  connections.proxied = 0;
  await world.build({ env: { ...env, NO_PROXY: "example.com, github.localhost" } });
  expect(connections.proxied).toBe(0);
});

test("the command line reaches the server that GH_HOST names through https_proxy, or around it", async () => {
  const { world, pull, serverUrl, connections, ...gateway } = await behindGateway();
  const env = { ...gateway.env, GITHUB_SERVER_URL: "", GITHUB_API_URL: "", GH_HOST: new URL(serverUrl).host };
  const build = (more = {}) =>
    world.runCli(["build", "--push", "--remote", `${serverUrl}/acme/shop.git`], {
      token: world.github.token("workflow"),
      env: { ...env, ...more },
    });

  expect(await build()).toMatchObject({ status: 0 });
  assertStaged(world, [pull]);
  expect(connections.proxied).toBe(connections.all);

  connections.proxied = 0;
  expect(await build({ no_proxy: "github.localhost" })).toMatchObject({ status: 0 });
  expect(connections.proxied).toBe(0);
});

test("credentials that a checkout or the machine has left are not used, and an odd temporary folder works", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const { serverUrl, cloneUrl } = world.github;
  const other = world.github.token("read-only");
  const header = `extraheader = AUTHORIZATION: basic ${btoa(`x-access-token:${other.secret}`)}\n`;
  const { path: workspace } = await world.clone();
  appendFileSync(join(workspace, ".git", "config"), `[http "${serverUrl}/"]\n${header}`);
  const home = world.folder("home");
  writeFileSync(join(home, ".gitconfig"), `[http]\n${header}[http "${cloneUrl}"]\n${header}`);
  const temporary = join(workspace, "tëmp 'a\" #b:c");
  mkdirSync(temporary);

  await world.build({ env: { HOME: home, GITHUB_WORKSPACE: workspace, RUNNER_TEMP: temporary } });
  expect(world.github.requests.filter(({ token }) => token === other)).toEqual([]);
  assertStaged(world, [pull]);
});
