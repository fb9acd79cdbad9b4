// A verdict travels as a job's output, and arrives as an environment variable. The runner drops an output in which it
// sees something like a secret, as it may in any log, and Linux starts no program with a variable over 128 KiB. So the
// verdict is compressed, and written in hex digits, which match none of the runner's patterns.
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { type Verdict, verdictSchema } from "../model/verdict.ts";

const PREFIX = "packed-";
const ROOM = 100_000;
const MOST_UNPACKED_BYTES = 64 * 1024 * 1024;

type Entry = Verdict["metabranches"][number];

/** What to keep of each log, and of the trees that spare a later run its work. Who is left out is always kept. */
const CUTS = [
  { log: 4000, trees: 100 },
  { log: 1000, trees: 20 },
  { log: 200, trees: 5 },
  { log: 0, trees: 0 },
];

/** `omitted` are the metabranches for which there was no room even without their logs. */
export function packVerdict(verdict: Verdict): { text: string; omitted: string[] } {
  let kept = verdict.metabranches;
  const omitted: string[] = [];
  for (let step = 0; ; step++) {
    const cut = CUTS[step];
    if (cut) kept = kept.map((entry) => shortened(entry, cut));
    else omitted.unshift(...kept.splice(-Math.ceil(kept.length / 10)).map(({ name }) => name));
    const json = JSON.stringify({ ...verdict, metabranches: kept });
    const packed = brotliCompressSync(json, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } });
    if (2 * packed.length <= ROOM) return { text: PREFIX + packed.toString("hex"), omitted };
  }
}

function shortened(entry: Entry, cut: (typeof CUTS)[number]): Entry {
  const end = (log: string): string => log.slice(Math.max(log.length - cut.log, 0)).toWellFormed();
  const withShortLogs = (leftOut: Entry["leftOut"]): Entry["leftOut"] =>
    leftOut.map(({ outcome, ...member }) => ({
      ...member,
      outcome: outcome.state === "broken" ? { ...outcome, log: end(outcome.log) } : outcome,
    }));
  return {
    ...entry,
    judged: entry.judged
      .slice(Math.max(entry.judged.length - cut.trees, 0))
      .map((tree) => ({ ...tree, log: tree.log && end(tree.log) })),
    leftOut: withShortLogs(entry.leftOut),
    retries: entry.retries?.map((retry) => ({ ...retry, leftOut: withShortLogs(retry.leftOut) })),
  };
}

/** Also reads the plain JSON of earlier releases. `undefined` for anything else. */
export function unpackVerdict(text: string): Verdict | undefined {
  try {
    const json = text.startsWith(PREFIX)
      ? brotliDecompressSync(Buffer.from(text.slice(PREFIX.length), "hex"), { maxOutputLength: MOST_UNPACKED_BYTES })
      : text;
    return verdictSchema.parse(JSON.parse(json.toString()));
  } catch {
    return undefined;
  }
}
