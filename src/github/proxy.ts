import type { Fetch } from "./transport.ts";

// In both functions `variables` must be the process's own, since GitHub's packages read no others.

/** A `fetch` that goes through the proxy for `apiUrl`. That of `@actions/github` serves only a workflow's server. */
export async function proxiedFetch(variables: NodeJS.ProcessEnv, apiUrl: string): Promise<Fetch> {
  // Undici is CommonJS, and a bundled chunk of that has only a default export.
  const [{ HttpClient }, { default: undici }] = await Promise.all([import("@actions/http-client"), import("undici")]);
  const dispatcher = await withProxiesSpelledOut(variables, async () => new HttpClient().getAgentDispatcher(apiUrl));
  return (url, init) => undici.fetch(url, { ...init, dispatcher });
}

/**
 * GitHub's packages silently go around a proxy that is given as `host:port`, which git accepts, and overlook
 * `*.example.com` or a space in `no_proxy`. While `read` runs, the variables are in the form that they know.
 */
export async function withProxiesSpelledOut<T>(variables: NodeJS.ProcessEnv, read: () => Promise<T>): Promise<T> {
  const given = Object.entries(variables).filter(([name, value]) => value && /^(https?|no)_proxy$/i.test(name));
  for (const [name, value = ""] of given) {
    if (/^no/i.test(name)) variables[name] = value.replace(/\s+/g, ",").replace(/(^|,)\*?\./g, "$1");
    else if (!value.includes("://")) variables[name] = `http://${value}`;
  }
  try {
    return await read();
  } finally {
    Object.assign(variables, Object.fromEntries(given));
  }
}
