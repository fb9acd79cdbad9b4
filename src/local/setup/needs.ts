import type { Requirement } from "../../model/requirements.ts";
import type { Config } from "../../recipe/config.ts";
import { nameOfEntry } from "../../recipe/description.ts";
import { asItLooks, LABEL_BRANCH_PREFIX, labelKey } from "../../recipe/labels.ts";
import { baseBranch } from "../../recipe/order.ts";
import { LABEL_PREFIX } from "../../recipe/recipe.ts";
import { RESOLVE_PREFIX } from "../../recipe/refs.ts";

/** What a workflow has to answer to and be allowed, to serve a file. `init` writes it, and `check` looks for it. */
export interface Needs {
  defaultBranch: string;
  /** Names and globs. A push to any of them can change a metabranch. */
  branches: string[];
  tags: string[];
  /** Those of `branches` that are members, and so have a pull request to tell. */
  listed: string[];
  /** Those whose deletion changes a metabranch. */
  deletable: string[];
  /** Besides those that start with our prefix. */
  labels: string[];
  pulls: number[];
  /** The metabranches whose preview link comes from a deployment. */
  deployed: string[];
  permissions: Permission[];
  requirements: Requirement[];
  /** The names of the workflows whose jobs are members' checks. */
  workflows: string[];
  /** Only the checks of these branches matter. `undefined` where a label or a number can call any branch in. */
  checked: string[] | undefined;
}

export interface Permission {
  scope: string;
  access: "read" | "write";
  /** Finishes "needed for …". */
  for: string;
}

/** What the read-only job that verifies has to see, to come to the same members as the job that publishes. */
export function permissionsToVerify({ requirements }: Needs): Permission[] {
  const ofChecks = requirements.includes("green") ? ["checks", "statuses", "actions"] : [];
  return [
    { scope: "contents", access: "read", for: "fetching" },
    { scope: "pull-requests", access: "read", for: "reading labels" },
    ...ofChecks.map((scope): Permission => ({ scope, access: "read", for: "`green`" })),
  ];
}

const TAGS = "refs/tags/";

export function needsOf(
  { recipes, dashboard }: Config,
  defaultBranch: string,
  workflows: readonly string[] = [],
): Needs {
  const green = recipes.filter(({ require }) => require?.includes("green"));
  const isOpenEnded = green.some(
    ({ labels, listed }) => labels.length > 0 || listed.some(({ kind }) => kind === "pull"),
  );
  const entries = recipes.flatMap((recipe) => recipe.listed);
  const listed = unique(entries.filter(({ kind }) => kind !== "pull").map(nameOfEntry));
  const bases = unique(recipes.flatMap((recipe) => baseBranch(recipe) ?? []));
  const deletable = unique([...recipes.map(({ name }) => name), ...listed, `${LABEL_BRANCH_PREFIX}**`]);
  const deployed = recipes.filter(({ preview }) => preview === "deployment").map(({ name }) => name);
  const permissions: (Permission | false | undefined)[] = [
    { scope: "contents", access: "write", for: "pushing" },
    { scope: "pull-requests", access: "write", for: "comments" },
    recipes.some(({ dispatch }) => dispatch) && { scope: "actions", access: "write", for: "`dispatch`" },
    recipes.some(({ status }) => status) && { scope: "statuses", access: "write", for: "`status`" },
    green.length > 0 && { scope: "statuses", access: "read", for: "`green`" },
    green.length > 0 && { scope: "checks", access: "read", for: "`green`" },
    green.length > 0 && { scope: "actions", access: "read", for: "`green`" },
    deployed.length > 0 && { scope: "deployments", access: "read", for: "`preview: deployment`" },
    dashboard && { scope: "issues", access: "write", for: "`dashboard`" },
    recipes.some(({ conflictLabel }) => conflictLabel) && {
      scope: "issues",
      access: "write",
      for: "creating the `conflict-label`",
    },
  ];
  return {
    defaultBranch,
    branches: unique([
      defaultBranch,
      ...bases.filter((base) => !base.startsWith(TAGS)),
      ...deletable,
      `${RESOLVE_PREFIX}**`,
    ]),
    tags: bases.filter((base) => base.startsWith(TAGS)).map((base) => base.slice(TAGS.length)),
    listed,
    deletable,
    labels: unique(recipes.flatMap(({ labels }) => [...labels, ...labels.map(asItLooks)])).filter(
      (label) => !labelKey(label).startsWith(LABEL_PREFIX),
    ),
    pulls: unique(entries.flatMap((entry) => (entry.kind === "pull" ? [entry.number] : []))),
    deployed,
    // Of two for one scope, the first allows more.
    permissions: permissions
      .flatMap((permission) => permission || [])
      .filter(({ scope }, index, all) => all.findIndex((other) => other.scope === scope) === index),
    requirements: unique(recipes.flatMap(({ require = [] }) => require)),
    workflows: green.length > 0 ? [...workflows] : [],
    checked: isOpenEnded ? undefined : unique(green.flatMap((recipe) => recipe.listed.map(nameOfEntry))),
  };
}

function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}
