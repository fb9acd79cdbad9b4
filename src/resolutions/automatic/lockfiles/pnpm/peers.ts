import { doubt } from "../format.ts";
import { isPresent } from "../three-way.ts";
import { compareVersions, satisfies } from "../versions.ts";
import { counterparts } from "./draft.ts";
import { baseOf, isLink, nameOf, peersIn, versionOf, withPeers } from "./keys.ts";
import { type Dependencies, type Dependency, type PnpmLock, publishedOf, snapshotOf } from "./lock.ts";
import { overridesIn } from "./project.ts";

// One side raises React, and the other adds `lib@1(react@17)`. That entry must become `lib@1(react@18)`, and so must the
// key of everything that passes React on to it. This is not pnpm's resolution: a package keeps the peers that a side gave
// it, and only follows where one of those has been replaced.

/** A package that is offered as a peer. */
interface Provider {
  /** The keys that it has on the sides. */
  seen: readonly string[];
  /** Whether a side does not offer it here, so that pnpm found that side's packages another. */
  isNew?: boolean;
  /** Its key in the draft. */
  drafted: string;
  /** Its key once its own peers have followed. */
  final(): string;
}

type Scope = (name: string) => Provider | undefined;

export interface Instance {
  /** The text of a side's snapshot of the same package. */
  model: string;
  dependencies: Dependencies;
}

export class PeerWalk {
  readonly #locks: readonly PnpmLock[];
  readonly #counterparts: ((key: string) => string | undefined)[];
  readonly #format: 6 | 9;
  readonly #successors: ReadonlyMap<string, string>;
  readonly #forced: ReadonlyMap<string, string>;
  /** By final key, what is still to be walked. */
  readonly #jobs = new Map<string, { from: string; scope: Scope }>();
  readonly #room: number;

  constructor(draft: PnpmLock, sides: readonly PnpmLock[]) {
    this.#locks = [draft, ...sides];
    this.#counterparts = this.#locks.map(counterparts);
    this.#format = draft.format;
    this.#successors = successors(draft, sides);
    this.#forced = forcedKeys(draft);
    this.#room = this.#locks.reduce((sum, { snapshots }) => sum + snapshots.size, 0);
  }

