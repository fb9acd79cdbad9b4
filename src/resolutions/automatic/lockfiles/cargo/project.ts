import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { doubt, type Folder } from "../format.ts";
import { fieldsOf, type JsonObject, listOf, objectOf, textOf } from "../json.ts";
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
  /** What else shapes the whole lockfile. */
  settings: string;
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
  return { members, settings: JSON.stringify([root.patch, root.replace]) };
}

function detailsOf(dependency: unknown): JsonObject {
  return typeof dependency === "string" ? { version: dependency } : objectOf(dependency);
}

function parseManifest(text: string): JsonObject {
  // The library builds plain objects, on which these keys would reach a prototype.
  if (/__proto__|\\[uU]00/.test(text) || /\bconstructor\b["'\s]*\.|\.["'\s]*prototype\b/.test(text))
    doubt("Cargo.toml has an odd key.");
  try {
    return objectOf(getStaticTOMLValue(parseTOML(text)));
  } catch {
    doubt("A Cargo.toml cannot be read.");
  }
}

/** To Cargo a bare version is a caret range. */
export function isAllowed(version: string, requirement: string): boolean {
  const terms = requirement.split(",").map((term) => term.trim().replace(/^(?=\d[^*]*$)/, "^"));
  return satisfies(version, terms.join(" ")) !== false;
}
