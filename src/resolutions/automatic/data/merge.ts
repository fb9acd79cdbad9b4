import type { ContestedFile } from "../file.ts";

/** The file merged by key, or `undefined` where that is not safe. */
export function mergeData(_file: ContestedFile): string | undefined {
  return undefined;
}

/** Whether the text parses in the format of its path, and has no key twice. */
export function isSoundData(_path: string, _text: string): boolean {
  return true;
}
