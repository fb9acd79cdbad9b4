import { type Agent, type IncomingMessage, request as plainRequest } from "node:http";
import type { ConnectionOptions } from "node:tls";
import { gunzipSync } from "node:zlib";

// Node's own `fetch` ignores the proxy variables, and compiling its parser takes a quarter of an idle run.

export interface ProxySettings {
  httpProxy?: string | undefined;
  httpsProxy?: string | undefined;
  noProxy?: string | undefined;
}

export interface HttpRequest {
  method: string;
  headers: Readonly<Record<string, string>>;
  body?: string | undefined;
}

/** As much of a `Response` as Octokit reads. It is always whole: a body that breaks off is an error. */
export interface HttpResponse {
  url: string;
  status: number;
  statusText: string;
  headers: ReadonlyMap<string, string>;
  text(): Promise<string>;
  arrayBuffer(): Promise<Buffer>;
}

const MOST_REDIRECTS = 3;

export async function send(
  address: string,
  request: HttpRequest,
  timeoutMs: number,
  proxy: ProxySettings = {},
): Promise<HttpResponse> {
  const signal = AbortSignal.timeout(timeoutMs);
  for (let url = new URL(address), redirects = 0; ; redirects++) {
    const start = url.protocol === "https:" ? (await import("node:https")).request : plainRequest;
    const length = { "content-length": Buffer.byteLength(request.body ?? "") };
    const headers = { ...request.headers, "accept-encoding": "gzip", ...(request.method !== "GET" && length) };
    const agent = await agentFor(url, proxy, signal);
    const options = { method: request.method, headers, signal, agent, ...(agent && (await identityCheck(url))) };
    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      start(url, options, resolve).on("error", reject).end(request.body),
    );
    const raw = Buffer.concat(await response.toArray());
    const { statusCode: status = 0, statusMessage: statusText = "", headers: received } = response;
    // A renamed repository answers with its new address. The token goes along, so never to another server.
    const next =
      [301, 302, 307, 308].includes(status) && received.location ? new URL(received.location, url) : undefined;
    if (next?.origin === url.origin && redirects < MOST_REDIRECTS) {
      url = next;
      continue;
    }
    const body = received["content-encoding"] === "gzip" && raw.length > 0 ? gunzipSync(raw) : raw;
    const map = new Map(Object.entries(received).map(([name, value]) => [name, String(value)]));
    return {
      url: url.href,
      status,
      statusText,
      headers: map,
      text: async () => body.toString(),
      arrayBuffer: async () => body,
    };
  }
}

/** For a server that goes by its IP address, the proxy agent would check the certificate against "localhost". */
async function identityCheck({ hostname }: URL): Promise<Pick<ConnectionOptions, "checkServerIdentity">> {
  const { checkServerIdentity } = await import("node:tls");
  return { checkServerIdentity: (_, certificate) => checkServerIdentity(hostname.replace(/[[\]]/g, ""), certificate) };
}

async function agentFor(
  url: URL,
  { httpProxy, httpsProxy, noProxy = "" }: ProxySettings,
  signal: AbortSignal,
): Promise<Agent | undefined> {
  const proxy = url.protocol === "https:" ? httpsProxy : httpProxy;
  const exempt = noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .map((entry) => entry.replace(/^\*?\./, ""));
  const isExempt = exempt.some(
    (entry) => entry === "*" || [url.hostname, url.host].some((host) => `.${host}`.endsWith(`.${entry}`)),
  );
  if (!proxy || isExempt) return undefined;
  // The package is CommonJS, and a bundled chunk of that has only a default export.
  const { HttpsProxyAgent } = (await import("https-proxy-agent")).default;
  return new HttpsProxyAgent(proxy.includes("://") ? proxy : `http://${proxy}`, { signal });
}
