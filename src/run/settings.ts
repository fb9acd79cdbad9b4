import { misuse } from "../failure.ts";
import { parseIdentity } from "../git/commit.ts";
import type { Identity } from "../model/identity.ts";
import type { VerifyCommand } from "../verify/command.ts";

// Checks of what people type, shared by the Action's inputs and the command line's flags. `what` names the one that is wrong.

export function checkedCommitter(what: string, text: string | undefined): Identity | undefined {
  const identity = text === undefined ? undefined : parseIdentity(text);
  if (text === undefined || identity) return identity;
  throw misuse(`${what} is "${text}", which is not a name and an address.`, "Write it as `Name <email>`.");
}

export function checkedConfigPath(what: string, path: string | undefined): string | undefined {
  const parts = path?.split(/[/\\]/).filter((part) => part !== "" && part !== ".");
  if (parts === undefined || (parts.length > 0 && !parts.includes(".."))) return parts?.join("/");
  throw misuse(
    `${what} is "${path}", which is not a file in the repository.`,
    "Give its path from the repository's root.",
  );
}

export const VERIFY_MINUTES = 10;

export function checkedVerify(
  whatLimit: string,
  command: string | undefined,
  limit = String(VERIFY_MINUTES),
): VerifyCommand | undefined {
  const minutes = Number(limit);
  if (minutes > 0 && minutes <= 24 * 60)
    return command === undefined ? undefined : { command, timeoutMs: Math.round(minutes * 60_000) };
  throw misuse(`${whatLimit} is "${limit}".`, "Give a number of minutes, such as 10 or 0.5.");
}
