import { doubt } from "../format.ts";
import { addTo, byText } from "../three-way.ts";
import { compareVersions } from "../versions.ts";

export interface Crate {
  name: string;
  version: string;
  /** Empty for a crate of this repository. */
  source: string;
  /** Its lines above `dependencies`. */
  head: string;
  /** Ids. A dependency that names no crate, or more than one, is kept as written. */
  dependencies: ReadonlySet<string>;
}

export interface CargoLock {
  header: string;
  /** By id. That of a crate of this repository has no version, so that raising it does not make another crate. */
  crates: ReadonlyMap<string, Crate>;
  /** What follows the crates, such as unused patches. */
  tail: string;
}

const CRATE =
  /^(name = "(.+)"\nversion = "(.+)"(?:\nsource = "(.+)")?(?:\nchecksum = ".+")?)(?:\ndependencies = \[\n([^\]]*)\])?$/;

export function parseCargoLock(text: string): CargoLock {
  const end = text.search(/\n\[(?!\[package\]\])/);
  const [header = "", ...blocks] = (end < 0 ? text : text.slice(0, end)).split(/^\[\[package\]\]\n/m);
  const tail = end < 0 ? "" : text.slice(end);
  if (blocks.length === 0 || tail.includes("[metadata]") || tail.includes("[[package]]"))
    doubt("It is not in a form that Cargo writes today.");
  const crates = new Map<string, Crate>();
  const ids = new Map<string, string[]>();
  for (const block of blocks) {
    const [, head = "", name = "", version = "", source = "", list = ""] =
      CRATE.exec(block.trimEnd()) ?? doubt("It has a damaged entry.");
    const id = source ? `${name} ${version} ${source}` : `${name} (here)`;
    if (crates.has(id)) doubt(`It has ${name} ${version} twice.`);
    crates.set(id, { name, version, source, head, dependencies: new Set(list.match(/(?<=^ ").*(?=",$)/gm)) });
    for (const spelling of spellings({ name, version, source })) addTo(ids, spelling, id);
  }
  const idOf = (spelling: string): string => {
    const found = ids.get(spelling) ?? [];
    // Without a source, a name and a version mean the crate of this repository.
    const meant = found.length > 1 && spelling.includes(" ") ? found.filter((id) => id.endsWith(" (here)")) : found;
    return meant.length === 1 ? (meant[0] ?? spelling) : spelling;
  };
  for (const crate of crates.values()) crate.dependencies = new Set([...crate.dependencies].map(idOf));
  return { header, crates, tail };
}

/** From the shortest. Cargo writes the first that names one crate alone. */
function spellings({ name, version, source }: Pick<Crate, "name" | "version" | "source">): string[] {
  return [name, `${name} ${version}`, ...(source ? [`${name} ${version} (${source.replace(/#.*/, "")})`] : [])];
}

export function writeCargoLock({ header, crates, tail }: CargoLock): string {
  const counts = new Map<string, number>();
  for (const spelling of [...crates.values()].flatMap(spellings)) counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  const spelled = (id: string): string => {
    const crate = crates.get(id);
    const all = crate ? spellings(crate) : [];
    return all.find((spelling) => counts.get(spelling) === 1) ?? all.at(-1) ?? id;
  };
  const blocks = [...crates.values()]
    .sort((a, b) => byText(a.name, b.name) || compareVersions(a.version, b.version) || byText(a.source, b.source))
    .map(({ head, dependencies }) => {
      const lines = [...dependencies]
        .map(spelled)
        .sort()
        .map((it) => ` "${it}",\n`);
      return `[[package]]\n${head}\n${lines.length > 0 ? `dependencies = [\n${lines.join("")}]\n` : ""}`;
    });
  return header + blocks.join("\n") + tail;
}
