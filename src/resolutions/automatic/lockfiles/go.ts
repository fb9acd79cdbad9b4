import { doubt, type Flaw, type Format, failure, misgiving } from "./format.ts";
import { byText, mergeMaps, pick, sortedByKey } from "./three-way.ts";
import { compareVersions } from "./versions.ts";

/** Hashes, by `module version` for the code and by `module version/go.mod` for the manifest. */
type Sums = ReadonlyMap<string, string>;

interface GoMod {
  /** The version of each module, after replacements. */
  required: ReadonlyMap<string, string>;
  /** Whether those are all the modules that are built. */
  isComplete: boolean;
}

export const goSum: Format<Sums, GoMod> = {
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

  async project(folder) {
    const text = (await folder.read("go.mod")) ?? doubt("There is no go.mod.");
    return { required: requiredBy(text), isComplete: Number(/^go 1\.(\d+)/m.exec(text)?.[1]) >= 17 };
  },

  flaws: (sums, { required }) =>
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
  // other side's new module needs. Those lines come back, since Go takes no offence at a spare one. From Go 1.17, go.mod
  // lists all that is built, so raising a module needs no more than the lines of what go.mod requires.
  mend(draft, { project, sides }) {
    const sums = new Map(draft);
    const [ours, theirs] = sides;
    for (const [{ lock }, other] of [
      [ours, theirs],
      [theirs, ours],
    ] as const) {
      const isWary =
        !project.isComplete || [...project.required.keys()].some((module) => !other.project.required.has(module));
      for (const [key, hash] of lock) {
        const [module = "", version = ""] = key.split(" ");
        const required = project.required.get(module);
        const mayBeNeeded = isWary && (required === undefined || version.endsWith("/go.mod"));
        if (!sums.has(key) && (mayBeNeeded || version.replace("/go.mod", "") === required)) sums.set(key, hash);
      }
    }
    return sums;
  },
};

function inGoOrder(a: string, b: string): number {
  const [[first = "", x = ""], [second = "", y = ""]] = [a.split(" "), b.split(" ")];
  return byText(first, second) || compareVersions(x.replace("/go.mod", ""), y.replace("/go.mod", "")) || byText(x, y);
}

function requiredBy(goMod: string): Map<string, string> {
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
