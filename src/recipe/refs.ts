import { digest } from "../model/ids.ts";

/** A metabranch's name as one part of a ref. Flat, because `a` and `a/b` cannot both exist, and state outlives its branch. */
export function refComponent(name: string): string {
  const encoded = name.replace(/\/$/, "").replaceAll("%", "%25").replaceAll("/", "%2F");
  // Servers keep a ref in a file, whose name has at most 255 bytes.
  return Buffer.byteLength(encoded) <= 200 ? encoded : `%%${digest(name)}`;
}

export const DESCRIBED = "refs/metabranch/described/";

/** Marks a branch as self-described, so that nobody has to read every branch to find those. */
export function describedRef(name: string): string {
  return DESCRIBED + refComponent(name);
}

/**
 * A merge pushed to a branch under this prefix is learned, and the branch removed. Unlike a push to the metabranch,
 * it cannot be rejected because that was rebuilt meanwhile, and it puts nothing half-done in front of testers.
 */
export const RESOLVE_PREFIX = "metabranch-resolve/";

/** The branches from which `/metabranch land` opens its pull requests. */
export const LANDING_PREFIX = "metabranch-land/";

export const HEADS = "refs/heads/";

export function branchRef(name: string): string {
  return HEADS + name;
}
