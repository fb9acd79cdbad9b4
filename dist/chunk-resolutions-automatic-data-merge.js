import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  BLANK,
  HEADING,
  factsOf,
  fingerprint,
  groupBy,
  inside,
  isOrderedMap,
  matchItems,
  mergeFixedOrder,
  mergeFreeOrder,
  numbered,
  packagesClash,
  prevailingOrder,
  repeatsPackage,
  scalarText,
  spelledValue,
  stringValue,
  survivors,
  valueIn
} from "./chunk-engine.js";
import {
  formatOf
} from "./chunk-engine.5.js";
import {
  parseTOML
} from "./chunk-eslint-visitor-keys.js";
import "./chunk-engine.10.js";
import {
  AUTOMATIC_LIMITS,
  allOf,
  changedOrOurs,
  mapVersions,
  mergedMark,
  prevailing,
  withoutMark
} from "./chunk-engine.11.js";
import {
  require_dist
} from "./chunk-yaml.js";
import {
  __toESM
} from "./chunk-runtime.js";

// src/resolutions/automatic/data/check.ts
var ALTERNATIVES = [
  ["branches", "branches-ignore"],
  ["tags", "tags-ignore"],
  ["paths", "paths-ignore"],
  ["run", "uses"],
  ["value", "valueFrom"]
];
var SHARED_BY_CHANCE = 5;
function isMergeOf(result, versions, place) {
  const { ours, theirs } = versions;
  const prints = { ancestor: fingerprint(versions.ancestor), ours: fingerprint(ours), theirs: fingerprint(theirs) };
  const side = prevailing(prints);
  if (side) return fingerprint(result) === prints[side];
  const ancestor = versions.ancestor === BLANK ? void 0 : versions.ancestor;
  if (result instanceof Map && ours instanceof Map && theirs instanceof Map) {
    if (ancestor !== void 0 && !(ancestor instanceof Map)) return false;
    if (!ancestor && areCopies(ours, theirs)) return false;
    const maps = { ancestor, ours, theirs };
    return !keysClash(maps) && hasMergedEntries(result, maps, (key) => inside(place, [key]));
  }
  if (!Array.isArray(result) || !Array.isArray(ours) || !Array.isArray(theirs)) return false;
  return (ancestor === void 0 || Array.isArray(ancestor)) && isMergedList(result, { ancestor, ours, theirs }, place);
}
function areCopies(ours, theirs) {
  const [first, second] = [new Set(factsOf(ours, false)), new Set(factsOf(theirs, false))];
  const shared = [...first].filter((fact) => second.has(fact)).length;
  return shared > SHARED_BY_CHANCE && shared * 2 > Math.min(first.size, second.size);
}
function hasMergedEntries(result, versions, placeOf) {
  const keys = new Set([result, ...allOf(versions)].flatMap((entries) => [...entries.keys()]));
  return [...keys].every(
    (key) => isMergeOf(
      result.get(key),
      mapVersions(versions, (entries) => entries.get(key)),
      placeOf(key)
    )
  );
}
function isMergedList(result, lists, place) {
  const matching = matchItems(lists, place);
  if (!matching) return false;
  const keys = matching.order === "free" ? matching.keysOf(result) : mergeFixedOrder(matching.keys);
  if (keys?.length !== result.length || keys.length !== survivors(matching.keys).size) return false;
  const entries = (names, items = []) => new Map(items.map((item, index) => [names?.[index] ?? "", item]));
  const versions = {
    ancestor: entries(matching.keys.ancestor, lists.ancestor),
    ours: entries(matching.keys.ours, lists.ours),
    theirs: entries(matching.keys.theirs, lists.theirs)
  };
  return !itemsClash(versions, matching) && hasMergedEntries(entries(keys, result), versions, () => inside(place, []));
}
function changesIn({
  ancestor = /* @__PURE__ */ new Map(),
  ours,
  theirs
}) {
  const only = (own, ...others) => new Map([...own].filter(([key]) => !others.some((other) => other.has(key))));
  return {
    ours: only(ours, ancestor, theirs),
    theirs: only(theirs, ancestor, ours),
    gone: only(ancestor, ours, theirs)
  };
}
function overlap(first, second, traitOf) {
  const traits = new Set([...first.values()].map(traitOf));
  traits.delete(void 0);
  return [...second.values()].some((value) => traits.has(traitOf(value)));
}
function keysClash(maps) {
  const { ours, theirs, gone } = changesIn(maps);
  if (overlap(gone, ours, fingerprint) || overlap(gone, theirs, fingerprint)) return true;
  if (ALTERNATIVES.some(([a, b]) => ours.has(a) && theirs.has(b) || ours.has(b) && theirs.has(a))) return true;
  const isNumbering = (entries) => new Set([...entries.values()].filter((value) => /^\d+$/.test(scalarText(value) ?? ""))).size === entries.size;
  return (maps.ancestor?.size ?? 0) > 2 && allOf(maps).every(isNumbering) && overlap(ours, theirs, scalarText);
}
function itemsClash(lists, { order, isNamed }) {
  const { ours, theirs, gone } = changesIn(lists);
  const hasNameless = (entries) => [...entries.values()].some((item) => !isNamed(item));
  if (order === "free" && hasNameless(gone) && (hasNameless(ours) || hasNameless(theirs))) return true;
  if (order === "free" && gone.size > 0 && ours.size > 0 && theirs.size > 0) return true;
  return overlap(ours, theirs, (item) => isNamed(item) ? void 0 : subjectOf(item));
}
function subjectOf(item) {
  const text = scalarText(item);
  const end = text?.slice(1).search(/[=<>~@]|!=|:v?\d/) ?? -1;
  return (end < 0 ? text : text?.slice(0, end + 1))?.trim();
}

