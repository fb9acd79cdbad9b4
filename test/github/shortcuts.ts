// Most of git's requests only list refs, or repeat an earlier one. They are answered in git's own bytes, without it.
import type { Project } from "./project.ts";
import { FLUSH, packet, splitPackets } from "./push-rules.ts";

/** What the installed git says that it can do, which is the same for every repository. */
const capabilities = new Map<string, string>();

/** Answers to `fetch`. Scenarios share commit ids, and every run fetches anew. */
const packs = new Map<string, Buffer>();
const PACKS = { count: 5000, bytes: 20_000 };

/** The answer to `info/refs`. `ask` gets the service's own. */
export async function greeting(
  project: Project,
  service: "upload-pack" | "receive-pack",
  protocol: string,
  ask: () => Promise<Buffer>,
): Promise<Buffer> {
  const key = `${service} ${project.partialClone}`;
  const known = capabilities.get(key);
  if (service === "upload-pack" && protocol === "version=2") {
    const answer = known ?? (await ask()).toString("latin1");
    capabilities.set(key, answer);
    return Buffer.from(answer, "latin1");
  }

  const title = Buffer.from(packet(`# service=git-${service}\n`) + FLUSH);
  const refs = service === "receive-pack" && known && visibleRefs(project, /^refs\/(forks|pull)\//);
  if (refs && refs.length > 0) {
    const lines = refs.map(([ref, id], index) => `${id} ${ref}${index === 0 ? `\0${known}` : ""}`);
    return Buffer.concat([title, packets(lines)]);
  }
  const answer = await ask();
  if (service === "receive-pack") capabilities.set(key, /\0(.*)/.exec(answer.toString("latin1"))?.[1] ?? "");
  return Buffer.concat([title, answer]);
}

/** The answer to the command `ls-refs`, or `undefined` where git has to give it. */
export function listRefs(project: Project, request: Buffer): Buffer | undefined {
  const words = splitPackets(request.toString("latin1")).map((line) =>
    Buffer.from(line, "latin1").toString().trimEnd(),
  );
  const refs = visibleRefs(project, /^refs\/forks\//);
  const branch = `refs/heads/${project.defaultBranch}`;
  const head = refs?.find(([ref]) => ref === branch)?.[1];
  if (!refs || !head || !words.includes("symrefs")) return undefined;

  const prefixes = words.flatMap((word) => /^ref-prefix (.*)/.exec(word)?.[1] ?? []);
  const isWanted = (ref: string) => prefixes.length === 0 || prefixes.some((prefix) => ref.startsWith(prefix));
  return packets([
    ...(isWanted("HEAD") ? [`${head} HEAD symref-target:${branch}`] : []),
    ...refs.filter(([ref]) => isWanted(ref)).map(([ref, id]) => `${id} ${ref}`),
  ]);
}

/**
 * The answer to the command `fetch`, or `undefined` where git has to give it each time. It follows from the request
 * alone if the repository has every object that is named, and no tag to send along.
 */
export async function packFor(
  project: Project,
  request: string,
  ask: () => Promise<Buffer>,
): Promise<Buffer | undefined> {
  const { repository, partialClone } = project;
  const refs = repository.looseRefs();
  const named = request.match(/(?<= )[0-9a-f]{40}\b/g) ?? [];
  if (!request.includes("command=fetch") || !refs || [...refs.keys()].some((ref) => ref.startsWith("refs/tags/")))
    return undefined;
  if (!named.every((id) => repository.objects.isLoose(id))) return undefined;
  const key = `${partialClone} ${request}`;
  const answer = packs.get(key) ?? (await ask());
  const isWhole = answer.toString("latin1").endsWith(FLUSH);
  if (isWhole && answer.length < PACKS.bytes && packs.size < PACKS.count) packs.set(key, answer);
  return answer;
}

/** `undefined` unless all are plain commits: git peels a tag, and hides a broken ref. */
function visibleRefs({ repository }: Project, hidden: RegExp): [string, string][] | undefined {
  const all = repository.looseRefs();
  const refs = all && [...all].filter(([ref]) => !hidden.test(ref));
  return refs?.every(([, id]) => repository.objects.isLooseCommit(id)) ? refs : undefined;
}

function packets(lines: readonly string[]): Buffer {
  const bytes = lines.map((line) => packet(Buffer.from(`${line}\n`).toString("latin1")));
  return Buffer.from(bytes.join("") + FLUSH, "latin1");
}
