import { isBranchName } from "../model/ids.ts";
import type { RecipeProblem } from "../model/problem.ts";
import type { Located } from "./sheet.ts";
import { decodeText } from "./text.ts";

// The list that Git's maintainer feeds to Meta/Reintegrate, bare or inside the redo script that it generates.

export type TopicLine =
  /** `remark` is a comment, a date or a `:rebased?` note after the name. */
  | { kind: "topic"; revision: string; remark: string }
  | { kind: "marker"; text: string }
  /** A cherry-pick, or the step that regenerates a patch. */
  | { kind: "pick"; text: string };

export interface TopicList {
  /** The range that a redo script was generated from. */
  range: { base: string; name: string } | undefined;
  lines: Located<TopicLine>[];
  problems: RecipeProblem[];
}

/** `topic~1` as `topic` and `~1`. */
export function splitRevision(revision: string): [name: string, suffix: string] {
  const at = revision.search(/[~^]|@\{|$/);
  return [revision.slice(0, at), revision.slice(at)];
}

export function parseTopicList(bytes: Uint8Array, path: string): TopicList {
  const text = decodeText(bytes, path);
  if (typeof text !== "string") return { range: undefined, lines: [], problems: [text] };
  const all = text.split("\n").map((line) => line.trim());
  const opening = all.findIndex((line) => /<<-?\s*[\\'"]?EOF['"]?$/.test(line));
  const closing = opening < 0 ? -1 : all.indexOf("EOF", opening);
  const header = all.slice(0, Math.max(opening, 0)).join("\n");
  const [, base, name] = /^#\s+(\S+?)\.\.([^.\s]\S*)$/m.exec(header) ?? [];
  const list: TopicList = { range: base && name ? { base, name } : undefined, lines: [], problems: [] };

  for (const [index, line] of all.entries()) {
    if (index <= opening || (closing >= 0 && index >= closing)) continue;
    const where = `${path}:${index + 1}`;
    const [first = "", ...words] = line.split(/\s+/);
    const rest = words.join(" ");
    if (first === "###") list.lines.push({ where, kind: "marker", text: rest });
    else if (first === "#cocci" || (words[0] === "pick" && !first.startsWith("#")))
      list.lines.push({ where, kind: "pick", text: `${first} ${rest}`.trimEnd() });
    else if (first === "" || first.startsWith("#")) continue;
    else if (isBranchName(splitRevision(first)[0]) && /^($|#|\d\d-\d\d|:rebased\?)/.test(rest))
      list.lines.push({ where, kind: "topic", revision: first, remark: rest.replace(/^#+ ?/, "") });
    else {
      const fix = "Write one branch on each line, and start a comment with #.";
      list.problems.push({ where, problem: `"${line}" is not a topic, a pick or a ### marker.`, fix });
    }
  }
  return list;
}
