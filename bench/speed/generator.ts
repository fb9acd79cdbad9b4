import { createHash } from "node:crypto";
import type { World } from "../../test/world/world.ts";

export interface Shape {
  files: number;
  /** The length of the default branch's history. */
  commits: number;
  members: number;
  /** Branches besides the members'. */
  bystanders: number;
  /** Every member edits one file, and three in four conflict there. Otherwise a fifth do, and half of those conflict. */
  contended: boolean;
}

export interface Generated {
  members: string[];
  bystanders: string[];
}

const LINES = 24;
/** The default branch edits the lines above this and members one below, so that the two always merge. */
const BASE_LINES = 16;
const FILES_PER_COMMIT = 3;
/** Members start from this many different commits at the end of the history. */
const FORK_POINTS = 40;
const REGISTRY = "registry.txt";

/** Replaces the default branch and adds the others. The same shape always gives the same commits. */
export function generate(world: World, shape: Shape): Generated {
  const { repository, clock, defaultBranch } = world.github;
  const stream: string[] = [];
  const edits = new Map<number, Map<number, string>>();
  const file = (index: number, more: [number, string][] = []): [string, string] => [
    `src/area-${index % 40}/part-${Math.floor(index / 1000)}/file-${index}.txt`,
    textOf(index, new Map([...(edits.get(index) ?? []), ...more])),
  ];
  const commit = (branch: string, files: [string, string][], from?: string) => {
    clock.advance(600);
    stream.push(
      `commit refs/heads/${branch}\n`,
      `committer author <author@example.com> ${clock.scripted().getTime() / 1000} +0000\n`,
      data(`Change ${files[0]?.[0]} on ${branch}\n`),
      from ? `from refs/heads/${from}\n` : "",
    );
    for (const [path, text] of files) stream.push(`M 100644 inline ${path}\n${data(text)}`);
  };

  const members = range(shape.members).map((member) => `topic/${member + 1}`);
  commit(defaultBranch, [...range(shape.files).map((index) => file(index)), [REGISTRY, registry(shape)]]);
  for (const age of range(shape.commits).reverse()) {
    const changed = range(FILES_PER_COMMIT).map((nth) => draw(`${age} ${nth}`, shape.files));
    for (const index of changed) {
      edits.set(index, new Map(edits.get(index)).set(draw(`${age}`, BASE_LINES), hash(`${age} ${index}`)));
    }
    commit(
      defaultBranch,
      changed.map((index) => file(index)),
    );
    for (const [member, branch] of members.entries()) {
      if (member % Math.min(FORK_POINTS, shape.commits) !== age) continue;
      const own = range(FILES_PER_COMMIT).map((nth) => (member * FILES_PER_COMMIT + nth) % shape.files);
      for (const [nth, index] of own.entries()) {
        commit(branch, [file(index, [[BASE_LINES + 2, branch]])], nth === 0 ? defaultBranch : undefined);
      }
      const slot = slotOf(member, shape);
      if (slot !== undefined) commit(branch, [[REGISTRY, registry(shape, slot, branch)]]);
    }
  }
  const bystanders = range(shape.bystanders).map((nth) => `other/${nth + 1}`);
  for (const branch of bystanders) commit(branch, [["notes.txt", `${branch}\n`]], defaultBranch);

  repository.git(["fast-import", "--quiet", "--force"], { input: stream.join("") });
  // As a host keeps it. Without these, the server's own work would drown out the client's.
  repository.git(["repack", "-adq", "--write-bitmap-index"]);
  repository.git(["commit-graph", "write", "--reachable"]);
  world.github.refresh();
  return { members, bystanders };
}

/** Members with the same slot of the registry conflict. */
function slotOf(member: number, { members, contended }: Shape): number | undefined {
  if (contended) return member % Math.ceil(members / 4);
  return member % 5 === 0 ? Math.floor(member / 10) : undefined;
}

function registry({ members }: Shape, taken?: number, by?: string): string {
  return range(members)
    .map((slot) => `[slot ${slot}]\nowner = ${slot === taken ? by : "nobody"}\nkey = ${hash(`${slot}`)}\n\n`)
    .join("");
}

function textOf(file: number, edits: ReadonlyMap<number, string>): string {
  const noise = createHash("shake256", { outputLength: LINES * 8 })
    .update(`${file}`)
    .digest("hex");
  return range(LINES)
    .map((line) => `setting ${line} = ${edits.get(line) ?? noise.slice(line * 16, line * 16 + 16)}\n`)
    .join("");
}

function hash(seed: string): string {
  return createHash("sha256").update(seed).digest("hex").slice(0, 12);
}

function draw(seed: string, below: number): number {
  return Number.parseInt(hash(seed), 16) % below;
}

function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

function data(text: string): string {
  return `data ${Buffer.byteLength(text)}\n${text}\n`;
}
