import { CommanderError } from "commander";
import { asFailure } from "../failure.ts";
import { createProgram } from "./program.ts";
import { EXIT, showProblem } from "./terminal.ts";

// A reader such as `head` may close the pipe early, which is not an error.
process.stdout.on("error", () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  else {
    const failure = asFailure(error);
    showProblem("error", failure);
    process.exitCode = failure.kind === "usage" ? EXIT.usage : EXIT.stopped;
  }
}
