import type { ConflictedFile, ConflictList } from "../model/outcome.ts";
import { code, counted, details, fenced, firstFitting, paragraphs, printable, prose } from "./markdown.ts";

/** What to call the two sides, as plain text. */
export interface Sides {
  ours: string;
  theirs: string;
}

const KINDS: Record<ConflictedFile["kind"], string> = {
  content: "both change the same lines",
  "add/add": "both add this file",
  "modify/delete": "one deletes it, the other changes it",
  rename: "a rename clashes with the other side",
  binary: "both change this file, and it cannot be merged line by line",
  mode: "the two give it different modes or types",
  submodule: "both move this submodule",
  "file/directory": "a file on one side, a folder on the other",
  lockfile: "git merges it, but the result would not install",
};

/** Hunks that take more lines than this start folded. */
const OPEN_UP_TO_LINES = 16;

/** The conflicted files and their hunks, in at most `room` characters. */
export function describeConflicts({ files, count }: ConflictList, sides: Sides, room: number): string {
  const rows = firstFitting(
    files.slice(0, 15).map((file) => `- ${code(file.path)}: ${describeKind(file, sides)}`),
    room / 2,
  );
  if (count > rows.length) rows.push(`- and ${counted(count - rows.length, "more file")}`);
  const withHunks = files.filter((file) => file.hunks.length > 0 && !file.isLineEnds);
  const blocks = firstFitting(
    withHunks.map((file) => paragraphs(count > 1 && code(file.path), hunkBlock(file, sides))),
    room / 2 - 200,
  ).join("\n\n");
  const isShort = blocks.split("\n").length <= OPEN_UP_TO_LINES;
  return paragraphs(rows.join("\n"), blocks !== "" && details("The conflicting lines", blocks, isShort));
}

function describeKind({ kind, goneFrom, hunkCount, isLineEnds, problem }: ConflictedFile, sides: Sides): string {
  if (isLineEnds) return "only the line ends clash, CRLF on one side and LF on the other";
  if (problem) return `${KINDS[kind]}: ${prose(problem)}`;
  if (goneFrom === "theirs") return `deleted here, changed in ${code(sides.ours)}`;
  if (goneFrom === "ours") return `changed here, deleted in ${code(sides.ours)}`;
  return KINDS[kind] + (hunkCount > 1 ? `, in ${hunkCount} places` : "");
}

function hunkBlock({ hunks, hunkCount }: ConflictedFile, sides: Sides): string {
  const marked = hunks.map(
    ({ ours, theirs }) =>
      `<<<<<<< ${printable(sides.ours)}\n${ours}=======\n${theirs}>>>>>>> ${printable(sides.theirs)}\n`,
  );
  if (hunkCount > hunks.length) marked.push(`… and ${counted(hunkCount - hunks.length, "more place")}\n`);
  return fenced(marked.join("\n"));
}
