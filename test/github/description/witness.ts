import { appendFileSync } from "node:fs";
import type { Call, Description } from "./description.ts";

/** Read once, since a run in this process replaces the variables while it lasts. */
const LOG = process.env.METABRANCH_TEST_TRAFFIC;

/** Holds calls against the description, and notes in a file which operations the product has used with success. */
export class Witness {
  readonly #noted = new Set<string>();

  constructor(
    private readonly description: Description,
    private readonly log: string,
  ) {}

  /** Returns what is wrong with the call, if anything. */
  see(call: Call, userAgent: string): Error | undefined {
    // The description is of the REST API alone.
    const { operation, mismatches } = call.path.endsWith("/graphql")
      ? { operation: "POST /graphql", mismatches: [] }
      : this.description.judge(call);
    if (mismatches.length > 0) {
      return new Error(`${operation} departs from GitHub's API description:\n${mismatches.join("\n")}`);
    }
    if (call.status < 300 && userAgent.startsWith("metabranch ") && !this.#noted.has(operation)) {
      this.#noted.add(operation);
      appendFileSync(this.log, `${operation}\n`);
    }
    return undefined;
  }
}

let shared: Promise<Witness> | undefined;

/** The witness of this process, if `METABRANCH_TEST_TRAFFIC` asks for one. */
export async function sharedWitness(): Promise<Witness | undefined> {
  if (LOG) shared ??= import("./description.ts").then(({ Description }) => new Witness(new Description(), LOG));
  return shared;
}
