/** By name alone, so that asking loads no parser. It includes lockfiles that we cannot merge, which no other rule may touch. */
export function isLockfile(path: string): boolean {
  return /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.sum|[^/]+\.lock)$/.test(path);
}
