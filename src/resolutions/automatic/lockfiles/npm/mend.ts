import { doubt, type Mending } from "../format.ts";
import { isObject, type JsonObject, textOf, textsOf, without } from "../json.ts";
import { byText, isPresent, sortedByKey } from "../three-way.ts";
import { compareVersions } from "../versions.ts";
import { type Edge, edgesAt, flawOf, identityOf, type NpmProject, SECTIONS, type Tree, targetOf } from "./edges.ts";
import { flagsByLocation, withFlags, writtenFlags } from "./flags.ts";
import {
  byEnglish,
  checkLocation,
  childrenByParent,
  type Entry,
  inNpmOrder,
  isInstalled,
  linkTarget,
  locationIn,
  type NpmLock,
  nameAt,
  parentOf,
} from "./lock.ts";

interface Source {
  lock: NpmLock;
  children: ReadonlyMap<string, string[]>;
  flags: ReadonlyMap<string, string>;
}

/** Where a side has the same package. */
interface Origin {
  source: Source;
  location: string;
}

export function isSamePackage({ data: a }: Entry, { data: b }: Entry): boolean {
  return (
    a.version === b.version &&
    a.name === b.name &&
    a.link === b.link &&
    (a.resolved === b.resolved || isFromRegistry(a))
  );
}

function isFromRegistry({ resolved, link }: JsonObject): boolean {
  return !link && (resolved === undefined || /^https?:.*\.tgz$/.test(textOf(resolved)));
}

export function mendNpmLock(draft: NpmLock, mending: Mending<NpmLock, NpmProject>): NpmLock {
  const top = withVersionOf(mending.project.manifests.get("") ?? {}, draft.top);
  return { ...draft, top, entries: new Layout(draft, mending).finished() };
}

/**
 * Walks the draft from the project outwards, and gives each package what it needs. Whatever is nested in a package is
 * reached only through it, so nesting something there cannot disturb what has been walked already.
 */
class Layout implements Tree {
  readonly version: NpmLock["version"];
  readonly entries = new Map<string, Entry>();
  readonly #origins = new Map<string, Origin[]>();
  readonly #children: Map<string, string[]>;
  readonly #sources: Source[];
  readonly #mending: Mending<NpmLock, NpmProject>;
  /** Packages that need each other in other versions could be nested for ever. */
  #room: number;

