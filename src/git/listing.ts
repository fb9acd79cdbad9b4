// `git ls-remote` can ask a server for all refs or for its branches and tags, and for nothing else. All refs include one
// or two for every pull request that there ever was. A fetch asks for just the prefixes of its refspecs, so we start one
// that then excludes everything, and read the server's answer from git's record of the protocol.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type ObjectId, objectId, readable } from "../model/ids.ts";
import type { Git } from "./process.ts";

export interface RemoteRefs {
  defaultBranch: string | undefined;
  /** By full name. A tag has the id of what it points to. */
  ids: ReadonlyMap<string, ObjectId>;
}

/** A git in an empty repository, which a fetch needs although it stores nothing, that prints what it is told. */
export async function listener(git: Git): Promise<Git> {
  const folder = join(git.context.cwd, "listing");
  for (const part of ["objects", "refs"]) await mkdir(join(folder, part), { recursive: true });
  await writeFile(join(folder, "HEAD"), "ref: refs/heads/none\n");
  return git.with({ env: { GIT_DIR: folder, GIT_TRACE_PACKET: "1", GIT_TRACE_BARE: "1" } });
}

/** Refspecs that ask for these prefixes, and fetch nothing. */
export function askingFor(prefixes: readonly string[]): string[] {
  return [...["HEAD", ...prefixes].map((prefix, index) => `${prefix}*:refs/listed/${index}-*`), "^*"];
}

/** Git's own words, without its record of the protocol. */
export function withoutPackets(stderr: string): string {
  return stderr.replace(/^packet: .*\n?/gm, "");
}

/** `undefined` unless the record has a whole answer, of which every line is understood. */
export function refsInPackets(stderr: string): RemoteRefs | undefined {
  const asked = stderr.search(/^packet: +fetch> command=ls-refs$/m);
  const lines = [...stderr.slice(asked).matchAll(/^packet: +fetch< (.*)$/gm)].map(([, line = ""]) => unescaped(line));
  if (asked < 0 || !lines.includes("0000")) return undefined;
  const ids = new Map<string, ObjectId>();
  let defaultBranch: string | undefined;
  for (const line of lines.slice(0, lines.indexOf("0000")).filter((line) => !line.startsWith("unborn "))) {
    const [, id, ref, target, peeled] =
      /^([0-9a-f]{40}|[0-9a-f]{64}) ([^ \\]+)(?: symref-target:([^ \\]+))?(?: peeled:(\w+))?$/.exec(line) ?? [];
    if (ref === undefined) return undefined;
    ids.set(ref, objectId(peeled ?? id));
    if (ref === "HEAD") defaultBranch = target?.replace(/^refs\/heads\//, "");
  }
  return { defaultBranch, ids };
}

/** Git writes a byte beyond ASCII in octal, with the sign's digits in front where C's `char` has one. */
function unescaped(line: string): string {
  const byte = (_: string, octal: string): string => String.fromCharCode(Number.parseInt(octal, 8) & 0xff);
  return line.includes("\\") ? readable(line.replace(/\\(?:37777777)?([0-7]{3})/g, byte)) : line;
}

/** Reads the output of `ls-remote --symref`. */
export function refsInListing(stdout: string, prefixes: readonly string[]): RemoteRefs {
  const ids = new Map<string, ObjectId>();
  let defaultBranch: string | undefined;
  for (const line of stdout.split("\n")) {
    const [value = "", ref = ""] = line.split("\t");
    if (ref !== "HEAD" && !prefixes.some((prefix) => ref.startsWith(prefix))) continue;
    if (!value.startsWith("ref: ")) ids.set(ref.replace(/\^\{\}$/, ""), objectId(value));
    else if (ref === "HEAD") defaultBranch = value.replace("ref: refs/heads/", "");
  }
  return { defaultBranch, ids };
}
