import { expect, test } from "vitest";
import { autosquashed } from "../../src/local/rewriting/autosquash.ts";
import { lines, throughBundle } from "../world/scenario.ts";
import { APART, Desk } from "./desk.ts";

async function onTest(branches: Parameters<typeof Desk.with>[0] = APART) {
  const desk = await Desk.with(branches);
  await desk.run("checkout -b test a b");
  return desk;
}

test("HEAD is the user's latest commit, wherever it went, and --amend amends that", async () => {
  const desk = await onTest();
  await desk.sh("echo one >> a.txt");
  await desk.run('commit -am First --author "Pat <pat@example.com>"');
  await desk.sh("echo two >> a.txt; echo new > new.txt");
  await desk.run("commit --amend --no-edit a.txt");
  await desk.run("fold new.txt HEAD");
  await desk.run("commit --amend", desk.editor("1s/First/Second/"));
  await desk.run("reword HEAD~ -m Begin");
  expect(await desk.sh("git log --format='%s, %an' main..a", "git show a:a.txt a:new.txt", "git status -s")).toBe(
    "Second, Pat\nBegin, author\na\none\ntwo\nnew",
  );
  await desk.run("commit --amend --reset-author -m Third");
  expect(await desk.sh("git log -1 --format='%s, %an' a")).toBe("Third, author");
});

test("-p commits the chosen hunks, and --dry-run nothing", async () => {
  const desk = await onTest({ ...APART, a: { "a.txt": lines() } });
  desk.clone.write({ "a.txt": lines({ 1: "yes", 20: "no" }) });
  const before = await desk.state();
  expect(await desk.run("commit --dry-run a.txt")).toContain("Changes to be committed");
  expect(await desk.state()).toEqual(before);
  await desk.run("commit -p -m Part", { input: "y\nn\n" });
  expect([`${await desk.sh("git show a:a.txt")}\n`, await desk.sh("git status -s")]).toEqual([
    lines({ 1: "yes" }),
    " M a.txt",
  ]);
});

test("--fixup goes to its commit's member, and rebase -i folds it in when rebase.autoSquash is set", async () => {
  const desk = await onTest();
  await desk.sh("echo more >> b.txt; echo fix > fix.txt; git config rebase.autoSquash true");
  await desk.run("commit -m More b.txt");
  await desk.run("commit --fixup HEAD~ fix.txt");
  await desk.run("commit --fixup reword:b~", desk.editor("3s/.*/Much more/"));
  await desk.run("rebase -i --no-autosquash", desk.editor(""));
  expect(await desk.log("main..b")).toEqual(["Start b", "More", "fixup! Start b", "amend! More"]);
  await desk.run("rebase -i HEAD~3", desk.editor(""));
  expect([await desk.log("main..b"), await desk.filesOf("b~")]).toEqual([
    ["Start b", "Much more"],
    ["b.txt", "fix.txt"],
  ]);
});

test.each([
  [["A", "B", "fixup! A"], "pick A, fixup fixup! A, pick B"],
  [
    ["A long one", "B", "squash! A lo", "amend! A long one"],
    "pick A long one, squash squash! A lo, fixup -C amend! A long one, pick B",
  ],
  [["A more", "A", "fixup! fixup! A"], "pick A more, pick A, fixup fixup! fixup! A"],
  [["fixup! A", "A"], "pick fixup! A, pick A"],
])("autosquash orders %j as git does", (subjects, expected) => {
  const todo = autosquashed(subjects.map((message) => ({ message })));
  expect(todo.map(({ action, step }) => `${action} ${step.message}`).join(", ")).toBe(expected);
});

test("a message given to plain git commit --amend is used, or shown", async () => {
  const desk = await onTest();
  await desk.sh("git commit -q --amend -m 'Carefully worded'");
  expect(await desk.run("rebase")).toMatch(/warning: .*metabranch commit --amend.*\n\s+Carefully worded/);
  await desk.sh("echo more >> a.txt; GIT_EDITOR='sed -i 1s/.*/Edited/' git commit -qa --amend");
  await desk.run("rebase");
  expect(await desk.sh("git log -1 --format='%an: %B' a")).toBe("author: Edited");
});

test("a kept commit stays loose, amended or not, until it is sent somewhere by name", { tags: "variant" }, async () => {
  const desk = await onTest();
  await desk.sh("echo debug >> a.txt; echo debug >> b.txt");
  await desk.run("commit -am Debug", desk.editor("s/^?/keep/"));
  await desk.sh("git checkout -q HEAD~ b.txt; git commit -q --amend -m 'Debug a'; echo work > work.txt");
  await desk.run('commit -m "[b] Work" work.txt');
  await desk.run("rebase");
  expect([await desk.subjects("a", "b"), await desk.log("HEAD~..")]).toEqual([
    ["Start a", "Start b Work"],
    ["Debug a"],
  ]);
  await desk.sh("echo more >> a.txt");
  await desk.run('commit -a --fixup ":/Debug a"');
  await desk.run("rebase --autosquash");
  await desk.run(`fold ${await desk.id("HEAD")} a`);
  expect([await desk.subjects("a"), await desk.sh("git show a:a.txt")]).toEqual([
    ["Start a Debug a"],
    "a\ndebug\nmore",
  ]);
});

test("what hooks print is shown", async () => {
  throughBundle();
  const desk = await Desk.with(APART);
  for (const hook of ["post-checkout", "pre-push"]) desk.script(`hooks/${hook}`, `echo from ${hook}`);
  expect(await desk.run("checkout -b test a b")).toContain("from post-checkout");
  expect(await desk.run("push")).toContain("from pre-push");
  await desk.run("remove b");
  expect(await desk.run("push --no-verify")).not.toContain("from pre-push");
});

test("a newcomer is told how to begin, and what branch has made", async () => {
  const desk = await Desk.with(APART);
  expect(await desk.stops("")).toMatch(/plain branch.\n\s+To begin, combine some branches: +metabranch checkout -b/);
  expect(await desk.run("branch next a")).toContain("next is a new metabranch on main, with a.");
  await desk.run("checkout next");
  await desk.clone.commit({ "loose.txt": "loose\n" }, "Loose");
  await desk.run("branch topic -t HEAD");
  expect(await desk.subjects("topic")).toEqual(["Loose"]);
});
