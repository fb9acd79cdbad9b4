import { doubt, type Flaw, type Format, failure, type Mending, misgiving, type Side } from "../format.ts";
import { reach } from "../graph.ts";
import { addTo, isPresent, mergeMaps, mergeSets, pick } from "../three-way.ts";
import { compareVersions } from "../versions.ts";
import { type CargoLock, type Crate, parseCargoLock, writeCargoLock } from "./lock.ts";
import { type CargoProject, cargoProject, type Demand, isAllowed } from "./project.ts";

// `cargo build --locked` fails unless the file is just what Cargo would resolve. Which dependencies a crate has there
// depends on the features that its dependents turn on, and the file says neither those nor the ranges that they allow.
// So a merge is made only where the sides' own files show it to be right.

type Crates = CargoLock["crates"];

export const cargo: Format<CargoLock, CargoProject> = {
  parse: parseCargoLock,
  write: writeCargoLock,
  project: cargoProject,

  flaws({ crates }, { members }) {
    const flaws: Flaw[] = [];
    for (const [id, { version, demands }] of members) {
      const crate = crates.get(id);
      if (crate?.version !== version) flaws.push(failure(`${id.split(" ")[0]} ${version} has no entry.`));
      if (!crate) continue;
      const offers = byName(crates, crate.dependencies);
      const used = new Set(
        demands.flatMap((demand) => {
          const found = serving(crates, offers, demand);
          if (found.length === 0)
            flaws.push(
              failure(
                `${crate.name} needs ${demand.name} ${demand.requirement}`.trim().concat(", which its entry lacks."),
              ),
            );
          return found;
        }),
      );
      for (const other of crate.dependencies)
        if (!used.has(other) && crates.has(other))
          flaws.push(failure(`The entry of ${crate.name} has ${crates.get(other)?.name}, which it does not ask for.`));
    }
    const needed = closure(crates, members.keys());
    const lines = new Map<string, string>();
    for (const [id, { name, version, source, dependencies }] of crates) {
      if (!needed.has(id)) flaws.push(failure(`Nothing needs ${name} ${version}, which has an entry.`));
      for (const other of dependencies)
        if (!crates.has(other))
          flaws.push(failure(`${name} ${version} needs ${other}, for which there is no single entry.`));
      const line = lineOf({ name, version, source });
      if (lines.has(line))
        flaws.push(failure(`${name} has the versions ${lines.get(line)} and ${version}, of which Cargo allows one.`));
      lines.set(line, version);
    }
    // With a crate of this repository that is no member, we may have missed a manifest.
    for (const [id, { source }] of crates) if (!source && !members.has(id)) flaws.push(misgiving("no member", id));
    return flaws;
  },

  draft(ancestor, ours, theirs) {
    const crates = mergeMaps(ancestor?.crates, ours.crates, theirs.crates, (a, o, t) => {
      if (!o || !t) return a ? undefined : (o ?? t);
      const dependencies = mergeSets(a?.dependencies, o.dependencies, t.dependencies);
      return { ...(pick(a, o, t, undefined, ({ head }) => head) ?? o), dependencies };
    });
    return {
      header: pick(ancestor?.header, ours.header, theirs.header) ?? "",
      crates,
      tail: pick(ancestor?.tail, ours.tail, theirs.tail) ?? "",
    };
  },

  mend(draft, mending) {
    const { project, sides } = mending;
    const [ours, theirs] = sides;
    if (
      ours.lock.header !== theirs.lock.header &&
      [...draft.crates.values()].some(({ source }) => source.includes("?"))
    )
      doubt("Versions of the format spell a git source differently.");
    const pool = pooled(draft, mending);
    const needed = closure(pool, project.members.keys());
    const crates = new Map([...pool].filter(([id]) => needed.has(id)));
    const merged = { lock: { ...draft, crates }, project };
    checkPatches(merged, ours, theirs);
    checkPatches(merged, theirs, ours);
    checkNothingLacks(merged, ours, theirs);
    checkNothingLacks(merged, theirs, ours);
    checkNothingIsSpare(merged, sides);
    return merged.lock;
  },
};

/** Cargo allows one version of a crate from each such line: 1.x, 0.2.x, 0.0.3. */
function lineOf({ name, version, source }: Pick<Crate, "name" | "version" | "source">): string {
  return `${name} ${/^(0\.){0,2}\d+/.exec(version)?.[0]} ${source}`;
}

function closure(crates: Crates, roots: Iterable<string>): Set<string> {
  return reach(roots, (id) => crates.get(id)?.dependencies ?? []);
}

function byName(crates: Crates, ids: Iterable<string>): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const id of new Set(ids)) addTo(names, crates.get(id)?.name ?? "", id);
  return names;
}

/** Those of the offers that meet a demand, the highest first. */
function serving(crates: Crates, offers: ReadonlyMap<string, string[]>, { name, requirement }: Demand): string[] {
  const versionOf = (id: string): string => crates.get(id)?.version ?? "";
  const named = offers.get(name) ?? [];
  if (named.length > 64) doubt(`${name} has too many versions.`);
  return named
    .filter((id) => isAllowed(versionOf(id), requirement))
    .sort((a, b) => compareVersions(versionOf(b), versionOf(a)) ?? 0);
}

