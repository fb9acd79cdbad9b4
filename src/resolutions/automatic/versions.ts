/** One thing, as the ancestor and the two sides have it. */
export interface Versions<T> {
  /** `undefined` where both sides have added it. */
  ancestor: T | undefined;
  ours: T;
  theirs: T;
}

export function mapVersions<T, U>({ ancestor, ours, theirs }: Versions<T>, convert: (version: T) => U): Versions<U> {
  return {
    ancestor: ancestor === undefined ? undefined : convert(ancestor),
    ours: convert(ours),
    theirs: convert(theirs),
  };
}

export function allOf<T>({ ancestor, ours, theirs }: Versions<T>): T[] {
  return ancestor === undefined ? [ours, theirs] : [ours, theirs, ancestor];
}

/** The side that has every change, by `===`. `undefined` where each has made its own. */
export function prevailing<T>({ ancestor, ours, theirs }: Versions<T>): "ours" | "theirs" | undefined {
  if (ours === theirs || theirs === ancestor) return "ours";
  return ours === ancestor ? "theirs" : undefined;
}

/** For layout, over which no merge should fail: where both sides have changed it, ours stands. */
export function changedOrOurs<T>(versions: Versions<T>): T {
  return versions[prevailing(versions) ?? "ours"];
}
