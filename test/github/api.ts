import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { type Answer, ApiError, Call, found } from "./call.ts";
import type { Project } from "./project.ts";
import type { RateLimits } from "./rate-limits.ts";
import { checkRoutes } from "./routes/checks.ts";
import { commentRoutes } from "./routes/comments.ts";
import { commitRoutes } from "./routes/commits.ts";
import { graphqlQuery } from "./routes/graphql.ts";
import { issueRoutes } from "./routes/issues.ts";
import { pullRoutes } from "./routes/pulls.ts";
import { repositoryRoutes } from "./routes/repository.ts";
import { reviewRoutes } from "./routes/reviews.ts";
import { ruleRoutes } from "./routes/rules.ts";
import { runRoutes } from "./routes/runs.ts";
import type { Exchange, Reply } from "./traffic.ts";

// Comments come before issues, so that /issues/comments is not read as an issue's number.
const ROUTES = Object.entries({
  ...repositoryRoutes,
  ...pullRoutes,
  ...commentRoutes,
  ...issueRoutes,
  ...commitRoutes,
  ...checkRoutes,
  ...reviewRoutes,
  ...ruleRoutes,
  ...runRoutes,
}).map(([name, handle]) => {
  const [method, path = ""] = name.split(" ");
  const prefix = path === "/user" ? "" : "/repos/(?<repository>[^/]+/[^/]+)";
  const rest = path.replace(/\/$/, "").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)");
  return { name, handle, pattern: new RegExp(`^${method} /api/v3${prefix}${rest}$`) };
});

const GRAPHQL = { name: "POST /graphql", handle: graphqlQuery, pattern: /^POST \/api\/graphql$/ };

export function jsonReply({ status, json, headers }: Answer): Reply {
  if (json === undefined) return { status, headers };
  return {
    status,
    headers: { "content-type": "application/json; charset=utf-8", ...headers },
    body: JSON.stringify(json),
  };
}

/** The REST API: authentication, limits and errors around the routes. */
export async function apiExchange(
  project: Project,
  limits: RateLimits,
  http: IncomingMessage,
  url: URL,
): Promise<Exchange> {
  const { method = "GET", headers } = http;
  const line = `${method} ${url.pathname}`;
  const route = [GRAPHQL, ...ROUTES].find(({ pattern }) => pattern.test(line));
  // A query is sent with POST, and changes nothing.
  const effect = route === GRAPHQL ? "GET" : method;
  const params = route?.pattern.exec(line)?.groups ?? {};
  const secret = /^(?:token|bearer) (.+)$/i.exec(headers.authorization ?? "")?.[1];
  const token = project.accounts.authenticate(secret ?? "");
  const body = await text(http);

  const perform = (): Reply => {
    let quota: Record<string, string> = {};
    try {
      if (headers.authorization && !token) throw new ApiError(401, "Bad credentials");
      quota = limits.charge(token, effect);
      if (params.repository && (!project.isNamed(params.repository) || (project.private && !token))) {
        throw new ApiError(404, "Not Found");
      }
      const answer = found(route).handle(new Call(project, token, url, params, body));
      return jsonReply({ ...answer, headers: { ...quota, ...answer.headers } });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const { status, message, details } = error;
      return jsonReply({
        status,
        json: {
          message,
          errors: details.errors,
          documentation_url: "https://docs.github.com/rest",
          status: String(status),
        },
        headers: { ...quota, ...details.headers },
      });
    }
  };

  const name = route?.name ?? line;
  return {
    request: { kind: "api", name, url, write: effect !== "GET", token, body, bytesSent: 0 },
    perform,
  };
}
