import { statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines } from "../world/scenario.ts";
import { APART, Desk } from "./desk.ts";

test("a tag, a message, the lines and the files each name the owner, and no file is touched", async () => {
  const desk = await Desk.with({
    a: { "app.txt": lines({ 2: "a" }), "a.txt": "a\n" },
    "team/b": { "app.txt": lines({ 12: "b" }) },
  });
  const { clone } = desk;
  await desk.run("checkout -b test a team/b");
  await clone.commit({ "tagged.txt": "new\n" }, "[b] Tagged");
  await clone.commit({ "fix.txt": "new\n" }, "fixup! Start a");
  await clone.commit({ "app.txt": lines({ 2: "a", 12: "b again" }) }, "Lines");
  await clone.commit({ "a.txt": "a\nmore\n" }, "Files");
  const tree = await desk.tree();
  const paths = ["app.txt", "a.txt", "fix.txt", ".metabranch.yaml"].map((path) => join(clone.path, path));
  for (const path of paths) utimesSync(path, 1000, 1000);

  const said = await desk.run("rebase");
  expect(said.match(/→ \S+ \(.*/g)).toEqual([
    "→ team/b (by its tag)",
    "→ a (by its message)",
    "→ team/b (by its lines)",
    "→ a (by its files)",
  ]);
  expect(await desk.log("main..team/b")).toEqual(["Start team/b", "Tagged", "Lines"]);
  expect(await desk.sh("git show team/b:app.txt")).toBe(lines({ 12: "b again" }).trimEnd());
  expect(await desk.sh("git diff --name-only main a")).toBe("a.txt\napp.txt\nfix.txt");
  expect([await desk.tree(), ...paths.map((path) => statSync(path).mtimeMs)]).toEqual([tree, 1e6, 1e6, 1e6, 1e6]);
});

test("an unclear commit is kept until the plan names its branch, drops it or keeps it", async () => {
  const desk = await Desk.with(APART);
  await desk.run("checkout -b test a b");
  await desk.clone.commit({ "b.txt": "b\nmore\n" }, "Start a");
  await desk.clone.commit({ "junk.txt": "junk\n" }, "Junk");
  desk.clone.write({ "notes.txt": "notes\n" });
  expect(await desk.stops("commit -m Notes notes.txt")).toMatch(/not clear.*\n.* Start a\n.* Junk\n.* Notes\n.*kept/);

  const before = await desk.state();
  expect(await desk.stops("rebase", desk.editor("1s/^?/b/; 2d"))).toContain("The plan names no branch");
  expect(await desk.state()).toEqual(before);
  const { env } = desk.editor("1s/^?/b/; 2s/^?/d/; 3s/^?/keep/");
  await desk.run("rebase", { env: { GIT_SEQUENCE_EDITOR: env?.GIT_EDITOR ?? "" } });
  expect(await desk.log("main..b")).toEqual(["Start b", "Start a"]);
  expect([await desk.log("HEAD~..HEAD"), await desk.sh("ls")]).toEqual([["Notes"], "a.txt\napp.txt\nb.txt\nnotes.txt"]);
});

test("commit works from a subfolder, keeps half-staged work, runs hooks and signs; undo gives it all back", async () => {
  const desk = await Desk.with({ ...APART, a: { "a.txt": "a\n", "sub/keep.txt": "keep\n" } });
  await desk.sh(
    'ssh-keygen -q -t ed25519 -N "" -f .git/key',
    'echo "* $(cat .git/key.pub)" > .git/signers',
    'git config gpg.format ssh; git config user.signingKey "$PWD/.git/key"; git config commit.gpgSign true',
    'git config gpg.ssh.allowedSignersFile "$PWD/.git/signers"',
  );
  desk.script("hooks/commit-msg", 'printf "\\nHook: ran\\n" >> "$1"');
  await desk.run("checkout -b test a b");
  await desk.sh("echo staged >> a.txt; git add a.txt; echo unstaged >> a.txt; echo new > sub/new.txt");
  const before = await desk.state();

  await desk.run("commit -b a -m More new.txt", { cwd: join(desk.clone.path, "sub") });
  expect(
    await desk.sh("git log -1 --format='%G? %an %cn %B' a", "git show a:a.txt a:sub/new.txt", "git status --short"),
  ).toBe("G author author More\n\nHook: ran\n\na\nnew\nMM a.txt");
  expect(await desk.stops("rebase")).toContain("There are uncommitted changes");
  await desk.run("undo");
  expect([await desk.state(), desk.clone.read("sub/new.txt")]).toEqual([before, "new\n"]);
});

test("a stacked member moves up with the one below, and one that merged it is left alone", async () => {
  const desk = await Desk.with(APART);
  await desk.sh("git checkout -q b; git merge -q a; git checkout -qb top a");
  await desk.clone.commit({ "top.txt": "top\n" }, "Top");
  const b = await desk.sh("git rev-parse b");
  await desk.run("checkout -b test a top b");
  desk.clone.write({ "a.txt": "a\nmore\n" });
  expect(await desk.run("commit -a -m More")).not.toContain("warning");
  expect([await desk.log("main..top"), await desk.sh("git rev-parse b")]).toEqual([["Start a", "More", "Top"], b]);

  // Rewriting what it has merged does reach it.
  desk.clone.write({ "a.txt": "first\na\nmore\n" });
  await desk.run("fold a.txt a~");
  expect(await desk.sh("git show b:a.txt", "git log -1 --format=%s")).toBe("first\na\nDescribe the metabranch test");
});

test("amending, editing or resetting the description never leaks it, and the branch stays a metabranch", {
  tags: "variant",
}, async () => {
  const desk = await Desk.with(APART);
  await desk.run("checkout -b test a");
  await desk.sh(
    "echo more >> a.txt; git commit -qa --amend --no-edit",
    'echo "  - b" >> .metabranch.yaml; git commit -qam Edit',
  );
  expect(await desk.stops("push")).toContain("Run `metabranch rebase` first");
  await desk.run("rebase");
  expect(await desk.sh("git log -1 --format='%an: %B' --name-only a")).toBe(
    "author: Changes amended into test\n\n\na.txt",
  );
  expect(desk.clone.read("b.txt")).toBe("b\n");

  const tip = await desk.sh("git rev-parse HEAD", "git reset -q --hard HEAD~");
  await desk.run("rebase");
  expect(await desk.sh("git rev-parse HEAD")).toBe(tip);
  expect(await desk.stops("rebase HEAD~2")).toContain("is part of a metabranch");
  expect(await desk.stops("checkout a")).toContain("a is a plain branch");
  expect(await desk.stops("checkout -b a b")).toContain("exists already");
});

test("in a linked work tree, a member that is checked out elsewhere is not moved, and the commit is kept", {
  tags: "variant",
}, async () => {
  const desk = await Desk.with(APART);
  const cwd = desk.world.folder("linked");
  await desk.sh("git checkout -q a", `git worktree add -q "${cwd}" main`);
  await desk.run("checkout -b test a b", { cwd });
  await desk.sh(`echo more >> "${cwd}/a.txt"`);
  expect(await desk.stops("commit -a -m More", { cwd })).toMatch(/a is checked out in.*\n.*\n.*commit was made/);
  expect(await desk.log("main..a")).toEqual(["Start a"]);
  await desk.sh("git checkout -q --detach");
  await desk.run("rebase", { cwd });
  expect(await desk.log("main..a")).toEqual(["Start a", "More"]);
});

test("a commit that comes to nothing on its member stays loose, with its words", async () => {
  const desk = await Desk.with(APART);
  await desk.run("checkout -b test a b");
  await desk.sh("git rm -q b.txt");
  await desk.run('commit -b a -m "Retire the old page"');
  expect(await desk.log("main..a")).toEqual(["Start a"]);
  expect(await desk.sh("git show --name-status --format=%b")).toMatch(/^Retire the old page\s+D\tb\.txt$/);
});