  /** The dependencies with their peers put right, and the scope that they offer. `homes` are their lists on the sides. */
  follow(
    dependencies: Dependencies,
    homes: readonly Dependencies[],
    outer: Scope,
    peers?: ReadonlyMap<string, string>,
  ): [Dependencies, Scope] {
    const providers = new Map<string, Provider>();
    const scope: Scope = (name) => providers.get(name) ?? outer(name);
    for (const [name, { key }] of dependencies) {
      if (peers?.has(name) || isLink(key)) continue;
      let final: string | undefined;
      const seen = homes.map((home) => home.get(name)?.key).filter(isPresent);
      providers.set(name, {
        seen,
        isNew: seen.length < homes.length,
        drafted: key,
        final: () => {
          if (final !== undefined) return final;
          // Peers of each other name each other without their peers.
          final = baseOf(key);
          final = this.#rewritten(key, scope);
          return final;
        },
      });
    }
    const followed = [...dependencies].map(([name, dependency]): [string, Dependency] => {
      const given = peers?.has(name) ? offered(outer(name), dependency.key) : undefined;
      if (given) return [name, { ...dependency, key: given.final() }];
      const from = (peers?.has(name) && this.#successor(dependency.key)) || dependency.key;
      const key = providers.get(name)?.final() ?? this.#rewritten(from, scope);
      if (!isLink(key) && !this.#jobs.has(key)) this.#jobs.set(key, { from, scope });
      return [name, { ...dependency, key }];
    });
    return [new Map(followed), scope];
  }

  /** Every snapshot that the importers lead to. Call it after following those. */
  instances(): Map<string, Instance> {
    const instances = new Map<string, Instance>();
    for (const [key, { from, scope }] of this.#jobs) {
      if (instances.size > this.#room) doubt("Its peers multiply without end.");
      const source = this.#locks.some(({ snapshots }) => snapshots.has(key)) ? key : from;
      const model = this.#locks.find(({ snapshots }) => snapshots.has(source))?.snapshots.get(source);
      if (model === undefined) continue;
      const { dependencies: listed, passedOn } = snapshotOf(this.#format, model);
      const dependencies = new Map(
        [...listed].map(([name, it]) => [name, { ...it, key: this.#forced.get(it.key) ?? it.key }]),
      );
      const peers = this.#locks.map((lock) => publishedOf(lock, source)).find(isPresent)?.peers;
      const texts = new Set(this.#counterparts.map((find) => find(source)).filter((text) => text && text !== model));
      const homes = [dependencies, ...[...texts].map((text) => snapshotOf(this.#format, text).dependencies)];
      // Copying the few providers that can matter keeps a look-up from climbing through every dependent.
      const names = [...(peers?.keys() ?? []), ...passedOn, ...key.split("(").slice(1).map(nameOf)];
      const outer = new Map(names.map((name) => [name, scope(name)]));
      outer.set(nameOf(key), { seen: [from, source], drafted: key, final: () => key });
      instances.set(key, {
        model,
        dependencies: this.follow(dependencies, homes, (name) => outer.get(name), peers)[0],
      });
    }
    return instances;
  }

  #rewritten(key: string, scope: Scope): string {
    if (!key.includes("(") || isLink(key)) return key;
    const peers = peersIn(key).map((peer) => {
      const provider = offered(scope(nameOf(peer)), peer);
      if (!provider) {
        const successor = this.#successor(peer) ?? peer;
        return this.#format === 6 ? baseOf(successor) : this.#rewritten(successor, scope);
      }
      const isShortened =
        this.#format === 6 || (peer === baseOf(peer) && provider.seen.some((it) => it !== peer && baseOf(it) === peer));
      return isShortened ? baseOf(provider.drafted) : provider.final();
    });
    return withPeers(key, peers);
  }

  #successor(key: string): string | undefined {
    return this.#successors.get(baseOf(key));
  }
}

/** The provider, if it takes the place of `key`. */
function offered(provider: Provider | undefined, key: string): Provider | undefined {
  if (!provider || isLink(key)) return undefined;
  const isSeen = provider.seen.some((it) => it === key || baseOf(it) === key);
  return isSeen || (provider.isNew && baseOf(provider.drafted) !== baseOf(key)) ? provider : undefined;
}

/** For the entries that break an override which holds everywhere, one that meets it. Those with peers are left alone. */
function forcedKeys(draft: PnpmLock): Map<string, string> {
  const overrides = overridesIn(draft);
  const [meeting, breaking]: [Map<string, string>, string[]] = [new Map(), []];
  for (const key of [...draft.snapshots.keys()].sort()) {
    const [only, second] = overrides.get(nameOf(key)) ?? [];
    if (!only || second || only.parent || only.limit || key !== baseOf(key)) continue;
    const verdict = satisfies(versionOf(key), only.range);
    if (verdict) meeting.set(nameOf(key), key);
    else if (verdict === false) breaking.push(key);
  }
  return new Map(breaking.map((key) => [key, meeting.get(nameOf(key)) ?? key]));
}

/** For the peers that pnpm has installed by itself: where each side has one version of a package, the key of the winner by the loser. */
function successors(draft: PnpmLock, sides: readonly PnpmLock[]): Map<string, string> {
  const [ours, theirs] = sides.map(({ snapshots }) => {
    const only = new Map<string, string | undefined>();
    for (const key of snapshots.keys()) {
      const name = nameOf(key);
      only.set(name, only.has(name) && baseOf(only.get(name) ?? "") !== baseOf(key) ? undefined : key);
    }
    return only;
  });
  const drafted = new Set([...draft.snapshots.keys()].map(baseOf));
  const found = new Map<string, string>();
  for (const [name, mine] of ours ?? []) {
    const other = theirs?.get(name);
    if (!mine || !other || baseOf(mine) === baseOf(other)) continue;
    const order =
      Number(drafted.has(baseOf(mine))) - Number(drafted.has(baseOf(other))) ||
      compareVersions(versionOf(mine), versionOf(other));
    const [loser, winner] = (order ?? 0) < 0 ? [mine, other] : [other, mine];
    if (order) found.set(baseOf(loser), winner);
  }
  return found;
}
