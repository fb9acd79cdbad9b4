import type { Problem } from "../model/problem.ts";
import type { Editor } from "./editor.ts";
import type { Performed } from "./operation/performance.ts";

export type Remark = Pick<Problem, "message" | "advice">;

/** The person at the terminal, for a command that has something to ask or to say before it ends. */
export interface User {
  /** Set where a list may be edited. */
  editor: Editor | undefined;
  /** Whether git may open their editor, for a message or a file. */
  mayEditFiles: boolean;
  isAtTerminal: boolean;
  /** A line of the command's result. */
  say(line: string): void;
  /** A result that is not ours to format, such as a patch. */
  output(content: Buffer): void;
  remark(line: string): void;
  showProblem(level: "warning" | "note", remark: Remark): void;
  show(performed: Performed): void;
}
