import { blocksOf, optionalIn, scalarsOf } from "../blocks.ts";
import { type Flaw, failure, misgiving } from "../format.ts";
import { fewPeers, reach } from "../graph.ts";
import { addTo } from "../three-way.ts";
import { satisfies } from "../versions.ts";
import { folderPath } from "../workspaces.ts";
import { type Entry, isInRange, nameOf, rangeOf, rangesIn, type YarnLock, type YarnProject } from "./descriptors.ts";

export function workspaceOf({ id }: Entry): string | undefined {
  return rangeOf(id).startsWith("workspace:") ? folderPath(rangeOf(id).slice("workspace:".length)) : undefined;
}

function withProtocol(range: string): string {
  return /^[a-z][a-z+]*:|^[^@]*\//i.test(range) ? range : `npm:${range}`;
}

export function isSameRange(asked: string | undefined, noted: string | undefined): boolean {
  return asked !== undefined && noted !== undefined && withProtocol(asked || "*") === withProtocol(noted || "*");
}

/** The descriptor that a patch is applied to. */
function patched(descriptor: string): string | undefined {
  const source = /^patch:([^#]*)#/
    .exec(rangeOf(descriptor))?.[1]
    ?.replace(/%(3A|23|25)/g, (code) => decodeURIComponent(code));
  return source && `${nameOf(source)}@${withProtocol(rangeOf(source))}`;
}

interface Links {
  dependencies: ReadonlyMap<string, string>;
  peers: readonly (readonly [name: string, range: string, isRequired: boolean])[];
}

const links = new WeakMap<Entry, Links>();

function linksOf(entry: Entry): Links {
  const known = links.get(entry);
  if (known) return known;
  const fields = blocksOf(entry.body);
  const optional = optionalIn(fields.get("peerDependenciesMeta"));
  const peers = [...fewPeers(scalarsOf(fields.get("peerDependencies")))].map(
    ([name, range]) => [name, range, !optional.has(name)] as const,
  );
  const found = { dependencies: scalarsOf(fields.get("dependencies")), peers };
  links.set(entry, found);
  return found;
}

interface Survey {
  needed: Set<string>;
  /** Those of them that something depends on. */
  targets: Set<string | undefined>;
  flaws: Flaw[];
  /** The names that are some package's peer. */
  shared: Set<string>;
}

/** Walks from the workspaces, as Yarn does. */
export function survey(
  entries: YarnLock["entries"],
  { manifests, resolutions }: YarnProject,
  more: readonly string[] = [],
): Survey {
  const [flaws, shared]: [Flaw[], Set<string>] = [[], new Set()];
  const workspaces = [...new Set(entries.values())].filter((entry) => manifests.has(workspaceOf(entry) ?? "/"));
  const root = workspaces.find((entry) => workspaceOf(entry) === "");
  // Yarn patches TypeScript and a few others of its own accord.
  const builtIn = new Map<string | undefined, string[]>();
  for (const descriptor of entries.keys())
    if (descriptor.includes("builtin<")) addTo(builtIn, patched(descriptor), descriptor);

  const descriptorFor = (parent: Entry, name: string, written: string): string => {
    const isFrom = (from: string): boolean =>
      nameOf(from) === nameOf(parent.id) && ["", parent.version, rangeOf(parent.id)].includes(rangeOf(from));
    const resolution = resolutions
      .get(name)
      ?.find(
        ({ parents, limit }) => parents.every(isFrom) && (!limit || withProtocol(limit) === withProtocol(written)),
      );
    const range = resolution?.range ?? written;
    const plain = `${name}@${withProtocol(range)}`;
    // A path is bound to the package that names it.
    const bound = (): string =>
      `${plain}::locator=${encodeURIComponent(((resolution && root) || parent).id.toWellFormed())}`;
    return entries.has(plain) ? plain : ([`${name}@${range}`, bound()].find((it) => entries.has(it)) ?? plain);
  };

  const walk = (entry: Entry): string[] => {
    const listed = linksOf(entry).dependencies;
    const path = workspaceOf(entry);
    const manifest = manifests.get(path ?? "/");
    const who = path === undefined ? `${nameOf(entry.id)} ${entry.version}` : folderPath(path, "package.json");
    if (path !== undefined && !manifest) flaws.push(misgiving("no manifest", path));
    const wanted = manifest ? new Map(rangesIn(manifest)) : listed;
    for (const name of manifest ? new Set([...listed.keys(), ...wanted.keys()]) : []) {
      const [asked, noted] = [wanted.get(name), listed.get(name)];
      if (!isSameRange(asked, noted))
        flaws.push(failure(`${who} has ${name} as ${asked ?? "nothing"}, but its entry has ${noted ?? "nothing"}.`));
    }
    const descriptors = new Map([...listed].map(([name, range]) => [name, descriptorFor(entry, name, range)]));
    const passedOn = new Set(linksOf(entry).peers.map(([name]) => name));
    for (const [name, descriptor] of descriptors) {
      const target = entries.get(descriptor);
      const needs = `${who} needs ${name} ${rangeOf(descriptor)}`;
      if (!target)
        flaws.push({
          ...(/^(npm|workspace):/.test(rangeOf(descriptor)) && failure(`${needs}, which has no entry.`)),
          key: descriptor,
        });
      else if (workspaceOf(target) === undefined && isInRange(target.version, rangeOf(descriptor)) === false)
        flaws.push(misgiving(descriptor, target.version));
      for (const [peer, range, isRequired] of target ? linksOf(target).peers : []) {
        if (isRequired) shared.add(peer);
        const given = entries.get(descriptors.get(peer) ?? "");
        const isUnmet = given
          ? workspaceOf(given) === undefined && satisfies(given.version, range, true) === false
          : isRequired && !passedOn.has(peer);
        if (isUnmet) flaws.push(misgiving("peer", target?.id, peer));
      }
    }
    return [...descriptors.values()];
  };

  const [walked, targets] = [new Set<Entry>(), new Set<string | undefined>()];
  const needed = reach([...workspaces.map(({ id }) => id), ...more], (descriptor) => {
    const [entry, source] = [entries.get(descriptor), patched(descriptor)];
    const isNew = entry !== undefined && !walked.has(entry);
    if (isNew) walked.add(entry);
    if (source && entries.get(source)?.version !== entry?.version) flaws.push(misgiving("patch", descriptor));
    const next = [source, ...(builtIn.get(descriptor) ?? []), ...(isNew ? walk(entry) : [])];
    for (const target of next) targets.add(target);
    return next;
  });
  return { needed, targets, flaws, shared };
}

/**
 * The descriptors that nothing is seen to need, without what they need in turn. In a file that Yarn wrote they come from
 * `packageExtensions`, which give a package dependencies that its entry does not show.
 */
export function unexplainedIn({ entries }: YarnLock, project: YarnProject): string[] {
  const lacking = ({ needed }: Survey): string[] => [...entries.keys()].filter((descriptor) => !needed.has(descriptor));
  const all = lacking(survey(entries, project));
  if (all.length === 0) return all;
  const { targets } = survey(entries, project, all);
  const first = all.filter((descriptor) => !targets.has(descriptor));
  // Those in a circle all have something that depends on them.
  return [...first, ...lacking(survey(entries, project, first))];
}
