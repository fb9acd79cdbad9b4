import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startGateway } from "../../world/gateway.ts";
import { assertStaged } from "../../world/overlap.ts";
import { stage, stagingWorld } from "../../world/scenario.ts";

test("an Enterprise Server with its own certificate is reached through https_proxy, or around it", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const { serverUrl, certificate, proxy, connections, stop } = await startGateway(world);
  onTestFinished(stop);
  const home = world.folder("home");
  writeFileSync(join(home, ".gitconfig"), `[http]\nsslCAInfo = ${certificate}\n`);
  const env = {
    HOME: home,
    NODE_EXTRA_CA_CERTS: certificate,
    GITHUB_SERVER_URL: `${serverUrl}/`,
    GITHUB_API_URL: `${serverUrl}/api/v3/`,
    https_proxy: proxy,
  };

  const run = await world.build({ env });
  assertStaged(world, [pull]);
  expect(run.summary).toContain(`(${serverUrl}/acme/shop/pull/1)`);
  expect(connections.proxied).toBe(connections.all);

  connections.proxied = 0;
  await world.build({ env: { ...env, NO_PROXY: "localhost, 127.0.0.1" } });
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
