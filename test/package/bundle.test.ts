import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readProjectFile, root, scratchFolder } from "./project.ts";

/** The real bundling script in a tiny project, whose entries share a module and a CommonJS package. */
function bundledProject() {
  const folder = scratchFolder({
    "package.json": '{ "type": "module" }',
    "src/action/main.ts": 'import { read } from "../recipe/read.ts";\nconsole.log(read("from: action"));',
    "src/cli/main.ts": 'const { read } = await import("../recipe/read.ts");\nconsole.log(read("from: cli"));',
    "src/recipe/read.ts": 'import { parse } from "yaml";\nexport const read = (text: string) => parse(text).from;',
    "src/recipe/schema.ts": 'export const configJsonSchema = () => ({ type: "object" });',
  });
  cpSync(join(root, ".ci"), join(folder, ".ci"), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  const bundle = (...args: string[]) =>
    spawnSync(process.execPath, ["--import", "tsx", ".ci/bundle.ts", ...args], { cwd: folder, encoding: "utf8" });
  expect(bundle()).toMatchObject({ status: 0, stderr: "" });
  const dist = (name = "") => join(folder, "dist", name);
  const contents = () =>
    Object.fromEntries(readdirSync(dist()).map((name) => [name, readFileSync(dist(name), "utf8")]));
  return { folder, bundle, dist, contents };
}

test("the bundle runs without node_modules, credits its packages and is the same in any folder", () => {
  const { folder, dist, contents } = bundledProject();
  rmSync(join(folder, "node_modules"));
  expect(execFileSync(process.execPath, [dist("action.js")], { encoding: "utf8" })).toBe("action\n");
  expect(execFileSync(dist("cli.js"), { encoding: "utf8" })).toBe("cli\n");
  expect(contents()["NOTICES.txt"]).toContain(readProjectFile("node_modules/yaml/LICENSE").trim());
  expect(Object.values(contents()).join()).not.toContain(join(root, "node_modules"));
  expect(bundledProject().contents()).toEqual(contents());
});

test("--check names each difference, and bundling again mends them under the same file names", () => {
  const { folder, bundle, dist, contents } = bundledProject();
  const names = Object.keys(contents());
  writeFileSync(join(folder, "src/recipe/read.ts"), 'export { parse as read } from "yaml";\nconsole.log("edited");');
  writeFileSync(dist("extra.js"), "");
  rmSync(dist("NOTICES.txt"));
  const stale = bundle("--check");
  expect(stale.status).toBe(1);
  expect(stale.stderr).toMatch(/dist\/chunk-recipe-read\S* is stale/);
  expect(stale.stderr).toContain("dist/extra.js does not belong there");
  expect(stale.stderr).toContain("dist/NOTICES.txt is missing");

  bundle();
  expect(Object.keys(contents())).toEqual(names);
  expect(bundle("--check").status).toBe(0);

  chmodSync(dist("cli.js"), 0o644);
  expect(bundle("--check").stderr).toContain("dist/cli.js is not executable");
});
