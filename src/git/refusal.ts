// Servers give no codes for turning a push down, so this is the one place that reads their words.

/** The more telling come first. Each has a space or a colon, which the name of a ref in the same text cannot have. */
const CAUSES = [
  ["workflow-file", /to create or update workflow `.+?` without/],
  ["workflow-timeout", /Unable to determine if workflow/],
  ["too-many-refs", /update more than \d+ (branch|ref)/i],
  ["private-email", /GH007:|email privacy restrictions/],
  ["unsigned", /verified signatures/i],
  ["no-force-push", /Cannot force-push|denying non-fast-forward|\] \(non-fast-forward\)/i],
  ["no-deletion", /Cannot delete this|deletion prohibited|denying ref deletion/i],
  ["name-clash", /exists; cannot create|refname conflict|directory file conflict/],
] as const;

/** `protected` is any other rule of GitHub's, and `declined` anything else at all. */
export type RefusalKind = (typeof CAUSES)[number][0] | "denied" | "protected" | "declined";

/** Why a server turned a push down. */
export interface Refusal {
  kind: RefusalKind;
  text: string;
}

export function isDenied(text: string): boolean {
  return /Permission to \S+ denied|Write access to repository not granted|returned error: 40[13]|Authentication failed|could not read Username/.test(
    text,
  );
}

/** `undefined` when the push failed in a way that another try may get past, or after the last try, for an outage. */
export function classifyRefusal(text: string, isLastTry: boolean): Refusal | undefined {
  const [kind] = causesIn(text);
  if (kind) return kind === "workflow-timeout" && !isLastTry ? undefined : { kind, text };
  if (/GH006:|GH013:/.test(text)) return { kind: "protected", text };
  // A ref that another push holds locked is free again a moment later. GitHub words a failure of its own as a rejection.
  if (/cannot lock ref|unpacker error|Internal Server Error|fatal error in commit_refs|\] \(fail(ure|ed)\)/.test(text))
    return undefined;
  const said = isLastTry ? text : serversWords(text).join("\n");
  return /\[remote rejected\]|does not support --atomic/.test(said) ? { kind: "declined", text } : undefined;
}

/** One push can break several rules. */
export function causesIn(text: string): RefusalKind[] {
  return CAUSES.flatMap(([kind, words]) => (words.test(text) ? [kind] : []));
}

export function refusedWorkflow({ text }: Refusal): string | undefined {
  return /to create or update workflow `(.+?)` without/.exec(text)?.[1];
}

/** How many refs the server takes in one push, if it has said so. */
export function refLimit({ text }: Refusal): number | undefined {
  return Number(/update more than (\d+) (branch|ref)/i.exec(text)?.[1]) || undefined;
}

/** Of an atomic push's refs, all but one fail only because that one did. */
export function serversWords(text: string): string[] {
  return text
    .split("\n")
    .filter((line) => !/atomic (push|transaction) fail|^(To |Done|error: failed to push)/.test(line));
}
