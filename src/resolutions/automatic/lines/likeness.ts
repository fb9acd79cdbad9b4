import { type Line, textOf } from "./line.ts";

/** The share of the shorter list that is in the other as well. */
function shared(a: readonly string[], b: readonly string[]): number {
  const [fewer, more] = a.length <= b.length ? [a, b] : [b, a];
  const left = new Map<string, number>();
  for (const item of more) left.set(item, (left.get(item) ?? 0) + 1);
  const common = fewer.filter((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count > 0;
  });
  return common.length / Math.max(1, fewer.length);
}

function worded(lines: readonly Line[]): string[] {
  return lines.map(({ text }) => text.trim()).filter((text) => /[\p{L}\p{N}]/u.test(text) && text !== "end");
}

function tokens(lines: readonly Line[]): string[] {
  return textOf(lines).match(/[\p{L}\p{N}_]+/gu) ?? [];
}

/** Fewer words than this are alike by chance, as two routes or two imports are. */
const TELLING_LENGTH = 12;

/** Two texts that share half their lines, or nearly all their words, are probably two versions of one change. */
export function areAlike(a: readonly Line[], b: readonly Line[]): boolean {
  if (shared(worded(a), worded(b)) >= 0.5) return true;
  const [first, second] = [tokens(a), tokens(b)];
  const [fewer, more] = [Math.min(first.length, second.length), Math.max(first.length, second.length)];
  return fewer >= TELLING_LENGTH && shared(first, second) * fewer >= 0.8 * more;
}

export function sharedWords(a: readonly Line[], b: readonly Line[]): number {
  return shared(tokens(a), tokens(b));
}
