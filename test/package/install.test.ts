import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { BUNDLE } from "../world/process.ts";
import { readProjectFile, root, scratchFolder } from "./project.ts";

/** A machine with Node and git, an empty npm cache and no registry. */
function freshMachine() {
  const home = scratchFolder({ ".gitconfig": "[user]\nname = author\nemail = author@example.com\n" });
  const prefix = join(home, "prefix");
  const env = {
    HOME: home,
    PATH: [join(prefix, "bin"), process.env.PATH].join(delimiter),
    GIT_CONFIG_NOSYSTEM: "1",
    // Nothing listens here; a remote that is a path needs no API.
    GITHUB_API_URL: "http://127.0.0.1:1",
    GITHUB_SERVER_URL: "http://127.0.0.1:1",
    npm_config_prefix: prefix,
    npm_config_cache: join(home, "cache"),
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
  const run = (cwd: string, command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
  return { home, run };
}
type Machine = ReturnType<typeof freshMachine>;

/** A copy of the work tree with a fresh bundle, so that the test judges the files at hand and not the last commit. */
function copyOfProject({ home }: Machine): string {
  const copy = join(home, "source");
  const filter = (path: string) => !["node_modules", ".git", "dist"].includes(relative(root, path));
  cpSync(root, copy, { recursive: true, filter });
  cpSync(BUNDLE, join(copy, "dist"), { recursive: true });
  return copy;
}

function tarball(machine: Machine): string {
  const { home, run } = machine;
  return join(home, run(copyOfProject(machine), "npm", "pack", "--silent", "--pack-destination", home));
}

function gitUrl(machine: Machine): string {
  const copy = copyOfProject(machine);
  machine.run(copy, "git", "init");
  machine.run(copy, "git", "add", ".");
  machine.run(copy, "git", "commit", "-m", "Copy the project");
  return `git+${pathToFileURL(copy)}`;
}

function sampleRemote({ home, run }: Machine): string {
  const remote = join(home, "shop");
  mkdirSync(remote);
  run(remote, "git", "init", "--initial-branch", "main");
  run(remote, "git", "commit", "--allow-empty", "-m", "Start");
  for (const branch of ["cart", "search"]) {
    run(remote, "git", "switch", "--create", branch);
    writeFileSync(join(remote, `${branch}.txt`), `${branch}\n`);
    run(remote, "git", "add", ".");
    run(remote, "git", "commit", "-m", `Add ${branch}`);
    run(remote, "git", "switch", "main");
  }
  return remote;
}

test.each([
  { from: "a clone", source: copyOfProject },
  { from: "npm pack", source: tarball },
  { from: "a git URL", source: gitUrl },
])("installed from $from, both commands build a metabranch", ({ source }) => {
  const machine = freshMachine();
  const { home, run } = machine;
  run(home, "npm", "install", "--global", source(machine));
  const remote = sampleRemote(machine);
  const build = ["build", "staging", "cart", "search", "--remote", remote, "--json"];

  const result = JSON.parse(run(home, "metabranch", ...build));
  const members = ["cart", "search"].map((branch) => ({ branch, state: "included" }));
  expect(result).toMatchObject({ version: 1, metabranches: [{ name: "staging", members }] });
  expect(run(remote, "git", "branch", "--list", "staging")).toBe("");

  run(home, "git", "metabranch", ...build, "--push");
  expect(run(remote, "git", "rev-parse", "staging")).toBe(result.metabranches[0].sha);
  expect(run(remote, "git", "ls-tree", "--name-only", "staging")).toBe("cart.txt\nsearch.txt");
});

test("the lock file names no registry, so that it installs from any mirror", () => {
  expect(readProjectFile("package-lock.json")).not.toContain('"resolved"');
});
