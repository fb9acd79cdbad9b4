import type { Api } from "../github/api.ts";
import { findPull, openPulls, type Pull, pullsChangedSince } from "../github/pulls.ts";
import type { Live } from "./live.ts";

/** Allows for a change that GitHub dates a little before it shows. */
const OVERLAP_MS = 2000;

/** The open pull requests, and the closed ones that a recipe or a record names. */
export class Pulls {
  private readonly byNumber: ReadonlyMap<number, Pull | undefined>;
  private readonly byBranch = new Map<string, Pull[]>();
  /** By number. */
  readonly open: readonly Pull[];

  private constructor(byNumber: ReadonlyMap<number, Pull | undefined>) {
    this.byNumber = byNumber;
    this.open = [...byNumber.values()]
      .flatMap((pull) => (pull?.state === "open" ? [pull] : []))
      .sort((a, b) => a.number - b.number);
    for (const pull of this.open) {
      if (!pull.isFork) this.byBranch.set(pull.branch, [...this.from(pull.branch), pull]);
    }
  }

  static async read(api: Api, earlier?: Pulls): Promise<Pulls> {
    const newest = earlier?.open.reduce((time, pull) => Math.max(time, pull.updatedAt), 0);
    // With nothing open there is no date to go back to, and nothing to save.
    const pulls = newest ? await pullsChangedSince(api, newest - OVERLAP_MS) : await openPulls(api);
    return new Pulls(new Map([...(earlier?.byNumber ?? []), ...pulls.map((pull) => [pull.number, pull] as const)]));
  }

  /**
   * Looks up the listed pull requests and past members that the list did not have. Most are closed, but when another
   * closes between two pages the list skips one, and that must not remove a member.
   */
  async including(api: Api, live: Live, listed: readonly number[]): Promise<Pulls> {
    const members = live
      .records()
      .flatMap((record) => record.members)
      .flatMap(({ pr, stack, outcome }) => [
        ...(pr === undefined ? [] : [pr]),
        ...(stack && !stack.merged && outcome.state !== "excluded" ? [stack.pr] : []),
      ]);
    const byNumber = new Map(this.byNumber);
    for (const number of new Set([...listed, ...members])) {
      if (!byNumber.has(number)) byNumber.set(number, await findPull(api, number));
    }
    return byNumber.size === this.byNumber.size ? this : new Pulls(byNumber);
  }

  with(pull: Pull): Pulls {
    return new Pulls(new Map([...this.byNumber, [pull.number, pull]]));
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
