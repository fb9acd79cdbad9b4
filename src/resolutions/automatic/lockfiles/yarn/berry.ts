import { blocksOf, bodyOf, childrenOf, mergeBlock, optionalIn, scalarOf, scalarsOf } from "../blocks.ts";
import { doubt, type Flaw, type Format, failure, misgiving } from "../format.ts";
import { doubledPeers, reach } from "../graph.ts";
import { addTo, byText, sortedByKey } from "../three-way.ts";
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

// `yarn install --immutable` fails unless it would write the same text, so an orphan or a line out of order is an error.

export const yarnBerry: Format<YarnLock, YarnProject> = {
  parse(text) {
    const start = text.search(/^__metadata:/m);
    const blocks = blocksOf(start < 0 ? doubt("It has no __metadata.") : text.slice(start));
    const header = text.slice(0, start) + blocks.get("__metadata");
    blocks.delete("__metadata");
    const entries = new Map<string, Entry>();
    for (const [key, block] of blocks) {
      const fields = childrenOf(block);
      const entry = {
        id: scalarOf(fields.get("resolution")),
        version: scalarOf(fields.get("version")),
        body: bodyOf(block),
      };
      for (const descriptor of key.split(", ")) entries.set(descriptor, entry);
    }
    return { header, entries };
  },

  write(lock) {
    const blocks = grouped(lock).map(({ descriptors, body }): [string, string] => [descriptors.join(", "), body]);
    if (blocks.some(([key]) => key.length > 1020)) doubt("An entry has too many descriptors.");
    return `${[lock.header, ...sortedByKey(blocks).map(([key, body]) => `"${key}":\n${body}`)].join("\n\n")}\n`;
  },

  project: (folder, locks) =>
    yarnProject(
      folder,
      locks.flatMap(({ entries }) => [...entries.values()].flatMap((entry) => workspaceOf(entry) ?? [])),
    ),

  flaws(lock, project) {
    const { needed, flaws, shared } = survey(lock.entries, project);
    const entries = new Set<Entry>();
    for (const [descriptor, entry] of lock.entries) {
      if (needed.has(descriptor)) entries.add(entry);
      else
        flaws.push({
          ...failure(`Nothing needs ${descriptor}, which has an entry.`),
          excuse: `unexplained ${descriptor}`,
        });
      // Yarn adds dependencies to some packages by `packageExtensions`, and the file does not say to which.
      if (!needed.has(descriptor)) flaws.push({ key: `unexplained ${descriptor}` });
    }
    const ids = new Set<string>();
    for (const { id } of entries) {
      if (ids.has(id)) flaws.push(failure(`${id} has two entries.`));
      ids.add(id);
    }
    const order = [...new Set(lock.entries.values())].map(({ body }) => body);
    const written = sortedByKey(grouped(lock).map(({ descriptors, body }) => [descriptors.join(", "), body]));
    if (written.some(([, body], index) => body !== order[index])) flaws.push(misgiving("out of order"));
    return [
      ...flaws,
      ...doubledPeers(
        [...entries].map(({ id, version }) => ({ name: nameOf(id), version })),
        shared,
      ),
    ];
  },

  draft(ancestor, ours, theirs) {
    const merge = (a: string | undefined, o: string, t: string): string =>
      bodyOf(mergeBlock(a && `entry:\n${a}`, `entry:\n${o}`, `entry:\n${t}`));
    return draftYarnLock([ancestor, ours, theirs], (a, o, t) => inYarnOrder(merge(a, o, t)));
  },

  mend(draft, { project, sides }) {
    const [ours, theirs] = sides;
    // The header names the way in which checksums are made.
    if (ours.lock.header !== theirs.lock.header) doubt("The sides were written by different versions of Yarn.");
    const locks = [ours.lock, theirs.lock];
    const pool = pooled(draft, locks);
    const explained = sides.map((side) => survey(side.lock.entries, side.project).needed);
    const unexplained = [...draft.entries.keys()].filter((descriptor) =>
      locks.some(({ entries }, index) => entries.has(descriptor) && !explained[index]?.has(descriptor)),
    );
    const first = survey(pool, project, unexplained);
    unify(pool, first.needed, first.shared, locks);
    const { needed } = survey(pool, project, unexplained);
    return { ...draft, entries: new Map([...pool].filter(([descriptor]) => needed.has(descriptor))) };
  },
};

