import { Failure } from "../failure.ts";
import { type Verdict, verdictSchema } from "../model/verdict.ts";
import { parseVersioned } from "../state/versioned.ts";

export function parseVerdict(text: string): Verdict {
  const parsed = parseVersioned(Buffer.from(text), 1, verdictSchema);
  if (parsed.state === "sound") return parsed.value;
  const problem =
    text === "" ? "is empty, so the job that verifies did not finish" : "is not a verdict that this release can read";
  throw new Failure(
    "refused",
    `The input \`verdict\` ${problem}. Nothing was published.`,
    "Pass the `verdict` output of a step with `verify`, from the same release.",
  );
}
