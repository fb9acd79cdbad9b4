import { fileURLToPath } from "node:url";

/** The package with GitHub's API description. It unpacks to 398 MB, so `npm run description` takes one file from it. */
export const PACKAGE = {
  spec: "@octokit/openapi@24.0.0",
  integrity: "sha512-KIpEIm6oND1tyTT3m/xyJZVJuduifs9BKLevaIjm+MBheg4ossTzLrx2leNgJoXccoIx5SjGGH/Esu/yecjirg==",
  file: "package/generated/api.github.com.json",
};

export const DESCRIPTION_FILE = fileURLToPath(
  new URL(`../../../node_modules/.cache/${PACKAGE.spec}.json`, import.meta.url),
);
