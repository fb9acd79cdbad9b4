// Checks that the tests have made every API call of the source, with traffic that agreed with GitHub's description.
// Usage: tsx .ci/operations.ts <the file that METABRANCH_TEST_TRAFFIC named> [<source folder>]
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { operationsCalled } from "../test/github/description/operations.ts";

const [log = "", src = fileURLToPath(new URL("../src", import.meta.url))] = process.argv.slice(2);
const seen = new Set(readFileSync(log, "utf8").split("\n").filter(Boolean));
const called = operationsCalled(src);
const problems = [
  ...[...called]
    .filter(([operation]) => !seen.has(operation))
    .map(([operation, file]) => `${file} calls ${operation}, and no scenario does so with success. Add one.`),
  ...[...seen]
    .filter((operation) => !called.has(operation))
    .map((operation) => `The product made ${operation}, but this check cannot find that call. Teach it the spelling.`),
];
for (const problem of problems) console.error(problem);
if (problems.length === 0) console.log(`All ${called.size} operations agree with GitHub's API description.`);
process.exitCode = problems.length > 0 ? 1 : 0;
