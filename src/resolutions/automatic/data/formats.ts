/** `jsonc` is JSON whose readers are known to take comments and trailing commas. */
export type DataFormat = "json" | "jsonc" | "yaml" | "toml" | "go.mod";

const FORMATS: readonly (readonly [DataFormat, RegExp])[] = [
  ["jsonc", /\.(jsonc|code-workspace|code-snippets|sublime-(settings|project))$/],
  ["jsonc", /(^|\/)(\.vscode\/[^/]+|([jt]sconfig|appsettings)(\.[^/]+)?|\.?devcontainer|deno|turbo|\.?cspell)\.json$/],
  ["jsonc", /(^|\/)\.(babel|eslint|jshint|swc)rc(\.json)?$/],
  ["json", /\.(json|webmanifest|arb|xcstrings|avsc|jsonld|importmap)$/],
  ["json", /(^|\/)\.(all-contributors|bower|c8|firebase|hint|nyc|renovate)rc$|(^|\/)\.watchmanconfig$/],
  // These may be written in JSON too, which a YAML parser reads.
  ["yaml", /(^|\/)\.(lintstaged|prettier|release|stylelint)rc$/],
  ["yaml", /\.(ya?ml|cff)$|(^|\/)\.clang-(format|tidy)$/],
  ["toml", /\.toml$|(^|\/)pipfile$/],
  ["go.mod", /(^|\/)go\.(mod|work)$/],
];

export function formatOf(path: string): DataFormat | undefined {
  const name = path.toLowerCase().replace(/\.(dist|example|sample)$/, "");
  return FORMATS.find(([, pattern]) => pattern.test(name))?.[0];
}

/** By name alone, so that asking loads no parser. */
export function isDataFile(path: string): boolean {
  return formatOf(path) !== undefined;
}
