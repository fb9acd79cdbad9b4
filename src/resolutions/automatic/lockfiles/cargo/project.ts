import { type AST, parseTOML } from "toml-eslint-parser";
import { doubt, type Folder } from "../format.ts";
import { fieldsOf, isObject, type JsonObject, listOf, objectOf, textOf } from "../json.ts";
import { addTo } from "../three-way.ts";
import { satisfies } from "../versions.ts";
import { folderPath, foldersMatching } from "../workspaces.ts";

/** One dependency of a member. */
export interface Demand {
  name: string;
  /** Empty where any version will do. */
  requirement: string;
  /** Its features and its source: all but the version that decides what Cargo locks for it. */
  terms: string;
}

export interface CargoProject {
  /** The crates of the workspace, by id. */
  members: ReadonlyMap<string, { version: string; demands: Demand[] }>;
  /** What `[patch]` says of each crate, by name. */
  patches: ReadonlyMap<string, string[]>;
}

const SECTIONS = ["dependencies", "dev-dependencies", "build-dependencies", "dev_dependencies", "build_dependencies"];

export async function cargoProject(folder: Folder): Promise<CargoProject> {
  const read = async (path: string): Promise<JsonObject | undefined> => {
    const text = await folder.read(folderPath(path, "Cargo.toml"));
    return text === undefined ? undefined : parseManifest(text);
  };
  const root = (await read("")) ?? doubt("There is no Cargo.toml.");
  const workspace = objectOf(root.workspace);
  const inherited = fieldsOf(workspace.dependencies);
  const excluded = listOf(workspace.exclude).map((path) => folderPath(textOf(path)));
  const paths = new Set(["", ...(await foldersMatching(folder, listOf(workspace.members).map(textOf)))]);
  const members = new Map<string, { version: string; demands: Demand[] }>();
  for (const path of paths) {
    if (paths.size > 5000) doubt("The workspace has too many members.");
    const manifest = path === "" ? root : await read(path);
    const { name, version } = objectOf(manifest?.package);
    if (!manifest || typeof name !== "string") continue;
    const tables = [manifest, ...fieldsOf(manifest.target).values()].flatMap((it) =>
      SECTIONS.map((section) => objectOf(it)[section]),
    );
    // The lockfile is made with every feature of every member on, and `a/b` turns on the feature b of the dependency a.
    const forwarded = new Map<string, string[]>();
    for (const feature of [...fieldsOf(manifest.features).values()].flatMap(listOf).map(textOf)) {
      const [key = "", wanted] = feature.split(/\??\//);
      if (wanted) addTo(forwarded, key, wanted);
    }
    const demands = tables
      .flatMap((table) => [...fieldsOf(table)])
      .map(([key, written]): Demand => {
        const own = detailsOf(written);
        const shared = own.workspace === true ? detailsOf(inherited.get(key)) : {};
        const all = { ...own, ...shared };
        const place = all.path === undefined ? undefined : folderPath(shared.path ? "" : path, textOf(all.path));
        // A dependency by path inside a workspace is a member, whether it is listed or not.
        if (
          place !== undefined &&
          root.workspace &&
          !place.startsWith("..") &&
          !excluded.some((it) => `${place}/`.startsWith(`${it}/`))
        )
          paths.add(place);
        const features = [...listOf(own.features), ...listOf(shared.features), ...(forwarded.get(key) ?? [])].map(
          textOf,
        );
        const hasDefaults = (it: JsonObject): unknown => it["default-features"] ?? it.default_features;
        if (hasDefaults(own) === true || hasDefaults(own.workspace ? shared : own) !== false) features.push("default");
        const terms = JSON.stringify([
          [...new Set(features)].sort(),
          all.git,
          all.branch,
          all.tag,
          all.rev,
          all.registry,
        ]);
        return { name: textOf(all.package) || key, requirement: textOf(all.version), terms };
      });
    const own = typeof version === "object" ? objectOf(workspace.package).version : version;
    members.set(`${name} (here)`, { version: textOf(own) || "0.0.0", demands });
  }
  if (root.replace) doubt("Cargo.toml has [replace].");
  const patches = new Map<string, string[]>();
  for (const [source, table] of fieldsOf(root.patch))
    for (const [key, patch] of fieldsOf(table))
      addTo(patches, textOf(objectOf(patch).package) || key, JSON.stringify([source, patch]));
  return { members, patches };
}

function detailsOf(dependency: unknown): JsonObject {
  return typeof dependency === "string" ? { version: dependency } : objectOf(dependency);
}

function parseManifest(text: string): JsonObject {
  let program: AST.TOMLProgram;
  try {
    program = parseTOML(text);
  } catch {
    doubt("A Cargo.toml cannot be read.");
  }
  return tableOf(program.body[0].body);
}

/** The library's own conversion builds plain objects, on which a key such as `constructor` would reach a prototype. */
function tableOf(
  body: readonly (AST.TOMLKeyValue | AST.TOMLTable)[],
  table: Record<string, unknown> = Object.create(null),
): JsonObject {
  const descend = (keys: readonly (string | number)[]): Record<string, unknown> =>
    keys.reduce((parent, key) => {
      const child = isObject(parent[key]) ? parent[key] : Object.create(null);
      parent[key] = child;
      return child;
    }, table);
  const contentOf = (node: AST.TOMLContentNode): unknown => {
    if (node.type === "TOMLValue") return typeof node.value === "boolean" ? node.value : String(node.value);
    return node.type === "TOMLArray" ? node.elements.map(contentOf) : tableOf(node.body);
  };
  for (const node of body) {
    const keys = node.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value));
    if (node.type === "TOMLTable") tableOf(node.body, descend(node.resolvedKey));
    else descend(keys.slice(0, -1))[keys.at(-1) ?? ""] = contentOf(node.value);
  }
  return table;
}

/** To Cargo a bare version is a caret range. */
export function isAllowed(version: string, requirement: string): boolean {
  const terms = requirement.split(",").map((term) => term.trim().replace(/^(?=\d[^*]*$)/, "^"));
  return satisfies(version, terms.join(" ")) !== false;
}
