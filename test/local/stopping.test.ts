import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines, throughBundle } from "../world/scenario.ts";
import { APART, Desk } from "./desk.ts";

const RIVALS = {
  a: { "app.txt": lines({ 2: "a", 12: "a" }) },
  b: { "app.txt": lines({ 2: "b" }), "b.txt": "b\n" },
  c: { "app.txt": lines({ 12: "c" }) },
};

test("resume goes through two conflicts, abort forgets the attempt, and a push shares the answers", async () => {
  const desk = await Desk.with(RIVALS);
  const { clone } = desk;
  const before = await desk.state();
  expect(await desk.stops("checkout -b test a b c")).toMatch(/Merging b stopped at a conflict.\n {2}app.txt/);
  expect(await desk.sh("git status --short")).toBe("UU app.txt\nA  b.txt");
  clone.write({ "app.txt": lines({ 2: "wrong", 12: "a" }) });
  expect(await desk.stops("resume")).toContain("Merging c stopped");
  await desk.run("abort");
  expect(await desk.state()).toEqual(before);

  await desk.stops("checkout -b test a b c");
  await desk.sh("git add --all");
  expect(await desk.stops("resume")).toContain("Merging b stopped");
  clone.write({ "app.txt": lines({ 2: "ab", 12: "a" }) });
  await desk.stops("resume");
  clone.write({ "app.txt": lines({ 2: "ab", 12: "ac" }) });
  await desk.sh("git commit -qa --no-edit");
  expect(await desk.run("resume")).toContain("c: your resolution of app.txt is remembered");

  expect(await desk.run("push")).toContain("Shared 2 resolutions");
  const run = await desk.world.build();
  expect([run.standings(), desk.world.tree("test")]).toEqual([
    ["a included", "b resolved", "c resolved"],
    await desk.tree(),
  ]);
});

test("a commit that conflicts on its member stays loose after abort; once resolved, the merge is remembered", async () => {
  const desk = await Desk.with({ a: { "app.txt": lines({ 2: "a" }) }, b: APART.b });
  const { clone } = desk;
  await desk.run("checkout -b test a b");
  await desk.sh("sed -i.old 's/^a$/mine/' app.txt; git add app.txt; echo dirty >> b.txt");
  expect(await desk.stops("commit -b b -m Mine")).toContain("Applying");
  await desk.run("abort");
  expect(await desk.sh("git log -1 --format=%s%d", "git status --short")).toBe(
    "Mine (HEAD -> test)\n M b.txt\n?? app.txt.old",
  );

  await desk.sh("git reset -q --soft HEAD~");
  await desk.stops("commit -b b -m Mine");
  await desk.sh("git add app.txt");
  expect(await desk.stops("resume")).toContain("  app.txt");
  clone.write({ "app.txt": lines({ 2: "mine" }) });
  await desk.run("resume");
  expect([clone.read("app.txt"), clone.read("b.txt")]).toEqual([lines({ 2: "mine" }), "b\ndirty\n"]);
  await desk.sh("git checkout b.txt");
  expect(await desk.run("rebase")).toBe("b: resolved as remembered in app.txt\nAlready up to date.\n");
});

test("after a kill while files are written, while refs are locked or once they have moved, abort restores all", async () => {
  throughBundle();
  const desk = await Desk.with({ ...APART, b: { "b1.txt": "b\n", "b2.txt": "b\n" } });
  await desk.sh("echo staged >> app.txt; git add app.txt; echo unstaged >> app.txt; echo mine > untracked.txt");
  const before = await desk.state();
  // Each run has a process group of its own, which is what `kill 0` ends.
  const refHook = (stage: string) => `[ "$1" = ${stage} ] && grep -q refs/heads/test && kill -9 0; exit 0`;
  const killers = [
    ["smudge", "kill -9 0"],
    ["hooks/reference-transaction", refHook("prepared")],
    ["hooks/reference-transaction", refHook("committed")],
  ];
  for (const [name = "", body = ""] of killers) {
    const script = desk.script(name, body);
    desk.clone.write({ ".git/info/attributes": name === "smudge" ? "b2.txt filter=kill\n" : "" });
    await desk.clone.git("config", "filter.kill.smudge", script);
    await desk.run("checkout -b test a b", {}, null);
    rmSync(script);
    desk.clone.write({ ".git/info/attributes": "" });
    await desk.run("abort");
    expect(await desk.state()).toEqual(before);
  }

  const hook = desk.script("hooks/reference-transaction", refHook("committed"));
  await desk.run("checkout -b test a b", {}, null);
  rmSync(hook);
  desk.clone.write({ "a.txt": "edited since\n" });
  expect(await desk.run("resume")).toContain("in the stash");
  expect(await desk.sh("git status -sb", "git show stash:a.txt")).toBe(
    "## test\nMM app.txt\n?? untracked.txt\nedited since",
  );
});

