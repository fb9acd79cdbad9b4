import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  isManifest
} from "./chunk-engine.js";
import {
  changedLines
} from "./chunk-engine.6.js";
import "./chunk-engine.9.js";
import "./chunk-engine.10.js";
import {
  changedOrOurs,
  mapVersions,
  mergedMark,
  withoutMark
} from "./chunk-engine.11.js";
import "./chunk-runtime.js";

// src/resolutions/automatic/lines/line.ts
var SIDES = ["ours", "theirs"];
function linesOf(text) {
  return text === "" ? [] : text.split(/(?<=\n)/).map((line) => ({ text: line }));
}
function textOf(lines) {
  return lines.map(({ text }) => text).join("");
}
function isFilled({ text }) {
  return /\S/.test(text);
}
function wordsOf(lines) {
  return new Set(textOf(lines).match(/@?[\p{L}_][\p{L}\p{N}_]*/gu));
}

// src/resolutions/automatic/lines/edits.ts
var FURTHEST_SLIDE = 12;
function isAddition({ from, to }) {
  return from === to;
}
function editsOf(syntax, ancestor, side, lines, diff) {
  const edits = [];
  for (const [index, { from, to, replacement }] of diff.entries()) {
    const found = { from, to, lines: lines.slice(replacement.from, replacement.to) };
    const room = { from: edits.at(-1)?.to ?? 0, to: diff[index + 1]?.from ?? ancestor.length };
    const places = [found, ...slides(ancestor, found, room, -1), ...slides(ancestor, found, room, 1)];
    const content = (place2) => isAddition(place2) ? place2.lines : ancestor.slice(place2.from, place2.to);
    const place = places.length > 1 && places.find((each) => isWhole(syntax, content(each))) || found;
    const reach = { from: Math.min(...places.map(({ from: from2 }) => from2)), to: Math.max(...places.map(({ to: to2 }) => to2)) };
    edits.push({ ...place, lines: place.lines.map(({ text }) => ({ text })), side, reach });
  }
  return edits;
}
function slides(ancestor, edit, room, step) {
  const places = [];
  if (!isAddition(edit) && edit.lines.length > 0) return places;
  let { from, to, lines } = edit;
  while (places.length < FURTHEST_SLIDE && from + step >= room.from && to + step <= room.to) {
    const passed = ancestor[step > 0 ? to : from - 1];
    const end = step > 0 ? lines[0] ?? ancestor[from] : lines.at(-1) ?? ancestor[to - 1];
    if (!passed || passed.text !== end?.text) break;
    if (lines.length > 0) lines = step > 0 ? [...lines.slice(1), end] : [end, ...lines.slice(0, -1)];
    from += step;
    to += step;
    places.push({ from, to, lines });
  }
  return places;
}
function isWhole(syntax, lines) {
  const filled = lines.filter(isFilled);
  const [first, last] = [filled[0], filled.at(-1)];
  if (!first || !last) return true;
  const isInComment = syntax.isComment(first) && syntax.trimmed(first).startsWith("*");
  if (isInComment || syntax.continues(first) || syntax.leadsOn(last)) return false;
  const level = syntax.level(first);
  return filled.every((line) => syntax.level(line) >= level) && syntax.unmatched(filled) === "";
}
function hunksOf(edits) {
  const hunks = [];
  for (const edit of edits.toSorted((a, b) => a.reach.from - b.reach.from)) {
    const last = hunks.at(-1);
    if (last && edit.reach.from <= last.to) {
      last.edits.push(edit);
      last.to = Math.max(last.to, edit.reach.to);
    } else hunks.push({ ...edit.reach, edits: [edit] });
  }
  for (const hunk of hunks) hunk.edits.sort((a, b) => a.from - b.from || a.to - b.to);
  return hunks;
}
function applied(ancestor, range, replacements) {
  const parts = [];
  let done = range.from;
  for (const { from, to, lines } of replacements) {
    parts.push(ancestor.slice(done, from), lines);
    done = to;
  }
  return [...parts, ancestor.slice(done, range.to)].flat();
}
function sideOf(ancestor, hunk, side) {
  return applied(
    ancestor,
    hunk,
    hunk.edits.filter((edit) => edit.side === side)
  );
}
function isContested(ancestor, hunk) {
  if (new Set(hunk.edits.map(({ side }) => side)).size < 2) return false;
  return textOf(sideOf(ancestor, hunk, "ours")) !== textOf(sideOf(ancestor, hunk, "theirs"));
}

