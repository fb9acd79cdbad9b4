const LOCKFILE =
  /(^|\/)((npm-)?shrinkwrap\.(json|yaml)|go(\.work)?\.sum|gems\.locked|Package\.resolved|[^/]+[.-]lock\.(json|ya?ml|toml|hcl)|pylock(\.[^/]+)?\.toml|[^/]+\.lock(file)?)$/;

/** By name alone, so that asking loads no parser. It includes lockfiles that we cannot merge, which no other rule may touch. */
export function isLockfile(path: string): boolean {
  return LOCKFILE.test(path);
}
