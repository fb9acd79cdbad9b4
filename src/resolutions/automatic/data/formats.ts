/** By name alone, so that asking loads no parser. */
export function isDataFile(path: string): boolean {
  return /\.(jsonc?|ya?ml|toml)$|(^|\/)go\.mod$/i.test(path);
}
