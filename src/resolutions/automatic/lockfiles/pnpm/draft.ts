import { mergeBlock } from "../blocks.ts";
import { doubt } from "../format.ts";
import { byText, mergeMaps, orSurvivor, pick } from "../three-way.ts";
import { higher } from "../versions.ts";
import { baseOf, nameOf, peersIn, versionOf } from "./keys.ts";
import {
  type Dependencies,
  type Dependency,
  type Importer,
  type PnpmLock,
  publishedOf,
  snapshotOf,
  snapshotText,
} from "./lock.ts";

type Maybe<Value> = Value | undefined;

/** Finds a key's snapshot or, where a side has given the package other peers, one of the same package. */
export function counterparts({ snapshots }: PnpmLock): (key: string) => Maybe<string> {
  const byBase = new Map([...snapshots].map(([key, text]) => [baseOf(key), text]));
  return (key) => snapshots.get(key) ?? byBase.get(baseOf(key));
}

export function draftPnpmLock(older: Maybe<PnpmLock>, ours: PnpmLock, theirs: PnpmLock): PnpmLock {
  const { format, isFlat } = ours;
  if (theirs.format !== format || theirs.isFlat !== isFlat) doubt("The sides have different versions of the format.");
  const ancestor = older?.format === format ? older : undefined;
  const [inAncestor, inOurs, inTheirs] = [ancestor && counterparts(ancestor), counterparts(ours), counterparts(theirs)];

  const mergeSnapshot = (was: Maybe<string>, mine: Maybe<string>, other: Maybe<string>, key: string): Maybe<string> => {
    const model = pick(
      was,
      mine,
      other,
      orSurvivor((_, o, t) => [o, t].sort()[0]),
    );
    const texts = [inAncestor?.(key), inOurs(key), inTheirs(key)];
    if (model === undefined || !texts[1] || !texts[2] || texts[1] === texts[2]) return model;
    const isOnBoth = mine !== undefined && other !== undefined;
    if (isOnBoth && (was === mine || was === other)) return model;
    const [a, o = new Map(), t = new Map()] = texts.map((text) =>
      text ? snapshotOf(format, text).dependencies : undefined,
    );
    const own = snapshotOf(format, model);
    if (isOnBoth) {
      if (format === 6 && resolutionOf(mine) !== resolutionOf(other)) doubt(`${key} has two sources.`);
      return snapshotText(format, model, key, mergeMaps(a, o, t, mergeDependency), own.flags);
    }
    // One side has given the package other peers, and so another key. What the other side has raised in it must not be lost.
    const peers = publishedOf(mine ? ours : theirs, key)?.peers;
    const dependencies = new Map(own.dependencies);
    for (const [name, dependency] of own.dependencies) {
      const [before, raised] = [a?.get(name), (mine ? t : o).get(name)];
      if (before && raised && !peers?.has(name) && baseOf(raised.key) !== baseOf(before.key))
        dependencies.set(name, mergeDependency(before, dependency, raised) ?? dependency);
    }
    return snapshotText(format, model, key, dependencies, own.flags);
  };

  return {
    format,
    isFlat,
    header: mergeMaps(older?.header, ours.header, theirs.header, (a, o, t, key) =>
      key === "catalogs" ? (o ?? t) : mergeBlock(a, o, t),
    ),
    importers: mergeMaps(ancestor?.importers, ours.importers, theirs.importers, (a, o, t) =>
      o && t ? mergeImporter(a, o, t) : a ? undefined : (o ?? t),
    ),
    packages: mergeMaps(ancestor?.packages, ours.packages, theirs.packages, (a, o, t) =>
      pick(a, o, t, orSurvivor(mergeBlock)),
    ),
    snapshots: mergeMaps(ancestor?.snapshots, ours.snapshots, theirs.snapshots, mergeSnapshot),
  };
}

function resolutionOf(snapshot: string): Maybe<string> {
  return /\n {4}resolution:.*/.exec(snapshot)?.[0];
}

function mergeImporter(ancestor: Maybe<Importer>, ours: Importer, theirs: Importer): Importer {
  const dependencies: Dependencies = mergeMaps(
    ancestor?.dependencies,
    ours.dependencies,
    theirs.dependencies,
    mergeDependency,
  );
  return { dependencies, rest: mergeMaps(ancestor?.rest, ours.rest, theirs.rest, mergeBlock) };
}

/** Chooses the version. Mending sees to its peers, and to an importer's specifier. */
function mergeDependency(
  ancestor: Maybe<Dependency>,
  ours: Maybe<Dependency>,
  theirs: Maybe<Dependency>,
): Maybe<Dependency> {
  const base = ({ key }: Dependency): string => baseOf(key);
  if (!ours || !theirs || base(ours) !== base(theirs))
    return pick(
      ancestor,
      ours,
      theirs,
      orSurvivor((a, o, t) => higher(a, o, t, ({ key }) => versionOf(key))),
      base,
    );
  // A side that has added or dropped a peer knows something that cannot be made up from the other's key.
  const news = ({ key, section, specifier }: Dependency): number => {
    const names = (of: string): string => peersIn(of).map(nameOf).join();
    if (!ancestor) return peersIn(key).length;
    const changes = [
      names(key) !== names(ancestor.key),
      key !== ancestor.key,
      section !== ancestor.section || specifier !== ancestor.specifier,
    ];
    return changes.reduce((sum, isChanged) => 2 * sum + Number(isChanged), 0);
  };
  return (news(ours) - news(theirs) || byText(JSON.stringify(ours), JSON.stringify(theirs))) < 0 ? theirs : ours;
}