// src/resolutions/automatic/lines/import-syntax.ts
var LANGUAGES = [
  {
    files: /\.([cm]?[jt]sx?|vue|svelte|astro)$/,
    start: /^\s*import[ {"']|^const (\{|[\w$]+ = require\()/,
    listed: /^(\s*(?:import (?:type )?(?:[\w$]+, )?|const )\{)([\w$\s,:]*)(\} (?:from ["'][^"'\n]+["']|= require\(["'][^"'\n]+["']\));?\r?\n)$/,
    plain: /^\s*(?:import (?:(?:type )?(?:\* as )?([\w$]+) from )?["'][^"'\n]+["']|const ([\w$]+) = require\(["'][^"'\n]+["']\));?\r?\n$/
  },
  {
    files: /\.pyi?$/,
    start: /^\s*(from|import) /,
    listed: /^(\s*from [\w.]+ import )(\([\w\s,]*\)|[\w ,]+)(\r?\n)$/,
    plain: /^\s*import (?:[\w.]+ as (\w+)|(\w+)|[\w.]+)\r?\n$/
  },
  {
    files: /\.rs$/,
    start: /^\s*(pub(\(\w+\))? )?use /,
    listed: /^(\s*(?:pub(?:\(\w+\))? )?use [\w:]+\{)([\w\s,:{}*]*)(\};\r?\n)$/,
    plain: /^\s*(?:pub(?:\(\w+\))? )?use (?:[\w:]+ as |(?:\w+::)*)(?:(\w+)|\*);\r?\n$/
  },
  {
    files: /\.php$/,
    start: /^use /,
    plain: /^use (?:function |const )?(?:[\w\\]+ as |\\?(?:\w+\\)*)(\w+);\r?\n$/
  },
  {
    files: /\.(java|kts?|scala|groovy)$/,
    start: /^import /,
    plain: /^import (?:static )?(?:[\w.]+ as |(?:\w+\.)*)(?:(\w+)|\*);?\r?\n$/
  }
];
var GO_PACKAGE = /^\s+(?:([\w.]+) )?"(?:[^"\n]*?\/)??([^"/\n]+)(?:\/v\d+)?"\r?\n$/;
var LONGEST = { lines: 150, characters: 4e3 };
function importsIn(path, lines) {
  if (path.endsWith(".go")) return goImports(lines);
  const language = LANGUAGES.find(({ files }) => files.test(path));
  const imports = [];
  for (let from = 0; language && from < lines.length; from++) {
    const first = lines[from]?.text ?? "";
    if (!language.start.test(first)) continue;
    const to = endOf(lines, from);
    const text = textOf(lines.slice(from, to));
    const statement = text.length > LONGEST.characters ? void 0 : parsed(language, text);
    if (statement) imports.push({ ...statement, from, to });
    from = to - 1;
  }
  return imports;
}
function endOf(lines, from) {
  let depth = 0;
  let to = from;
  do {
    for (const [bracket] of (lines[to++]?.text ?? "").matchAll(/[(){}]/g)) depth += "({".includes(bracket) ? 1 : -1;
  } while (depth > 0 && to < Math.min(lines.length, from + LONGEST.lines));
  return to;
}
function parsed({ listed, plain }, text) {
  const keyOf = (part) => part.replace(/["';]/g, "").trimEnd();
  const [, before, list, after] = listed?.exec(text) ?? [];
  if (before === void 0 || list === void 0 || after === void 0) {
    const match = plain.exec(text);
    return match ? { text, key: keyOf(text), binds: match.slice(1).filter((name) => name && name !== "_") } : void 0;
  }
  const names = namesIn(list.replace(/[()]/g, ""));
  const binds = [/([\w$]+), \{$/.exec(before)?.[1] ?? "", ...names.flatMap((name) => name.split(/[,}]/))].flatMap((name) => name.split(/[\s:{]/).at(-1) || []).filter((name) => !/^(self|_|\*)$/.test(name));
  return { text, key: keyOf(before + after), list: { before, text: list, names, after }, binds };
}
function namesIn(list) {
  const names = [""];
  let depth = 0;
  for (const [part] of list.matchAll(/[,{}]|[^,{}]+/g)) {
    depth += Number(part === "{") - Number(part === "}");
    names.push(part === "," && depth === 0 ? "" : `${names.pop()}${part}`);
  }
  return names.map((name) => name.trim()).filter((name) => name !== "");
}
function goImports(lines) {
  let isInside = false;
  return lines.flatMap(({ text }, from) => {
    if (/^(import \(|\))/.test(text)) isInside = text.startsWith("import");
    const match = isInside && text.length <= LONGEST.characters ? GO_PACKAGE.exec(text) : null;
    const name = match?.[1] ?? match?.[2];
    return name ? { text, key: text.trim(), binds: /^[._]$/.test(name) ? [] : [name], from, to: from + 1 } : [];
  });
}

// src/resolutions/automatic/lines/import-order.ts
function contentOf(syntax, lines) {
  const [first] = lines.filter(isFilled);
  const imported = new Set(
    importsIn(syntax.path, lines).map(({ from, to }) => lines.slice(from, to)).filter(([line]) => line && first && syntax.level(line) <= syntax.level(first)).flat()
  );
  return {
    imports: imported.size > 0,
    statements: lines.some((line) => !imported.has(line) && syntax.code(line) !== "")
  };
}
function buriesImport(syntax, first, second) {
  return contentOf(syntax, second).imports && contentOf(syntax, first).statements;
}
function isBelowImports(syntax, lines, place) {
  return importsIn(syntax.path, lines.slice(Math.max(0, place - LONGEST.lines), place)).length > 0;
}

// src/resolutions/automatic/lines/likeness.ts
function shared(a, b) {
  const [fewer, more] = a.length <= b.length ? [a, b] : [b, a];
  const left = /* @__PURE__ */ new Map();
  for (const item of more) left.set(item, (left.get(item) ?? 0) + 1);
  const common = fewer.filter((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count > 0;
  });
  return common.length / Math.max(1, fewer.length);
}
function worded(lines) {
  return lines.map(({ text }) => text.trim()).filter((text) => /[\p{L}\p{N}]/u.test(text) && text !== "end");
}
function tokens(lines) {
  return textOf(lines).match(/[\p{L}\p{N}_]+/gu) ?? [];
}
var TELLING_LENGTH = 12;
function areAlike(a, b) {
  if (shared(worded(a), worded(b)) >= 0.5) return true;
  const [first, second] = [tokens(a), tokens(b)];
  const [fewer, more] = [Math.min(first.length, second.length), Math.max(first.length, second.length)];
  return fewer >= TELLING_LENGTH && shared(first, second) * fewer >= 0.8 * more;
}
function sharedWords(a, b) {
  return shared(tokens(a), tokens(b));
}

// src/resolutions/automatic/lines/schema-version.ts
var DEFINITION = /^(ActiveRecord::Schema(?:\[[\d.]+\])?\.define\(version: )([\d_]+)(\) do\r?\n)$/;
function newerSchemaVersion(old, ours, theirs) {
  const [was, a, b] = [old, ours, theirs].map((lines) => {
    const text2 = textOf(lines.filter(isFilled));
    const [, head, version, tail] = DEFINITION.exec(text2) ?? [];
    return version ? { head, version, tail, number: Number(version.replaceAll("_", "")) } : void 0;
  });
  if (!was || !a || !b || a.number < was.number || b.number < was.number) return void 0;
  if ((/* @__PURE__ */ new Set([was.head, a.head, b.head])).size > 2) return void 0;
  const text = `${a.head === was.head ? b.head : a.head}${(a.number < b.number ? b : a).version}${a.tail}`;
  return (ours.length === old.length ? theirs : ours).map((line) => isFilled(line) ? { text } : line);
}

// src/resolutions/automatic/lines/additions.ts
function mergeAdditions(versions, range, ours, theirs) {
  const { syntax, ancestor } = versions;
  const old = ancestor.slice(range.from, range.to);
  if (old.some(isFilled)) return newerSchemaVersion(old, ours, theirs) ?? extendedList(syntax, old, ours, theirs);
  const heading = sharedHeading(syntax, ours, theirs);
  const [mine, other] = [ours.slice(heading.length), theirs.slice(heading.length)];
  if (heading.length > 0) return underOneHeading(syntax, heading, mine, other);
  const isMixed = buriesImport(syntax, mine, other) || buriesImport(syntax, other, mine);
  if (isMixed && !isBelowImports(syntax, ancestor, range.from)) return "order";
  const asSorted = [ancestor[range.from - 1], ...other, ...mine, ancestor[range.to]];
  return isSortedList(syntax, asSorted) ? joined(syntax, other, mine) : joined(syntax, mine, other);
}
function joined(syntax, first, second) {
  const [filled, another] = [first, second].filter((lines) => lines.some(isFilled));
  if (!another) return filled ?? (textOf(first) < textOf(second) ? first : second);
  if (areAlike(first, second)) return "alike";
  if ([...first, ...second].filter(isFilled).every((line) => syntax.isComment(line))) return "alike";
  if (syntax.unmatched(first) !== "" || syntax.unmatched(second) !== "") return "brackets";
  if (takeOneNumber(syntax, first, second)) return "declared twice";
  if (canFollow(syntax, first, second)) return [...first, ...second];
  return canFollow(syntax, second, first) ? [...second, ...first] : "order";
}
function canFollow(syntax, first, second) {
  const before = first.filter(isFilled);
  const after = second.filter(isFilled);
  const [opening, last, next] = [before[0], before.at(-1), after[0]];
  if (!opening || !last || !next) return true;
  const level = syntax.level(next);
  if (before.some((line) => syntax.level(line) < level)) return false;
  if (buriesImport(syntax, first, second)) return false;
  if (syntax.hasUnderline(before) && !syntax.hasUnderline(after.slice(0, 2))) return false;
  if (syntax.leadsOn(last) && !after.every((line) => syntax.leadsOn(line))) return false;
  if (syntax.continues(next) && !syntax.continues(opening)) return false;
  return !syntax.leaves(before, level);
}
function takeOneNumber(syntax, first, second) {
  const numbers = (lines) => lines.flatMap((line) => /^[\w.<>, ]+ = ([2-9]|\d\d+)[,;]?$/.exec(syntax.code(line))?.[1] ?? []);
  const taken = new Set(numbers(first));
  return numbers(second).some((number) => taken.has(number));
}
function isSortedList(syntax, lines) {
  if (lines.length !== 4) return false;
  const entries = lines.flatMap(
    (line) => line && isFilled(line) && !syntax.closes(line) && !syntax.leadsOn(line) ? line.text.toLowerCase() : []
  );
  return entries.length > 2 && entries.every((text, index) => (entries[index - 1] ?? "") < text);
}
function sharedHeading(syntax, ours, theirs) {
  const end = ours.findIndex(
    (line, at) => line.text !== theirs[at]?.text || isFilled(line) && syntax.level(line) >= 0
  );
  const shared2 = ours.slice(0, Math.max(end, 0));
  return syntax.isProse && shared2.some(isFilled) ? shared2 : [];
}
function underOneHeading(syntax, heading, ours, theirs) {
  const isList = [ours, theirs].every((lines2) => /^[-*+] /.test(lines2[0]?.text ?? ""));
  if (!isList) return "alike";
  const isOneList = [...ours, ...theirs].every((line) => syntax.level(line) >= 0);
  const isSpacedAlike = ours.at(-1)?.text === theirs.at(-1)?.text && !ours.slice(-1).some(isFilled);
  const lines = joined(syntax, isOneList && isSpacedAlike ? ours.slice(0, -1) : ours, theirs);
  return typeof lines === "string" ? lines : [...heading, ...lines];
}
var ENDING = /([,;]| \\)?\r?\n$/;
function extendedList(syntax, [old, ...more], ours, theirs) {
  const stem = (line) => line.text.replace(ENDING, "");
  const [head] = ours;
  if (!old || more.length > 0 || !head || head.text !== theirs[0]?.text || stem(head) !== stem(old))
    return "same lines";
  const [first = [], second = []] = [ours.slice(1), theirs.slice(1)].sort((a, b) => textOf(a) < textOf(b) ? -1 : 1);
  const last = first.at(-1);
  if (!last) return "same lines";
  if (syntax.code(last) === "" || /(^|[^:])\/\/|\s(#|--)|\*\//.test(last.text)) return "separator";
  const separated = [...first.slice(0, -1), { text: stem(last) + head.text.slice(stem(head).length) }];
  const lines = joined(syntax, separated, second);
  if (typeof lines === "string") return lines;
  return lines[0] === separated[0] ? [head, ...lines] : "order";
}

// src/resolutions/automatic/lines/adjacent.ts
var LARGEST_EDIT = 5;
function doubtAboutNeighbours(versions, first, second) {
  const { syntax, ancestor } = versions;
  const changeOf = ({ from, to, lines }) => ({
    old: ancestor.slice(from, to).filter(isFilled),
    now: lines.filter(isFilled)
  });
  const [a, b] = [changeOf(first), changeOf(second)];
  if ([a, b].some(({ old, now }) => old.length + now.length === 0)) return void 0;
  if (areAlike(a.now, b.now) || a.old.length > 0 && textOf(a.old) === textOf(b.old)) return "alike";
  return doubtAbout(syntax, a, b) ?? doubtAbout(syntax, b, a) ?? (isSoundSeam(syntax, a, b) ? void 0 : "order");
}
function doubtAbout(syntax, { old, now }, neighbour) {
  if (old.length > LARGEST_EDIT) return "too large";
  if (syntax.unmatched(old) !== syntax.unmatched(now)) return "brackets";
  if (old.length > 0 && now.length > 0 && sharedWords(old, now) < 0.5) return "rewritten";
  if (syntax.isProse) return void 0;
  const [kept, had, has] = [wordsOf(now), wordsOf(neighbour.old), wordsOf(neighbour.now)];
  const isRevived = [...wordsOf(old)].some((word) => !kept.has(word) && has.has(word) && !had.has(word));
  if (isRevived) return "removed word";
  if (now.length > 0 && neighbour.old.length === 0 && sharedWords(old, neighbour.now) >= 0.5) return "old pattern";
  return now.length === 0 && neighbour.old.length === 0 && !old.every((line) => syntax.isComment(line)) ? "left behind" : void 0;
}
function isSoundSeam(syntax, first, second) {
  const [last, wasLast] = [first.now.at(-1), first.old.at(-1)];
  const [next, wasNext] = [second.now[0], second.old[0]];
  if (buriesImport(syntax, first.now, second.now) && !buriesImport(syntax, first.old, second.now)) return false;
  if (last && syntax.leadsOn(last) && !(wasLast && syntax.leadsOn(wasLast)) && !(next && wasNext)) return false;
  if (next && syntax.continues(next) && !(wasNext && syntax.continues(wasNext)) && !(last && wasLast)) return false;
  return !next || !syntax.leaves(first.now, syntax.level(next)) || syntax.leaves(first.old, syntax.level(next));
}

// src/resolutions/automatic/lines/contained.ts
function containingEdit(versions, a, b) {
  const [first, second] = textOf(a.lines) < textOf(b.lines) ? [a, b] : [b, a];
  if (contains(versions, first, second)) return first;
  return contains(versions, second, first) ? second : void 0;
}
function contains({ syntax, ancestor }, outer, inner) {
  if (inner.from < outer.from || inner.to > outer.to) return false;
  const old = ancestor.slice(inner.from, inner.to).filter(isFilled);
  const part = inner.lines.filter(isFilled);
  const all = outer.lines.filter(isFilled);
  const [opening] = part;
  if (!opening) return all.length === 0 && old.length > 0;
  if (isAddition(inner) && !(isAddition(outer) && isWhole(syntax, part))) return false;
  const isNew = (rest2) => rest2.length === 0 || part.length >= old.length && sharedWords(old, rest2) <= sharedWords(old, part);
  const text = textOf(part);
  if (inner.from === outer.from && textOf(all.slice(0, part.length)) === text) return isNew(all.slice(part.length));
  const rest = all.slice(0, -part.length);
  if (inner.to !== outer.to || textOf(all.slice(-part.length)) !== text) return false;
  return isNew(rest) && rest.every((line) => syntax.level(line) >= syntax.level(opening));
}

// src/resolutions/automatic/lines/hunks.ts
function mergeHunk(versions, hunk) {
  const { ancestor, syntax } = versions;
  if (hunk.edits.some(({ lines }) => lines.some((line) => syntax.isTooLong(line)))) return "too large";
  const rules = /* @__PURE__ */ new Set();
  const parts = [];
  let before = [];
  for (const clash of clashesOf(hunk.edits)) {
    const merged = mergeClash(versions, clash);
    if (typeof merged === "string") return merged;
    if (merged.rule) rules.add(merged.rule);
    for (const first of before) {
      for (const second of clash.edits.filter(({ side }) => side !== first.side)) {
        const doubt = doubtAboutNeighbours(versions, first, second);
        if (doubt) return doubt;
        rules.add(isAddition(first) && isAddition(second) ? "additions" : "adjacent");
      }
    }
    parts.push({ from: clash.from, to: clash.to, lines: merged.lines });
    before = clash.edits;
  }
  return { from: hunk.from, to: hunk.to, lines: applied(ancestor, hunk, parts), rules: [...rules] };
}
function mergeClash(versions, clash) {
  const [first, second, third] = clash.edits;
  if (!first || !second) return { lines: first?.lines ?? [] };
  const ours = sideOf(versions.ancestor, clash, "ours");
  const theirs = sideOf(versions.ancestor, clash, "theirs");
  if (third) return "same lines";
  if (textOf(ours) === textOf(theirs)) return { lines: ours };
  const lines = mergeAdditions(versions, clash, ours, theirs);
  if (typeof lines !== "string") return { lines, rule: "additions" };
  const larger = containingEdit(versions, first, second);
  return larger ? { lines: larger.lines, rule: isAddition(clash) ? "additions" : "adjacent" } : lines;
}
function clashesOf(edits) {
  const clashes = [];
  for (const edit of edits) {
    const last = clashes.at(-1);
    if (last && (edit.from < last.to || isAddition(last) && last.from === edit.to)) {
      last.edits.push(edit);
      last.to = Math.max(last.to, edit.to);
    } else clashes.push({ from: edit.from, to: edit.to, edits: [edit] });
  }
  return clashes;
}

// src/resolutions/automatic/lines/import-list.ts
function mergeNames(old, leader, follower) {
  const names = [...leader];
  for (const [index, name] of follower.entries()) {
    if (names.includes(name)) continue;
    const isLast = follower.slice(index).every((later) => !leader.includes(later));
    names.splice(isLast ? names.length : names.indexOf(follower[index - 1] ?? "") + 1, 0, name);
  }
  const rank = RANKS.find((each) => isSorted(leader, each) && isSorted(follower, each));
  if (rank) names.sort((a, b) => rank(a) < rank(b) ? -1 : 1);
  return names.filter((name) => !old.includes(name) || leader.includes(name) && follower.includes(name));
}
var kindOf = (name) => /^[a-z]/.test(name) ? 0 : /[a-z]/.test(name) ? 1 : 2;
var RANKS = [
  (name) => name.replace(/^type /, "").toLowerCase(),
  (name) => name === "self" ? "" : `${kindOf(name)}${name}`,
  (name) => `${2 - kindOf(name)}${name.toLowerCase()}`,
  (name) => name === "self" ? "" : name
];
function isSorted(names, rank) {
  return names.every((name, index) => rank(names[index - 1] ?? name) <= rank(name));
}
function withNames(model, names) {
  const { before, text, after } = model;
  if (before.endsWith("::{")) return asRustfmtWould(model, names);
  const opening = /^\(?\s*/.exec(text)?.[0] ?? "";
  const last = model.names.at(-1) ?? "";
  const closing = text.slice(text.lastIndexOf(last) + last.length);
  const breaks = [...text.matchAll(/,(\s*)[^,)\s]/g)].map(([, space = ""]) => space.includes("\n"));
  const isColumn = opening.includes("\n") && breaks.every(Boolean);
  if (!isColumn && breaks.some(Boolean)) return void 0;
  return before + opening + names.join(`,${isColumn ? opening.replace("(", "") : " "}`) + closing + after;
}
var RUST_WIDTH = 100;
function asRustfmtWould({ before, after }, names) {
  const oneLine = before + names.join(", ") + after;
  const isNested = names.some((name) => name.includes("{"));
  if (oneLine.trimEnd().length < RUST_WIDTH && !isNested) return oneLine;
  const indentation = /^\s*/.exec(before)?.[0] ?? "";
  const lineEnd = after.endsWith("\r\n") ? "\r\n" : "\n";
  const rows = [];
  for (const name of names) {
    const longer = `${rows.at(-1)} ${name},`;
    if (rows.length > 0 && longer.length < RUST_WIDTH && !(isNested && longer.includes("::")))
      rows[rows.length - 1] = longer;
    else rows.push(`${indentation}    ${name},`);
  }
  return [before, ...rows, indentation + after].join(lineEnd);
}

// src/resolutions/automatic/lines/imports.ts
function importBlocks({ syntax, ancestor }) {
  const blocks = [];
  for (const { from, to } of importsIn(syntax.path, ancestor)) {
    const last = blocks.at(-1);
    if (last && !ancestor.slice(last.to, from).some(isFilled)) last.to = to;
    else blocks.push({ from, to });
  }
  return blocks;
}
function mergeImports(versions, hunk) {
  const { ancestor, syntax } = versions;
  const old = itemsOf(syntax.path, ancestor.slice(hunk.from, hunk.to));
  const ours = itemsOf(syntax.path, sideOf(ancestor, hunk, "ours"));
  const theirs = itemsOf(syntax.path, sideOf(ancestor, hunk, "theirs"));
  if (!old || !ours || !theirs || /^\s*#\[/.test(ancestor[hunk.from - 1]?.text ?? "")) return void 0;
  const all = [old, ours, theirs];
  if (new Set(all.flat().flatMap(({ key, text }) => key ? /^\s*/.exec(text)?.[0] : [])).size > 1) return void 0;
  tellApart(all);
  const [leader = [], follower = []] = [ours, theirs].sort(
    (a, b) => novelty(old, b) - novelty(old, a) || (textsOf(a) < textsOf(b) ? -1 : 1)
  );
  const merged = mergeItems(old, leader, follower);
  return merged && linesOf(textsOf(merged));
}
function itemsOf(path, lines) {
  const opening = path.endsWith(".go") ? linesOf("import (\n") : [];
  const starts = new Map(importsIn(path, [...opening, ...lines]).map((each) => [each.from - opening.length, each]));
  const items = [];
  for (let at = 0; at < lines.length; ) {
    const statement = starts.get(at);
    const text = lines[at]?.text ?? "";
    if (!statement && isFilled({ text })) return void 0;
    items.push(statement ?? { text, key: void 0, binds: [] });
    at += statement ? statement.to - statement.from : 1;
  }
  return items;
}
function tellApart(versions) {
  const twice = /* @__PURE__ */ new Set();
  for (const items of versions) {
    const seen = /* @__PURE__ */ new Set();
    for (const { key } of items) if (key) (seen.has(key) ? twice : seen).add(key);
  }
  for (const item of versions.flat()) if (twice.has(item.key)) item.key = item.text;
}
function textsOf(items) {
  return items.map(({ text }) => text).join("");
}
function novelty(old, items) {
  const pairs = (list) => list.map(({ key }, index) => `${list[index - 1]?.key}
${key}`);
  const known = new Set(pairs(old));
  return pairs(items).filter((pair) => !known.has(pair)).length;
}
function mergeItems(old, leader, follower) {
  const byKey = (items) => new Map(items.flatMap((item) => item.key ? [[item.key, item]] : []));
  const [inOld, inLeader, inFollower] = [byKey(old), byKey(leader), byKey(follower)];
  const bound = [leader, follower].map((items) => new Set(items.flatMap(({ binds }) => binds)));
  const texts = /* @__PURE__ */ new Map();
  for (const key of /* @__PURE__ */ new Set([...inOld.keys(), ...inLeader.keys(), ...inFollower.keys()])) {
    const [was, a, b] = [inOld.get(key), inLeader.get(key), inFollower.get(key)];
    if (was && !a && !b && was.binds.length === 0) return void 0;
    const isMoved = !(a && b) && was?.binds.some((name) => bound[a ? 1 : 0]?.has(name));
    if (isMoved && (a ?? b)?.binds.some((name) => !was?.binds.includes(name))) return void 0;
    const text = mergeStatement(was, a, b);
    if (text === void 0) return void 0;
    texts.set(key, text);
  }
  const merged = interleaved(leader, follower).map((item) => ({ ...item, text: texts.get(item.key) ?? item.text })).filter(({ text }) => text !== "");
  const end = merged.findLastIndex(({ key }) => key);
  return merged.filter(({ key }, index) => key || index === 0 || index > end || merged[index - 1]?.key);
}
function interleaved(leader, follower) {
  const places = new Map(leader.flatMap(({ key }, index) => key ? [[key, index]] : []));
  const before = [...leader.map(() => []), []];
  let behindLast = 0;
  let waiting = [];
  const settle = (next) => {
    const [first, last] = [waiting.findIndex(({ key }) => key), waiting.findLastIndex(({ key }) => key)];
    const joinsNext = next !== void 0 && first > 0 && last === waiting.length - 1;
    for (const item of waiting.slice(joinsNext ? first : 0, last + 1))
      before[joinsNext ? next : behindLast]?.push(item);
    waiting = [];
  };
  for (const item of follower) {
    const place = item.key ? places.get(item.key) : void 0;
    if (place === void 0) waiting.push(item);
    else {
      settle(place);
      behindLast = place + 1;
    }
  }
  settle(void 0);
  return before.flatMap((items, index) => [...items, ...leader.slice(index, index + 1)]);
}
function mergeStatement(old, a, b) {
  if (a?.text === old?.text || a?.text === b?.text) return b?.text ?? "";
  if (b?.text === old?.text) return a?.text ?? "";
  const model = [a, b].find((item) => item?.text.trimEnd().includes("\n")) ?? a ?? b;
  if (!model?.list) return a && b ? a.text : "";
  const names = mergeNames(old?.list?.names ?? [], a?.list?.names ?? [], b?.list?.names ?? []);
  const hasDefault = model.list.before.endsWith(", {");
  if (hasDefault && (names.length === 0 || !a || !b)) return names.length === 0 && !(a && b) ? "" : void 0;
  if (names.length === 0) return "";
  return [a, b].find((item) => item?.list?.names.join() === names.join())?.text ?? withNames(model.list, names);
}

// src/resolutions/automatic/lines/calls.ts
function hasOutdatedCall({ syntax, ancestor, ...sides }, merged) {
  const [old, now] = [argumentCounts(syntax, ancestor), argumentCounts(syntax, merged)];
  const [ours, theirs] = [argumentCounts(syntax, sides.ours), argumentCounts(syntax, sides.theirs)];
  const outdates = (side, other) => [...old].some(([name, before]) => {
    const counts = [...side.get(name) ?? []];
    const stays = (count) => [other, now].every((each) => each.get(name)?.has(count));
    const gone = [...before].filter((count) => !side.get(name)?.has(count));
    return counts.some((count) => !before.has(count)) && gone.some(stays);
  });
  return outdates(ours, theirs) || outdates(theirs, ours);
}
var TOKEN = /\b(\w+)\((?=\s*(\S))|[()[\]{}]|,(?!\s*\))/g;
function argumentCounts(syntax, lines) {
  const counts = /* @__PURE__ */ new Map();
  const open = [];
  const code = lines.map((line) => syntax.code(line)).join("\n");
  for (const [token, name, next] of code.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (/[([{]$/.test(token)) open.push({ name, count: next === ")" ? 0 : 1 });
    else if (token !== ",") {
      open.pop();
      if (inner?.name) counts.set(inner.name, (counts.get(inner.name) ?? /* @__PURE__ */ new Set()).add(inner.count));
    } else if (inner) inner.count++;
  }
  return counts;
}

// src/resolutions/automatic/lines/declarations.ts
var MODIFIERS = /^((export|default|pub(\(\w+\))?|public|private|protected|internal|static|async|abstract|final|readonly|override|unsafe|declare|const(?= fn)) )+/;
var CONTROL = /^(if|else|for|foreach|while|switch|catch|with|match|return|throw|await|new|yield|go|defer|delete)\b/;
var DECLARATIONS = [
  // A Go method, with its receiver.
  /^func \(\w* ?\*?(\w+\) \w+)/,
  /^(?:function\*?|func|fn|fun|def|class|interface|type|struct|enum|trait|mod|module|const|let(?: mut)?|var|val|model|#define) ((?:self\.)?[\w$]+)/,
  /^(case .+):|^(when .+)/,
  // A key, an attribute or an assignment.
  /^(?:["']([^"']+)["']|([:@]?[\w$.-]+))\??\s*(?::(?!:)|=(?!=))/,
  /^([\w$]+),?$/,
  // A call that is known by its first argument: a route, a test, a gem.
  /^([\w$.:>-]+[( ](?:["'][^"']+["']|:\w+))/,
  // A variable or field after its type, and a method with its parameters.
  /^[\w<>[\].?]+(?:, [\w<>]+)* [*&]?([\w$]+)(?: ?=|;| \{ get)/,
  /^[\w<>[\].?]+(?:, [\w<>]+)* (\w+\([^)]*\)?)/
];
function namesDeclaredBy(syntax, line, opensBlock) {
  if (syntax.isComment(line) || syntax.closes(line)) return [];
  const text = syntax.trimmed(line).replace(MODIFIERS, "");
  if (syntax.isProse) return /\w/.test(text) && !text.startsWith("```") ? [text] : [];
  const pattern = /^(?:const|let|var) [[{]([\w$\s,:.]+)[\]}] =/.exec(text)?.[1];
  if (pattern) return pattern.match(/[\w$]+(?![\w$:])/g) ?? [];
  if (CONTROL.test(text)) return opensBlock ? [] : [text];
  for (const declaration of DECLARATIONS) {
    const name = declaration.exec(text)?.slice(1).find(Boolean);
    if (name) return [name];
  }
  const field = /\.(go|prisma|sql)$/.test(syntax.path) && !opensBlock ? /^(\w+)\s+[\w*[]/.exec(text)?.[1] : void 0;
  if (field && !/^[A-Z]{3,}$/.test(field)) return [field];
  if (opensBlock) return /=>|function|func\(|\(\{$/.test(text) ? [] : /^([\w$]+)\(.*\{$/.exec(text)?.slice(1) ?? [];
  return /\w\w/.test(text) && !syntax.leadsOn(line) && !/^<\w+ ?\/?>$/.test(text) ? [text] : [];
}

// src/resolutions/automatic/lines/names.ts
function doubtAboutNames(versions, merged) {
  if (declaresTwice(versions, merged)) return "declared twice";
  if (versions.syntax.isProse) return void 0;
  if (bringsBack(versions, merged) || lacksImport(versions, merged)) return "removed word";
  return hasOutdatedCall(versions, merged) ? "old pattern" : void 0;
}
function lacksImport({ syntax, ancestor, ...sides }, merged) {
  const importedBy = (lines) => new Set(importsIn(syntax.path, lines).flatMap(({ binds }) => binds));
  const imported = importedBy(merged);
  const [old, stays] = [new Set(ancestor), new Set(merged)];
  return SIDES.some((side) => {
    const lost = [...importedBy(sides[side])].filter((name) => !imported.has(name));
    const used = wordsOf(sides[side].filter((line) => stays.has(line) && !old.has(line) && !syntax.isComment(line)));
    return lost.some((name) => used.has(name));
  });
}
function bringsBack(versions, merged) {
  const { syntax } = versions;
  const words = (lines) => wordsOf(lines.filter((line) => !syntax.isComment(line)));
  const [old, now] = [words(versions.ancestor), words(merged)];
  return SIDES.some((side) => {
    const kept = words(versions[side]);
    return [...old].some((word) => !kept.has(word) && now.has(word));
  });
}
function declaresTwice({ syntax, ours, theirs }, merged) {
  const sides = [ours, theirs].map((lines) => declarations(syntax, lines));
  const has = sides.map((blocks) => new Set([...blocks.values()].flatMap((names) => [...names.values()].flat())));
  for (const [block, names] of declarations(syntax, merged)) {
    for (const [name, lines] of names) {
      if (lines.length < 2 || sides.some((blocks) => (blocks.get(block)?.get(name)?.length ?? 0) >= lines.length))
        continue;
      if (!has.some((side) => lines.every((line) => side.has(line)))) return true;
    }
  }
  return false;
}
function declarations(syntax, lines) {
  const parents = syntax.parents(lines);
  const openers = new Set(parents.values());
  const imported = /* @__PURE__ */ new Map();
  for (const { binds, from, to } of importsIn(syntax.path, lines)) {
    for (let at = from; at < to; at++) imported.set(lines[at], at === from ? binds : []);
  }
  const blocks = /* @__PURE__ */ new Map();
  for (const [line, parent] of parents) {
    const names = blocks.get(parent) ?? /* @__PURE__ */ new Map();
    blocks.set(parent, names);
    for (const name of imported.get(line) ?? namesDeclaredBy(syntax, line, openers.has(line))) {
      if (!names.get(name)?.push(line)) names.set(name, [line]);
    }
  }
  return blocks;
}

// src/resolutions/automatic/lines/rework.ts
var MOST_REPLACED = 4;
function isReworked({ syntax }, edits) {
  if (syntax.isProse) return false;
  const spell = ({ from, to, lines }) => `${from} ${to} ${textOf(lines)}`;
  return SIDES.every((side) => {
    const others = new Set(edits.filter((edit) => edit.side !== side).map(spell));
    const own = edits.filter((edit) => edit.side === side && !others.has(spell(edit)));
    return own.reduce((sum, { from, to }) => sum + to - from, 0) > MOST_REPLACED;
  });
}

// src/resolutions/automatic/lines/structure.ts
function doubtAboutStructure(versions, merged, placed, edits) {
  const { syntax, ancestor } = versions;
  const filled = merged.filter(isFilled);
  const parents = syntax.parents(filled);
  const places = new Map(ancestor.map((line, index) => [line, index]));
  const writers = new Map(edits.flatMap((edit) => edit.lines.map((line) => [line, edit])));
  const standsFor = (now, was) => {
    if (!now || !was) return now === was;
    const [edit, place] = [writers.get(now), places.get(was) ?? -1];
    return now.text === was.text || edit !== void 0 && edit.from <= place && place < edit.to;
  };
  const sides = SIDES.map((side) => {
    const lines = versions[side].filter(isFilled);
    const previous = new Map(lines.map((line, index) => [line, lines[index - 1]]));
    return { parents: syntax.parents(lines), previous };
  });
  const [openers, ...openersOnSides] = [parents, ...sides.map((side) => side.parents)].map(
    (each) => new Set(each.values())
  );
  for (const [index, line] of filled.entries()) {
    if (!openers?.has(line) && openersOnSides.every((each) => each.has(line)) && !syntax.isProse) return "nesting";
    const before = filled[index - 1];
    if (!placed.has(line) && !(before && placed.has(before))) continue;
    const knowing = sides.filter((side) => side.parents.has(line));
    if (knowing.length === 0) continue;
    if (!knowing.some((side) => standsFor(parents.get(line), side.parents.get(line)))) return "nesting";
    if (!before || knowing.some((side) => side.previous.get(line) === before)) continue;
    for (const side of knowing) {
      const expected = side.previous.get(line);
      const doubt = expected && doubtAboutSeam(syntax, line, before, expected);
      if (doubt) return doubt;
    }
  }
  return void 0;
}
function doubtAboutSeam(syntax, line, before, expected) {
  const depthBelow = (other) => syntax.level(line) - syntax.level(other);
  if (syntax.closes(line) || syntax.isComment(line) || syntax.isComment(before) || syntax.isProse) return void 0;
  const [was, now] = [syntax.code(expected), syntax.code(before)];
  if (depthBelow(before) > 0 && depthBelow(expected) <= 0 && !syntax.continues(line)) return "nesting";
  const needsComma = /[,([]$|([=(:,]|return|import|export) ?\{$|\benum .*\{$/.test(was) && !/^(export )?type /.test(was);
  if (needsComma && !/[,([{;]$/.test(now) && depthBelow(before) === 0) return "separator";
  return was.endsWith("\\") === now.endsWith("\\") ? void 0 : "separator";
}

// src/resolutions/automatic/lines/syntax.ts
var LONGEST_LINE = 1e3;
var STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\*.*?\*\/|(?:^|\s)(?:\/\/|#\s|#$).*/g;
var COMMENT = /^(\/\/|\/\*|\*(\s|\/|$)|#(?![[\w])|<!--|\{\/\*|\{#|-- )/;
var PROSE = /\.(md|mdx|markdown|rst|adoc)$|(^|\/)(change(s|log)|news|history|authors|readme)(\.txt)?$/i;
var CLOSING = [
  /^([)\]}]|<\/|\/?>)/,
  /^(end|fi|done|esac|else|elif|elsif|except|finally|rescue|ensure)\b(?!\s*[=(,]|: \S)/,
  // In templates, and for the preprocessor.
  /^(@|\{%-? *|<% *|#)(end|els|elif)/
];
var Syntax = class {
  constructor(path) {
    this.path = path;
    this.isProse = PROSE.test(path);
    this.hasSections = /\.(toml|ini|cfg|conf)$|(^|\/)\.(editorconfig|gitmodules)$/.test(path);
  }
  path;
  isProse;
  hasSections;
  /** The line without indentation and comments, and with its strings emptied. */
  code(line) {
    if (this.isProse || this.isComment(line)) return "";
    return this.trimmed(line).replace(STRING_OR_COMMENT, (found) => /^["'`]/.test(found) ? '""' : "").trim();
  }
  trimmed({ text }) {
    return text.trim().slice(0, LONGEST_LINE);
  }
  isTooLong({ text }) {
    return !this.isProse && text.length > LONGEST_LINE;
  }
  /** Whether there is a heading of the kind that is underlined. */
  hasUnderline(lines) {
    return this.isProse && lines.some((line) => /^[=~^-]{3,}$/.test(this.trimmed(line)));
  }
  isComment(line) {
    return !this.isProse && COMMENT.test(this.trimmed(line));
  }
  /** How deep a line is nested. A heading is above all indentation. */
  level({ text }) {
    const heading = this.isProse ? /^(#{1,6}) /.exec(text)?.[1] : void 0;
    if (heading) return heading.length - 7;
    if (this.hasSections && text.startsWith("[")) return -1;
    const indentation = /^[ \t]*/.exec(text)?.[0] ?? "";
    const isStar = !this.isProse && /^ \*(\s|\/)/.test(text.slice(Math.max(0, indentation.length - 1)));
    return indentation.replaceAll("	", "    ").length - Number(isStar);
  }
  /** Whether the line ends a block, or starts a further branch of it. */
  closes(line) {
    const code = this.code(line);
    return CLOSING.some((pattern) => pattern.test(code));
  }
  /** Whether a statement at this level would never be reached after these lines. */
  leaves(lines, level) {
    const last = lines.findLast((line) => this.level(line) <= level && !this.closes(line));
    if (!last || this.level(last) < level) return false;
    return /^(return|throw|raise|break|continue)\b(?!.* (if|unless) )(?!:)/.test(this.code(last));
  }
  /** Whether the line makes sense only after the one before it. */
  continues(line) {
    return this.closes(line) || /^(\??\.\w|->|&&|\|\|?|[?:+] |,)/.test(this.code(line));
  }
  /** Whether the line is about the one after it, as a comment or decorator is, or is not finished. */
  leadsOn(line) {
    if (this.isComment(line)) return true;
    const code = this.code(line);
    return /^(@[\w.]+(\(|$)|#\[|\[[A-Z]\w*(\(.*\))?\]$)/.test(code) || /([([{:=\\.]|&&|\|\||=>| [+|])$/.test(code);
  }
  /** The brackets that these lines close without opening them, and those that they leave open. */
  unmatched(lines) {
    if (this.isProse) return "`".repeat(lines.filter((line) => this.trimmed(line).startsWith("```")).length % 2);
    const open = [];
    for (const line of lines) {
      for (const [bracket] of this.code(line).matchAll(/[()[\]{}]/g)) {
        if (/^(\(\)|\[\]|\{\})$/.test(`${open.at(-1)}${bracket}`)) open.pop();
        else open.push(bracket);
      }
    }
    return open.join("");
  }
  /** For each line that is not blank, the nearest above it that is less deep. */
  parents(lines) {
    const parents = /* @__PURE__ */ new Map();
    const above = [];
    for (const line of lines) {
      if (!isFilled(line)) continue;
      const level = this.level(line);
      while ((above.at(-1)?.level ?? -Infinity) >= level) above.pop();
      parents.set(line, above.at(-1)?.line);
      if (!this.isComment(line)) above.push({ line, level });
    }
    return parents;
  }
};

// src/resolutions/automatic/lines/combine.ts
function combine(file, allowed) {
  const syntax = new Syntax(file.path);
  const ancestor = linesOf(file.ancestor);
  const whole = { from: 0, to: ancestor.length };
  const ours = editsOf(syntax, ancestor, "ours", linesOf(file.ours), file.diffs.ours);
  const theirs = editsOf(syntax, ancestor, "theirs", linesOf(file.theirs), file.diffs.theirs);
  const versions = { syntax, ancestor, ours: applied(ancestor, whole, ours), theirs: applied(ancestor, whole, theirs) };
  const edits = [...ours, ...theirs];
  const parts = [];
  const placed = [];
  for (const { block, hunks } of byImportBlock(
    allowed.includes("additions") ? importBlocks(versions) : [],
    hunksOf(edits)
  )) {
    const isOpen = hunks.some((hunk) => isContested(ancestor, hunk));
    const imports = block && isOpen ? asImports(versions, block, hunks) : void 0;
    if (imports) parts.push(imports);
    for (const hunk of imports ? [] : hunks) {
      const part = isContested(ancestor, hunk) ? mergeHunk(versions, hunk) : uncontested(versions, hunk);
      if (typeof part === "string") return part;
      if (part.rules.length > 0) placed.push(ancestor.slice(Math.max(0, hunk.from - 1), hunk.from), part.lines);
      parts.push(part);
    }
  }
  const merged = applied(ancestor, whole, parts);
  const doubt = doubtAboutStructure(versions, merged, new Set(placed.flat()), edits) ?? doubtAboutNames(versions, merged);
  if (doubt) return doubt;
  if (isReworked(versions, edits)) return "reworked";
  const used = new Set(parts.flatMap(({ rules: rules2 }) => rules2));
  const rules = used.size > 0 ? [...used].sort() : ["adjacent"];
  return rules.every((rule) => allowed.includes(rule)) ? { text: textOf(merged), rules } : "rule not listed";
}
function uncontested({ ancestor }, hunk) {
  return { from: hunk.from, to: hunk.to, lines: sideOf(ancestor, hunk, hunk.edits[0]?.side ?? "ours"), rules: [] };
}
function asImports(versions, block, hunks) {
  const from = Math.min(block.from, hunks[0]?.from ?? Infinity);
  const to = Math.max(block.to, hunks.at(-1)?.to ?? 0);
  const lines = mergeImports(versions, { from, to, edits: hunks.flatMap(({ edits }) => edits) });
  return lines && { from, to, lines, rules: ["additions"] };
}
function byImportBlock(blocks, hunks) {
  const groups = [];
  let next = 0;
  for (const hunk of hunks) {
    while ((blocks[next]?.to ?? Infinity) < hunk.from) next++;
    const block = blocks[next];
    const last = groups.at(-1);
    if (!block || hunk.to < block.from) groups.push({ hunks: [hunk] });
    else if (last?.block === block) last.hunks.push(hunk);
    else groups.push(block.from < (last?.hunks.at(-1)?.to ?? 0) ? { hunks: [hunk] } : { block, hunks: [hunk] });
  }
  return groups;
}

// src/resolutions/automatic/lines/merge.ts
async function mergeLines(repository, file, allowed) {
  const { path, ancestor, ours, theirs } = file;
  if (ancestor === void 0) return "no ancestor";
  if (ours === ancestor || theirs === ancestor) return { text: ours === ancestor ? theirs : ours, rules: [] };
  if (isManifest(path)) return "manifest";
  const [lineEnd = "\n", another] = new Set([ancestor, ours, theirs].flatMap((text2) => /\r?\n/.exec(text2)?.[0] ?? []));
  if (another) return "line ends";
  const isOpen = (text2) => withoutMark(text2) !== "" && !text2.endsWith("\n");
  const plain = (text2) => withoutMark(text2) + (isOpen(text2) ? lineEnd : "");
  const texts = { ancestor: plain(ancestor), ours: plain(ours), theirs: plain(theirs) };
  const before = await repository.objects.writeBlob(texts.ancestor);
  const diffs = {
    ours: await changedLines(repository, before, await repository.objects.writeBlob(texts.ours)),
    theirs: await changedLines(repository, before, await repository.objects.writeBlob(texts.theirs))
  };
  const merged = combine({ path, ...texts, diffs }, allowed);
  if (typeof merged === "string") return merged;
  const text = changedOrOurs(mapVersions(file, isOpen)) ? merged.text.replace(/\r?\n$/, "") : merged.text;
  return { text: mergedMark(file) + text, rules: merged.rules };
}
export {
  mergeLines
};