test("an untracked file in the way stops the command with nothing changed", async () => {
  const desk = await Desk.with(RIVALS);
  desk.clone.write({ "b.txt": "mine\n" });
  const before = await desk.state();
  for (const members of ["b", "a b"]) expect(await desk.stops(`checkout -b test ${members}`)).toContain("in the way");
  expect(await desk.state()).toEqual(before);
});

test("a submodule follows a stop, an abort and a finished command", { tags: "variant" }, async () => {
  const desk = await Desk.with({});
  await desk.sh(
    "git init -q lib; cd lib; git commit -qm One --allow-empty; cd ..; git submodule -q add ./lib lib; git commit -qm Lib",
    "git checkout -qb a; git -C lib commit -qm Two --allow-empty; echo a > app.txt; git commit -qam A",
    "git checkout -qb b main; git -C lib checkout -q HEAD~; echo b > app.txt; git commit -qam B; git checkout -q main",
  );
  const lib = () => desk.sh("git -C lib log -1 --format=%s");
  await desk.stops("checkout -b test a b");
  expect(await lib()).toBe("Two");
  await desk.run("abort");
  expect(await lib()).toBe("One");
  await desk.run("checkout -b test a");
  expect([await lib(), await desk.sh("git status --short")]).toEqual(["Two", ""]);
});

test("a journal in the format of version 1 is resumed, and a newer one is refused", async () => {
  throughBundle();
  const desk = await Desk.with({ a: RIVALS.a, b: RIVALS.b });
  const ids = await desk.sh("git rev-parse main main^{tree} main:app.txt a b b^{tree}");
  const [main, tree, , a, b, theirs] = ids.split("\n");
  // Written out here, since a stopped operation has to survive an upgrade.
  const position = { branch: "refs/heads/main", commit: main, index: tree, files: tree };
  const author = { name: "author", email: "author@example.com", time: 1700000000, zone: "+0000" };
  const pick = { kind: "pick", label: b, parents: [a], patches: [{ from: tree, to: theirs }], message: "B", author };
  const members = [{ key: "branch:b", branch: "b", commit: b }];
  const merge = { kind: "merge", label: "build", name: "test", onto: main, members, paths: [], fixups: [] };
  const refs = [
    { ref: "refs/heads/b", from: b, to: b },
    { ref: "refs/heads/test", to: "build" },
  ];
  const operation = {
    script: { title: "rebase", steps: [pick, merge], refs, head: "refs/heads/test" },
    before: position,
    progress: { next: 0, labels: {}, answers: {} },
    stop: { kind: "pick", key: "pick 0 0", onto: a, what: "B", isShown: true },
  };
  const write = (version: number) =>
    desk.clone.write({
      [join(".git", "metabranch", "journal.json")]: JSON.stringify({ version, operation, finished: [] }),
    });
  await desk.sh("git checkout -q --detach a", "echo resolved > app.txt");
  write(2);
  expect(await desk.stops("resume")).toContain("comes from a newer release");
  write(1);
  await desk.run("resume");
  expect(await desk.log("main..test")).toEqual(["Start a", "B", "Merge branch 'b' into test"]);
  expect(await desk.sh("git branch --show-current", "cat app.txt")).toBe("test\nresolved");
});