// src/resolutions/automatic/data/pieces.ts
var FOOT = HEADING;
function paragraphsOf(above) {
  return above.split(/(?=\S)(?<=\n[ \t]*\r?\n[ \t]*)/).filter((paragraph) => paragraph !== "");
}
function wordsOf(text) {
  return text.trim().replace(/\s+/g, " ");
}
function piecesOf(collections) {
  const pieces = mapVersions(collections, ({ node, keys }) => [
    ...node.entries.map((entry, index) => ({ key: keys[index] ?? "", gap: entry.gap, above: entry.above, entry })),
    { key: FOOT, ...node.foot }
  ]);
  const owners = mapVersions(
    pieces,
    (list) => groupBy(
      list.flatMap(({ key, above }) => paragraphsOf(above).map((text) => ({ key, words: wordsOf(text) }))),
      ({ words }) => words
    )
  );
  if (hidesRewrite(owners, new Set(collections.ancestor?.keys))) return void 0;
  const isHeading = (words) => {
    const { ancestor, ours, theirs } = mapVersions(owners, (each) => each.get(words) ?? []);
    const found = ancestor?.length ? [ancestor, ours, theirs] : [ours, theirs];
    return found.every(({ length }) => length === 1) && new Set(found.map(([owner]) => owner?.key)).size > 1;
  };
  return mapVersions(pieces, (list) => list.flatMap((piece) => splitHeadings(piece, isHeading)));
}
function splitHeadings(piece, isHeading) {
  const headings = [];
  let [gap, above] = [piece.gap, ""];
  for (const paragraph of paragraphsOf(piece.above)) {
    const words = wordsOf(paragraph);
    if (isHeading(words)) {
      const text = paragraph.trimEnd();
      headings.push({ key: HEADING + words, gap, above: above + text });
      [gap, above] = [paragraph.slice(text.length), ""];
    } else above += paragraph;
  }
  return [...headings, { ...piece, gap, above }];
}
function hidesRewrite(owners, oldKeys) {
  const { ancestor, ours, theirs } = owners;
  if (![...ancestor?.keys() ?? []].some((words) => !ours.has(words) && !theirs.has(words))) return false;
  return [...ours, ...theirs].some(
    ([words, found]) => allOf(owners).filter((each) => each.has(words)).length === 1 && found.some(({ key }) => !oldKeys.has(key))
  );
}
function keepsComments(result, versions) {
  const [merged, sides] = [groupBy(result, wordsOf), mapVersions(versions, (comments) => groupBy(comments, wordsOf))];
  return [merged, ...allOf(sides)].every(
    (groups) => [...groups.keys()].every((words) => {
      const before = sides.ancestor?.get(words)?.length ?? 0;
      const [ours = 0, theirs = 0, change = 0] = [sides.ours, sides.theirs, merged].map(
        (each) => (each.get(words)?.length ?? 0) - before
      );
      if (ours * theirs <= 0) return change === ours + theirs;
      const size = change * Math.sign(ours);
      return size >= Math.max(Math.abs(ours), Math.abs(theirs)) && size <= Math.abs(ours + theirs);
    })
  );
}

