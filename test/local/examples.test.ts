import { expect, test } from "vitest";
import { newWorld } from "../world/scenario.ts";
import { Desk } from "./desk.ts";

test("one developer, two pull requests: from empty branches to a push and a new base", async () => {
  const world = await newWorld({ defaultBranch: "master" });
  const desk = await Desk.in(world);
  const [engine, calendar] = ["smart-schedule-engine", "smart-schedule-calendar"];
  await desk.sh("git checkout master", "git pull");
  await desk.sh(
    `git checkout -b ${engine}`,
    "git checkout master",
    `git checkout -b ${calendar}`,
    "git checkout master",
  );
  await desk.run(`checkout -b smart-schedule-test ${engine}`);
  await desk.run(`add ${calendar}`);

  const engineFiles = ["src/scheduler/engine.py", "src/scheduler/rules.py"];
  const calendarFiles = ["src/calendar/explanations.ts", "src/calendar/suggestion_panel.tsx"];
  desk.clone.write(Object.fromEntries([...engineFiles, ...calendarFiles].map((path) => [path, `${path}\n`])));
  await desk.clone.git("add", ...engineFiles);
  await desk.run('commit -m "Tune slot ranking for recurring tasks"', desk.editor(`s/^?/${engine}/`));
  await desk.clone.git("add", ...calendarFiles);
  await desk.run('commit -m "Clarify why each suggested slot was chosen"', desk.editor(`s/^?/${calendar}/`));

  expect(await desk.run("push")).toContain("`metabranch push -r` pushes the members too");
  expect([world.tip(engine), world.tree("smart-schedule-test")]).toEqual([undefined, await desk.tree()]);
  await desk.run("push -r");
  expect([world.files(engine), world.files(calendar)]).toEqual([
    ["app.txt", ...engineFiles],
    ["app.txt", ...calendarFiles],
  ]);

  expect(await desk.run("rebase")).toBe("Already up to date.\n");
  const master = world.commit("master", { "news.txt": "news\n" });
  await desk.sh("git fetch -q origin master:master");
  await desk.run("rebase master");
  expect([desk.clone.read("news.txt"), await desk.sh(`git rev-parse ${engine}`)]).toEqual([
    "news\n",
    world.tip(engine),
  ]);
  await desk.run("rebase -r master");
  expect(await desk.sh(`git rev-parse ${engine}~ ${calendar}~`)).toBe(`${master}\n${master}`);

  await desk.run("rebase -i", desk.editor(`/^branch ${calendar}/d`));
  expect([(await desk.log(`master..${engine}`)).length, await desk.log(`master..${calendar}`)]).toEqual([2, []]);
  await desk.run("rebase -r -i master", desk.editor("2s/^pick/fixup/"));
  expect(await desk.log(`master..${engine}`)).toEqual(["Tune slot ranking for recurring tasks"]);
  expect(await desk.sh(`git diff --name-only ${engine} HEAD`, "git status --short")).toBe(".metabranch.yaml");
});

test("two teams: refresh, add and remove a dependency, and send a fix to each", async () => {
  const world = await newWorld({ defaultBranch: "master" });
  const [policy, screen, copy] = ["approval-policy-engine", "invoice-review-screen", "approval-notification-copy"];
  for (const name of [policy, screen, copy]) world.commit(name, { [`${name}.txt`]: "one\n" }, { message: "One" });
  const desk = await Desk.in(world);
  await desk.sh(`git checkout -q ${screen}`, "git checkout master");
  await desk.run(`checkout -b invoice-approval-test ${policy} ${screen}`);

  world.commit(policy, { [`${policy}.txt`]: "two\n" }, { message: "Two" });
  await desk.run("pull -r");
  expect(desk.clone.read(`${policy}.txt`)).toBe("two\n");
  world.commit("master", { "news.txt": "news\n" });
  await desk.run("pull -r master");
  expect(desk.clone.read("news.txt")).toBe("news\n");

  await desk.run(`add ${copy}`);
  await desk.run("rebase master");
  expect(desk.clone.read(`${copy}.txt`)).toBe("one\n");
  await desk.run(`remove ${copy}`);
  await desk.run("rebase master");
  expect(await desk.sh("git ls-files")).not.toContain(copy);

  desk.clone.write({ [`${policy}.txt`]: "fixed\n" });
  await desk.run('commit -a -m "Fix the policy"');
  await desk.clone.commit({ [`${screen}.txt`]: "fixed\n" }, "Fix the screen");
  await desk.run("rebase");
  expect([await desk.log(`master..${policy}`), await desk.log(`master..${screen}`)]).toEqual([
    ["One", "Two", "Fix the policy"],
    ["One", "Fix the screen"],
  ]);
});
