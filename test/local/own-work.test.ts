import { expect, test } from "vitest";
import { lines, throughBundle } from "../world/scenario.ts";
import { Desk } from "./desk.ts";

const BASE = { "app.txt": lines(), "notes.txt": "notes\n", "local.cfg": "default\n", ".gitignore": ".env\nout\n" };
const RIVALS = {
  a: { "app.txt": lines({ 2: "a", 12: "a" }) },
  b: { "app.txt": lines({ 2: "b" }), "b.txt": "b\n" },
  c: { "app.txt": lines({ 12: "c" }) },
};

async function atConflict(before = "true", members = "b") {
  const desk = await Desk.with(RIVALS, { files: BASE });
  await desk.run("checkout -b test a");
  await desk.sh(before);
  await desk.stops(`add ${members}`);
  return desk;
}

test("abort keeps what was edited beside the conflict, and a file that git was told to overlook", async () => {
  const desk = await atConflict("git update-index --assume-unchanged local.cfg; echo mine > local.cfg");
  await desk.sh("echo edit >> notes.txt; echo new > new.txt; git add new.txt; echo more >> b.txt; echo x > app.txt");
  const log = await desk.run("abort");
  expect(log).toMatch(
    /edits to new.txt and notes.txt .* are kept.*edits to b.txt .* are in the stash.*Everything else/s,
  );
  expect(await desk.sh("git status -s", "cat local.cfg", "git ls-files -v local.cfg", "git show stash:b.txt")).toBe(
    " M notes.txt\n?? new.txt\nmine\nh local.cfg\nb\nmore",
  );
});

test("resume makes a fix-up only of what was staged, and says so; the rest stays the user's", async () => {
  const desk = await atConflict();
  desk.clone.write({
    "app.txt": lines({ 2: "ab", 12: "a", 18: "unrelated" }),
    "notes.txt": "mine\n",
    "b.txt": "fix\n",
  });
  await desk.sh("git add b.txt");
  expect(await desk.run("resume")).toMatch(/What you changed in b.txt beyond the conflict is now the fix-up/);
  expect(await desk.sh("git status -s", "git show HEAD:b.txt")).toBe(" M app.txt\n M notes.txt\nfix");
  expect(`${await desk.sh("git show HEAD:app.txt")}\n`).toBe(lines({ 2: "ab", 12: "a" }));

  await desk.run("undo");
  expect([desk.clone.read("notes.txt"), desk.clone.read("app.txt")]).toEqual([
    "mine\n",
    lines({ 2: "a", 12: "a", 18: "unrelated" }),
  ]);
});

test("a commit made at a stop becomes a loose one, and edits wait in the stash through the next stop", {
  tags: "variant",
}, async () => {
  const desk = await atConflict("true", "b c");
  desk.clone.write({ "app.txt": lines({ 2: "ab", 12: "a" }) });
  await desk.sh("git commit -qa --no-edit; echo mine >> notes.txt; git commit -qam Mine; echo edit > local.cfg");
  expect(await desk.stops("rebase --continue")).toMatch(/"Mine" is no part of the resolution.*wait in the stash/s);
  expect(await desk.sh("git show stash:local.cfg")).toBe("edit");
  desk.clone.write({ "app.txt": lines({ 2: "ab", 12: "ac" }) });
  await desk.run("resume");
  expect(await desk.sh("git stash list", "git status -s", "git log -1 --format=%s")).toBe(" M local.cfg\nMine");

  await desk.sh("git checkout -q local.cfg");
  await desk.run("remove b");
  expect([desk.clone.read("notes.txt"), await desk.run("resolutions")]).toEqual([
    "notes\nmine\n",
    expect.not.stringContaining("notes.txt"),
  ]);
});

test("abort at a later stop gives back what was staged at an earlier one, and what only the index has", {
  tags: "variant",
}, async () => {
  const desk = await atConflict("true", "b c");
  desk.clone.write({ "app.txt": lines({ 2: "ab", 12: "a" }), "new.txt": "first stop\n" });
  await desk.sh("git add --all");
  await desk.stops("resume");
  await desk.sh("echo staged > notes.txt; git add notes.txt; echo edited > notes.txt");
  await desk.run("abort");
  expect(await desk.sh("cat new.txt notes.txt", "git show stash:notes.txt", "git stash list | wc -l")).toMatch(
    /^first stop\nedited\nstaged\n *1$/,
  );
});

test("abort keeps what was done to a conflicted file after its resolution was committed", {
  tags: "variant",
}, async () => {
  const desk = await atConflict();
  desk.clone.write({ "app.txt": lines({ 2: "ab", 12: "a" }) });
  await desk.sh("git commit -qa --no-edit; echo later >> app.txt; git commit -qam Later");
  await desk.run("abort");
  expect(desk.clone.read("app.txt")).toBe(`${lines({ 2: "a", 12: "a" })}later\n`);
});

