import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root, scratchFolder } from "./project.ts";

function checkLayers(files: Record<string, string>) {
  const args = ["--import", "tsx", ".ci/layers.ts", scratchFolder(files)];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return { status, faults: stderr.split("\n").filter(Boolean) };
}

test("imports that point down, and effects in their own layers, pass", () => {
  expect(
    checkLayers({
      "cli/main.ts": 'import "node:child_process";\nawait import("../run/run.ts");\nconsole.log(process.env.HOME);',
      "run/run.ts": 'import "node:fs";\nimport "./read.ts";\nexport * from "../git/run.ts";',
      "github/client.ts": 'import { Octokit } from "@octokit/rest";',
      "git/run.ts": 'import "node:child_process";\nimport "../failure.ts";\nexport const os = process.platform;',
      "report/text.ts": '// Never reads process.env.\nexport const hint = "see console.log";',
      "failure.ts": "export class Failure {}",
    }),
  ).toEqual({ status: 0, faults: [] });
});

test("files that import each other in a circle fail the check, even for types alone", () => {
  expect(
    checkLayers({
      "run/a.ts": 'import "./b.ts";\nimport "./d.ts";',
      "run/b.ts": 'import "./c.ts";\nimport "./d.ts";',
      "run/c.ts": 'import type { A } from "./a.ts";',
      "run/d.ts": "",
    }),
  ).toEqual({
    status: 1,
    faults: ["These import each other in a circle: run/a.ts -> run/b.ts -> run/c.ts -> run/a.ts"],
  });
});

test("each kind of breach fails the check and is named", () => {
  expect(
    checkLayers({
      "action/main.ts": 'import "../cli/main.ts";',
      "engine/lazy.ts": 'await import("../run/run.ts");',
      "engine/spawn.ts": 'import { spawn } from "node:child_process";',
      "failure.ts": 'export { run } from "./git/run.ts";',
      "git/env.ts": "export const home = process.env.HOME;\nconst { stdout } = process;",
      "git/types.ts": 'import type {\n  Recipe,\n} from "../recipe/recipe.ts";',
      "local/raw.ts": 'await workspace.git.run(["status"]);',
      "recipe/file.ts": 'import * as fs from "node:fs/promises";',
      "report/print.ts": 'console.log("a");\nprocess.stdout.write("b");',
      "run/api.ts": 'import type { Octokit } from "@octokit/rest";',
      "utils/any.ts": "",
    }),
  ).toEqual({
    status: 1,
    faults: [
      "action/main.ts imports cli/main.ts, which is not in a layer below action",
      "engine/lazy.ts imports run/run.ts, which is not in a layer below engine",
      "engine/spawn.ts imports node:child_process, which is only for git/ and cli/",
      "failure.ts imports git/run.ts, which is not in a layer below failure.ts",
      "git/env.ts uses process.env, which is only for action/ and cli/",
      "git/env.ts uses process, which is only for action/ and cli/",
      "git/types.ts imports recipe/recipe.ts, which is not in a layer below git",
      "local/raw.ts gives git its arguments, which is only for git/",
      "recipe/file.ts imports node:fs/promises, but recipe/ is pure",
      "report/print.ts uses console, which is only for action/ and cli/",
      "report/print.ts uses process.stdout, which is only for action/ and cli/",
      "run/api.ts imports @octokit/rest, which is only for github/",
      "utils/any.ts is in no layer; move it, or add its layer to .ci/layers.ts",
    ],
  });
});
