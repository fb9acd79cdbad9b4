import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { Octokit } from "@octokit/rest";

const METHODS: Record<
  string,
  Record<string, { endpoint: { DEFAULTS: { method: string; url?: string } } }>
> = new Octokit().rest;

/** The operations that the source calls, each with a file that does. */
export function operationsCalled(src: string): Map<string, string> {
  const files = readdirSync(src, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return new Map(
    files.flatMap((file) =>
      operationsIn(readFileSync(join(src, file), "utf8"), file.startsWith(`github${sep}`)).map(
        (operation): [string, string] => [operation, file],
      ),
    ),
  );
}

/** Outside the API's own folder, `pulls.get` is a look into a map, so only what follows `rest.` counts there. */
function operationsIn(source: string, isApiFolder: boolean): string[] {
  const pairs = source.matchAll(isApiFolder ? /\b(\w+)(?=\s*\.(\w+))/g : /\brest\s*\.(\w+)\s*\.(\w+)/g);
  const named = [...pairs].flatMap(([, scope = "", name = ""]) => {
    const methods = Object.hasOwn(METHODS, scope) ? METHODS[scope] : undefined;
    const route = methods && name in methods ? methods[name]?.endpoint?.DEFAULTS : undefined;
    return route ? `${route.method} ${route.url}` : [];
  });
  const spelledOut = source.match(/(?<=["`])(GET|POST|PUT|PATCH|DELETE) \/[^"`]*/g) ?? [];
  return [...named, ...spelledOut, ...(/\bgraphql\s*[(<]/.test(source) ? ["POST /graphql"] : [])];
}