// src/resolutions/automatic/data/readers/source.ts
var COMMENT = "\uE000";
var REST_OF_LINE = new RegExp(`[ \\t${COMMENT}]*(?=\\r?\\n|$)`, "y");
var FILE_HEADER = new RegExp(`(?:${COMMENT}+[ \\t]*\\r?\\n)+(?:[ \\t]*\\r?\\n)+`, "y");
function refuseDepth(depth) {
  if (depth > AUTOMATIC_LIMITS.depth) throw new RangeError("The file is nested too deeply.");
}
var Source = class {
  text;
  comments;
  /** The text with its comments blotted out, so that a comma or line end inside one is not taken for syntax. */
  masked;
  constructor(text, comments) {
    this.text = text;
    this.comments = comments.map(([start, end]) => text.slice(start, end));
    let [masked, done] = ["", 0];
    for (const [start, end] of comments) {
      masked += text.slice(done, start) + COMMENT.repeat(end - start);
      done = end;
    }
    this.masked = masked + text.slice(done);
  }
  /** The end of what a sticky pattern matches at an offset of the masked text, or else that offset. */
  skip(pattern, offset) {
    pattern.lastIndex = offset;
    return pattern.test(this.masked) ? pattern.lastIndex : offset;
  }
  /** The end of the line, if only a comment is left on it. */
  skipRestOfLine(offset) {
    return this.skip(REST_OF_LINE, offset);
  }
  scalar([start, end], value) {
    return { start, end, node: { kind: "scalar", text: this.text.slice(start, end), value } };
  }
  collection({ kind, range, inside: inside2 = range, items, commas = false, indent }) {
    const { text, masked } = this;
    const [start, end] = range;
    const restOfLine = (offset) => Math.min(this.skipRestOfLine(offset), inside2[1]);
    let done = inside2[0] === 0 ? Math.min(this.skip(FILE_HEADER, 0), items[0]?.start ?? 0) : restOfLine(inside2[0]);
    const open = text.slice(start, done);
    let trailingComma = false;
    let seenIndent;
    const entries = items.map(({ start: from, value, path, section, variant, last }, index) => {
      const before = text.slice(done, from);
      if (before.includes("\n")) seenIndent ??= /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0];
      const next = items[index + 1]?.start ?? inside2[1];
      const comma = commas ? masked.slice(value.end, next).indexOf(",") : -1;
      trailingComma = comma >= 0;
      const afterComma = value.end + comma + 1;
      done = Math.min(restOfLine(afterComma), next);
      const { gap, above } = leadIn(before);
      return {
        path,
        section,
        variant,
        last,
        gap,
        above,
        head: text.slice(from, value.start),
        node: value.node,
        beforeComma: text.slice(value.end, value.end + Math.max(comma, 0)),
        tail: text.slice(afterComma, done)
      };
    });
    const node = {
      kind,
      text: text.slice(start, end),
      commas,
      indent: seenIndent ?? indent ?? (commas ? void 0 : ""),
      open,
      entries,
      trailingComma,
      foot: leadIn(text.slice(done, inside2[1])),
      close: text.slice(inside2[1], end)
    };
    return { start, end, node };
  }
  /** A collection between brackets, whose entries are parted by commas. */
  bracketed(kind, range, items, bracket = range[0]) {
    return this.collection({ kind, range, inside: [bracket + 1, range[1] - 1], items, commas: true });
  }
};
function listItem(value) {
  return { path: [], start: value.start, value };
}
function leadIn(text) {
  const above = text.trimStart();
  return { gap: text.slice(0, text.length - above.length), above };
}

// src/resolutions/automatic/data/readers/go-mod.ts
var TOKEN = /\/\/[^\r\n]*|\n|"(?:[^"\\\n]|\\.)*"|`[^`\n]*`|=>|[()=]|(?:[^\s()="`/]|\/(?!\/))+|\S/y;
var SPACE = /[^\S\n]*/y;
var KEY_LENGTHS = /* @__PURE__ */ new Map([
  ["module", (words) => words.length === 1 ? 0 : -1],
  ["go", (words) => words.length === 1 ? 0 : -1],
  ["toolchain", (words) => words.length === 1 ? 0 : -1],
  ["require", (words) => words.length === 2 ? 1 : -1],
  ["exclude", (words) => words.length === 2 ? 2 : -1],
  ["replace", (words) => words.at(-1) === "=>" ? -1 : words.indexOf("=>")],
  ["godebug", (words) => words.indexOf("=")],
  ["retract", (words) => words.length],
  ["tool", (words) => words.length === 1 ? 1 : -1],
  ["ignore", (words) => words.length === 1 ? 1 : -1],
  ["use", (words) => words.length === 1 ? 1 : -1]
]);
function readGoMod(text) {
  const { lines, comments } = scan(text);
  const source = new Source(text, comments);
  const directive = (verb, words, start, prefix) => {
    const texts = words.map((word) => word.text.replace(/^["`](.*)["`]$/, "$1"));
    const keyLength = KEY_LENGTHS.get(verb)?.(texts) ?? -1;
    const end = words.at(-1)?.end;
    if (keyLength < 0 || end === void 0 || texts.includes("(") || texts.includes(")"))
      throw new SyntaxError("A directive is malformed.");
    const value = source.scalar([words[keyLength]?.start ?? end, end], stringValue(texts.slice(keyLength).join(" ")));
    return { path: [...prefix, texts.slice(0, keyLength).join(" ")], start, value };
  };
  const items = [];
  let block;
  const close = ({ verb, bracket, items: inner }, end) => {
    const value = source.collection({
      kind: "map",
      range: [bracket.start, end.end],
      inside: [bracket.end, end.start],
      items: inner
    });
    const indirect = value.node.kind === "map" && value.node.entries.every(({ tail }) => isIndirect(tail));
    const variant = indirect && inner.length > 0 ? "indirect" : "";
    items.push({ path: [verb.text], start: verb.start, value, section: true, variant });
  };
  for (const [first, ...rest] of lines) {
    if (!first) continue;
    const [second, third] = rest;
    if (block && first.text === ")" && !second) {
      close(block, first);
      block = void 0;
    } else if (block) block.items.push(directive(block.verb.text, [first, ...rest], first.start, []));
    else if (second?.text === "(" && !third) block = { verb: first, bracket: second, items: [] };
    else if (second?.text === "(" && third?.text === ")" && rest.length === 2)
      close({ verb: first, bracket: second, items: [] }, third);
    else items.push(directive(first.text, rest, first.start, [first.text]));
  }
  if (block) throw new SyntaxError("A block is not closed.");
  const content = source.collection({ kind: "map", range: [0, text.length], items });
  const file = source.collection({ kind: "list", range: [0, text.length], items: [listItem(content)] });
  return { root: file.node, comments: source.comments.filter((comment) => !isIndirect(comment)) };
}
function isIndirect(tail) {
  return /^\s*\/\/\s*indirect\b/.test(tail);
}
function scan(text) {
  const lines = [[]];
  const comments = [];
  for (let offset = 0; ; offset = TOKEN.lastIndex) {
    SPACE.lastIndex = offset;
    SPACE.test(text);
    const start = SPACE.lastIndex;
    TOKEN.lastIndex = start;
    const token = TOKEN.exec(text)?.[0];
    if (token === void 0) return { lines, comments };
    if (token === '"' || token === "`") throw new SyntaxError("A string is not closed.");
    if (token === "\n") lines.push([]);
    else if (token.startsWith("//")) comments.push([start, TOKEN.lastIndex]);
    else lines.at(-1)?.push({ text: token, start, end: TOKEN.lastIndex });
  }
}

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};

// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep, offset, length) => {
      if (currentParent.type === "property") {
        if (sep === ":") {
          currentParent.colonOffset = offset;
        } else if (sep === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}

// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parseTree2 = parseTree;
var visit2 = visit;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));

// src/resolutions/automatic/data/readers/json.ts
function readJson(text) {
  const source = new Source(text, commentsIn(text));
  const errors = [];
  const tree = parseTree2(text, errors, { allowTrailingComma: true });
  if (!tree || errors.length > 0) throw new SyntaxError("The file is not JSON.");
  const place = (node) => {
    const range = [node.offset, node.offset + node.length];
    const children = node.children ?? [];
    if (node.type === "array") return source.bracketed("list", range, children.map(place).map(listItem));
    if (node.type === "object") return source.bracketed("map", range, children.flatMap(property));
    return source.scalar(range, node.type === "string" ? stringValue(node.value) : spelledValue(text.slice(...range)));
  };
  const property = ({ offset, children: [key, value] = [] }) => key && value ? [{ path: [key.value], start: offset, value: place(value) }] : [];
  const file = source.collection({ kind: "list", range: [0, text.length], items: [listItem(place(tree))] });
  return { root: file.node, comments: source.comments };
}
function commentsIn(text) {
  const comments = [];
  let depth = 0;
  const enter = () => refuseDepth(++depth);
  const leave = () => void depth--;
  visit2(text, {
    onComment: (offset, length) => void comments.push([offset, offset + length]),
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave
  });
  return comments;
}

// src/resolutions/automatic/data/readers/toml.ts
var CLOSING_COMMENTS = new RegExp(`(?:\\r?\\n[ \\t]*${COMMENT}+)+(?=\\r?\\n[ \\t]*(?:\\r?\\n|$)|$)`, "y");
var HEADER_END = /[ \t]*\]\]?/y;
function readToml(text) {
  const program = parseTOML(text, { tomlVersion: "1.1" });
  const source = new Source(
    text,
    program.comments.map(({ range }) => range)
  );
  const { body } = program.body[0];
  const tables = body.filter((node) => node.type === "TOMLTable");
  let next = 0;
  const place = (node, depth) => {
    refuseDepth(depth);
    if (node.type === "TOMLInlineTable") return source.bracketed("map", node.range, pairs(node.body, depth));
    if (node.type === "TOMLArray") {
      const items2 = node.elements.map((element) => listItem(place(element, depth + 1)));
      return source.bracketed("list", node.range, items2);
    }
    const value = node.kind === "string" ? stringValue(node.value) : spelledValue(text.slice(...node.range));
    return source.scalar(node.range, value);
  };
  const pairs = (nodes, depth) => nodes.map(({ key, value, range }) => ({
    path: pathOf(key),
    start: range[0],
    value: place(value, depth + key.keys.length)
  }));
  const takeTable = (table) => {
    next++;
    refuseDepth(table.key.keys.length);
    const own = pairs(table.body, table.key.keys.length);
    const items2 = table.kind === "array" ? own.concat(takeSections(pathOf(table.key))) : own;
    const header = source.skip(HEADER_END, table.key.range[1]);
    const end = source.skip(CLOSING_COMMENTS, source.skipRestOfLine(items2.at(-1)?.value.end ?? header));
    return source.collection({ kind: "map", range: [table.range[0], end], inside: [header, end], items: items2 });
  };
  const takeArray = (path, start) => {
    const items2 = [];
    for (let table = tables[next]; table && depthBelow(path, table) === 0; table = tables[next])
      items2.push(listItem(takeTable(table)));
    return source.collection({ kind: "list", range: [start, items2.at(-1)?.value.end ?? start], items: items2 });
  };
  const takeSections = (parent) => {
    const items2 = [];
    for (let table = tables[next]; table && depthBelow(parent, table) > 0; table = tables[next]) {
      const [path, start] = [pathOf(table.key), table.range[0]];
      const value = table.kind === "array" ? takeArray(path, start) : takeTable(table);
      items2.push({ path: path.slice(parent.length), start, value, section: true, last: true });
    }
    return items2;
  };
  const plain = body.filter((node) => node.type === "TOMLKeyValue");
  const items = pairs(plain, 0).concat(takeSections([]));
  const content = source.collection({ kind: "map", range: [0, text.length], items });
  const file = source.collection({ kind: "list", range: [0, text.length], items: [listItem(content)] });
  return { root: file.node, comments: source.comments };
}
function pathOf(key) {
  return key.keys.map((part) => part.type === "TOMLBare" ? part.name : part.value);
}
function depthBelow(path, table) {
  const own = pathOf(table.key);
  return path.every((key, index) => key === own[index]) ? own.length - path.length : -1;
}

