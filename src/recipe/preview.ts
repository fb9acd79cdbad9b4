import { shortId } from "../model/ids.ts";

export const PLACEHOLDERS = ["{name}", "{slug}", "{sha}", "{short-sha}"] as const;

/** The link in its normal form, if it is one that is safe to show: http or https, and without a password. */
export function webLink(text: string | undefined): string | undefined {
  if (text === undefined || text.length > 2000 || !/^https?:\/\/\S+$/i.test(text) || !URL.canParse(text))
    return undefined;
  const { href, username, password } = new URL(text);
  return username + password === "" ? href.replace(/(?<=^\w+:\/\/[^/]+)\/$/, text.endsWith("/") ? "/" : "") : undefined;
}

/** The name as preview hosts put it into a host name. */
function slugOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
}

export function previewLink(template: string, name: string, sha: string): string | undefined {
  const values: Record<(typeof PLACEHOLDERS)[number], string> = {
    "{name}": name.split("/").map(encodeURIComponent).join("/"),
    "{slug}": slugOf(name),
    "{sha}": sha,
    "{short-sha}": shortId(sha),
  };
  let filled = template;
  for (const [placeholder, value] of Object.entries(values)) filled = filled.replaceAll(placeholder, () => value);
  return /[{}]/.test(filled) ? undefined : webLink(filled);
}
