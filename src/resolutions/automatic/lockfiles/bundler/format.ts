import { doubt, type Flaw, type Format, failure, misgiving } from "../format.ts";
import { reach } from "../graph.ts";
import { addTo, isPresent, mergeMaps, mergeSets, orSurvivor, pick, type Settle } from "../three-way.ts";
import { higher } from "../versions.ts";
import { type Gem, type GemLock, parseGemLock, requirementsIn, requirementsOf, writeGemLock } from "./lock.ts";
import { compareGemVersions, meets } from "./versions.ts";

/**
 * The Gemfile is Ruby, which we do not run. This is what its `gem` lines say, by name. A line of the lockfile is trusted
 * where a side has it beside the same words.
 */
type Gemfile = ReadonlyMap<string, string[]>;

const NONE: ReadonlyMap<string, string> = new Map();

const SETTLED = new Map<string, Settle<string>>([
  ["BUNDLED WITH", orSurvivor((_, ours, theirs) => higher(undefined, ours, theirs, String, compareGemVersions))],
  // Mending takes the line that the Gemfile asks for.
  ["DEPENDENCIES", orSurvivor((_, ours, theirs) => [ours, theirs].sort()[0])],
]);

export const bundler: Format<GemLock, Gemfile> = {
  parse: parseGemLock,
  write: writeGemLock,

  async project(folder) {
    const text = (await folder.read("Gemfile")) ?? doubt("There is no Gemfile.");
    if (/^<{7} /m.test(text)) doubt("The Gemfile has a conflict.");
    const gemfile = new Map<string, string[]>();
    const lines = text.split("\n").map((line) =>
      line
        .replace(/(^|\s)#.*/, "")
        .trim()
        .replaceAll("'", '"'),
    );
    for (const line of lines.join("\n").replaceAll(",\n", ",").split("\n")) {
      const [, name, rest = ""] = /^gem[ (]+"([^"]+)"(.*)/.exec(line) ?? [];
      // These options do not reach the lockfile.
      const words = rest
        .replaceAll(" ", "")
        .replace(/,:?(require|groups?)(:|=>)(\[[^[\]]*\]|%[wi]\[[^[\]]*\]|[^,]*)/g, "");
      if (name) addTo(gemfile, name, words);
    }
    return gemfile;
  },

  flaws({ gems, sections }, gemfile) {
    const flaws: Flaw[] = [];
    const listed = sections.get("DEPENDENCIES") ?? NONE;
    for (const name of new Set([...listed.keys(), ...gemfile.keys()])) {
      const isPinned = listed.get(name)?.endsWith("!");
      flaws.push(
        misgiving("Gemfile", name, wordsOn(gemfile, name), listed.get(name), isPinned ? gems.get(name)?.source : ""),
      );
    }
    const checksums = sections.get("CHECKSUMS");
    const check = (who: string, [name, requirements]: [string, string]): string | undefined => {
      const [gem, needs] = [gems.get(name), `${who} needs ${name} ${requirements}`.trim()];
      // A gem of the Gemfile may be for a platform that the lockfile does not have.
      if (!gem && name !== "bundler")
        flaws.push({ ...failure(`${needs}, which has no entry.`), excuse: name }, { key: name });
      if (gem && !meets(gem.version, requirements)) flaws.push(failure(`${needs}, but gets ${gem.version}.`));
      return gem && name;
    };
    reach(
      requirementsIn(listed.values())
        .map((it) => check("The Gemfile", it))
        .filter(isPresent),
      (name) => {
        const gem = gems.get(name);
        for (const build of gem?.builds.keys() ?? [])
          if (checksums && !checksums.has(build)) flaws.push(misgiving("checksum", build));
        return requirementsOf(gem).map((it) => check(`${name} ${gem?.version}`, it));
      },
    );
    return flaws;
  },

  draft(ancestor, ours, theirs) {
    const sections = mergeMaps(ancestor?.sections, ours.sections, theirs.sections, (a, o, t, title) => {
      if (!o || !t) return pick(a, o, t, undefined, (lines) => [...lines.values()].join("\n"));
      return mergeMaps(a, o, t, (was, mine, other) => pick(was, mine, other, SETTLED.get(title)));
    });
    const identity = ({ source, builds }: Gem): string => [source, ...builds.values()].join("\n");
    const gems = mergeMaps(ancestor?.gems, ours.gems, theirs.gems, (a, o, t) =>
      pick(a, o, t, orSurvivor(mergeGem), identity),
    );
    return { sources: [...mergeSets(undefined, ours.sources, theirs.sources)], gems, sections };
  },

  mend(draft, { project, sides }) {
    const locks = sides.map(({ lock }) => lock);
    const pool = new Map([...locks, draft].flatMap(({ gems }) => [...gems]));
    const listed = new Map(draft.sections.get("DEPENDENCIES"));
    for (const name of new Set([...listed.keys(), ...project.keys()])) {
      const [only, second] = sides.filter((side) => wordsOn(side.project, name) === wordsOn(project, name));
      if (!only || second) continue;
      const line = only.lock.sections.get("DEPENDENCIES")?.get(name);
      if (line === undefined) listed.delete(name);
      else listed.set(name, line);
    }
    const needed = reach(listed.keys(), (name) => requirementsOf(pool.get(name)).map(([it]) => it));
    const gems = new Map([...pool].filter(([name]) => needed.has(name)));
    checkPlatforms(draft, gems, locks);

    const used = new Set([...gems.values()].map(({ source }) => source));
    const isIdle = (source: string): boolean =>
      locks.every((lock) => lock.sources.includes(source)) && source.startsWith("GEM");
    const sources = [...new Set([...draft.sources, ...used])].filter((source) => used.has(source) || isIdle(source));
    if (new Set(sources.map((source) => source.replace(/\n {2}revision: .*/, ""))).size < sources.length)
      doubt("A repository has two revisions.");

    const sections = new Map(draft.sections).set("DEPENDENCIES", listed);
    const noted = sections.get("CHECKSUMS");
    if (noted) {
      const builds = new Set([...gems.values()].flatMap((gem) => [...gem.builds.keys()]));
      const all = [...locks, draft].flatMap((lock) => [...(lock.sections.get("CHECKSUMS") ?? [])]);
      sections.set(
        "CHECKSUMS",
        new Map(all.filter(([build]) => builds.has(build) || (build.startsWith("bundler ") && noted.has(build)))),
      );
    }
    return { sources, gems, sections };
  },
};

