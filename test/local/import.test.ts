import { expect, test } from "vitest";
import type { Clone } from "../world/clone.ts";
import { lines, newWorld } from "../world/scenario.ts";

const CONFIG = "# Ours, with care.\nmetabranches:\n  qa: # for the testers\n    label: qa\n";

/**
 * In the clone, `pu` merges `a`, which has grown since; `clash`, with a resolution; and `b`, with a fix-up. They are
 * built on `stable`, so that committing the file to the default branch leaves the tree as it is.
 */
async function withIntegration() {
  const world = await newWorld({ config: CONFIG });
  world.setBranch("stable", "main");
  for (const name of ["a", "clash"]) world.commit(name, { "app.txt": lines({ 2: name }) });
  world.commit("a", { "later.txt": "not ready\n" });
  const clone = await world.clone();
  clone.write({ ".git/resolved": lines({ 2: "both" }) });
  await succeed(
    clone,
    `git switch -qc b; echo b > b.txt; git add b.txt; git commit -qm B
    git switch -qc pu main; git merge -q --no-ff -m "Merge remote-tracking branch 'origin/a' into pu" origin/a~1
    git merge -q origin/clash || cp .git/resolved app.txt
    git commit -qam "Merge pull request #7 from author/clash" -m "Say why"
    git merge -q --no-ff --no-edit b
    echo fixed > b.txt; git commit -qam Fix; git update-ref refs/merge-fix/b HEAD
    git reset -q --soft HEAD^; git commit -q --amend --no-edit; git switch -q main`,
  );
  const tree = await clone.git("rev-parse", "pu^{tree}");

  /** Imports, does what the output says, and builds. Returns the output. */
  const importAndBuild = async (...args: string[]) => {
    const run = await clone.runCli(["import", ...args]);
    expect(run.status, run.log).toBe(0);
    expect(clone.read(".metabranch.yaml").slice(0, CONFIG.length)).toBe(CONFIG);
    for (const [, tool, rest = ""] of run.stdout.matchAll(/^ {2}(git|metabranch) (.*)/gm)) {
      const done = await (tool === "git" ? clone.shell(`git ${rest}`) : clone.runCli(rest.split(" ")));
      expect(done.status, done.log).toBe(0);
    }
    await succeed(clone, "git commit -qam Import; git push -q origin main");
    const built = await clone.runCli(["build", "pu", "--push"], {
      token: world.github.accounts.issue("pat", { login: "author" }),
    });
    expect(built.status, built.log).toBe(0);
    expect(world.tree("pu"), built.log).toBe(tree);
    return run;
  };
  return { world, clone, importAndBuild };
}

async function succeed(clone: Clone, script: string): Promise<void> {
  const { status, log } = await clone.shell(script);
  expect(status, log).toBe(0);
}

test("a sheet becomes an entry that builds the same tree, and is never written over one", async () => {
  const { world, clone, importAndBuild } = await withIntegration();
  clone.write({
    ".git/typed":
      "base origin/stable\nmerge origin/a~1\n  Only its start.\n. merge old\nmerge origin/clash -X patience\npause\nmerge b\nfixup refs/merge-fix/b\n",
  });
  await clone.runCli(["sheet", "--generate", "--edit", "pu"], { env: { GIT_EDITOR: "cp .git/typed" } });

  const run = await importAndBuild("pu");
  expect(run.stderr).toContain("refs/int/pu:6: `pause` is not carried over");
  const file = clone.read(".metabranch.yaml");
  expect(file.slice(CONFIG.length)).toBe(`  pu:
    base: stable
    adopt: true
    branches:
      - branch: a
        at: ${world.sha("a~1")}
        note: Only its start.
      # Set aside: merge old
      - branch: clash
        options:
          - -Xpatience
      - branch: b
        fixup: refs/merge-fix/b
`);

  const again = await clone.runCli(["import", "pu"]);
  expect([again.status, again.stderr]).toEqual([1, expect.stringContaining("--print")]);
  const printed = await clone.runCli(["import", "pu", "--print"]);
  expect(printed.stdout).toBe(`version: 1\nmetabranches:\n${file.slice(CONFIG.length)}`);
  expect(clone.read(".metabranch.yaml")).toBe(file);
});

test("a hand-made branch does, with git's and GitHub's subjects, and a branch that was deleted", async () => {
  const { world, clone, importAndBuild } = await withIntegration();
  await succeed(clone, "git push -q origin pu; git branch -qD pu b; git update-ref -d refs/merge-fix/b");

  const run = await importAndBuild("pu", "--base", "stable");
  expect(run.log).not.toContain("metabranch learn");
  expect(world.merged("pu", "stable")).toEqual(["a~1", "clash", "b"].map((name) => world.sha(name)));
  expect(clone.read(".metabranch.yaml")).toContain("- branch: clash\n        note: Say why\n");
});

test("a maintainer's redo script does, with its pin, its marker and its fix-up", async () => {
  const { clone, importAndBuild } = await withIntegration();
  const topics = "a~1\nclash\n### match next\n\nb\n1234abc pick Tidy up\n";
  clone.write({ "redo.sh": `#!/bin/sh\n# stable..pu\nMeta/Reintegrate "$@" <<\\EOF\n${topics}EOF\n` });

  const run = await importAndBuild("redo.sh");
  expect(run.stderr).toContain('redo.sh:9: "1234abc pick Tidy up" is not carried over');
  expect(clone.read(".metabranch.yaml")).toContain(
    "# ### match next\n      - branch: b\n        fixup: refs/merge-fix/b\n",
  );
});

test("a branch that two people merged into lists each member once, and names what was committed by hand", async () => {
  const { clone } = await withIntegration();
  await succeed(
    clone,
    `git switch -qc team main; git merge -q --no-ff --no-edit b; theirs=$(git rev-parse HEAD); git reset -q --hard main
    git merge -q --no-ff -m "Merge branch 'a' into team" origin/a~1
    git merge -q -m "Merge branch 'team' of example.com:project into team" $theirs
    git merge -q -m "Merge branch 'a' into team" origin/a
    git merge -q -m "Merge pull request #9 from outsider/main" $(git commit-tree -p main -m Fork main^{tree})
    echo x > x; git add x; git commit -qm "By hand"`,
  );
  const run = await clone.runCli(["import", "team", "--print"]);
  expect(run.stdout).toContain("branches:\n      - b\n      - a\n      - imported/pull-9\n");
  expect(run.stderr).toMatch(
    /\(By hand\) is not a merge.*a is merged more than once.*git push origin b \w+:refs.heads.imported.pull-9\n/s,
  );

  const wrong = await clone.runCli(["import", "team", "--name", "main"]);
  expect([wrong.status, clone.read(".metabranch.yaml")]).toEqual([2, CONFIG]);
});