// src/resolutions/automatic/data/readers/yaml.ts
var import_yaml = __toESM(require_dist(), 1);
var NOT_A_STRING = /^(?:[-+.]?\d[\w:.+-]*|[-+]?\.(?:inf|nan)|~|null|true|false|yes|no|on|off|y|n)$/i;
var COMMENT_LINE = new RegExp(`\\s*\\n( *)${COMMENT}+`, "y");
function readYaml(text) {
  const { tokens, comments } = parse2(text);
  const reader = new YamlReader(new Source(text, comments));
  const documents = tokens.filter((token) => token.type === "document");
  const items = documents.map((document, index) => reader.document(document, index === 0));
  const file = reader.source.collection({ kind: "list", range: [0, text.length], items });
  return { root: file.node, comments: reader.source.comments, fragile: reader.redefinesAnchor };
}
function parse2(text) {
  const parser = new import_yaml.Parser();
  const tokens = [];
  const comments = [];
  let previous = "";
  for (const lexeme of new import_yaml.Lexer().lex(text)) {
    if (previous !== import_yaml.CST.SCALAR && lexeme.startsWith("#"))
      comments.push([parser.offset, parser.offset + lexeme.trimEnd().length]);
    tokens.push(...parser.next(lexeme));
    refuseDepth(parser.stack.length - 2);
    previous = lexeme;
  }
  for (const token of parser.end()) tokens.push(token);
  for (const { errors } of new import_yaml.Composer({ uniqueKeys: false, schema: "failsafe" }).compose(tokens, true))
    if (errors[0]) throw errors[0];
  return { tokens, comments };
}
var isProperty = ({ type }) => type === "anchor" || type === "tag";
var endOf = ({ offset, source }) => offset + source.length;
var YamlReader = class {
  source;
  /** Then an alias means whichever definition is nearest above it, and a merge could put another there. */
  redefinesAnchor = false;
  anchors = /* @__PURE__ */ new Set();
  constructor(source) {
    this.source = source;
  }
  document({ start, value, offset }, isFirst) {
    this.anchors = /* @__PURE__ */ new Set();
    const marker = start.find(({ type }) => type === "doc-start");
    if (!marker) return listItem(this.node(value, start, isFirst ? 0 : offset, -1));
    return { path: [], start: marker.offset, value: this.node(value, start, endOf(marker), -1) };
  }
  /** The node's text begins at `start`, right after its colon or dash. `outer` is the indentation of that. */
  node(token, before, start, outer) {
    const properties = before.filter(isProperty);
    for (const { type, source } of properties) {
      if (type !== "anchor") continue;
      this.redefinesAnchor ||= this.anchors.has(source.slice(1));
      this.anchors.add(source.slice(1));
    }
    const lastProperty = properties.at(-1);
    const inner = lastProperty ? endOf(lastProperty) : start;
    const placed = import_yaml.CST.isCollection(token) ? this.collection(token, start, inner, outer) : this.scalar(token, start, inner);
    const isWhole = placed.node.kind === "scalar" ? properties.length > 0 : properties.some(({ type }) => type === "tag");
    if (!isWhole) return placed;
    const spelling = [...properties.map(({ source }) => source), fingerprint(valueIn(placed.node))].join(" ");
    return this.source.scalar([start, placed.end], spelledValue(spelling));
  }
  scalar(token, start, inner) {
    if (token?.type === "alias") {
      if (!this.anchors.has(token.source.slice(1))) throw new SyntaxError("An alias has no anchor.");
      return this.source.scalar([start, endOf(token)], spelledValue(token.source));
    }
    if (!import_yaml.CST.isScalar(token) || token.type === "scalar" && token.source === "")
      return this.source.scalar([start, inner], spelledValue(""));
    const { value } = import_yaml.CST.resolveAsScalar(token);
    if (token.type !== "block-scalar") {
      const isString = token.type !== "scalar" || !NOT_A_STRING.test(value);
      return this.source.scalar([start, endOf(token)], isString ? stringValue(value) : spelledValue(value));
    }
    const header = token.props.reduce((length, part) => length + ("source" in part ? part.source.length : 0), 0);
    const written = this.source.text.slice(token.offset, token.offset + header + token.source.length);
    const content = /^[|>]\d?\+/.test(written) ? written.replace(/\r?\n$/, "") : written.trimEnd();
    const end = this.source.skipRestOfLine(token.offset + content.length);
    return this.source.scalar([start, end], stringValue(value));
  }
  collection(token, start, inner, outer) {
    if (token.type === "flow-collection") return this.flow(token, start);
    const kind = token.type === "block-map" ? "map" : "list";
    const items = token.items.flatMap(
      (item) => (kind === "map" ? this.pair(item, token.indent) : this.dashed(item, token.indent)) ?? []
    );
    let end = this.source.skipRestOfLine(items.at(-1)?.value.end ?? inner);
    while (outer >= 0) {
      COMMENT_LINE.lastIndex = end;
      const indent2 = COMMENT_LINE.exec(this.source.masked)?.[1]?.length ?? -1;
      if (indent2 <= outer || indent2 < token.indent) break;
      end = COMMENT_LINE.lastIndex;
    }
    const indent = " ".repeat(token.indent);
    return this.source.collection({ kind, range: [start, end], inside: [inner, end], items, indent });
  }
  flow(token, start) {
    const range = [start, (token.end[0]?.offset ?? token.offset) + 1];
    const kind = token.start.source === "{" ? "map" : "list";
    let isOdd = false;
    const items = token.items.flatMap((item) => {
      const isPair = item.sep?.some(({ type }) => type === "map-value-ind") === true;
      const lone = item.value ?? item.key;
      const first = item.start.find(isProperty) ?? lone;
      if (!isPair && !first) return [];
      isOdd ||= isPair !== (kind === "map");
      if (!isPair && first) return [listItem(this.node(lone, item.start, first.offset, -1))];
      const pair = this.pair(item, -1);
      return pair ? [pair] : [];
    });
    if (isOdd) return this.source.scalar(range, spelledValue(this.source.text.slice(token.offset, range[1])));
    return this.source.bracketed(kind, range, items, token.offset);
  }
  dashed({ start, value }, indent) {
    const dash = start.find(({ type }) => type === "seq-item-ind");
    return dash && { path: [], start: dash.offset, value: this.node(value, start, endOf(dash), indent) };
  }
  pair({ start, key, sep = [], value }, indent) {
    const colon = sep.find(({ type }) => type === "map-value-ind");
    const first = start.find((token) => isProperty(token) || token.type === "explicit-key-ind") ?? key ?? colon;
    if (!first) return void 0;
    const name = this.node(key, start, first.offset, -1);
    const keyValue = valueIn(name.node);
    return {
      path: [scalarText(keyValue) ?? fingerprint(keyValue)],
      start: first.offset,
      value: this.node(value, sep, colon ? endOf(colon) : name.end, indent)
    };
  }
};

