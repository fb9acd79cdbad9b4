// What the tests do without git, to save its start, is compared here with what git does.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { newWorld } from "../world/scenario.ts";
import type { World } from "../world/world.ts";
import { FLUSH, packet } from "./push-rules.ts";
import { greeting, listRefs } from "./shortcuts.ts";

test("a commit written without git is the one that git makes of the same files", async () => {
  const world = await newWorld({ files: { "a/only": "1", "a.b": "2", b: "3", "c/d/e": "4", "c/f": "5" } });
  const files = { "a/only": null, "b/below": "6", "c/d": { executable: "7" }, "c.é": { symlink: "c" }, c0: "8" };
  const sha = world.commit("main", files, { message: "Change" });

  const clone = await world.clone();
  expect(world.files(sha)).toEqual(["a.b", "b/below", "c.é", "c/d", "c/f", "c0"]);
  expect(await clone.git("ls-files", "-z")).toBe(`${world.files(sha).join("\0")}\0`);
  await clone.shell("rm .git/index; git add --all");
  expect(await clone.git("write-tree")).toBe(world.tree(sha));
  expect(world.git("fsck", "--strict", "--no-dangling")).toBe("");
});

test("refs are listed in the bytes that git would send, and a tag is left to git", async () => {
  const world = await newWorld();
  for (const branch of ["a/b", "a-b", "é", "outsider:typo"]) world.openPull(branch, { files: { x: branch } });
  const { github } = world;
  const ask = (service: string, input: string, ...options: string[]) =>
    github.repository.gitBytes([service, "--stateless-rpc", ...options, "."], {
      input,
      env: { GIT_PROTOCOL: "version=2" },
    });
  const command = (...prefixes: string[]) => {
    const words = ["peel", "symrefs", ...prefixes.map((prefix) => `ref-prefix ${prefix}`)];
    return `${packet("command=ls-refs\n")}0001${words.map((word) => packet(`${word}\n`)).join("")}${FLUSH}`;
  };

  for (const request of [command(), command("HEAD", "refs/heads/a"), command("refs/none")])
    expect(listRefs(github, Buffer.from(request))?.toString()).toBe(ask("upload-pack", request).toString());
  const real = ask("receive-pack", "", "--advertise-refs");
  await greeting(github, "receive-pack", "", async () => real);
  const own = await greeting(github, "receive-pack", "", () => Promise.reject(new Error("Git was asked again.")));
  expect(own.toString()).toBe(`001f# service=git-receive-pack\n0000${real}`);

  world.git("-c", "user.name=maintainer", "-c", "user.email=m@example.com", "tag", "-m", "One", "v1", "main");
  expect(listRefs(github, Buffer.from(command()))).toBeUndefined();
});

test("a pack that one repository has sent is not sent by another that lacks the commit", async () => {
  const [owner, other] = [await newWorld(), await newWorld()];
  const sha = owner.commit("topic", { "topic.txt": "t\n" });
  const fetch = async (world: World) => (await (await world.clone()).tryGit("fetch", "--depth=1", "origin", sha)).log;

  expect(await fetch(owner)).toContain("FETCH_HEAD");
  expect(await fetch(other)).toContain("not our ref");
});

test("a command from a launcher gets its words, input and variables, and none of the last command's", async () => {
  const run = async (script: string, env: Record<string, string>, input = "") => {
    const child = spawn("sh", ["-c", script, "it's $0\n"], { env: { PATH: process.env.PATH, ...env } });
    child.stdin.on("error", () => {}).end(input);
    const [stdout, stderr, ending] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    return [stdout, stderr, ...ending];
  };
  const large = "x".repeat(300_000);

  expect(await run('cat; printf %s "$0$A" >&2', { A: "'`a`" }, large)).toEqual([large, "it's $0\n'`a`", 0, null]);
  expect(await run("exit 3", {}, large)).toEqual(["", "", 3, null]);
  expect(await run('cat; printf %s "$A"', {})).toEqual(["", "", 0, null]);
});
