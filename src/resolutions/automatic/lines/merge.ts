import type { Repository } from "../../../git/repository.ts";
import type { ContestedFile } from "../file.ts";

export type LineRule = "additions" | "adjacent";

/** The file with every hunk resolved by one of `allowed`, and the rules that it took. */
export async function mergeLines(
  _repository: Repository,
  _file: ContestedFile,
  _allowed: readonly LineRule[],
): Promise<{ text: string; rules: LineRule[] } | undefined> {
  return undefined;
}
