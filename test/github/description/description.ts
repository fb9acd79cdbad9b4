import { existsSync, readFileSync } from "node:fs";
import { Ajv2019 } from "ajv/dist/2019.js";
import formats from "ajv-formats";
import { DESCRIPTION_FILE } from "./file.ts";

type Schema = Record<string, unknown>;
type Referable<T> = T | { $ref: string };
interface Content {
  required?: boolean;
  content?: { "application/json"?: { schema: Schema } };
}
interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema: Schema;
}
interface Operation {
  parameters?: Referable<Parameter>[];
  requestBody?: Content;
  responses: Record<string, Referable<Content>>;
}
interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: Record<string, Record<string, unknown>>;
}

/** One request and its answer. `path` starts below the API's address. */
export interface Call {
  method: string;
  path: string;
  query: URLSearchParams;
  body: string;
  status: number;
  answer: string;
}

/** GitHub gives these for any operation, and describes them for only some: a bad token, a permission, a limit. */
const GENERAL_ERRORS = [401, 403, 404];

/** Refusals that the description states in prose, or that users report, without listing the status. */
const UNLISTED_422 = [
  "POST /repos/{owner}/{repo}/statuses/{sha}",
  "POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches",
  "PATCH /repos/{owner}/{repo}/comments/{comment_id}",
  "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "GET /repos/{owner}/{repo}/commits/{ref}/check-runs",
  "GET /repos/{owner}/{repo}/commits/{ref}/status",
];

/** GitHub's API description, as a judge of traffic. */
export class Description {
  readonly #document: Document;
  readonly #ajv = new Ajv2019({ strict: false, validateSchema: false, inlineRefs: false, logger: false });
  readonly #schemas = new Map<string, Schema>();
  readonly #templates: { template: string; pattern: RegExp }[];

  constructor() {
    if (!existsSync(DESCRIPTION_FILE))
      throw new Error("GitHub's API description is missing. Run `npm run description`.");
    this.#document = JSON.parse(readFileSync(DESCRIPTION_FILE, "utf8"));
    formats.default(this.#ajv);
    this.#templates = Object.keys(this.#document.paths)
      // So that /issues/comments is not read as an issue's number.
      .sort((a, b) => a.split("{").length - b.split("{").length)
      .map((template) => ({ template, pattern: new RegExp(`^${template.replace(/\{[^}]+\}/g, "([^/]+)")}$`) }));
  }

  /** The operation's name, such as `GET /repos/{owner}/{repo}/pulls`, and all that departs from its description. */
  judge(call: Call): { operation: string; mismatches: string[] } {
    for (const { template, pattern } of this.#templates) {
      const described = this.#document.paths[template]?.[call.method.toLowerCase()];
      const values = described && pattern.exec(call.path)?.slice(1);
      if (!values) continue;
      const operation = `${call.method} ${template}`;
      const names = template.match(/(?<=\{)[^}]+/g) ?? [];
      const inPath = names.map((name, at): [string, string] => [name, decodeURIComponent(values[at] ?? "")]);
      const mismatches = [
        ...this.#parameters(operation, described, "path", inPath),
        ...this.#parameters(operation, described, "query", [...call.query]),
        ...this.#body(operation, described, call),
        ...this.#answer(operation, described, call),
      ];
      return { operation, mismatches };
    }
    return { operation: `${call.method} ${call.path}`, mismatches: ["there is no such operation"] };
  }

  #parameters(operation: string, described: Operation, place: string, given: [string, string][]): string[] {
    const known = (described.parameters ?? []).map((it) => this.#resolve(it)).filter((it) => it.in === place);
    // In an address, everything is text.
    const typed = given.map(([name, text]) => {
      const { type, oneOf } = known.find((it) => it.name === name)?.schema ?? {};
      const isLiteral = (type === "integer" || type === "boolean" || oneOf) && /^(-?\d+|true|false)$/.test(text);
      return [name, isLiteral ? JSON.parse(text) : text];
    });
    return this.#validate(operation, place, Object.fromEntries(typed), {
      properties: Object.fromEntries(known.map(({ name, schema }) => [name, schema])),
      required: known.filter(({ required }) => required).map(({ name }) => name),
      additionalProperties: false,
    });
  }

  #body(operation: string, { requestBody }: Operation, { body }: Call): string[] {
    const schema = requestBody?.content?.["application/json"]?.schema;
    if (body === "") return requestBody?.required ? ["the request needs a body"] : [];
    if (!schema) return ["the request takes no body"];
    // GitHub ignores a field that it does not know, so a misspelt one would fail in silence.
    return this.#validate(operation, "request", JSON.parse(body), { allOf: [schema], unevaluatedProperties: false });
  }

  #answer(operation: string, { responses }: Operation, { status, answer }: Call): string[] {
    const unlisted = GENERAL_ERRORS.includes(status)
      ? { $ref: "#/components/responses/forbidden" }
      : status === 422 && UNLISTED_422.includes(operation) && { $ref: "#/components/responses/validation_failed" };
    const response = responses[status] ?? unlisted;
    if (!response) return [`the status ${status} is not described`];
    const schema = this.#resolve<Content>(response).content?.["application/json"]?.schema;
    if (!schema) return answer === "" || status >= 400 ? [] : [`a ${status} has no body`];
    if (answer === "") return [`a ${status} needs a body`];
    return this.#validate(operation, `answer(${status})`, JSON.parse(answer), schema);
  }

  #validate(operation: string, part: string, value: unknown, schema: Schema): string[] {
    const key = `${operation} ${part}`;
    const converted = this.#schemas.get(key) ?? this.#convert(schema);
    this.#schemas.set(key, converted);
    if (this.#ajv.validate(converted, value)) return [];
    return (this.#ajv.errors ?? []).map(
      ({ instancePath, message, params }) => `${part}${instancePath} ${message} ${JSON.stringify(params)}`,
    );
  }

  /** From OpenAPI 3.0's dialect to JSON Schema. Ajv is handed only the components that are used. */
  #convert(schema: unknown): Schema {
    return JSON.parse(JSON.stringify(schema), (key, value) => {
      if (key === "example" || key === "examples") return undefined;
      if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
      if (typeof value.$ref === "string") return { $ref: this.#component(value.$ref) };
      // The description gives some addresses the default "", which is no address.
      if (value.default === "" && value.format) return { anyOf: [{ const: "" }, value] };
      // It does not foresee a deleted fork either, which leaves a pull request's head without a repository.
      if (key === "head" && value.properties?.repo) value.properties.repo = orNull(value.properties.repo);
      if (typeof value.nullable !== "boolean") return value;
      const { nullable, ...rest } = value;
      return nullable ? orNull(rest) : rest;
    });
  }

  #component($ref: string): string {
    const id = `urn:github:${$ref.split("/").at(-1)}`;
    if (!this.#schemas.has(id)) {
      // Noted first, since a component may refer to itself.
      this.#schemas.set(id, {});
      this.#ajv.addSchema(this.#convert(this.#resolve({ $ref })), id);
    }
    return id;
  }

  #resolve<T extends object>(item: Referable<T>): T {
    if (!("$ref" in item)) return item;
    const [, , kind = "", name = ""] = item.$ref.split("/");
    return this.#document.components[kind]?.[name] as T;
  }
}

function orNull(schema: unknown): Schema {
  return { if: { type: "null" }, else: schema };
}
