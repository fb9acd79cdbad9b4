import type { Identity } from "../model/identity.ts";
import { type ObjectId, objectId } from "../model/ids.ts";

export interface Signature extends Identity {
  /** Seconds since the epoch. */
  time: number;
  zone: string;
}

export interface CommitContent {
  tree: ObjectId;
  parents: readonly ObjectId[];
  author: Signature;
  committer: Signature;
  message: string;
}

export interface Commit extends CommitContent {
  id: ObjectId;
  isSigned: boolean;
}

export function parseCommit(id: ObjectId, raw: Buffer): Commit {
  const text = decode(raw);
  const end = text.indexOf("\n\n");
  const headers = (end < 0 ? text : text.slice(0, end)).split("\n");
  const values = (key: string): string[] =>
    headers.filter((line) => line.startsWith(`${key} `)).map((line) => line.slice(key.length + 1));
  return {
    id,
    isSigned: headers.some((line) => line.startsWith("gpgsig")),
    tree: objectId(values("tree")[0]),
    parents: values("parent").map(objectId),
    author: parseSignature(values("author")[0]),
    committer: parseSignature(values("committer")[0]),
    message: end < 0 ? "" : text.slice(end + 2),
  };
}

export function formatCommit(commit: CommitContent): string {
  const signed = ({ name, email, time, zone }: Signature): string => `${name} <${email}> ${time} ${zone}`;
  return [
    `tree ${commit.tree}`,
    ...commit.parents.map((parent) => `parent ${parent}`),
    `author ${signed(commit.author)}`,
    `committer ${signed(commit.committer)}`,
    "",
    `${commit.message.replaceAll("\0", "").trimEnd()}\n`,
  ].join("\n");
}

export function subjectOf(commit: Pick<CommitContent, "message">): string {
  return commit.message.trimStart().split("\n", 1)[0]?.trim() ?? "";
}

/** The values of a trailer, from the last paragraph of the message. */
export function trailers(commit: Pick<CommitContent, "message">, key: string): string[] {
  const paragraph = commit.message.trimEnd().split("\n\n").at(-1) ?? "";
  const prefix = `${key.toLowerCase()}:`;
  return paragraph
    .split("\n")
    .filter((line) => line.toLowerCase().startsWith(prefix))
    .map((line) => line.slice(prefix.length).trim());
}

/** Reads `Name <email>`. */
export function parseIdentity(text: string): Identity | undefined {
  const [, name, email] = /^\s*([^<>\n\0]*[^<>\s\0])\s*<([^<>\s\0]+)>\s*$/.exec(text) ?? [];
  return name && email ? { name, email } : undefined;
}

export function parseSignature(line = ""): Signature {
  const [, name = "", email = "", time = "0", zone = "+0000"] =
    /^([^<]*?) ?<([^>]*)>(?: +(\d+) ([+-]\d{4}))?/.exec(line) ?? [];
  return { name, email, time: Number(time), zone };
}

function decode(raw: Buffer): string {
  const headers = raw.toString("latin1", 0, Math.max(raw.indexOf("\n\n"), 0));
  const encoding = /^encoding (\S+)$/m.exec(headers)?.[1];
  if (encoding === undefined) return raw.toString();
  try {
    return new TextDecoder(encoding).decode(raw);
  } catch {
    // Git accepts any name here, and shows the bytes as they are when it cannot convert them.
    return raw.toString();
  }
}

export function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000);
}