  constructor(draft: NpmLock, mending: Mending<NpmLock, NpmProject>) {
    this.version = draft.version;
    this.#mending = mending;
    this.#children = childrenByParent(draft.entries);
    this.#sources = mending.sides.map(({ lock, project }) => ({
      lock,
      children: childrenByParent(lock.entries),
      flags: flagsByLocation(lock, project),
    }));
    this.#room = 2 * this.#sources.reduce((sum, { lock }) => sum + lock.entries.size, 0);
    for (const [location, entry] of draft.entries) {
      const origins = this.#sources.flatMap((source) => {
        const there = source.lock.entries.get(location);
        return there && (!isInstalled(location) || isSamePackage(there, entry)) ? [{ source, location }] : [];
      });
      // Git can put the lines of one version under those of another.
      if (origins.length === 0) continue;
      const manifest = this.version > 1 ? mending.project.manifests.get(location) : undefined;
      this.entries.set(location, manifest ? fitted(entry, manifest) : entry);
      this.#origins.set(location, origins);
    }
  }

  finished(): Map<string, Entry> {
    const { project } = this.#mending;
    const walked = new Set(["", ...[...project.workspaces].sort()]);
    for (const location of walked) {
      for (const edge of edgesAt(this, project, location)) {
        const target = this.#supply(location, edge);
        if (target !== undefined) walked.add(target);
      }
      const linked = linkTarget(this.entries.get(location));
      if (linked !== undefined) walked.add(linked);
    }
    const flags = flagsByLocation(this, project);
    const kept = new Map<string, Entry>();
    for (const [location, entry] of sortedByKey(this.entries)) {
      const [origins, wanted] = [this.#origins.get(location) ?? [], flags.get(location)];
      // Versions of npm differ in their flags, so an entry keeps its own while the ways to it are of the same kinds.
      const model = origins
        .filter((origin) => origin.source.flags.get(origin.location) === wanted)
        .map((origin) => writtenFlags(this, entryOf(origin)))
        .sort();
      const isHoused = !isInstalled(location) || kept.has(parentOf(location)) || !isInstalled(parentOf(location));
      if (!isHoused || (wanted === undefined && model.length === 0)) continue;
      const isRight = model.includes(writtenFlags(this, entry)) || linkTarget(entry) !== undefined;
      kept.set(location, isRight ? entry : withFlags(this, entry, model[0] ?? wanted ?? ""));
    }
    return kept;
  }

  /** Where the edge leads, after placing a package for it if need be. */
  #supply(location: string, edge: Edge): string | undefined {
    const { project, isInherited } = this.#mending;
    const serves = (entry: Entry | undefined): boolean => {
      const flaw = flawOf(this, project, location, edge, entry);
      return !flaw || isInherited(flaw);
    };
    const found = targetOf(this, location, edge);
    if (serves(found === undefined ? found : this.entries.get(found))) return found;
    const isShared = edge.isPeer && isInstalled(location);
    // A second copy would quiet the peer, and be the second React.
    if (isShared && found !== undefined) return found;
    const [supplier] = this.#suppliers(location, edge).filter((origin) => serves(entryOf(origin)));
    if (!supplier) return found;
    // What breaks an override that holds everywhere serves nobody, and can be replaced where it stands.
    const isOverridden = project.overrides.get(edge.name)?.every(({ condition }) => !condition);
    const home = isOverridden && found !== undefined ? parentOf(found) : parentOf(supplier.location);
    const isAbove = home === "" || location.startsWith(`${home}/`);
    const place = locationIn(
      (found === undefined || isOverridden) && isAbove ? home : isShared ? parentOf(location) : location,
      edge.name,
    );
    this.#remove(place);
    this.#place(place, supplier);
    return place;
  }

  /** What the same package got on the sides, highest first. */
  #suppliers(location: string, edge: Edge): Origin[] {
    const everywhere = this.#sources.map((source) => ({ source, location }));
    // The side that has an override has the version for it, even for the other side's packages.
    const forced = this.#mending.project.overrides.has(edge.name) ? everywhere : [];
    const origins = isInstalled(location) ? [...(this.#origins.get(location) ?? []), ...forced] : everywhere;
    const versionOf = (origin: Origin): string => identityOf(origin.source.lock, edge.name, entryOf(origin)).version;
    return origins
      .map(({ source, location: from }) => {
        const target = targetOf(source.lock, from, edge);
        return target === undefined ? undefined : { source, location: target };
      })
      .filter(isPresent)
      .sort(
        (a, b) =>
          compareVersions(versionOf(b), versionOf(a)) ||
          byText(a.location + JSON.stringify(entryOf(a)), b.location + JSON.stringify(entryOf(b))),
      );
  }

  #remove(location: string): void {
    this.entries.delete(location);
    for (const child of this.#children.get(location) ?? []) this.#remove(child);
    this.#children.delete(location);
  }

  #place(location: string, origin: Origin): void {
    checkLocation(location);
    if (this.#room-- < 0) doubt("Nesting does not come to an end.");
    this.entries.set(location, entryOf(origin));
    this.#origins.set(location, [origin]);
    const places = (origin.source.children.get(origin.location) ?? []).map((child) => {
      const place = locationIn(location, nameAt(child));
      this.#place(place, { source: origin.source, location: child });
      return place;
    });
    this.#children.set(location, places);
  }
}

function entryOf({ source, location }: Origin): Entry {
  return source.lock.entries.get(location) ?? doubt(`${location} has no entry.`);
}

function withVersionOf({ version }: JsonObject, data: JsonObject): JsonObject {
  return typeof version === "string" && data.version !== undefined ? { ...data, version } : data;
}

/** The entry of the project or a workspace, with the ranges of its manifest. */
function fitted(entry: Entry, manifest: JsonObject): Entry {
  let data = withVersionOf(manifest, entry.data);
  const optional = textsOf(manifest.optionalDependencies);
  for (const section of SECTIONS) {
    const listed = textsOf(data[section]);
    // Some versions of npm repeat an optional dependency among the others, and some do not.
    const wanted = [...textsOf(manifest[section])].filter(
      ([name]) => section !== "dependencies" || !optional.has(name) || listed.has(name),
    );
    const ranges = Object.fromEntries(sortedByKey(wanted, byEnglish));
    if (wanted.length === 0) data = without(data, section);
    else data = isObject(data[section]) ? { ...data, [section]: ranges } : inNpmOrder({ ...data, [section]: ranges });
  }
  return { ...entry, data };
}
