import { bodyOf, headOf, unquoted } from "../blocks.ts";
import { doubt, type Flaw, type Format, failure, misgiving } from "../format.ts";
import { reach } from "../graph.ts";
import { textOf, textsOf } from "../json.ts";
import { satisfies } from "../versions.ts";
import { folderPath } from "../workspaces.ts";
import {
  draftYarnLock,
  type Entry,
  grouped,
  isInRange,
  nameOf,
  pooled,
  rangeOf,
  rangesIn,
  unify,
  type YarnLock,
  type YarnProject,
  yarnProject,
} from "./descriptors.ts";

export const yarnClassic: Format<YarnLock, YarnProject> = {
  parse(text) {
    const [header = "", ...blocks] = `\n${text}`.split(/\n(?=[^\s#])/);
    if (!header.includes("# yarn lockfile v1")) doubt("It is no lockfile of Yarn 1.");
    const entries = new Map<string, Entry>();
    const bodies = new Map<string, string>();
    for (const block of blocks) {
      const [head, body] = [headOf(block), bodyOf(block).trimEnd()];
      const version = unquoted(/^ {2}version (.*)/m.exec(body)?.[1] ?? "");
      if (!head.endsWith(":") || !version) doubt(`The entry of ${head} is damaged.`);
      const descriptors = head.slice(0, -1).split(", ").map(unquoted);
      const [first = ""] = descriptors;
      const source = isInRange(version, rangeOf(first)) === undefined ? /^ {2}resolved (.*)/m.exec(body)?.[1] : "";
      let id = `${nameOf(first)}@${version} ${source ?? first}`;
      // Merges by hand leave one package with two entries, which may differ.
      if (bodies.has(id)) id += first;
      bodies.set(id, body);
      const entry = { id, version, body };
      for (const descriptor of descriptors) entries.set(descriptor, entry);
    }
    return { header: `${header.slice(1).trimEnd()}\n\n`, entries };
  },

  write(lock) {
    const quoted = (key: string): string => (/^(true|false|[^a-zA-Z])|[:\s\\",[\]]/.test(key) ? `"${key}"` : key);
    const blocks = grouped(lock).map(({ descriptors, body }) => `\n${descriptors.map(quoted).join(", ")}:\n${body}\n`);
    return lock.header + blocks.join("");
  },

  project: (folder) => yarnProject(folder),

  flaws({ entries }, project) {
    const flaws: Flaw[] = [];
    const direct = directDescriptors(project);
    for (const [descriptor, who] of dependents(entries, project)) {
      const [name, range, entry] = [nameOf(descriptor), rangeOf(descriptor), entries.get(descriptor)];
      const resolutions = project.resolutions.get(name) ?? [];
      const needs = `${who} needs ${name} ${range}`;
      if (!entry) {
        // Yarn rewrites a path as it goes, and lets a resolution stand in for the descriptor.
        const isCertain = !/^(file:|link:|\.)/.test(range) && resolutions.length === 0;
        flaws.push({ ...(isCertain && failure(`${needs}, which has no entry.`)), key: descriptor });
      } else if (resolutions.length === 0) {
        if (isInRange(entry.version, range) === false)
          flaws.push({ ...failure(`${needs}, but gets ${entry.version}.`), key: descriptor + entry.id });
      } else if (!direct.has(descriptor) && !resolutions.every((it) => isInRange(entry.version, it.range))) {
        flaws.push(misgiving(descriptor, entry.version, JSON.stringify(resolutions)));
      }
    }
    return flaws;
  },

  draft: (...locks) => draftYarnLock(locks, () => doubt("One version has two different entries.")),

  mend(draft, { project, sides, isInherited }) {
    const locks = sides.map(({ lock }) => lock);
    const pool = pooled(draft, locks);
    const direct = directDescriptors(project);
    for (const [descriptor, entry] of pool) {
      const resolutions = project.resolutions.get(nameOf(descriptor)) ?? [];
      const [only] = resolutions;
      const forced =
        resolutions.length === 1 && only?.parents.length === 0 && pool.get(`${nameOf(descriptor)}@${only.range}`);
      if (
        forced &&
        !direct.has(descriptor) &&
        !isInRange(entry.version, only.range) &&
        !isInherited(misgiving(descriptor, entry.version, JSON.stringify(resolutions)))
      )
        pool.set(descriptor, forced);
    }
    // The file says nothing of peers. What a project shares with its packages, it depends on itself.
    const shared = new Set(
      [...project.manifests.values()].flatMap((manifest) => rangesIn(manifest).map(([name]) => name)),
    );
    unify(pool, dependents(pool, project).keys(), shared, locks);
    const needed = dependents(pool, project);
    // What nothing needed on a side is no orphan of this merge, and Yarn may know better.
    const explained = sides.map((side) => dependents(side.lock.entries, side.project));
    const isStray = (descriptor: string): boolean =>
      draft.entries.has(descriptor) &&
      locks.every(({ entries }, index) => !entries.has(descriptor) || !explained[index]?.has(descriptor));
    return {
      ...draft,
      entries: new Map([...pool].filter(([descriptor]) => needed.has(descriptor) || isStray(descriptor))),
    };
  },
};

/** Resolutions do not apply to what a project without workspaces asks for itself. */
function directDescriptors({ manifests }: YarnProject): Set<string> {
  return new Set(rangesIn(manifests.get("") ?? {}).map(([name, range]) => `${name}@${range}`));
}

/** Every descriptor that is needed, with one of those that need it. */
function dependents(entries: YarnLock["entries"], { manifests, resolutions }: YarnProject): Map<string, string> {
  const workspaces = new Map(
    [...manifests].filter(([path]) => path !== "").map(([, it]) => [textOf(it.name), textOf(it.version)]),
  );
  const found = new Map<string, string>();
  const note = (who: string, ranges: Iterable<readonly [string, string]>): string[] =>
    [...ranges].flatMap(([name, range]) => {
      const [descriptor, local] = [`${name}@${range}`, workspaces.get(name)];
      if (found.has(descriptor) || (local !== undefined && satisfies(local, range))) return [];
      found.set(descriptor, who);
      return [descriptor];
    });
  for (const [path, manifest] of manifests) note(folderPath(path, "package.json"), onePerName(manifest));
  for (const [name, list] of resolutions)
    note(
      "package.json",
      list.map(({ range }) => [name, range]),
    );
  const walked = new Set<Entry>();
  reach([...found.keys()], (descriptor) => {
    const entry = entries.get(descriptor);
    if (!entry || walked.has(entry)) return [];
    walked.add(entry);
    const lines = entry.body
      .split(/^(?= {2}\S)/m)
      .filter((field) => /^ {2}(optionalD|d)ependencies:/.test(field))
      .join("\n");
    const ranges = [...lines.matchAll(/^ {4}(\S+) (.*)/gm)].map(
      ([, name = "", range = ""]) => [unquoted(name), unquoted(range)] as const,
    );
    return note(`${nameOf(descriptor)} ${entry.version}`, ranges);
  });
  return found;
}

/** Of a name in several sections, Yarn 1 keeps the first range that says something. */
function onePerName(manifest: Readonly<Record<string, unknown>>): Map<string, string> {
  const ranges = new Map<string, string>();
  for (const section of ["optionalDependencies", "dependencies", "devDependencies"])
    for (const [name, range] of textsOf(manifest[section]))
      if ((ranges.get(name) || "*") === "*") ranges.set(name, range);
  return ranges;
}
