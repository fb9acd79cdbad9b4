/** Why a server turned a push down. Servers give no codes, so this is the one place that reads their words. */
export type Refusal = { text: string } & (
  | { kind: "denied" | "no-force-push" | "protected" | "name-clash" | "declined" }
  | { kind: "workflow-file"; path: string }
);

export function isDenied(text: string): boolean {
  return /Permission to \S+ denied|Write access to repository not granted|returned error: 40[13]|Authentication failed|could not read Username/.test(
    text,
  );
}

/** `undefined` when the push failed in a way that another try may get past. */
export function classifyRefusal(text: string): Refusal | undefined {
  // This one can arrive wrapped in a ruleset violation, so it goes first.
  const path = /to create or update workflow `(.+?)` without/.exec(text)?.[1];
  if (path !== undefined) return { kind: "workflow-file", path, text };
  if (/Unable to determine if workflow/.test(text)) return undefined;
  // Each pattern has a space or a colon, which the name of a ref in the same text cannot have.
  if (/Cannot force-push|denying non-fast-forward|\] \(non-fast-forward\)/i.test(text))
    return { kind: "no-force-push", text };
  if (/GH006:|GH013:/.test(text)) return { kind: "protected", text };
  if (/exists; cannot create|refname conflict|directory file conflict/.test(text)) return { kind: "name-clash", text };
  // A ref that another push holds locked is free again a moment later.
  if (/cannot lock ref|atomic transaction failed|unpacker error/.test(text)) return undefined;
  // GitHub words a passing failure of its own as a rejection.
  if (/Internal Server Error|fatal error in commit_refs|\] \(fail(ure|ed)\)/.test(text)) return undefined;
  return /\[remote rejected\]|does not support --atomic/.test(text) ? { kind: "declined", text } : undefined;
}

/** Of an atomic push's refs, all but one fail only because that one did. */
export function serversWords(text: string): string[] {
  return text
    .split("\n")
    .filter((line) => !/atomic (push|transaction) fail|^(To |Done|error: failed to push)/.test(line));
}
