import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/resolutions/automatic/data/formats.ts
var FORMATS = [
  ["jsonc", /\.(jsonc|code-workspace|code-snippets|sublime-(settings|project))$/],
  ["jsonc", /(^|\/)(\.vscode\/[^/]+|([jt]sconfig|appsettings)(\.[^/]+)?|\.?devcontainer|deno|turbo|\.?cspell)\.json$/],
  ["jsonc", /(^|\/)\.(babel|eslint|jshint|swc)rc(\.json)?$/],
  ["json", /\.(json|webmanifest|arb|xcstrings|avsc|jsonld|importmap)$/],
  ["json", /(^|\/)\.(all-contributors|bower|c8|firebase|hint|nyc|renovate)rc$|(^|\/)\.watchmanconfig$/],
  // These may be written in JSON too, which a YAML parser reads.
  ["yaml", /(^|\/)\.(lintstaged|prettier|release|stylelint)rc$/],
  ["yaml", /\.(ya?ml|cff)$|(^|\/)\.clang-(format|tidy)$/],
  ["toml", /\.toml$|(^|\/)pipfile$/],
  ["go.mod", /(^|\/)go\.(mod|work)$/]
];
function formatOf(path) {
  const name = path.toLowerCase().replace(/\.(dist|example|sample)$/, "");
  return FORMATS.find(([, pattern]) => pattern.test(name))?.[0];
}
function isDataFile(path) {
  return formatOf(path) !== void 0;
}

export {
  formatOf,
  isDataFile
};
