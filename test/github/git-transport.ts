import { spawn } from "node:child_process";
import type { IncomingMessage } from "node:http";
import { PassThrough, pipeline, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createGunzip, gunzipSync } from "node:zlib";
import { allows, type Token } from "./accounts.ts";
import type { Project } from "./project.ts";
import { prepareHooks, WORKFLOW_TIMEOUT, withGitHubReasons } from "./push-rules.ts";
import { greeting, listRefs, packFor } from "./shortcuts.ts";
import type { Exchange, Reply } from "./traffic.ts";

export const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?\/(info\/refs|git-(?:upload|receive)-pack)$/;

/** Git's smart HTTP protocol: GitHub's access rules in front of the real `upload-pack` and `receive-pack`. */
export async function gitExchange(project: Project, http: IncomingMessage, url: URL): Promise<Exchange> {
  const [, fullName = "", endpoint = ""] = GIT_PATH.exec(url.pathname) ?? [];
  const pushing = (url.searchParams.get("service") ?? endpoint) === "git-receive-pack";
  // Before a large push, git probes with a lone flush packet.
  const isPush = endpoint === "git-receive-pack" && http.headers["content-length"] !== "4";
  const gzipped = http.headers["content-encoding"] === "gzip";
  const received = isPush ? undefined : await buffer(http);
  const sent = received && gzipped ? gunzipSync(received) : received;
  const body = sent?.toString() ?? "";
  const token = project.accounts.authenticate(password(http.headers.authorization));

  const name = () => {
    if (pushing) return isPush ? "push" : "advertise-push";
    if (endpoint === "info/refs") return "advertise-fetch";
    return body.includes("command=ls-refs") ? "ls-refs" : "fetch";
  };

  const perform = async (): Promise<Reply> => {
    const refused = refusal(project, http, { fullName, pushing, token });
    if (refused) return refused;

    const service = pushing ? "receive-pack" : "upload-pack";
    const isGreeting = endpoint === "info/refs";
    const protocol = String(http.headers["git-protocol"] ?? "");
    const reply = (content: Reply["body"]): Reply => ({
      status: 200,
      headers: {
        "content-type": `application/x-git-${service}-${isGreeting ? "advertisement" : "result"}`,
        "cache-control": "no-cache",
      },
      body: content,
    });
    const serve = (input: Readable, ...options: string[]): Readable =>
      runService([service, "--stateless-rpc", ...options, project.repository.path], input, {
        ...project.repository.env,
        ...(isPush && prepareHooks(project, token)),
        GIT_PROTOCOL: protocol,
        GIT_CONFIG_COUNT: "1",
        GIT_CONFIG_KEY_0: "uploadpack.allowFilter",
        GIT_CONFIG_VALUE_0: String(project.partialClone),
      });

    if (isGreeting) {
      const ask = () => buffer(serve(Readable.from([]), "--advertise-refs"));
      return reply(await greeting(project, service, protocol, ask));
    }
    if (sent) {
      const ask = () => serve(Readable.from([sent]));
      const known = name() === "ls-refs" ? listRefs(project, sent) : await packFor(project, body, () => buffer(ask()));
      return reply(known ?? ask());
    }
    const before = project.actions && project.repository.refs();
    const answer = await buffer(serve(gzipped ? pipeline(http, createGunzip(), () => {}) : http));
    project.refresh();
    if (before) project.actions?.pushed(before, token);
    const report = withGitHubReasons(answer);
    if (report.includes(WORKFLOW_TIMEOUT)) project.pushRules.workflowTimeouts--;
    return reply(report);
  };

  return {
    request: { kind: "git", name: name(), url, write: isPush, token, body, bytesSent: 0 },
    perform,
  };
}

export function password(authorization = ""): string {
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

function runService(args: readonly string[], input: Readable, env: Record<string, string>): Readable {
  const service = spawn("git", args, { env });
  service.stderr.resume();
  // The service may stop reading early, and a killed client may stop sending.
  service.stdin.on("error", () => {}).on("close", () => input.resume());
  input.on("error", () => service.stdin.destroy()).pipe(service.stdin);
  // The output waits here for a reader who comes only after the process has gone.
  return pipeline(service.stdout, new PassThrough(), () => {});
}
