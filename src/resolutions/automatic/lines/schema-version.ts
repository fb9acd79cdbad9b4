import { isFilled, type Line, textOf } from "./line.ts";

const DEFINITION = /^(ActiveRecord::Schema(?:\[[\d.]+\])?\.define\(version: )([\d_]+)(\) do\r?\n)$/;

/**
 * Rails heads its schema with the number of the newest migration, so two branches that each add one always conflict
 * there. After both have run, Rails would write the higher number.
 */
export function newerSchemaVersion(old: Line[], ours: Line[], theirs: Line[]): Line[] | undefined {
  const [was, a, b] = [old, ours, theirs].map((lines) => {
    const text = textOf(lines.filter(isFilled));
    const [, head, version, tail] = DEFINITION.exec(text) ?? [];
    return version ? { head, version, tail, number: Number(version.replaceAll("_", "")) } : undefined;
  });
  // A lower number than before means that a migration was taken out, which the other side's number may be.
  if (!was || !a || !b || a.number < was.number || b.number < was.number) return undefined;
  if (new Set([was.head, a.head, b.head]).size > 2) return undefined;
  const text = `${a.head === was.head ? b.head : a.head}${(a.number < b.number ? b : a).version}${a.tail}`;
  return (ours.length === old.length ? theirs : ours).map((line) => (isFilled(line) ? { text } : line));
}