/** The crates of the draft and the sides, with the members' dependencies as their manifests have them. */
function pooled(draft: CargoLock, { project, sides }: Mending<CargoLock, CargoProject>): Crates {
  const pool = new Map([...sides.map(({ lock }) => lock), draft].flatMap(({ crates }) => [...crates]));
  // Git can put the dependencies of one crate under another.
  for (const id of pool.keys()) if (!sides.some(({ lock }) => lock.crates.has(id))) pool.delete(id);
  const onSides = (id: string): string[] => sides.flatMap(({ lock }) => [...(lock.crates.get(id)?.dependencies ?? [])]);
  const ofMembers = byName(
    pool,
    [...project.members.keys()].flatMap((id) => [...(draft.crates.get(id)?.dependencies ?? [])]),
  );
  for (const [id, crate] of pool) {
    const demands = project.members.get(id)?.demands;
    const earlier = byName(pool, onSides(id));
    // A dependency that was spelled for one version of a crate is ambiguous beside a second.
    const meant = (spelling: string): string => {
      const [name = "", version] = spelling.split(" ");
      const found = pool.has(spelling)
        ? []
        : (earlier.get(name) ?? []).filter((it) => !version || pool.get(it)?.version === version);
      const surviving = found.length > 1 ? found.filter((it) => draft.crates.has(it)) : found;
      return surviving.length === 1 ? (surviving[0] ?? spelling) : spelling;
    };
    const listed = [...crate.dependencies].map(meant);
    const offers = [byName(pool, listed), earlier, ofMembers];
    const chosen = demands?.map((demand) => {
      const found = offers.flatMap((it) => serving(pool, it, demand));
      return found.find((it) => draft.crates.has(it)) ?? found[0];
    });
    pool.set(id, { ...crate, dependencies: new Set(chosen?.filter(isPresent) ?? listed) });
  }
  return pool;
}

type CargoSide = Side<CargoLock, CargoProject>;

/** What the members ask of other crates: the crate that each demand gets, by that crate and the terms. */
function usesOf({ lock: { crates }, project }: CargoSide): Map<string, string> {
  const uses = new Map<string, string>();
  for (const [id, { demands }] of project.members) {
    const offers = byName(crates, crates.get(id)?.dependencies ?? []);
    for (const demand of demands) {
      const [target] = serving(crates, offers, demand);
      if (target && !project.members.has(target)) uses.set(`${target} ${demand.terms}`, target);
    }
  }
  return uses;
}

/** The crates that `one` has or uses in a way that `other` does not. */
function beyond(one: CargoSide, other: CargoSide): string[] {
  const known = usesOf(other);
  const used = [...usesOf(one)].filter(([use]) => !known.has(use)).map(([, id]) => id);
  return [
    ...used,
    ...[...one.lock.crates.keys()].filter((id) => !other.lock.crates.has(id) && !one.project.members.has(id)),
  ];
}

/** A crate that only this side has was resolved under this side's patches. Cargo also lists the patches that it has not used. */
function checkPatches({ lock, project }: CargoSide, side: CargoSide, other: CargoSide): void {
  const names = byName(lock.crates, lock.crates.keys());
  for (const name of new Set([...project.patches.keys(), ...side.project.patches.keys()])) {
    const [patch, ids] = [project.patches.get(name)?.join(), names.get(name) ?? []];
    if (patch !== side.project.patches.get(name)?.join() && ids.some((id) => !other.lock.crates.has(id)))
      doubt(`${name} was locked under another patch.`);
    const isListed = lock.tail.includes(`name = "${name}"`);
    const isUsed = ids.some((id) => !lock.crates.get(id)?.source.startsWith("registry+"));
    if (patch && isListed === isUsed) doubt(`The patch of ${name} may have changed between used and unused.`);
  }
}

/** What the other side has never seen must find all below it as it was on its own side. */
function checkNothingLacks(merged: CargoSide, side: CargoSide, other: CargoSide): void {
  const [own, others] = [usesOf(side), usesOf(other)];
  for (const use of usesOf(merged).keys()) if (!own.has(use) && !others.has(use)) doubt(`No side has locked ${use}.`);
  for (const id of closure(side.lock.crates, beyond(merged, other))) {
    const now = merged.lock.crates.get(id)?.dependencies;
    for (const dependency of merged.project.members.has(id) ? [] : (side.lock.crates.get(id)?.dependencies ?? []))
      if (!now?.has(dependency)) doubt(`${id} may need ${dependency}.`);
  }
}

/** A dependency stays for certain if a side has it, and nothing that this side loses can have turned it on. */
function checkNothingIsSpare(merged: CargoSide, sides: readonly CargoSide[]): void {
  const witnesses = sides.map((side) => ({
    crates: side.lock.crates,
    touched: closure(side.lock.crates, beyond(side, merged)),
  }));
  for (const [id, { dependencies }] of merged.lock.crates)
    for (const dependency of merged.project.members.has(id) ? [] : dependencies)
      if (!witnesses.some(({ crates, touched }) => !touched.has(id) && crates.get(id)?.dependencies.has(dependency)))
        doubt(`${id} may no longer need ${dependency}.`);
}
