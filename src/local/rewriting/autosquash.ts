import { subjectOf } from "../../git/commit.ts";
import type { PickStep } from "../operation/script.ts";

type Worded = Pick<PickStep, "message" | "original">;

const PREFIXES = /^(?:(?:fixup|squash|amend)! +)+/;
const ACTIONS = { fixup: "fixup", squash: "squash", amend: "fixup -C" } as const;

export interface TodoLine<Step> {
  action: "pick" | (typeof ACTIONS)[keyof typeof ACTIONS];
  step: Step;
}

/** Git's `--autosquash`: each `fixup!`, `squash!` or `amend!` commit goes after the earlier one that it names. */
export function autosquashed<Step extends Worded>(steps: readonly Step[]): TodoLine<Step>[] {
  const groups: TodoLine<Step>[][] = [];
  for (const [index, step] of steps.entries()) {
    const subject = subjectOf(step);
    const action = Object.entries(ACTIONS).find(([word]) => subject.startsWith(`${word}! `))?.[1];
    const target = action && targetOf(subject.replace(PREFIXES, ""), steps.slice(0, index));
    const group = groups.find((lines) => lines.some((line) => line.step === target));
    if (action && group) group.push({ action, step });
    else groups.push([{ action: "pick", step }]);
  }
  return groups.flat();
}

/** In git's order: by the whole subject, by an id, by the start of a subject. */
function targetOf<Step extends Worded>(name: string, earlier: readonly Step[]): Step | undefined {
  return (
    earlier.find((step) => subjectOf(step) === name) ??
    earlier.find(({ original }) => name.length >= 4 && original?.startsWith(name)) ??
    earlier.find((step) => subjectOf(step).startsWith(name))
  );
}

/** Such a subject only says where the commit belongs. */
export function withoutAutosquashSubject({ message }: Worded): string {
  return PREFIXES.test(message) ? message.replace(/^.*\n*/, "") : message;
}
