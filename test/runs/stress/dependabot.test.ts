// The manual's example of all green Dependabot updates on one branch, with its very configuration and real lockfiles.
import { expect, onTestFinished, test } from "vitest";
import { serveNpmPackages } from "../../automatic/lockfiles/npm-registry.ts";
import { json } from "../../automatic/lockfiles/trees.ts";
import { readProjectFile } from "../../package/project.ts";
import { newWorld, throughBundle } from "../../world/scenario.ts";

const NAMES = ["alpha", "beta", "closed", "harmful", "react-dom", "red"];

test("green updates go in together, are verified, and land with one pull request", async () => {
  throughBundle();
  const versions = NAMES.flatMap((name) => [
    [`${name}@1.0.0`, {}],
    [`${name}@2.0.0`, { dependencies: { [`${name}-helper`]: "^1.0.0" } }],
    [`${name}-helper@1.0.0`, {}],
  ]);
  const registry = await serveNpmPackages(Object.fromEntries(versions));
  onTestFinished(() => registry.close());
  const project = async (raised?: string) => {
    const dependencies = Object.fromEntries(NAMES.map((name) => [name, name === raised ? "2.0.0" : "1.0.0"]));
    const manifest = { "package.json": json({ name: "shop", version: "1.0.0", dependencies }) };
    return { ...manifest, "package-lock.json": await registry.lockfile(manifest) };
  };
  const [, config] = /## Example.*?```yaml\n(.*?)```/s.exec(readProjectFile("docs/requirements.md")) ?? [];
  const world = await newWorld({ config, files: await project() });
  const pulls = [];
  for (const name of NAMES) {
    const pull = world.openPull(`dependabot/npm_and_yarn/${name}-2.0.0`, { files: await project(name) });
    pull.check("test", name === "red" ? "failure" : "success");
    if (name === "closed") pull.close();
    pulls.push(pull);
  }
  const command = pulls[0]?.say("/metabranch land dependencies");

  const inputs = { "dry-run": true, verify: "npm ci && test ! -d node_modules/harmful-helper" };
  const grants = { contents: "read", "pull-requests": "read", checks: "read", statuses: "read" } as const;
  const token = world.github.token("read-only", { grants });
  const { verdict = "" } = (await world.build({ token, inputs, env: registry.variables })).outputs;
  const run = await world.build({ inputs: { verdict } });

  expect(run.metabranch().verified).toBe("passed");
  expect(run.metabranch().members.map(({ reason }) => reason)).toEqual([
    "merged",
    "automatic",
    "not-ready",
    "fails-alone",
    "not-green",
  ]);
  expect(command && pulls[0]?.answerTo(command).receipt).toBe("rocket");
  world.merge("main", "metabranch-land/dependencies");
  const landed = Object.fromEntries(
    ["package.json", "package-lock.json"].map((path) => [path, world.read("main", path)]),
  );
  expect(JSON.parse(landed["package.json"] ?? "").dependencies).toMatchObject({
    alpha: "2.0.0",
    beta: "2.0.0",
    red: "1.0.0",
  });
  expect(await registry.install(landed)).toMatchObject({ status: 0 });
  expect(pulls.filter(({ sha }) => world.contains("main", sha))).toEqual(pulls.slice(0, 2));
});