const FIELDS = [
  "version",
  "resolution",
  "dependencies",
  "peerDependencies",
  "dependenciesMeta",
  "peerDependenciesMeta",
  "bin",
  "checksum",
  "conditions",
  "languageName",
  "linkType",
];

function inYarnOrder(body: string): string {
  return sortedByKey(blocksOf(body), (a, b) => FIELDS.indexOf(a) - FIELDS.indexOf(b))
    .map(([field, block]) =>
      block.includes("\n")
        ? [`  ${field}:`, ...sortedByKey(childrenOf(block), byText).map(([, text]) => text)].join("\n")
        : block,
    )
    .join("\n");
}

function workspaceOf({ id }: Entry): string | undefined {
  return rangeOf(id).startsWith("workspace:") ? folderPath(rangeOf(id).slice("workspace:".length)) : undefined;
}

function withProtocol(range: string): string {
  return /^[a-z][a-z+]*:|^[^@]*\//i.test(range) ? range : `npm:${range}`;
}

/** The descriptor that a patch is applied to. */
function patched(descriptor: string): string | undefined {
  const source = /^patch:([^#]*)#/
    .exec(rangeOf(descriptor))?.[1]
    ?.replace(/%(3A|23|25)/g, (code) => decodeURIComponent(code));
  return source && `${nameOf(source)}@${withProtocol(rangeOf(source))}`;
}

interface Survey {
  needed: Set<string>;
  flaws: Flaw[];
  /** The names that are some package's peer. */
  shared: Set<string>;
}

/** Walks from the workspaces, as Yarn does. */
function survey(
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

  const peersOf = new Map<Entry, [name: string, range: string, isRequired: boolean][]>();
  const peers = (entry: Entry): [string, string, boolean][] => {
    if (!entry.body.includes("peerDependencies:")) return [];
    if (!peersOf.has(entry)) {
      const fields = blocksOf(entry.body);
      const optional = optionalIn(fields.get("peerDependenciesMeta"));
      peersOf.set(
        entry,
        [...scalarsOf(fields.get("peerDependencies"))].map(([name, range]) => [name, range, !optional.has(name)]),
      );
    }
    return peersOf.get(entry) ?? [];
  };

  const walk = (entry: Entry): string[] => {
    const listed = scalarsOf(blocksOf(entry.body).get("dependencies"));
    const path = workspaceOf(entry);
    const manifest = manifests.get(path ?? "/");
    const who = path === undefined ? `${nameOf(entry.id)} ${entry.version}` : folderPath(path, "package.json");
    if (path !== undefined && !manifest) flaws.push(misgiving("no manifest", path));
    const wanted = manifest ? new Map(rangesIn(manifest)) : listed;
    for (const name of manifest ? new Set([...listed.keys(), ...wanted.keys()]) : []) {
      const [asked, noted] = [wanted.get(name), listed.get(name)];
      if (asked === undefined || noted === undefined || withProtocol(asked || "*") !== withProtocol(noted || "*"))
        flaws.push(failure(`${who} has ${name} as ${asked ?? "nothing"}, but its entry has ${noted ?? "nothing"}.`));
    }
    const descriptors = new Map([...listed].map(([name, range]) => [name, descriptorFor(entry, name, range)]));
    const passedOn = new Set(peers(entry).map(([name]) => name));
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
      for (const [peer, range, isRequired] of target ? peers(target) : []) {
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

  const walked = new Set<Entry>();
  const needed = reach([...workspaces.map(({ id }) => id), ...more], (descriptor) => {
    const [entry, source] = [entries.get(descriptor), patched(descriptor)];
    const isNew = entry !== undefined && !walked.has(entry);
    if (isNew) walked.add(entry);
    if (source && entries.get(source)?.version !== entry?.version) flaws.push(misgiving("patch", descriptor));
    return [source, ...(builtIn.get(descriptor) ?? []), ...(isNew ? walk(entry) : [])];
  });
  return { needed, flaws, shared };
}
