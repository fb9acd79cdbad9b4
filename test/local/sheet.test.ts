import { expect, test } from "vitest";
import { lines, newWorld } from "../world/scenario.ts";

/** A clone with the local branches `a` and `clash`, which conflict, and `b` and `fix`, which add a file each. */
async function withTopics() {
  const world = await newWorld();
  const topics = { a: "app.txt", clash: "app.txt", b: "b.txt", fix: "fix.txt" };
  for (const [name, path] of Object.entries(topics)) world.commit(name, { [path]: lines({ 2: name }) });
  const clone = await world.clone();
  await clone.git("fetch", "--quiet", "origin", ...Object.keys(topics).map((name) => `${name}:${name}`));
  /** With `text`, that is what the user saves in the editor. */
  const sheet = async (status: number, args: string, text?: string) => {
    if (text !== undefined) clone.write({ ".git/typed": text });
    const run = await clone.runCli(["sheet", ...args.split(" ")], { env: { GIT_EDITOR: "cp .git/typed" } });
    expect(run.status, run.log).toBe(status);
    return run;
  };
  const subjects = async (range: string) =>
    (await clone.git("log", "--first-parent", "--reverse", "--format=%s", range)).split("\n");
  return { clone, sheet, subjects };
}

test("a sheet is kept in its ref, checked before it runs, rebuilt and undone", async () => {
  const { clone, sheet, subjects } = await withTopics();
  const faulty = await sheet(2, "-c -e -r pu", "base main\nmerge a\nmarge b\nmerge b --strategy=mine\n");
  expect(faulty.stderr).toMatch(/refs\/int\/pu:3: .*Did you mean "merge".*refs\/int\/pu:4: /s);
  expect(await clone.git("show", "refs/int/pu:instructions")).toContain("marge b");
  expect(await clone.git("rev-parse", "pu")).toBe(await clone.git("rev-parse", "main"));

  const text =
    "base main\nmerge a\n  One\n\n  Two\n. merge gone\nmerge clash -X theirs\nmerge b\nfixup fix\ncommit\n Done\n";
  await clone.git("config", "integration.autorebuild", "true");
  const rebuilt = await sheet(0, "--edit --cat", `\ufeff# Comment\n${text}`.replaceAll("\n", "\r\n"));
  expect(rebuilt.stdout.slice(0, text.length)).toBe(text);
  expect(await subjects("refs/int/pu")).toEqual(
    ["Create", "Update"].map((verb) => `${verb} integration branch refs/int/pu`),
  );
  expect(await subjects("main..pu")).toEqual([
    ...["a", "clash", "b"].map((name) => `Merge branch '${name}' into pu`),
    "Done",
  ]);
  expect(await clone.git("log", "-1", "--format=%an %b", "pu~3")).toBe("author One\n\nTwo");
  expect(await clone.git("diff", "--name-only", "pu~2", "pu~1")).toBe("b.txt\nfix.txt");
  expect(clone.read("app.txt")).toBe(lines({ 2: "clash" }));

  expect((await clone.runCli(["undo"])).status).toBe(0);
  expect(await clone.git("rev-parse", "HEAD")).toBe(await clone.git("rev-parse", "main"));
  expect(await clone.git("status", "--short", "--branch")).toBe("## pu");
});

test("a rebuild stops at a conflict and a pause, and goes on by itself only on request", async () => {
  const { clone, sheet, subjects } = await withTopics();
  const text = "base main\nmerge a\nmerge clash\npause\n Run the tests.\nmerge b\n merge is only a word here\n";
  expect((await sheet(1, "-c -e -r pu", text)).stderr).toContain("metabranch sheet --continue");
  expect(await clone.git("status", "--short")).toBe("UU app.txt");
  clone.write({ "app.txt": lines({ 2: "both" }), "extra.txt": "needed by both\n" });
  await clone.git("add", "app.txt", "extra.txt");
  expect((await sheet(1, "--continue")).stderr).toContain("Run the tests.");
  await sheet(0, "--continue");
  expect(await clone.git("log", "-1", "--format=%b", "pu")).toBe("merge is only a word here");
  const tree = await clone.git("rev-parse", "pu^{tree}");

  // The branch that it is applied to has no sheet of its own.
  await clone.git("switch", "--quiet", "--create", "next", "a");
  await sheet(1, "--apply pu");
  expect(await clone.git("status", "--short")).toBe("UU app.txt");
  await sheet(0, "--abort");
  expect(await clone.git("status", "--short", "--branch")).toBe("## next");

  await sheet(0, "--edit --apply --autocontinue pu", text.replace(/pause\n.*\n/, ""));
  expect(await subjects("a..next")).toEqual(["Merge branch 'clash' into next", "Merge branch 'b' into next"]);
  expect(await clone.git("rev-parse", "next^{tree}")).toBe(tree);
});

test("a merge that the base has is skipped with its fix-up, and a missing branch stops all", async () => {
  const { clone, sheet, subjects } = await withTopics();
  await clone.shell("git branch up/main a; git branch up/a a; git branch up/b b; git branch up/c clash");
  await sheet(0, "-c -e -r --prefix=up/ pu", "base main\nmerge a\nfixup fix\nmerge b\n");
  expect(await subjects("a..pu")).toEqual(["Merge branch 'up/b' into pu"]);
  expect(await clone.git("ls-files")).toBe("app.txt\nb.txt");

  await clone.git("config", "integration.prefix", "up/");
  const status = await sheet(0, "-e -a c -s", "base main\nmerge a\nmerge b\nmerge c\n. merge d\nmerge gone\n");
  expect(status.stdout.replace(/\b[0-9a-f]{7} .*/g, "commit").split("\n")).toEqual([
    ...["+ a    (merged to up/main)", "* b    (up-to-date)", "  + commit", "- c    (branch changed)", "  + commit"],
    ...[". merge d", ". gone (branch not found)", ""],
  ]);
  expect((await sheet(2, "--rebuild")).stderr).toContain('refs/int/pu:6: There is no branch or commit "up/gone"');
  expect(await clone.git("status", "--short", "--branch")).toBe("## pu");
});

test("a sheet is generated from a branch made by hand, which is never overwritten or deleted", async () => {
  const { clone, sheet } = await withTopics();
  const made = await clone.shell(`
    git switch -qc pu; git merge -q --no-ff --log -m "Merge branch 'a' into pu" -m "Why a." a
    git merge -q --no-ff -m "Merge pull request #7 from author/b" b
    git merge -q --no-ff -m "Merge branch 'deleted'" fix
    echo x > x; git add x; git commit -qm "By hand"
    git switch -q a; git commit -q --allow-empty -m Later`);
  expect(made.status, made.log).toBe(0);
  const [tip, deleted] = (await clone.git("rev-parse", "pu", "fix")).split("\n");

  expect((await sheet(1, "--create pu")).stderr).toContain("--generate");
  const generated = await sheet(0, "--generate --add=clash --cat pu");
  expect(generated.stdout).toBe(`base main\nmerge a~1\n\n  Why a.\n\nmerge b\nmerge ${deleted}\nmerge clash\n`);
  expect(generated.stderr).toMatch(/deleted is gone.*By hand/s);
  expect((await sheet(0, "--list")).stdout).toBe("pu\n");
  await sheet(0, "--delete pu");
  expect(await clone.git("for-each-ref", "--format=%(objectname)", "refs/int/", "refs/heads/pu")).toBe(tip);
});
