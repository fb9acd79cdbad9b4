import { doubt, type Flaw, type Format, failure, misgiving } from "./format.ts";
import { byText, mergeMaps, pick, sortedByKey } from "./three-way.ts";
import { compareVersions } from "./versions.ts";

/** Hashes, by `module version` for the code and by `module version/go.mod` for the manifest. */
type Sums = ReadonlyMap<string, string>;

/** The version of each module that go.mod requires, after its replacements. */
type Required = ReadonlyMap<string, string>;

export const goSum: Format<Sums, Required> = {
  parse(text) {
    const sums = new Map<string, string>();
    for (const line of text.split("\n").filter(Boolean)) {
      const [, key = "", hash = ""] = /^(\S+ v\S+) (\S+)$/.exec(line) ?? doubt("It has a line that is no checksum.");
      if ((sums.get(key) ?? hash) !== hash) doubt(`${key} has two checksums.`);
      sums.set(key, hash);
    }
    return sums;
  },

  write: (sums) =>
    sortedByKey(sums, inGoOrder)
      .map(([key, hash]) => `${key} ${hash}\n`)
      .join(""),

  project: async (folder) => requiredBy((await folder.read("go.mod")) ?? doubt("There is no go.mod.")),

  flaws: (sums, required) =>
    [...required].flatMap(([module, version]): Flaw[] => {
      const key = `${module} ${version}`;
      // Go needs no checksum for a module of the same go.work, nor for code that it never builds.
      if (!sums.has(`${key}/go.mod`))
        return [{ ...failure(`go.mod needs ${key}, which has no checksum.`), excuse: key }, { key }];
      return sums.has(key) ? [] : [misgiving(key, "code")];
    }),

  draft: (ancestor, ours, theirs) =>
    mergeMaps(ancestor, ours, theirs, (a, o, t) => (o && t ? pick(undefined, o, t) : pick(a, o, t))),

  // What a module needs in turn is written only in that module, so a line that one side has dropped may be one that the
  // other side's new module needs. Go takes no offence at a spare line. Only the code of a version that go.mod has
  // replaced with another is certain not to be built.
  mend(draft, { project, sides }) {
    const sums = new Map(draft);
    for (const [key, hash] of sides.flatMap(({ lock }) => [...lock])) {
      const [module = "", version = ""] = key.split(" ");
      if (version.endsWith("/go.mod") || (project.get(module) ?? version) === version)
        sums.set(key, sums.get(key) ?? hash);
    }
    return sums;
  },
};

function inGoOrder(a: string, b: string): number {
  const [[first = "", x = ""], [second = "", y = ""]] = [a.split(" "), b.split(" ")];
  return byText(first, second) || compareVersions(x.replace("/go.mod", ""), y.replace("/go.mod", "")) || byText(x, y);
}

function requiredBy(goMod: string): Required {
  const required = new Map<string, string>();
  const replacements = new Map<string, string[]>();
  let block: string | undefined;
  for (const line of goMod.split("\n")) {
    const words: string[] = line.split("//")[0]?.match(/[()]|[^\s"()]+/g) ?? [];
    if (/^(<{7}|>{7})/.test(line)) doubt("go.mod has a conflict.");
    if (words.at(-1) === "(" || words[0] === ")") {
      block = words[0] === ")" ? undefined : words[0];
      continue;
    }
    const [verb, module, version] = block ? [block, ...words] : words;
    if (
      verb === "require" &&
      module &&
      version &&
      (compareVersions(version, required.get(module) ?? version) ?? 0) >= 0
    )
      required.set(module, version);
    if (verb === "replace" && module)
      replacements.set(version === "=>" ? module : `${module} ${version}`, words.slice(words.indexOf("=>") + 1));
  }
  return new Map(
    [...required].flatMap(([name, own]) => {
      const [module, version] = replacements.get(`${name} ${own}`) ?? replacements.get(name) ?? [name, own];
      return module && version ? [[module, version]] : [];
    }),
  );
}
