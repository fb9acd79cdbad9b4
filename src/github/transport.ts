/** As much of a `Response` as Octokit reads. */
export interface WholeResponse extends Pick<Response, "url" | "status" | "statusText" | "text" | "arrayBuffer"> {
  headers: Map<string, string>;
}

export type Fetch = (
  url: string,
  init: { method: string; signal: AbortSignal; redirect: "manual" },
) => Promise<Omit<WholeResponse, "headers"> & { headers: Iterable<[string, string]> }>;

export interface TransportOptions {
  apiUrl: string;
  /** How long one try of a request may take. */
  patienceMs: number;
  /** One that knows the machine's proxies. Node's own, which is the default, does not. */
  fetch?: Fetch | undefined;
}

const REDIRECTS = [301, 302, 307, 308];
const MOST_REDIRECTS = 3;

/** One try of a request. The body is read here, since Octokit takes one that breaks off or stalls for an empty one. */
export async function send(
  { apiUrl, patienceMs, fetch = globalThis.fetch }: TransportOptions,
  url: string,
  init: { method: string },
): Promise<WholeResponse> {
  const { origin } = new URL(apiUrl);
  const signal = AbortSignal.timeout(patienceMs);
  for (let next = new URL(url), redirects = 0; ; redirects++) {
    // The link to a next page may name another server, as it does behind a gateway. The token is for this one only.
    const address = `${origin}${next.pathname}${next.search}`;
    // Left to follow a renamed repository by itself, `fetch` would turn a POST into a GET, and go to any server.
    const response = await fetch(address, { ...init, signal, redirect: "manual" });
    const body = await response.arrayBuffer();
    const { status, statusText } = response;
    const headers = new Map(response.headers);
    next = new URL(headers.get("location") ?? address, address);
    if (REDIRECTS.includes(status) && next.origin === origin && redirects < MOST_REDIRECTS) continue;
    const text = async (): Promise<string> => Buffer.from(body).toString();
    return { url: address, status, statusText, headers, text, arrayBuffer: async () => body };
  }
}
