import { AUTOMATIC_LIMITS, type ContestedFile, mergedMark, withoutMark } from "../file.ts";
import { allOf, changedOrOurs, mapVersions, prevailing, type Versions } from "../versions.ts";
import { isMergeOf } from "./check.ts";
import { type DataFormat, formatOf } from "./formats.ts";
import { packagesClash, repeatsPackage } from "./packages.ts";
import { keepsComments } from "./pieces.ts";
import { readGoMod } from "./readers/go-mod.ts";
import { readJson } from "./readers/json.ts";
import { readToml } from "./readers/toml.ts";
import { readYaml } from "./readers/yaml.ts";
import { splice } from "./splice.ts";
import type { Node, Reading } from "./tree.ts";
import { type Value, valueIn } from "./value.ts";

const READERS: Record<DataFormat, (text: string) => Reading> = {
  json: readJson,
  jsonc: readJson,
  yaml: readYaml,
  toml: readToml,
  "go.mod": readGoMod,
};

interface Data extends Reading {
  /** A list of the file's documents. Only YAML can have several. */
  value: Value;
}

/** The file merged by key, or `undefined` where that is not safe. */
export function mergeData(file: ContestedFile): string | undefined {
  const format = formatOf(file.path);
  if (!format) return undefined;
  if (allOf(file).some((text) => Buffer.byteLength(text) > AUTOMATIC_LIMITS.bytes)) return undefined;
  const side = prevailing(file);
  if (side) return file[side];
  if (allOf(file).some(hasTooManyValues)) return undefined;

  // A side may have changed every line end, and then the other's lines have to follow.
  const isMixed = allOf(file).some((text) => text.includes("\r\n") && /(?<!\r)\n/.test(text));
  const hasCrLf = !isMixed && changedOrOurs(mapVersions(file, (text) => text.includes("\r\n")));
  const texts = mapVersions(file, (text) => withoutMark(isMixed ? text : text.replaceAll("\r\n", "\n")));
  const merged = mergeTexts(file.path, format, texts);
  return merged && mergedMark(file) + (hasCrLf ? merged.replaceAll("\n", "\r\n") : merged);
}

/** Time and memory grow with the number of values, not of bytes. It is estimated, so that refusing takes no parser. */
function hasTooManyValues(text: string): boolean {
  const beforeValue = /[\n,[{][\s,\]}]*/g;
  let count = 0;
  while (count <= AUTOMATIC_LIMITS.values && beforeValue.test(text)) count++;
  return count > AUTOMATIC_LIMITS.values;
}

function mergeTexts(path: string, format: DataFormat, texts: Versions<string>): string | undefined {
  const ours = read(format, texts.ours);
  const theirs = ours && read(format, texts.theirs);
  if (!ours || !theirs) return undefined;
  // An empty file is not JSON, but both sides may have filled one.
  const old = texts.ancestor?.trim() ? texts.ancestor : undefined;
  const ancestor = old === undefined ? undefined : read(format, old);
  if (old !== undefined && !ancestor) return undefined;
  const versions = { ancestor, ours, theirs };
  const place = { file: path, keys: undefined };
  const text = splice(
    mapVersions(versions, ({ root }) => root),
    place,
  );
  const result = text === undefined ? undefined : read(format, text);
  if (!result || [result, ...allOf(versions)].some(({ fragile }) => fragile)) return undefined;

  const values = mapVersions(versions, ({ value }) => value);
  const comments = mapVersions(versions, (data) => data.comments);
  const documents = mapVersions(versions, firstDocument);
  const isSound =
    isMergeOf(result.value, values, place) &&
    keepsComments(result.comments, comments) &&
    !packagesClash(path, documents) &&
    !repeatsPackage(path, firstDocument(result), [documents.ours, documents.theirs]);
  return isSound ? text : undefined;
}

/** Whether the text parses in the format of its path, and has no key twice. */
export function isSoundData(path: string, text: string): boolean {
  const format = formatOf(path);
  if (!format) return true;
  const data = read(format, withoutMark(text));
  if (!data) return false;
  // Comments show that the file's reader is lenient. Without them, a trailing comma is more likely an accident.
  return format !== "json" || data.comments.length > 0 || !hasTrailingComma(data.root);
}

function read(format: DataFormat, text: string): Data | undefined {
  try {
    const reading = READERS[format](text);
    return { ...reading, value: valueIn(reading.root) };
  } catch {
    // Parsers throw what they like at a malformed file, up to running out of stack.
    return undefined;
  }
}

function firstDocument({ value }: Data): Value | undefined {
  return Array.isArray(value) ? value[0] : undefined;
}

function hasTrailingComma(node: Node): boolean {
  return node.kind !== "scalar" && (node.trailingComma || node.entries.some((entry) => hasTrailingComma(entry.node)));
}
