import type { Api } from "../../github/api.ts";
import { findPull, openPulls, type Pull, pullsChangedSince } from "../../github/pulls.ts";
import { INDEX_LIFETIME_MS, MOST_WITHOUT_INDEX, type PullIndex } from "../pull-index.ts";
import type { MetabranchRecord } from "../record.ts";

/** Allows for a change that GitHub dates a little before it shows. */
const OVERLAP_MS = 30_000;

/** The open pull requests, and the closed ones that a recipe or a record names. */
export class Pulls {
  private readonly byBranch = new Map<string, Pull[]>();
  /** By number. */
  readonly open: readonly Pull[];

  constructor(
    private readonly byNumber: ReadonlyMap<number, Pull | undefined>,
    /** When the reading began, by GitHub's clock, and whether it was of the whole list. */
    private readonly reading: { at: number; isWhole: boolean },
  ) {
    this.open = [...byNumber.values()]
      .flatMap((pull) => (pull?.state === "open" ? [pull] : []))
      .sort((a, b) => a.number - b.number);
    for (const pull of this.open) {
      if (!pull.isFork) this.byBranch.set(pull.branch, [...this.from(pull.branch), pull]);
    }
  }

  /** Asks only for what has changed since an earlier reading, or since a recent index. */
  static async read(api: Api, earlier: Pulls | undefined, index: PullIndex | undefined): Promise<Pulls> {
    const began = Date.now();
    const since = earlier?.reading.at ?? index?.readAt;
    // GitHub's clock is known only after the first page.
    const hasExpired = (): boolean => index !== undefined && api.now() - index.readAt > INDEX_LIFETIME_MS;
    const pulls =
      since === undefined ? await openPulls(api) : await pullsChangedSince(api, since - OVERLAP_MS, hasExpired);
    if (hasExpired()) return Pulls.read(api, undefined, undefined);
    const known = earlier?.byNumber ?? (index?.open ?? []).map((pull) => [pull.number, pull] as const);
    const reading = { at: api.now() - (Date.now() - began), isWhole: since === undefined };
    return new Pulls(new Map([...known, ...pulls.map((pull) => [pull.number, pull] as const)]), reading);
  }

  /** An index, if this reading is worth one. */
  toIndex(): PullIndex | undefined {
    const { open, reading } = this;
    return reading.isWhole && open.length > MOST_WITHOUT_INDEX ? { version: 1, readAt: reading.at, open } : undefined;
  }

  /**
   * Looks up the listed pull requests and past members that the list did not have. Most are closed, but when another
   * closes between two pages the list skips one, and that must not remove a member.
   */
  async including(api: Api, records: readonly MetabranchRecord[], listed: readonly number[]): Promise<Pulls> {
    const members = records
      .flatMap((record) => record.members)
      .flatMap(({ pr, stack, shares = [], outcome }) => [
        ...(pr === undefined ? [] : [pr]),
        ...[...(stack ? [stack] : []), ...shares].flatMap((link) =>
          link.merged || outcome.state === "excluded" ? [] : [link.pr],
        ),
      ]);
    const byNumber = new Map(this.byNumber);
    for (const number of new Set([...listed, ...members])) {
      if (!byNumber.has(number)) byNumber.set(number, await findPull(api, number));
    }
    return byNumber.size === this.byNumber.size ? this : new Pulls(byNumber, this.reading);
  }

  with(pull: Pull): Pulls {
    return new Pulls(new Map([...this.byNumber, [pull.number, pull]]), this.reading);
  }

  titles(): Map<number, string> {
    return new Map(this.open.map(({ number, title }) => [number, title]));
  }

  get(number: number): Pull | undefined {
    return this.byNumber.get(number);
  }

  isOpen(number: number): boolean {
    return this.get(number)?.state === "open";
  }

  /** The open pull requests from a branch of this repository. A fork's branch may have any name, and is not one. */
  from(branch: string): readonly Pull[] {
    return this.byBranch.get(branch) ?? [];
  }
}