test("a conflict outside a sparse checkout's cone can be given up, and resolved", { tags: "variant" }, async () => {
  const [a, b] = ["a", "b"].map((name) => ({ "out/app.txt": lines({ 2: name }) }));
  const desk = await Desk.with(
    { a: a ?? {}, b: b ?? {} },
    { files: { "out/app.txt": lines(), "out/other.txt": "o\n" } },
  );
  await desk.sh("git sparse-checkout set in");
  await desk.stops("checkout -b test a b");
  await desk.run("abort");
  expect(await desk.sh("git status -sb", "ls")).toBe("## main...origin/main");
  await desk.stops("checkout -b test a b");
  desk.clone.write({ "out/app.txt": lines({ 2: "ab" }) });
  await desk.run("resume");
  expect(await desk.sh("git status -s", "git show HEAD:out/other.txt HEAD:out/app.txt")).toBe(
    `o\n${lines({ 2: "ab" }).trimEnd()}`,
  );
});

test("rebase --skip leaves out the commit, and keeps an edit beside it", { tags: "variant" }, async () => {
  const desk = await Desk.with({ b: RIVALS.b }, { files: BASE });
  await desk.run("checkout -b test b");
  desk.world.commit("main", { "app.txt": lines({ 2: "main" }) });
  await desk.stops("update");
  await desk.sh("echo mine > notes.txt");
  await desk.run("rebase --skip");
  expect([await desk.log("origin/main..b"), await desk.sh("git status -s")]).toEqual([[], " M notes.txt"]);
});

test("an edit that is staged while a commit is being sent home stays in the metabranch's tree", {
  tags: "variant",
}, async () => {
  const desk = await Desk.with({ a: RIVALS.a, b: { "b.txt": "b\n" } }, { files: BASE });
  await desk.run("checkout -b test a b");
  desk.clone.write({ "app.txt": lines({ 2: "mine", 12: "a" }) });
  await desk.stops("commit -a -b b -m Mine");
  desk.clone.write({ "app.txt": lines({ 2: "mine" }), "notes.txt": "staged\n" });
  await desk.sh("git add --all");
  expect(await desk.run("resume")).not.toContain("warning");
  expect(await desk.sh("git show b:notes.txt HEAD:notes.txt")).toBe("staged\nstaged");
});

test("uncommitted changes come through a stop as they were, and the markers name the member", async () => {
  const desk = await Desk.with(RIVALS, { files: BASE });
  await desk.leaveChanges();
  await desk.sh("git branch -qD b; echo soon > soon.txt; git add -N soon.txt");
  const before = await desk.state();
  await desk.stops("checkout -b test a b");
  expect(desk.clone.read("app.txt")).toContain("\n>>>>>>> b\n");
  await desk.run("rebase --abort");
  expect(await desk.state()).toEqual(before);
});

test("an ignored file is in the way like any other, also in the place of a folder or inside one", async () => {
  const members = { env: { ".env": "theirs\n" }, folder: { "out/x": "x\n" }, file: { out: "x\n" } };
  const desk = await Desk.with(members, { files: BASE });
  await desk.run("checkout -b test");
  for (const [member, path] of [
    ["env", ".env"],
    ["folder", "out"],
    ["file", "out/cache"],
  ] as const) {
    await desk.sh("rm -rf out");
    desk.clone.write({ [path]: "mine\n" });
    expect(await desk.stops(`add ${member}`)).toContain(
      `Ignored files are in the way, and git has no copy of them:\n  ${path}`,
    );
    expect(desk.clone.read(path)).toBe("mine\n");
  }
});

test("a stop of the first release that names a ref twice is resumed", async () => {
  throughBundle();
  const desk = await Desk.with({ a: RIVALS.a });
  const [main, tree, a] = (await desk.sh("git rev-parse main main^{tree} a")).split("\n");
  const move = { ref: "refs/heads/main", from: main, to: a };
  const before = { branch: "refs/heads/main", commit: main, index: tree, files: tree };
  const script = { title: "pull", steps: [], refs: [move, move] };
  const ending = { title: "pull", moves: [move, move], before, after: before };
  const operation = { script, before, ending, progress: { next: 0, labels: {}, answers: {} } };
  desk.clone.write({ ".git/metabranch/journal.json": JSON.stringify({ version: 1, operation, finished: [] }) });
  await desk.run("resume");
  expect(await desk.id("main")).toBe(a);
});

test("the audit refuses a script that would leave a commit on no branch", async () => {
  const desk = await Desk.with({});
  await desk.sh("git branch -q mine $(git commit-tree -p main -m Precious main^{tree})");
  const [main, tree, mine] = (await desk.sh("git rev-parse main main^{tree} mine")).split("\n");
  const before = { branch: "refs/heads/main", commit: main, index: tree, files: tree };
  const refs = [{ ref: "refs/heads/mine", from: mine, to: main }];
  const script = { title: "pull", steps: [], refs, account: { ref: "refs/heads/test", loose: [], leftOut: [] } };
  const operation = { script, before, progress: { next: 0, labels: {}, answers: {} } };
  desk.clone.write({ ".git/metabranch/journal.json": JSON.stringify({ version: 1, operation, finished: [] }) });
  expect(await desk.stops("resume")).toMatch(/"Precious" would be on no branch/);
  expect(await desk.id("mine")).toBe(mine);
});
