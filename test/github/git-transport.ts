import { spawn } from "node:child_process";
import type { IncomingMessage } from "node:http";
import { basename, dirname } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { allows, type Token } from "./accounts.ts";
import type { Project } from "./project.ts";
import { hookEnvironment, withGitHubReasons } from "./push-rules.ts";
import type { Exchange, Reply } from "./traffic.ts";

export const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?\/(info\/refs|git-(?:upload|receive)-pack)$/;

/** Git's first answer in protocol 2 names no ref, and differs only by whether filters are on. It is half of all requests. */
const capabilities = new Map<boolean, Reply>();

/** Git's smart HTTP protocol: GitHub's access rules in front of the real `git http-backend`. */
export async function gitExchange(project: Project, http: IncomingMessage, url: URL): Promise<Exchange> {
  const [, fullName = "", endpoint = ""] = GIT_PATH.exec(url.pathname) ?? [];
  const pushing = (url.searchParams.get("service") ?? endpoint) === "git-receive-pack";
  // Before a large push, git probes with a lone flush packet.
  const isPush = endpoint === "git-receive-pack" && http.headers["content-length"] !== "4";
  const gzipped = http.headers["content-encoding"] === "gzip";
  const sent = isPush ? undefined : await buffer(http);
  const body = sent ? (gzipped ? gunzipSync(sent) : sent).toString() : "";
  const token = project.accounts.authenticate(password(http.headers.authorization));

  const name = () => {
    if (pushing) return isPush ? "push" : "advertise-push";
    if (endpoint === "info/refs") return "advertise-fetch";
    return body.includes("command=ls-refs") ? "ls-refs" : "fetch";
  };

  const perform = async (): Promise<Reply> => {
    const refused = refusal(project, http, { fullName, pushing, token });
    if (refused) return refused;

    const { repository } = project;
    const listsCapabilities = name() === "advertise-fetch" && http.headers["git-protocol"] === "version=2";
    const known = listsCapabilities && capabilities.get(project.partialClone);
    if (known) return known;

    const reply = await runBackend(sent ? Readable.from([sent]) : http, {
      ...repository.env,
      ...hookEnvironment(token, project.protections),
      GIT_PROJECT_ROOT: dirname(repository.path),
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: String(http.headers["git-protocol"] ?? ""),
      GIT_CONFIG_COUNT: "1",
      GIT_CONFIG_KEY_0: "uploadpack.allowFilter",
      GIT_CONFIG_VALUE_0: String(project.partialClone),
      REQUEST_METHOD: http.method ?? "GET",
      PATH_INFO: `/${basename(repository.path)}/${endpoint}`,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: http.headers["content-type"] ?? "",
      HTTP_CONTENT_ENCODING: gzipped ? "gzip" : "",
    });
    if (!isPush && !listsCapabilities) return reply;

    const answer = await buffer(reply.body);
    if (listsCapabilities) {
      if (reply.status === 200) capabilities.set(project.partialClone, { ...reply, body: answer });
      return { ...reply, body: answer };
    }
    project.refresh();
    return { ...reply, body: withGitHubReasons(answer) };
  };

  return {
    request: { kind: "git", name: name(), url, write: isPush, token, body, bytesSent: 0 },
    perform,
  };
}

function password(authorization = ""): string {
  const encoded = /^basic (.+)$/i.exec(authorization)?.[1] ?? "";
  const credentials = Buffer.from(encoded, "base64").toString();
  return credentials.slice(credentials.indexOf(":") + 1);
}

function refusal(
  project: Project,
  http: IncomingMessage,
  { fullName, pushing, token }: { fullName: string; pushing: boolean; token: Token | undefined },
): Reply | undefined {
  const text = (status: number, body: string, headers = {}) => ({
    status,
    headers: { "content-type": "text/plain", ...headers },
    body: `${body}\n`,
  });
  const given = http.headersDistinct.authorization?.length ?? 0;
  if (given > 1) return text(400, 'Duplicate header: "Authorization"');
  if (!token && (given > 0 || pushing || project.private)) {
    return text(401, "Invalid username or token.", { "www-authenticate": 'Basic realm="GitHub"' });
  }
  if (!project.isNamed(fullName) || (project.private && !allows(token, "contents", "read"))) {
    return text(404, "Repository not found.");
  }
  if (pushing && !allows(token, "contents", "write")) {
    return text(403, `Permission to ${project.fullName}.git denied to ${token?.user.login}.`);
  }
  return undefined;
}

/** Speaks CGI: resolves once the headers are in, and streams the rest. */
function runBackend(input: Readable, env: Record<string, string>): Promise<Reply & { body: Readable }> {
  const backend = spawn("git", ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
  // The backend may stop reading early, and a killed client may stop sending.
  backend.stdin.on("error", () => input.resume());
  input.on("error", () => backend.stdin.destroy()).pipe(backend.stdin);

  return new Promise((resolve, reject) => {
    const body = new PassThrough().on("close", () => backend.stdout.destroy());
    let head = Buffer.alloc(0);
    const readHead = (chunk: Buffer) => {
      head = Buffer.concat([head, chunk]);
      const end = head.indexOf("\r\n\r\n");
      if (end < 0) return;
      const lines = head.subarray(0, end).toString().split("\r\n");
      const { Status = "200", ...headers }: Record<string, string> = Object.fromEntries(
        lines.map((line) => line.split(": ", 2)),
      );
      body.write(head.subarray(end + 4));
      backend.stdout.off("data", readHead).pipe(body);
      resolve({ status: Number.parseInt(Status, 10), headers, body });
    };
    backend.stdout.on("data", readHead);
    backend.on("error", reject);
    backend.on("close", () => reject(new Error("git http-backend gave no answer.")));
  });
}
