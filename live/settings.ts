import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError, Option } from "commander";
import { POINTS, type Point } from "./points.ts";

export const TOKEN_VARIABLE = "METABRANCH_LIVE_TOKEN";

export interface Settings {
  server: string;
  repository: string;
  only?: Point[];
  bundle: string;
  settle: number;
  patience: number;
  signingKey?: string;
  signer?: string;
  privateAddress?: string;
  apiUrl: string;
  token: string;
}

function server(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isSafe = url?.protocol === "https:" || (url?.protocol === "http:" && url.hostname === "127.0.0.1");
  if (url && isSafe && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError("Give an https address with no path and no password.");
}

function repository(text: string): string {
  if (/^\w[\w-]*\/(?!\.+$)[\w.-]+$/.test(text)) return text;
  throw new InvalidArgumentError("Write it as owner/name.");
}

function seconds(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds.");
}

/** GitHub's own servers keep the API on a host of its own, and Enterprise Server under a path. */
export function apiUrlOf(serverUrl: string): string {
  const { host } = new URL(serverUrl);
  return host === "github.com" || host.endsWith(".ghe.com") ? `https://api.${host}` : `${serverUrl}/api/v3`;
}

/** Ends the process with status 2 if something is missing or wrong. */
export function readSettings(): Settings {
  const command: Command = new Command("npm run live --")
    .description(`Tests what metabranch assumes of GitHub. The token comes from ${TOKEN_VARIABLE}.`)
    .requiredOption("--server <address>", "the server's web address", server)
    .requiredOption("--repository <owner/name>", "an empty repository, or one that this command set up", repository)
    .addOption(new Option("--only <points...>", "run only the trials of these points").choices(Object.keys(POINTS)))
    .option("--signing-key <file>", "a private SSH key that an account has as a signing key", (file) => resolve(file))
    .option("--signer <address>", "a verified address of that account")
    .option("--private-address <address>", "an address that the token's account blocks from pushes")
    .option("--settle <seconds>", "how long the server may take to show a change", seconds, 30)
    .option("--patience <seconds>", "how long to wait for a job", seconds, 300)
    .option("--bundle <folder>", "the bundle that plays the day", fileURLToPath(new URL("../dist", import.meta.url)))
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));
  const given = command.parse().opts<Omit<Settings, "apiUrl" | "token">>();
  const token = process.env[TOKEN_VARIABLE]?.trim();
  if (!token) command.error(`error: ${TOKEN_VARIABLE} is empty. Set it to a token that may write to the repository.`);
  if (!given.signingKey !== !given.signer) command.error("error: --signing-key and --signer go together.");
  return { ...given, bundle: resolve(given.bundle), apiUrl: apiUrlOf(given.server), token };
}
