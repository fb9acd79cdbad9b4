import { reach } from "../graph.ts";
import { type JsonObject, without } from "../json.ts";
import { type Edge, edgesAt, type NpmProject, type Tree, targetOf } from "./edges.ts";
import { type Entry, inNpmOrder, linkTarget } from "./lock.ts";

/** They decide what `npm ci --omit=dev` and the like leave out. */
const FLAGS = ["dev", "devOptional", "optional", "peer"];

/** Every location that is needed, with the flags that follow from the ways to it, joined by spaces. */
export function flagsByLocation(tree: Tree, project: NpmProject): Map<string, string> {
  const steps = new Map<string, { edge?: Edge; to: string | undefined }[]>();
  const workspaceLinks = [...tree.entries].filter(([, entry]) => project.workspaces.has(linkTarget(entry) ?? "/"));
  const roots = ["", ...workspaceLinks.map(([location]) => location)];
  const all = reach(roots, (location) => {
    const edges = edgesAt(tree, project, location).map((edge) => ({ edge, to: targetOf(tree, location, edge) }));
    const next = [...edges, { to: linkTarget(tree.entries.get(location)) }];
    steps.set(location, next);
    return next.map(({ to }) => to);
  });
  const avoiding = (isAvoided: (edge: Edge) => boolean): Set<string> =>
    reach(roots, (location) =>
      (steps.get(location) ?? []).map(({ edge, to }) => (edge && isAvoided(edge) ? undefined : to)),
    );
  const production = avoiding((edge) => edge.isDev);
  const required = avoiding((edge) => edge.isOptional);
  const both = avoiding((edge) => edge.isDev || edge.isOptional);
  const unshared = avoiding((edge) => edge.isPeer);
  const flagsAt = (at: string): string => {
    const [dev, optional] = [!production.has(at), !required.has(at)];
    // Version 1 does not say which dependencies are optional, and knows no peers.
    const flags = tree.version === 1 ? [dev] : [dev, !dev && !optional && !both.has(at), optional, !unshared.has(at)];
    return FLAGS.filter((_, index) => flags[index]).join(" ");
  };
  return new Map([...all].map((location) => [location, flagsAt(location)]));
}

export function writtenFlags({ version }: Tree, { data }: Entry): string {
  return FLAGS.filter((flag) => data[flag] === true && (version > 1 || flag === "dev")).join(" ");
}

export function withFlags({ version }: Tree, { data, copy }: Entry, flags: string): Entry {
  const set = Object.fromEntries(flags.split(" ").flatMap((flag) => (flag ? [[flag, true]] : [])));
  const flagged = (object: JsonObject): JsonObject =>
    inNpmOrder({ ...without(object, ...(version === 1 ? ["dev"] : FLAGS)), ...set });
  return { data: flagged(data), copy: copy && flagged(copy) };
}
