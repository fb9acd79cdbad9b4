import type { RecipeProblem } from "../model/problem.ts";

/** Decodes a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function decodeText(bytes: Uint8Array, path: string): string | RecipeProblem {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r+\n?/g, "\n");
  const bad = text.search(/[\ufffd\0]/);
  if (bad < 0) return text.replace(/^\ufeff+/, "");
  return {
    where: `${path}:${text.slice(0, bad).split("\n").length}`,
    problem: "This line has bytes that are not UTF-8 or UTF-16 text.",
    fix: "Save the file as UTF-8.",
  };
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}
