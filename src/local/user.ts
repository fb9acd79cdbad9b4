import type { Workspace } from "../git/clone/workspace.ts";
import type { Problem } from "../model/problem.ts";
import type { Progress } from "../model/report.ts";
import type { ResolutionResult } from "../report/resolutions.ts";
import type { Editor } from "./editor.ts";
import type { Performed } from "./operation/performance.ts";

export type Remark = Pick<Problem, "message" | "advice">;

/** The person at the terminal, and the clone that they are in. Every command there starts from this. */
export interface User {
  workspace: Workspace;
  /** Set where a list may be edited. */
  editor: Editor | undefined;
  /** Whether git may open their editor, for a message or a file. */
  mayEditFiles: boolean;
  isAtTerminal: boolean;
  /** A line of the command's result. */
  say(line: string): undefined;
  /** A result that is not ours to format, such as a patch. */
  output(content: Buffer): void;
  remark(line: string): void;
  showProblem(level: "warning" | "note", remark: Remark): void;
  show(performed: Performed): void;
  showResolutions(entries: readonly ResolutionResult[]): void;
  withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T>;
}