// src/resolutions/automatic/data/layout.ts
var Layout = class {
  trailingComma;
  versions;
  /** The side whose indentation the result has. */
  host;
  constructor(nodes, pieces) {
    const version = (node, list) => ({
      node,
      first: list[0],
      byKey: new Map(list.map((piece, at) => [piece.key, { before: list[at - 1], piece, after: list[at + 1] }]))
    });
    this.versions = {
      ancestor: nodes.ancestor && pieces.ancestor && version(nodes.ancestor, pieces.ancestor),
      ours: version(nodes.ours, pieces.ours),
      theirs: version(nodes.theirs, pieces.theirs)
    };
    const choose = (aspect) => {
      if (nodes.ours.entries.length === 0) return "theirs";
      if (nodes.theirs.entries.length === 0) return "ours";
      return prevailing(mapVersions(nodes, aspect)) ?? "ours";
    };
    this.host = this.versions[choose(({ indent }) => indent ?? false)];
    this.trailingComma = nodes[choose(({ trailingComma }) => trailingComma)].trailingComma;
  }
  /** Moves a side's lines to the result's indentation. */
  shift(text, side) {
    return this.shifted(text, this.versions[side]);
  }
  /** The white space between two pieces of the result. */
  gap(before, piece) {
    const { ancestor, ours, theirs } = this.versions;
    const role = (other) => other?.entry ? "entry" : other ? other.key : "start";
    const isLike = ({ node }) => node.indent === void 0 === (this.host.node.indent === void 0);
    const sides = (this.host === ours ? [ours, theirs] : [theirs, ours]).filter(isLike);
    const gapBefore = (version) => {
      const found = version?.byKey.get(piece.key);
      if (!version || !found || !isLike(version) || role(found.before) !== role(before)) return void 0;
      return this.shifted(found.piece.gap, version);
    };
    const gapAfter = (version) => {
      const next = before ? version.byKey.get(before.key)?.after : version.first;
      return next && next.key === FOOT === (piece.key === FOOT) ? this.shifted(next.gap, version) : void 0;
    };
    const [old, our, their] = [ancestor, ours, theirs].map(gapBefore);
    if (old !== void 0 && our !== void 0 && their !== void 0)
      return changedOrOurs({ ancestor: old, ours: our, theirs: their });
    const asWritten = sides.find(
      (side) => side.byKey.has(piece.key) && side.byKey.get(piece.key)?.before?.key === before?.key
    );
    const [own, following] = [our ?? their, sides.map(gapAfter).find((gap) => gap !== void 0)];
    if (asWritten) return gapBefore(asWritten) ?? piece.gap;
    if (own === void 0 || following === void 0) return own ?? following ?? this.usualGap(piece);
    return piece.above === "" && !piece.entry?.section && following.length < own.length ? following : own;
  }
  usualGap(piece) {
    const { indent, entries, commas } = this.host.node;
    if (piece.key === FOOT) return commas && indent === void 0 ? "" : piece.gap;
    return entries[1]?.gap ?? (indent === void 0 ? " " : `
${indent}`);
  }
  shifted(text, { node }) {
    const [from, to] = [node.indent, this.host.node.indent];
    if (from === void 0 || to === void 0 || from === to) return text;
    const lines = text.split("\n");
    const isBlank = (line, at) => at < lines.length - 1 && line.trim() === "";
    return lines.map((line, at) => at > 0 && line.startsWith(from) && !isBlank(line, at) ? to + line.slice(from.length) : line).join("\n");
  }
};

