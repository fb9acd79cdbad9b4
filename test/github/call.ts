import type { paths } from "@octokit/openapi-types";
import type { z } from "zod";
import { type Access, allows, type Permission, type Token, type User } from "./accounts.ts";
import type { Project } from "./project.ts";

type Method = "get" | "post" | "put" | "patch" | "delete";
type InRepository<Path> = Path extends `/repos/{owner}/{repo}${infer Rest}`
  ? Rest extends ""
    ? "/"
    : Rest
  : Path extends "/user"
    ? Path
    : never;
type MethodsOf<Operations> = {
  [M in Method & keyof Operations]-?: Operations[M] extends { responses: unknown } ? M : never;
}[Method & keyof Operations];

/** Only routes in GitHub's OpenAPI description can be named, such as `GET /pulls/{pull_number}`. */
export type RouteName = {
  [Path in keyof paths]: `${Uppercase<MethodsOf<paths[Path]>>} ${InRepository<Path>}`;
}[keyof paths];

export interface Answer {
  status: number;
  json?: unknown;
  headers?: Record<string, string>;
}

export type Routes = Partial<Record<RouteName, (call: Call) => Answer>>;

export const ok = (json: unknown): Answer => ({ status: 200, json });
export const created = (json: unknown): Answer => ({ status: 201, json });
export const noContent: Answer = { status: 204 };

export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: { errors?: object[]; headers?: Record<string, string> } = {},
  ) {
    super(message);
  }
}

export function invalid(resource: string, field: string, message: string): ApiError {
  const errors = [{ resource, code: "custom", field, message }];
  return new ApiError(422, "Validation Failed", { errors });
}

export function found<T>(item: T | undefined): T {
  if (item === undefined) throw new ApiError(404, "Not Found");
  return item;
}

export function limitLength(resource: string, field: string, text: string, maximum: number): void {
  if ([...text].length <= maximum) return;
  throw invalid(resource, field, `${field} is too long (maximum is ${maximum} characters)`);
}

/** One API request, as a route sees it. */
export class Call {
  constructor(
    readonly project: Project,
    readonly token: Token | undefined,
    private readonly url: URL,
    private readonly params: Record<string, string>,
    private readonly text: string,
  ) {}

  get user(): User {
    if (!this.token) throw new ApiError(401, "Requires authentication");
    return this.token.user;
  }

  param(name: string): string {
    return decodeURIComponent(found(this.params[name]));
  }

  query(name: string): string | undefined {
    return this.url.searchParams.get(name) ?? undefined;
  }

  body<T>(schema: z.ZodType<T>): T {
    let json: unknown;
    try {
      json = JSON.parse(this.text || "{}");
    } catch {
      throw new ApiError(400, "Problems parsing JSON");
    }
    const parsed = schema.safeParse(json);
    if (!parsed.success) throw new ApiError(422, `Invalid request.\n\n${parsed.error.message}`);
    return parsed.data;
  }

  may(access: Access, permission: Permission): boolean {
    return (access === "read" && !this.project.private) || allows(this.token, permission, access);
  }

  /** Any one of the permissions is enough. */
  need(access: Access, ...permissions: Permission[]): void {
    if (permissions.some((permission) => this.may(access, permission))) return;
    const holder = this.user.type === "Bot" ? "integration" : "personal access token";
    const accepted = permissions.map((name) => `${name.replace("-", "_")}=${access}`).join("; ");
    throw new ApiError(403, `Resource not accessible by ${holder}`, {
      headers: { "x-accepted-github-permissions": accepted },
    });
  }

  /** Orders by the `sort` and `direction` parameters. */
  sorted<T extends { id: number; createdAt: string; updatedAt: string }>(
    items: readonly T[],
    defaultDirection: "asc" | "desc",
  ): T[] {
    const key = this.query("sort") === "updated" ? "updatedAt" : "createdAt";
    const sign = (this.query("direction") ?? defaultDirection) === "asc" ? 1 : -1;
    return items.toSorted((a, b) => sign * (a[key] < b[key] ? -1 : a[key] > b[key] ? 1 : a.id - b.id));
  }

  since<T extends { updatedAt: string }>(items: readonly T[]): T[] {
    const since = Date.parse(this.query("since") ?? "1970-01-01");
    if (Number.isNaN(since)) throw invalid("Issue", "since", "since must be in ISO 8601 format");
    return items.filter((item) => Date.parse(item.updatedAt) >= since);
  }

  page<T>(items: readonly T[], payload: (item: T) => unknown): Answer {
    const size = Math.min(Number(this.query("per_page")) || 30, 100);
    const page = Number(this.query("page")) || 1;
    const last = Math.ceil(items.length / size);
    const pages = {
      ...(page < last && { next: page + 1, last }),
      ...(page > 1 && { prev: page - 1, first: 1 }),
    };
    const links = Object.entries(pages).map(([relation, number]) => {
      const url = new URL(this.url);
      url.searchParams.set("page", String(number));
      return `<${url}>; rel="${relation}"`;
    });
    return {
      status: 200,
      json: items.slice((page - 1) * size, page * size).map((item) => payload(item)),
      headers: links.length > 0 ? { link: links.join(", ") } : {},
    };
  }
}
