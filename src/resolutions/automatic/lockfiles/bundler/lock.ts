import { doubt } from "../format.ts";
import { addTo, byText, sortedByKey } from "../three-way.ts";

export interface Gem {
  /** The lines above `specs:` in its section. */
  source: string;
  version: string;
  /** Its text for each platform, by `name (version-platform)`. */
  builds: Map<string, string>;
}

export interface GemLock {
  sources: readonly string[];
  gems: ReadonlyMap<string, Gem>;
  /** The lines of the other sections, by title. Each has a key: a gem's name, a build, or the line itself. */
  sections: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

/** In these sections, each line stands by itself. */
const KEYS = new Map([
  ["PLATFORMS", /\S+/],
  ["DEPENDENCIES", /[^\s!]+/],
  ["CHECKSUMS", /(?<= )\S+ \S+/],
]);

export function parseGemLock(text: string): GemLock {
  const sources: string[] = [];
  const gems = new Map<string, Gem>();
  const sections = new Map<string, Map<string, string>>();
  for (const section of text.split(/\n(?=\S)/).map((it) => it.trimEnd())) {
    const [title = "", ...lines] = section.split("\n");
    if (!/^[A-Z ]+$/.test(title) || sections.has(title)) doubt("It has a section that Bundler does not write.");
    const specs = section.indexOf("\n  specs:");
    const key = KEYS.get(title);
    if (specs < 0) {
      sections.set(
        title,
        new Map(key ? lines.map((line) => [key.exec(line)?.[0] ?? "", line]) : [["", lines.join("\n")]]),
      );
      continue;
    }
    const source = section.slice(0, specs);
    sources.push(source);
    for (const spec of section
      .slice(specs)
      .split(/\n(?= {4}\S)/)
      .slice(1)) {
      const [, build = "", name = "", version = ""] =
        /^ {4}((\S+) \(([^-)]+)(?:-[^)]*)?\))/.exec(spec) ?? doubt("It has a line that is no gem.");
      const gem = gems.get(name) ?? { source, version, builds: new Map() };
      if (gem.source !== source || gem.version !== version) doubt(`It has ${name} twice.`);
      gem.builds.set(build, spec);
      gems.set(name, gem);
    }
  }
  return sections.has("DEPENDENCIES") ? { sources, gems, sections } : doubt("It has no DEPENDENCIES.");
}

export function writeGemLock({ sources, gems, sections }: GemLock): string {
  const specs = new Map<string, [string, string][]>();
  for (const { source, builds } of gems.values()) for (const build of builds) addTo(specs, source, build);
  const texts = (lines: Iterable<[string, string]>): string[] => sortedByKey(lines, byFullName).map(([, text]) => text);
  const ofSources = sources.map((source) => [source, "  specs:", ...texts(specs.get(source) ?? [])]);
  const others = [...sections].map(([title, lines]) => [title, ...texts(lines)]);
  return `${[...ofSources, ...others].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Bundler sorts by `name-version-platform`. */
function byFullName(a: string, b: string): number {
  return byText(a.replace(" (", "-").replace(")", ""), b.replace(" (", "-").replace(")", ""));
}

/** The name and the requirements in each of the lines. */
export function requirementsIn(lines: Iterable<string>): [name: string, requirements: string][] {
  return [...lines].map((line) => [/[^\s!]+/.exec(line)?.[0] ?? "", /\(([^()]*)\)/.exec(line)?.[1] ?? ""]);
}

export function requirementsOf(gem: Gem | undefined): [name: string, requirements: string][] {
  return requirementsIn([...(gem?.builds.values() ?? [])].flatMap((text) => text.split("\n").slice(1)));
}
