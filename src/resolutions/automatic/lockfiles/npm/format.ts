import { doubt, type Flaw, type Format, failure, misgiving } from "../format.ts";
import { doubledPeers } from "../graph.ts";
import { mergeLayouts, mergeObjects, textOf, without } from "../json.ts";
import { mergeMaps, orSurvivor, pick } from "../three-way.ts";
import { higher } from "../versions.ts";
import { manifestsIn, rootManifest, workspacesOf } from "../workspaces.ts";
import { edgesAt, flawOf, identityOf, type NpmProject, overridesOf, SECTIONS, targetOf } from "./edges.ts";
import { flagsByLocation, writtenFlags } from "./flags.ts";
import {
  type Entry,
  inNpmOrder,
  isInstalled,
  linkTarget,
  locationIn,
  type NpmLock,
  nameAt,
  parseNpmLock,
  writeNpmLock,
} from "./lock.ts";
import { isSamePackage, mendNpmLock } from "./mend.ts";

const UNMET_PEERS = "unmet peers";

export const npm: Format<NpmLock, NpmProject & { ignoresPeers: boolean }> = {
  parse: parseNpmLock,
  write: writeNpmLock,

  async project(folder, locks) {
    const folders = locks.flatMap(({ entries }) => [...entries.keys()].filter((location) => !isInstalled(location)));
    const root = await rootManifest(folder);
    // npm 6 knew no workspaces.
    const matching = locks[0]?.version === 1 ? [] : await workspacesOf(folder, root);
    const manifests = await manifestsIn(folder, [...folders, ...matching]);
    return {
      manifests,
      workspaces: new Set(matching.filter((path) => path !== "" && manifests.has(path))),
      overrides: overridesOf(root),
      ignoresPeers: /^[ \t]*(legacy-peer-deps|force)[ \t]*=[ \t]*"?true/m.test((await folder.read(".npmrc")) ?? ""),
    };
  },

  flaws(lock, project) {
    const flaws: Flaw[] = [];
    const peerFlaws: Flaw[] = [];
    const peers = new Set<string>();
    const flags = flagsByLocation(lock, project);
    for (const [location, wanted] of flags) {
      const entry = lock.entries.get(location);
      if (!entry) flaws.push(misgiving("no entry", location));
      else if (writtenFlags(lock, entry) !== wanted && linkTarget(entry) === undefined)
        flaws.push(misgiving("flags", nameAt(location), writtenFlags(lock, entry), wanted));
      for (const edge of edgesAt(lock, project, location)) {
        const flaw = flawOf(lock, project, location, edge, lock.entries.get(targetOf(lock, location, edge) ?? "/"));
        if (flaw) (edge.isPeer ? peerFlaws : flaws).push(flaw);
        if (edge.isPeer && !edge.isOptional) peers.add(edge.name);
      }
    }
    for (const path of project.workspaces) {
      const name = textOf(project.manifests.get(path)?.name) || path.replace(/^(.*\/)?(?=@)|^[^@]*\//, "");
      if (linkTarget(lock.entries.get(locationIn("", name))) !== path)
        flaws.push(failure(`The workspace ${name} has no entry.`));
    }
    const installed = [...flags.keys()]
      .filter(isInstalled)
      .map((at) => identityOf(lock, nameAt(at), lock.entries.get(at)));
    // An unmet peer on a side shows that the project installs with --legacy-peer-deps.
    const mark = peerFlaws.some((flaw) => flaw.failure) ? [{ key: UNMET_PEERS }] : [];
    const judged = peerFlaws.map(({ key, failure: sentence }) => ({
      key,
      failure: project.ignoresPeers ? undefined : sentence,
      excuse: UNMET_PEERS,
    }));
    return [...flaws, ...judged, ...mark, ...doubledPeers(installed, peers)];
  },

  draft(ancestor, ours, theirs) {
    const version = pick(ancestor?.version, ours.version, theirs.version) ?? ours.version;
    // Version 3 is version 2 without the copies. Any other change of version needs facts that one side lacks.
    if (ours.version !== theirs.version && (version !== 3 || Math.min(ours.version, theirs.version) === 1))
      doubt("The sides have different versions of the format.");
    const comparable = (lock: NpmLock): NpmLock["entries"] =>
      lock.version === 2 && version === 3
        ? new Map([...lock.entries].map(([at, { data }]) => [at, { data }]))
        : lock.entries;
    const was = ancestor && (ancestor.version === 1) === (version === 1) ? comparable(ancestor) : undefined;
    const entries = mergeMaps(was, comparable(ours), comparable(theirs), (a, o, t, location) => {
      if (!isInstalled(location)) return pick(a, o, t, orSurvivor(mergeWorkspace), JSON.stringify);
      return isDropped(a, o, t) ? undefined : pick(a, o, t, orSurvivor(mergePackage), JSON.stringify);
    });
    const top = mergeObjects(ancestor?.top, ours.top, theirs.top, eitherVersion);
    return { version, top, layout: mergeLayouts(ancestor?.layout, ours.layout, theirs.layout), entries };
  },

  mend: mendNpmLock,
};

/**
 * Whether one side has removed a package, of which the other has at most changed the flags. Mending brings it back if it
 * is needed. Left in the draft, it would stay for as long as some package names it as an optional peer.
 */
function isDropped(ancestor: Entry | undefined, ours: Entry | undefined, theirs: Entry | undefined): boolean {
  const kept = ours && theirs ? undefined : (ours ?? theirs);
  return ancestor !== undefined && kept !== undefined && isSamePackage(ancestor, kept);
}

function mergePackage(ancestor: Entry | undefined, ours: Entry, theirs: Entry): Entry {
  if (!isSamePackage(ours, theirs)) {
    // A side that has only changed the flags has not chosen the version.
    if (ancestor && isSamePackage(ancestor, ours)) return theirs;
    if (ancestor && isSamePackage(ancestor, theirs)) return ours;
    // Another major version at a location is npm's hoisting, and nobody's choice. The loser is nested where it is needed.
    const majors = new Set([ancestor, ours, theirs].map((entry) => textOf(entry?.data.version).split(".")[0]));
    return higher(majors.size === 1 ? ancestor : undefined, ours, theirs, ({ data }) => textOf(data.version));
  }
  const was = ancestor && isSamePackage(ancestor, ours) ? ancestor : undefined;
  return {
    data: inNpmOrder(mergeObjects(was?.data, ours.data, theirs.data)),
    copy: ours.copy && inNpmOrder(mergeObjects(was?.copy, ours.copy, theirs.copy)),
  };
}

/** Mending takes a project's own version from the manifest. */
function eitherVersion(_ancestor: unknown, ours: unknown, theirs: unknown, key: string): unknown {
  return key === "version" ? [ours, theirs].sort()[0] : doubt(`${key} has two values.`);
}

/** Mending takes the ranges from the manifest. */
function mergeWorkspace(ancestor: Entry | undefined, ours: Entry, theirs: Entry): Entry {
  const [was, mine, other] = [ancestor, ours, theirs].map((entry) => without(entry?.data ?? {}, ...SECTIONS));
  return { data: inNpmOrder(mergeObjects(was, mine, other, eitherVersion)) };
}
