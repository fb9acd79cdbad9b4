import { expect, test } from "vitest";
import { lines, newWorld } from "../../world/scenario.ts";

const BRANCHES = [
  ...["-x", "--force", "@", "HEAD/x", "refs/heads/main", "origin/main", "__proto__", "1.10", "a".repeat(40), "#12"],
  ...[
    "$(id)`id`;'\"&|<>(){}!%s%2F",
    "ü/日本語/🚀",
    "no\u00a0break\u2028line\u00a0",
    `${"x".repeat(200)}/${"y".repeat(40)}`,
  ],
];

test("any name that git allows works as a member, and is recovered from the branch alone", async () => {
  const name = "été/$(id)'\"#1%2F@x";
  const label = "🚀 a/b, {c}: %d";
  const config = JSON.stringify({ metabranches: { [name]: { label, branches: ["__proto__", "1.10"] } } });
  const world = await newWorld({
    defaultBranch: "trünk#1",
    files: { ".metabranch.yml": Buffer.from(`\ufeff${config}\r\n`, "utf16le") },
  });
  const pulls = BRANCHES.map((branch, index) =>
    world.openPull(branch, { title: `::error::${branch}`, labels: [label.toUpperCase()], files: { [index]: "x\n" } }),
  );

  const first = await world.build();
  expect(first.standings().sort()).toEqual(BRANCHES.map((branch) => `${branch} included`).sort());
  expect(first.annotations).toEqual([]);
  for (const pull of pulls) expect(pull.report()).toContain(pull.sha.slice(0, 7));

  for (const ref of Object.keys(world.refs("refs/metabranch"))) world.deleteRef(ref);
  const second = await world.build({ inputs: { only: JSON.stringify([name]) } });
  expect(second.metabranch()).toMatchObject({ name, outcome: "unchanged", sha: world.tip(name), strays: [] });
});

test("any label after the prefix makes a branch", async () => {
  const world = await newWorld();
  const names = ["../main", "QA 2.lock", "🚀".repeat(39), "@{1}"];
  const labels = names.map((name) => `metabranch:${name}`);
  const pull = world.openPull("search", { labels, files: { "search.txt": "s\n" } });

  const run = await world.build();
  const built = run.result.metabranches.map(({ name }) => [name.startsWith("metabranch/"), world.merged(name)]);
  expect(built).toEqual(names.map(() => [true, [pull.sha]]));
});

test("any path is merged, answered and reported as it is", async () => {
  const paths = ["-x", "a b\tc\nd", '"q"\\', ":(glob)*", "[a]?", "é/e\u0301", "__proto__", "CON/aux.", " x ", "a:b"];
  const each = (suffix: string, text: string) => Object.fromEntries(paths.map((path) => [path + suffix, text]));
  const config = "metabranches:\n  staging:\n    branches: [a, b, c]\n    paths: {'*.list': union}\n";
  const world = await newWorld({ config, files: { ...each("", lines()), ...each(".list", "") } });
  world.commit("a", { ...each("", lines({ 2: "a" })), ...each(".list", "a\n") });
  world.commit("b", { ...each("", lines({ 12: "b" })), ...each(".list", "b\n") });
  world.commit("c", each("", lines({ 2: "c" })));

  const run = await world.build();
  expect(run.standings()).toEqual(["a included", "b resolved", "c conflict"]);
  expect(
    run
      .member("c")
      .conflicts?.map(({ path }) => path)
      .sort(),
  ).toEqual(paths.toSorted());
  for (const path of paths)
    expect(world.read("staging", path) + world.read("staging", `${path}.list`)).toBe(
      `${lines({ 2: "a", 12: "b" })}a\nb\n`,
    );
});
