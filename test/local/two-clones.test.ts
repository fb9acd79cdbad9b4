import { describe, expect, test } from "vitest";
import { lines } from "../world/scenario.ts";
import { Desk } from "./desk.ts";

/** A has made and pushed the metabranch of `api` and `ui`, and B has checked it out. */
async function twoClones() {
  const a = await Desk.with({ api: { "api.txt": "api\n" }, ui: { "ui.txt": "ui\n" } });
  await a.run("checkout -b test api ui");
  await a.run("push");
  const b = await Desk.in(a.world, "maintainer");
  await b.run("checkout test");
  return { a, b, world: a.world };
}

async function commit(desk: Desk, member: string, word: string, file = `${member}.txt`): Promise<void> {
  await desk.sh(`echo ${word} >> ${file}`);
  await desk.run(`commit -b ${member} -m ${word} ${file}`);
}

test("a push that would take a colleague's commit off the shared branch is refused, and a pull keeps both", async () => {
  const { a, b, world } = await twoClones();
  await commit(b, "ui", "theirs");
  await b.run("push -r");
  await commit(a, "api", "mine");

  const refs = world.refs();
  expect(await a.stops("push -r")).toMatch(/commits of ui that yours lacks: \w+ "theirs"\.\s+Run `metabranch pull`/);
  expect(world.refs()).toEqual(refs);
  await a.run("pull");
  await a.run("push -r");
  expect([world.read("test", "api.txt"), world.read("test", "ui.txt")]).toEqual(["api\nmine\n", "ui\ntheirs\n"]);
  expect(await a.id("ui")).toBe(refs["refs/heads/ui"]);
});

test("commits that are only in the shared build are kept, and follow their author's amendment", {
  tags: "variant",
}, async () => {
  const { a, b, world } = await twoClones();
  await commit(b, "ui", "draft");
  await b.run("push");
  await commit(a, "ui", "mine", "mine.txt");
  await a.stops("push -r");
  await a.run("pull");
  expect(await a.log("main..ui")).toEqual(["Start ui", "draft", "mine"]);

  await b.sh("sed -i s/draft/final/ ui.txt");
  await b.run("commit --amend -a -m final");
  await b.run("push");
  await a.run("pull");
  await a.run("push -r");
  expect([await a.log("main..ui"), world.read("ui", "ui.txt")]).toEqual([["Start ui", "final", "mine"], "ui\nfinal\n"]);
});

test("pull -r keeps an unpushed merge of a branch that is gone, with what was changed in the merge itself", {
  tags: "variant",
}, async () => {
  const { a, world } = await twoClones();
  await a.sh(
    "git switch -qc side api; echo side > side.txt; git add .; git commit -qm Side",
    "git switch -q api; git merge -q --no-ff --no-commit side; echo glue > glue.txt; git add .; git commit -qm Joined",
    "git branch -qD side; git switch -q test",
  );
  const side = await a.id("api^2");
  const theirs = world.commit("api", { "api.txt": "api\ntheirs\n" });
  await a.run("pull -r");
  expect(await a.sh("git rev-parse api^1 api^2", "cat side.txt glue.txt")).toBe(`${theirs}\n${side}\nside\nglue`);
});

describe("when the remote's member has grown since the user rewrote it", () => {
  test("by update, pull -r does as git pull --rebase", async () => {
    const { a, world } = await twoClones();
    world.commit("main", { "base.txt": "base\n" });
    await a.run("update");
    const theirs = world.commit("ui", { "ui.txt": "theirs\n" });
    await a.run("pull -r");
    expect([await a.id("ui"), await a.sh("cat base.txt ui.txt")]).toEqual([theirs, "base\ntheirs"]);
  });

  test("by hand, the new commits go on top of the rewrite, which can then be pushed", { tags: "variant" }, async () => {
    const { a, b, world } = await twoClones();
    await a.sh("echo better > ui.txt");
    await a.run("commit --amend -b ui -a -m Better");
    await commit(b, "ui", "theirs", "theirs.txt");
    await b.run("push -r");
    expect(await a.run("pull -r")).toContain("ui: you have rewritten it");
    await a.run("push -r");
    await b.run("pull");
    expect([await b.log("main..ui"), world.read("ui", "ui.txt")]).toEqual([["Better", "theirs"], "better\n"]);
  });
});

test("a stack stays a stack, and each commit with its member, when both people commit to its bottom", {
  tags: "variant",
}, async () => {
  const { a, b } = await twoClones();
  await a.sh("git rebase -q api ui; git switch -q test");
  await a.run("rebase");
  await a.run("push -r");
  await b.sh("git fetch -q; git branch -q api origin/api; git branch -q ui origin/ui");
  await b.run("pull");
  await commit(b, "api", "theirs", "theirs.txt");
  await b.run("push -r");
  await commit(a, "api", "mine", "mine.txt");
  await a.run("pull");
  expect(await a.subjects("api", "ui")).toEqual(["Start api theirs mine", "Start api theirs mine Start ui"]);
  expect(await a.id("ui~")).toBe(await a.id("api"));
});

