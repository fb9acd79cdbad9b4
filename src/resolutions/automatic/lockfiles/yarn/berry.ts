import { type Blocks, blocksOf, bodyOf, childrenOf, mergeBlock, scalarOf } from "../blocks.ts";
import { doubt, type Format, failure, misgiving } from "../format.ts";
import { doubledPeers } from "../graph.ts";
import { sortedByKey } from "../three-way.ts";
import {
  draftYarnLock,
  type Entry,
  grouped,
  nameOf,
  pooled,
  rangesIn,
  unify,
  type YarnLock,
  type YarnProject,
  yarnProject,
} from "./descriptors.ts";
import { isSameRange, survey, unexplainedIn, workspaceOf } from "./survey.ts";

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
    const blocks = sortedBlocks(lock);
    if (blocks.some(([key]) => key.length > 1020)) doubt("An entry has too many descriptors.");
    return `${[lock.header, ...blocks.map(([key, body]) => `"${key}":\n${body}`)].join("\n\n")}\n`;
  },

  project: (folder, locks) =>
    yarnProject(
      folder,
      locks.flatMap(({ entries }) => [...entries.values()].flatMap((entry) => workspaceOf(entry) ?? [])),
    ),

  flaws(lock, project) {
    const unexplained = unexplainedIn(lock, project);
    const { flaws, shared } = survey(lock.entries, project, unexplained);
    for (const descriptor of unexplained) {
      const excuse = `unexplained ${descriptor}`;
      flaws.push({ ...failure(`Nothing needs ${descriptor}, which has an entry.`), excuse }, { key: excuse });
    }
    const entries = new Set(lock.entries.values());
    const ids = new Set<string>();
    for (const { id } of entries) {
      if (ids.has(id)) flaws.push(failure(`${id} has two entries.`));
      ids.add(id);
    }
    const order = [...entries].map(({ body }) => body);
    if (sortedBlocks(lock).some(([, body], index) => body !== order[index])) flaws.push(misgiving("out of order"));
    return [
      ...flaws,
      ...doubledPeers(
        [...entries].map(({ id, version }) => ({ name: nameOf(id), version })),
        shared,
      ),
    ];
  },

  draft(ancestor, ours, theirs) {
    // Mending takes a workspace's dependencies from its manifest.
    const block = (body: string): string =>
      `entry:\n${/^ {2}resolution: "@?[^@]*@workspace:/m.test(body) ? withDependencies(body, []) : body}`;
    return draftYarnLock([ancestor, ours, theirs], (a, o, t) =>
      inYarnOrder(blocksOf(bodyOf(mergeBlock(a && block(a), block(o), block(t))))),
    );
  },

  mend(draft, { project, sides }) {
    const [ours, theirs] = sides;
    // The header names the way in which checksums are made.
    if (ours.lock.header !== theirs.lock.header) doubt("The sides were written by different versions of Yarn.");
    const locks = [ours.lock, theirs.lock];
    const pool = pooled(draft, locks);
    fitWorkspaces(pool, project, locks);
    const unexplained = sides
      .flatMap((side) => unexplainedIn(side.lock, side.project))
      .filter((descriptor) => draft.entries.has(descriptor));
    const first = survey(pool, project, unexplained);
    unify(pool, first.needed, first.shared, locks);
    const { needed } = survey(pool, project, unexplained);
    return { ...draft, entries: new Map([...pool].filter(([descriptor]) => needed.has(descriptor))) };
  },
};

function sortedBlocks(lock: YarnLock): [key: string, body: string][] {
  return sortedByKey(grouped(lock).map(({ descriptors, body }) => [descriptors.join(", "), body]));
}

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

function inYarnOrder(fields: Blocks): string {
  const sorted = (field: string, block: string): string =>
    [`  ${field}:`, ...sortedByKey(childrenOf(block)).map(([, text]) => text)].join("\n");
  return sortedByKey(fields, (a, b) => FIELDS.indexOf(a) - FIELDS.indexOf(b))
    .map(([field, block]) => (block.includes("\n") ? sorted(field, block) : block))
    .join("\n");
}

function withDependencies(body: string, lines: readonly string[]): string {
  const fields = blocksOf(body);
  if (lines.length > 0) fields.set("dependencies", ["  dependencies:", ...lines].join("\n"));
  else fields.delete("dependencies");
  return inYarnOrder(fields);
}

/** Gives each workspace the lines of the sides that say what its manifest says. */
function fitWorkspaces(pool: Map<string, Entry>, { manifests }: YarnProject, sides: readonly YarnLock[]): void {
  const lines = new Map<string, Set<string>>();
  for (const entry of new Set(sides.flatMap(({ entries }) => [...entries.values()])))
    for (const [name, line] of workspaceOf(entry) === undefined
      ? []
      : childrenOf(blocksOf(entry.body).get("dependencies")))
      if ((lines.get(name)?.size ?? 0) < 64) lines.set(name, (lines.get(name) ?? new Set<string>()).add(line));
  const fitted = new Map<Entry, Entry>();
  for (const [descriptor, entry] of pool) {
    const manifest = manifests.get(workspaceOf(entry) ?? "/");
    if (manifest && !fitted.has(entry)) {
      const wanted = [...new Map(rangesIn(manifest))].flatMap(
        ([name, range]) => [...(lines.get(name) ?? [])].find((line) => isSameRange(range, scalarOf(line))) ?? [],
      );
      fitted.set(entry, { ...entry, body: withDependencies(entry.body, wanted) });
    }
    pool.set(descriptor, fitted.get(entry) ?? entry);
  }
}