// src/resolutions/automatic/data/splice.ts
function splice(nodes, place) {
  const side = prevailing(mapVersions(nodes, ({ text }) => text));
  if (side) return nodes[side].text;
  const { ancestor, ours, theirs } = nodes;
  if (ours.kind === "scalar" || theirs.kind === "scalar") {
    const byValue = prevailing(mapVersions(nodes, (node) => node.kind === "scalar" ? node.value : node));
    return byValue && nodes[byValue].text;
  }
  if (ours.kind !== theirs.kind || ours.commas !== theirs.commas) return void 0;
  if (ancestor?.kind === ours.kind) return spliceCollections({ ancestor, ours, theirs }, place);
  const wasBlank = ancestor === void 0 || ancestor.kind === "scalar" && ancestor.value === BLANK;
  return wasBlank ? spliceCollections({ ancestor: void 0, ours, theirs }, place) : void 0;
}
function spliceCollections(nodes, place) {
  const keyed = keyEntries(nodes, place);
  const pieces = keyed && piecesOf(keyed.versions);
  const order = pieces && keyed.mergeOrder(mapVersions(pieces, (list) => list.slice(0, -1).map(({ key }) => key)));
  const [open, close] = ["open", "close"].map((part) => mergeText(mapVersions(nodes, (node) => node[part])));
  if (!pieces || !order || open === void 0 || close === void 0) return void 0;
  const byKey = mapVersions(pieces, (list) => new Map(list.map((piece) => [piece.key, piece])));
  for (const [key, old] of byKey.ancestor ?? []) {
    const [ours, theirs] = [byKey.ours.get(key), byKey.theirs.get(key)];
    const remaining = ours && theirs ? void 0 : ours ?? theirs;
    if (remaining && !isUntouched(old, remaining)) return void 0;
  }
  const layout = new Layout(nodes, pieces);
  const merged = tablesLast([...order, FOOT].flatMap((key) => byKey.ours.get(key) ?? byKey.theirs.get(key) ?? []));
  const lastEntry = merged.findLast(({ entry }) => entry);
  let text = open;
  for (const [index, piece] of merged.entries()) {
    const comma = nodes.ours.commas && (piece !== lastEntry || layout.trailingComma) ? "," : "";
    const [ours, theirs] = [byKey.ours.get(piece.key), byKey.theirs.get(piece.key)];
    const body = ours && theirs ? splicePiece({ ancestor: byKey.ancestor?.get(piece.key), ours, theirs }, comma, place) : layout.shift(textOf(piece, comma), ours ? "ours" : "theirs");
    if (body === void 0) return void 0;
    text += layout.gap(merged[index - 1], piece) + body;
  }
  return text + close;
}
function keyEntries(nodes, place) {
  if (nodes.ours.kind === "map") {
    const keyOf = ({ path, variant }) => [...path, ...variant ? [variant] : []].join("\0");
    const versions2 = mapVersions(nodes, (node) => ({ node, keys: numbered(node.entries.map(keyOf)) }));
    const isOrdered = isOrderedMap(place, [...versions2.ours.keys, ...versions2.theirs.keys]);
    return { versions: versions2, mergeOrder: isOrdered ? mergeFixedOrder : (keys2) => mergeFreeOrder(keys2, "map") };
  }
  const items = mapVersions(nodes, ({ entries }) => entries.map(({ node }) => valueIn(node)));
  const matching = matchItems(items, place);
  if (!matching) return void 0;
  const { keys, order } = matching;
  const versions = {
    ancestor: nodes.ancestor && keys.ancestor && { node: nodes.ancestor, keys: keys.ancestor },
    ours: { node: nodes.ours, keys: keys.ours },
    theirs: { node: nodes.theirs, keys: keys.theirs }
  };
  if (order === "free") return { versions, mergeOrder: (each) => mergeFreeOrder(each, "list") };
  const isOneLine = allOf(nodes).some(({ indent }) => indent === void 0);
  return { versions, mergeOrder: isOneLine ? prevailingOrder : mergeFixedOrder };
}
function tablesLast(pieces) {
  const lastPlain = pieces.findLastIndex(({ entry }) => entry && !entry.last);
  const isLate = (piece, index) => index > lastPlain || piece.entry?.last === true;
  return [...pieces.filter((piece, index) => !isLate(piece, index)), ...pieces.filter(isLate)];
}
function splicePiece(pieces, comma, place) {
  const above = mergeText(mapVersions(pieces, (piece) => piece.above));
  const [ancestor, ours, theirs] = [pieces.ancestor?.entry, pieces.ours.entry, pieces.theirs.entry];
  if (!ours || !theirs) return above;
  if (!ancestor && isIndirect(ours.tail) !== isIndirect(theirs.tail)) return void 0;
  const entries = { ancestor, ours, theirs };
  const part = (name) => mergeText(mapVersions(entries, (entry) => entry[name]));
  const nodes = mapVersions(entries, ({ node }) => node);
  const parts = [
    above,
    part("head"),
    splice(nodes, inside(place, ours.path)),
    part("beforeComma"),
    comma,
    part("tail")
  ];
  return parts.includes(void 0) ? void 0 : parts.join("");
}
function mergeText(texts) {
  const words = mapVersions({ ...texts, ancestor: texts.ancestor ?? "" }, wordsOf);
  if (words.ours === words.theirs) return changedOrOurs(texts);
  const side = prevailing(words);
  return side && texts[side];
}
function textOf({ above, entry }, comma) {
  return entry ? above + entry.head + entry.node.text + entry.beforeComma + comma + entry.tail : above;
}
function isUntouched(old, piece) {
  const [before, after] = [textOf(old, ""), textOf(piece, "")];
  if (before === after) return true;
  const meaning = ({ entry }) => fingerprint(entry && valueIn(entry.node));
  return before.replace(/[\s'"]/g, "") === after.replace(/[\s'"]/g, "") && meaning(old) === meaning(piece);
}

// src/resolutions/automatic/data/merge.ts
var READERS = {
  json: readJson,
  jsonc: readJson,
  yaml: readYaml,
  toml: readToml,
  "go.mod": readGoMod
};
function mergeData(file) {
  const format2 = formatOf(file.path);
  if (!format2) return void 0;
  if (allOf(file).some((text) => Buffer.byteLength(text) > AUTOMATIC_LIMITS.bytes)) return void 0;
  const side = prevailing(file);
  if (side) return file[side];
  if (allOf(file).some(hasTooManyValues)) return void 0;
  const isMixed = allOf(file).some((text) => text.includes("\r\n") && /(?<!\r)\n/.test(text));
  const hasCrLf = !isMixed && changedOrOurs(mapVersions(file, (text) => text.includes("\r\n")));
  const texts = mapVersions(file, (text) => withoutMark(isMixed ? text : text.replaceAll("\r\n", "\n")));
  const merged = mergeTexts(file.path, format2, texts);
  return merged && mergedMark(file) + (hasCrLf ? merged.replaceAll("\n", "\r\n") : merged);
}
function hasTooManyValues(text) {
  const beforeValue = /[\n,[{][\s,\]}]*/g;
  let count = 0;
  while (count <= AUTOMATIC_LIMITS.values && beforeValue.test(text)) count++;
  return count > AUTOMATIC_LIMITS.values;
}
function mergeTexts(path, format2, texts) {
  const ours = read(format2, texts.ours);
  const theirs = ours && read(format2, texts.theirs);
  if (!ours || !theirs) return void 0;
  const old = texts.ancestor?.trim() ? texts.ancestor : void 0;
  const ancestor = old === void 0 ? void 0 : read(format2, old);
  if (old !== void 0 && !ancestor) return void 0;
  const versions = { ancestor, ours, theirs };
  const place = { file: path, keys: void 0 };
  const text = splice(
    mapVersions(versions, ({ root }) => root),
    place
  );
  const result = text === void 0 ? void 0 : read(format2, text);
  if (!result || [result, ...allOf(versions)].some(({ fragile }) => fragile)) return void 0;
  const values = mapVersions(versions, ({ value }) => value);
  const comments = mapVersions(versions, (data) => data.comments);
  const documents = mapVersions(versions, firstDocument);
  const isSound = isMergeOf(result.value, values, place) && keepsComments(result.comments, comments) && !packagesClash(path, documents) && !repeatsPackage(path, firstDocument(result), [documents.ours, documents.theirs]);
  return isSound ? text : void 0;
}
function isSoundData(path, text) {
  const format2 = formatOf(path);
  if (!format2) return true;
  const data = read(format2, withoutMark(text));
  if (!data) return false;
  return format2 !== "json" || data.comments.length > 0 || !hasTrailingComma(data.root);
}
function read(format2, text) {
  try {
    const reading = READERS[format2](text);
    return { ...reading, value: valueIn(reading.root) };
  } catch {
    return void 0;
  }
}
function firstDocument({ value }) {
  return Array.isArray(value) ? value[0] : void 0;
}
function hasTrailingComma(node) {
  return node.kind !== "scalar" && (node.trailingComma || node.entries.some((entry) => hasTrailingComma(entry.node)));
}
export {
  isSoundData,
  mergeData
};