function wordsOn(gemfile: Gemfile, name: string): string {
  return [...new Set(gemfile.get(name))]
    .sort()
    .map((words) => `gem${words}`)
    .join("\n");
}

function mergeGem(ancestor: Gem | undefined, ours: Gem, theirs: Gem): Gem {
  if (ours.source !== theirs.source) doubt("A gem has two sources.");
  if (ours.version !== theirs.version)
    return higher(ancestor, ours, theirs, ({ version }) => version, compareGemVersions);
  return { ...ours, builds: mergeMaps(ancestor?.builds, ours.builds, theirs.builds, (a, o, t) => pick(a, o, t)) };
}

/** A gem with native builds has them for the platforms of its own side, which may not be those of the merge. */
function checkPlatforms(draft: GemLock, gems: GemLock["gems"], sides: readonly GemLock[]): void {
  const platformsOf = ({ sections }: GemLock): string => [...(sections.get("PLATFORMS")?.keys() ?? [])].sort().join();
  const buildsOf = (gem: Gem | undefined): string => [...(gem?.builds.keys() ?? [])].sort().join();
  const fitting = sides.filter((side) => platformsOf(side) === platformsOf(draft));
  for (const [name, gem] of fitting.length < sides.length ? gems : []) {
    const isNative = [...gem.builds.keys()].some((build) => build !== `${name} (${gem.version})`);
    const hasBuilds = (side: GemLock): boolean => buildsOf(side.gems.get(name)) === buildsOf(gem);
    const isUnion = sides.every((side) => side.gems.get(name)?.version === gem.version);
    if (isNative && !isUnion && !fitting.some(hasBuilds)) doubt(`${name} may lack a build for a platform.`);
  }
}
