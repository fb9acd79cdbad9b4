import { createHash } from "node:crypto";
import * as z from "zod";
import { misuse } from "../failure.ts";

/** A full object id. It is checked when made, so it is always safe as an argument to git. */
export type ObjectId = string & { readonly brand: "ObjectId" };

export function isObjectId(text: unknown): text is ObjectId {
  return typeof text === "string" && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}

export function objectId(text: string | undefined): ObjectId {
  if (!isObjectId(text)) throw new Error(`${JSON.stringify(text)} is not an object id`);
  return text;
}

export const objectIdSchema = z.custom<ObjectId>(isObjectId);

export function shortId(id: string): string {
  return id.slice(0, 7);
}

/** A path as git stores it, one character per byte, because paths need not be UTF-8. */
export type GitPath = string & { readonly brand: "GitPath" };

export const gitPathSchema = z.custom<GitPath>((value) => typeof value === "string");

export function pathFromBytes(bytes: string): GitPath {
  return bytes as GitPath;
}

export function pathFromText(text: string): GitPath {
  return pathFromBytes(Buffer.from(text).toString("latin1"));
}

/** Reads a one-character-per-byte string, such as a path, as UTF-8 for people. */
export function readable(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

/** The rules of `git check-ref-format --branch`. */
export function isBranchName(name: string): boolean {
  return (
    !["HEAD", "@"].includes(name) &&
    !/[^!-~\u0080-\uffff]|[~^:?*[\\]|\.\.|@\{|^-|\.$/.test(name) &&
    name.split("/").every((part) => part !== "" && !part.startsWith(".") && !part.endsWith(".lock"))
  );
}

/** A short, stable name for a JSON value. */
export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 24);
}

/** A branch's name as someone typed it. `what` names the input or flag. */
export function checkedBranch(what: string, name: string): string {
  const short = name.replace(/^refs\/heads\//, "");
  if (isBranchName(short)) return short;
  const message = `${what} is "${name}", which is not a name that git allows.`;
  throw misuse(message, "Give a branch's name, such as `staging`.");
}
