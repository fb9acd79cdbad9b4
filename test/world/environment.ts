import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export type Environment = Record<string, string>;

/** Read once, since a run in this process replaces the variables while it lasts. */
const PATH = process.env.PATH ?? "";

/** Built up from nothing, so that no token, proxy or git setting of the machine gets in. */
export function sealedEnvironment(home: string, gitconfig = ""): Environment {
  const temporary = join(home, "tmp");
  mkdirSync(temporary, { recursive: true });
  writeFileSync(join(home, ".gitconfig"), gitconfig);
  return {
    PATH,
    HOME: home,
    TMPDIR: temporary,
    TZ: "UTC",
    LC_ALL: "C.UTF-8",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_TERMINAL_PROMPT: "0",
  };
}

export function gitDate(date: Date): string {
  return `${Math.floor(date.getTime() / 1000)} +0000`;
}