test("a merge that a pull has no more need of leaves a stack, and the audit has an account of it", async () => {
  const { a, world } = await twoClones();
  world.commit("api", { "first.txt": "first\n" }, { message: "first" });
  await commit(a, "api", "mine", "mine.txt");
  await a.sh("git switch -q api", "git pull -q --no-rebase --no-edit", "git rebase -q api ui", "git switch -q test");
  await a.run("rebase");
  await a.sh("git push -q --force origin ui");
  world.commit("api", { "second.txt": "second\n" }, { message: "second" });

  await a.run("pull -r");
  expect(await a.subjects("api", "ui")).toEqual([
    "Start api first second mine",
    "Start api first second mine Start ui",
  ]);
});

test("a dropped commit is named to the one who pushes and to the one who pulls", { tags: "variant" }, async () => {
  const { a, b, world } = await twoClones();
  await commit(a, "ui", "unwanted");
  await a.run("push -r");
  await b.run("pull");
  await b.run("drop HEAD");
  expect(await b.run("push -r")).toMatch(/No branch on origin has \w+ "unwanted" any more/);
  expect(await a.run("pull")).toMatch(/ui no longer has \w+ "unwanted", which someone has taken off the remote/);
  expect([await a.id("ui"), await a.id("test")]).toEqual([world.tip("ui"), world.tip("test")]);
});

test("undoing a commit does not make a colleague's commits below it the user's to overwrite", {
  tags: "variant",
}, async () => {
  const { a, b, world } = await twoClones();
  await commit(b, "ui", "theirs");
  await b.run("push -r");
  await a.sh("git pull -q --no-rebase --ff-only 2>/dev/null || git reset -q --hard origin/test");
  await commit(a, "ui", "mine", "mine.txt");
  await a.run("undo");
  await a.run("push -r");
  expect(world.read("ui", "ui.txt")).toBe("ui\ntheirs\n");
});

test("the merge that git pull makes is not pushed, and a rebuild says what a diverged member leaves out", {
  tags: "variant",
}, async () => {
  const { a, b } = await twoClones();
  await commit(b, "ui", "theirs");
  await b.run("push");
  await commit(a, "api", "mine");
  await a.sh("git pull -q --no-rebase --no-edit");
  expect(await a.stops("push -r")).toContain("merges another build of test");

  await a.sh(
    "git reset -q --hard origin/test; git switch -q ui; git commit -q --allow-empty -m Aside; git switch -q test",
  );
  expect(await a.run("rebase")).toMatch(/test no longer has \w+ "theirs", which your ui lacks/);
  await a.run("pull -r");
  expect(await a.subjects("api", "ui")).toEqual(["Start api mine", "Start ui theirs Aside"]);
});

test("a pull names the message and the work that give way to the other side", { tags: "variant" }, async () => {
  const { a, b } = await twoClones();
  await commit(b, "ui", "theirs");
  await b.run("commit --amend -b api -m Theirs");
  await b.run("push api");
  await b.run("push");
  await a.run("commit --amend -b api -m Mine");
  await a.run("remove ui");
  const log = await a.run("pull");
  expect(log).toMatch(/api has \w+ "Theirs" from the remote in place of your \w+ "Mine"/);
  expect(log).toMatch(/ui is no longer a member, and no branch here has its \w+ "theirs"/);
});

test("a fresh clone uses the team's resolutions, finds unfetched members, and goes on offline", async () => {
  const a = await Desk.with({ api: { "app.txt": lines({ 2: "api" }) } });
  const { world } = a;
  const b = await Desk.in(world, "maintainer");
  world.commit("ui", { "app.txt": lines({ 2: "ui" }) });
  await a.stops("checkout -b test api ui");
  a.clone.write({ "app.txt": lines({ 2: "both" }) });
  await a.run("resume");
  await a.run("push");

  expect(await b.run("checkout -b mine api ui")).toContain("ui: resolved as remembered in app.txt");
  await b.sh("git remote set-url origin ./nowhere");
  expect(await b.run("checkout -b other api ui")).toMatch(/as remembered.*origin could not be reached/s);
  expect(await b.run("add unknown", {}, 2)).toContain("origin could not be asked");
});

test("a base that goes back is named, and so is the remote's", { tags: "variant" }, async () => {
  const { a, world } = await twoClones();
  world.commit("main", { "base.txt": "base\n" });
  await a.run("pull -r main");
  expect(await a.run("rebase main")).toMatch(/warning: The base has gone back by 1 commit.*rebase origin\/main/);
});

test("a shallow clone of one branch says what it lacks, and then works", { tags: "variant" }, async () => {
  const { world, b } = await twoClones();
  world.commit("main", { "base.txt": "base\n" });
  await b.sh(`find . -mindepth 1 -delete; git clone -q --depth 1 ${world.github.cloneUrl} .`);
  expect(await b.stops("checkout -b mine api ui")).toMatch(/This clone is shallow.*git fetch --unshallow/s);
  await b.sh("git fetch -q --unshallow");
  await b.run("checkout test");
  await commit(b, "ui", "mine");
  await b.run("push -r");
  expect([await b.run("push -r"), world.read("ui", "ui.txt")]).toEqual(["Everything is up to date.\n", "ui\nmine\n"]);
});

test("the only remote is used, whatever it is called", async () => {
  const desk = await Desk.with({ api: { "api.txt": "api\n" } });
  await desk.sh("git remote rename origin upstream");
  await desk.run("build demo api --push");
  await desk.run("resolutions list");
  expect(desk.world.read("demo", "api.txt")).toBe("api\n");
});
