import { expect, test } from "vitest";
import { bundleCommand } from "../world/process.ts";
import { Desk } from "./desk.ts";

test("status draws members, stacks, loose commits, changes and the base, with ids that commands take", async () => {
  const desk = await Desk.with({ "feature-api": { "api.txt": "api\n" }, done: { "done.txt": "done\n" } });
  const { world, clone } = desk;
  await desk.sh("git branch fresh", "git checkout -qb feature-ui feature-api");
  await clone.commit({ "ui.txt": "ui\n" }, "Draw it");
  await desk.run("checkout -b test feature-api feature-ui done fresh --base main");
  await clone.commit({ "loose.txt": "loose\n" }, "Loose");
  world.squash("main", "done");
  world.deleteBranch("done");
  await desk.sh("git fetch -q", "echo more >> ui.txt", "echo new > notes.md");

  const drawn = await desk.run("-f --no-color");
  expect(
    drawn
      .replace(/\b[0-9a-f]{7}\b/g, "1234567")
      .replace(/\b[0-9a-f]+:0/g, "12:0")
      .replace(/\d+-\d+-\d+/, "date"),
  ).toBe(`\
╭─ zz [local changes]
│   ut  M ui.txt
│   nm ?? notes.md
│
●   1234567 Loose
┊     12:0 A loose.txt
│
│╭─ fr [fresh] (no commits yet)
├╯
│
│╭─ do [done] (landed)
│●   1234567 Start done
│┊     12:0 A done.txt
├╯
│
│╭─ fu [feature-ui]
│●   1234567 Draw it
│┊     12:0 A ui.txt
││
│├─ fa [feature-api]
│●   1234567 Start feature-api
│┊     12:0 A api.txt
├╯
│
│●  [origin/main] ⏫ 1 new commit
├╯ 1234567 (common base) date Start
`);
  await desk.run("commit -b fr -m Notes nm");
  expect(await desk.sh("git diff --name-only main fresh", "git status --short")).toBe("notes.md\n M ui.txt");
  await desk.run("push -r");
  expect([world.tip("done"), world.read("fresh", "notes.md")]).toEqual([undefined, "new\n"]);
});

test("bash completes commands, options and branches", async () => {
  const desk = await Desk.with({ search: { "search.txt": "search\n" } });
  const script = desk.script(
    "complete",
    `metabranch() { "${bundleCommand("cli").join('" "')}" "$@"; }
    eval "$(metabranch completion bash)"
    after() { COMP_WORDS=(metabranch "$@"); COMP_CWORD=$#; _metabranch; echo "\${COMPREPLY[@]}"; }
    after reb; after pull --r; after commit -b se`,
  );
  expect(await desk.sh(`bash "${script}"`)).toBe("rebase\n--recursive\nsearch");
});
