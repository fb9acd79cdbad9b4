import type { Fetch } from "./transport.ts";

/**
 * A `fetch` that picks a proxy as `@actions/github` does, through the same package. The `fetch` of `@actions/github`
 * itself will not do: it serves only a workflow's server, and its connections cannot be closed, so a proxy that hangs
 * or hangs up would keep the process alive. `variables` must be the process's own, since the package reads no others.
 */
export function proxiedFetch(variables: NodeJS.ProcessEnv): Fetch {
  return async (url, init) => {
    // Undici is CommonJS, and a bundled chunk of that has only a default export.
    const { fetch, Pool, ProxyAgent } = (await import("undici")).default;
    const { getProxyUrl } = await import("@actions/http-client");
    const uri = withProxiesSpelledOut(variables, () => getProxyUrl(url));
    if (!uri) return fetch(url, init);
    const { username, password } = new URL(uri);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString("base64");
    let reason: Error | undefined;
    const stop = (error: Error): void => {
      reason ??= error;
      dispatcher.destroy(error, () => undefined);
    };
    const dispatcher = new ProxyAgent({
      uri,
      token: username ? `Basic ${login}` : undefined,
      pipelining: 0,
      // When a proxy hangs up, undici would connect again at once, and for ever.
      factory: (origin, options) => new Pool(origin, options).on("connectionError", (_, __, error) => stop(error)),
    });
    init.signal.addEventListener("abort", () => stop(init.signal.reason));
    return fetch(url, { ...init, dispatcher }).catch((error: unknown) => Promise.reject(reason ?? error));
  };
}

/**
 * GitHub's package silently goes around a proxy that is given as `host:port`, which git accepts, and overlooks
 * `*.example.com` or a space in `no_proxy`. While `read` runs, the variables are in the form that it knows.
 */
export function withProxiesSpelledOut<T>(variables: NodeJS.ProcessEnv, read: () => T): T {
  const given = Object.entries(variables).filter(([name, value]) => value && /^(https?|no)_proxy$/i.test(name));
  for (const [name, value = ""] of given) {
    if (/^no/i.test(name)) variables[name] = value.replace(/\s+/g, ",").replace(/(^|,)\*?\./g, "$1");
    else if (!value.includes("://")) variables[name] = `http://${value}`;
  }
  try {
    return read();
  } finally {
    Object.assign(variables, Object.fromEntries(given));
  }
}
