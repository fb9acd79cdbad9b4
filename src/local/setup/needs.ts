import type { Config } from "../../recipe/config.ts";
import { nameOfEntry } from "../../recipe/description.ts";
import { LABEL_BRANCH_PREFIX, labelKey } from "../../recipe/labels.ts";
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
}

export interface Permission {
  scope: string;
  access: "read" | "write";
  /** Finishes "needed for …". */
  for: string;
}

const TAGS = "refs/tags/";

export function needsOf({ recipes, dashboard }: Config, defaultBranch: string): Needs {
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
    deployed.length > 0 && { scope: "deployments", access: "read", for: "`preview: deployment`" },
    dashboard && { scope: "issues", access: "write", for: "`dashboard`" },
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
    labels: unique(recipes.flatMap(({ labels }) => labels)).filter(
      (label) => !labelKey(label).startsWith(LABEL_PREFIX),
    ),
    pulls: unique(entries.flatMap((entry) => (entry.kind === "pull" ? [entry.number] : []))),
    deployed,
    permissions: permissions.flatMap((permission) => permission || []),
  };
}

function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}
