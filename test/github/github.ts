import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { Token, TokenKind, TokenOptions } from "./accounts.ts";
import { apiExchange, jsonReply } from "./api.ts";
import { sharedWitness, type Witness } from "./description/witness.ts";
import { GIT_PATH, gitExchange } from "./git-transport.ts";
import { Project, type ProjectOptions } from "./project.ts";
import { RateLimits } from "./rate-limits.ts";
import {
  type Exchange,
  type Fault,
  type Interception,
  type Interceptor,
  Interceptors,
  type LoggedRequest,
  type Reply,
} from "./traffic.ts";

/** A GitHub on loopback that hosts one project: git over HTTP, and the REST API. */
export class GitHub extends Project {
  /** Every request so far, oldest first. `tally` sums up any slice of it. */
  readonly requests: LoggedRequest[] = [];
  readonly limits = new RateLimits(this.clock);
  /** Checks every API call that is carried out. `stop` throws what it objects to. */
  witness: Witness | undefined;
  readonly #interceptors = new Interceptors();
  readonly #errors: unknown[] = [];

  static async start(options: ProjectOptions = {}): Promise<GitHub> {
    // A scenario can block the event loop for long, and must not time a connection out by it.
    const server = createServer({ keepAliveTimeout: 0, noDelay: true }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const address = server.address();
    if (typeof address !== "object" || !address) throw new Error("The server has no port.");
    const folder = mkdtempSync(join(tmpdir(), "metabranch-github-"));
    const github = new GitHub(server, folder, `http://127.0.0.1:${address.port}`, options);
    github.witness = await sharedWitness();
    return github;
  }

  private constructor(
    private readonly server: Server,
    private readonly folder: string,
    serverUrl: string,
    options: ProjectOptions,
  ) {
    super(join(folder, "served.git"), serverUrl, options);
    server.on("request", (http, response) => {
      this.#serve(http, response).catch((error: unknown) => {
        // A client that was killed halfway through its request is no fault of ours.
        if (!http.errored) this.#errors.push(error);
        response.destroy();
      });
    });
  }

  token(kind: TokenKind, options?: TokenOptions): Token {
    return this.accounts.issue(kind, options);
  }

  /** Steps in before or after a request, to stage a race or a fault. */
  intercept(interception: Interception): Interceptor {
    return this.#interceptors.add(interception);
  }

  get isIntercepting(): boolean {
    return !this.#interceptors.isEmpty;
  }

  /** Rethrows what a route or an interception threw, which the client saw only as a reset. */
  async stop(): Promise<void> {
    this.actions?.stop();
    this.server.close();
    this.server.closeAllConnections();
    await once(this.server, "close");
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    if (this.#errors.length > 0) throw this.#errors[0];
  }

  async #serve(http: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(http.url ?? "/", this.serverUrl);
    const exchange = GIT_PATH.test(url.pathname)
      ? await gitExchange(this, http, url)
      : this.#witnessed(await apiExchange(this, this.limits, http, url), http);
    const { request } = exchange;
    this.requests.push(request);

    const reply = await this.#intercepted(exchange);
    if (reply === "hang") return;
    if (reply === "reset") {
      http.socket.resetAndDestroy();
      return;
    }
    request.status = reply.status;
    response.writeHead(reply.status, { date: this.clock.now().toUTCString(), ...reply.headers });
    if (reply.body instanceof Readable) {
      reply.body.on("data", (chunk: Buffer) => {
        request.bytesSent += chunk.length;
      });
      // Clients may hang up early; the pipeline then closes both ends.
      pipeline(reply.body, response, () => {});
    } else if (reply.isCut) {
      const whole = Buffer.from(reply.body ?? "");
      response.write(whole.subarray(0, whole.length / 2), () => http.socket.destroy());
    } else {
      request.bytesSent = Buffer.byteLength(reply.body ?? "");
      response.end(reply.body);
    }
  }

  #witnessed({ request, perform }: Exchange, { method = "GET", headers }: IncomingMessage): Exchange {
    const { url, body } = request;
    const sent = { method, path: url.pathname.replace(/^\/api\/v3/, ""), query: url.searchParams, body };
    return {
      request,
      perform: async () => {
        const reply = await perform();
        const call = { ...sent, status: reply.status, answer: String(reply.body ?? "") };
        const mismatch = this.witness?.see(call, headers["user-agent"] ?? "");
        if (mismatch) this.#errors.push(mismatch);
        return reply;
      },
    };
  }

  async #intercepted({ request, perform }: Exchange): Promise<Reply | "reset" | "hang"> {
    const early = await runAll(this.#interceptors.claim("before", request), request);
    if (early) return faultReply(early);

    const reply = await perform();
    const after = this.#interceptors.claim("after", request);
    if (after.length === 0) return reply;
    // The answer has to be complete before anything is changed behind its back.
    if (reply.body instanceof Readable) reply.body = await buffer(reply.body);
    const late = await runAll(after, request);
    if (late === "cut") return { ...reply, isCut: true };
    return late ? faultReply(late) : reply;
  }
}

async function runAll(interceptions: readonly Interception[], request: LoggedRequest): Promise<Fault | undefined> {
  for (const { run } of interceptions) await run?.(request);
  return interceptions.find(({ fault }) => fault)?.fault;
}

function faultReply(fault: Fault): Reply | "reset" | "hang" {
  if (typeof fault === "string") return fault === "cut" ? "reset" : fault;
  const { status, headers, message = STATUS_CODES[status] } = fault;
  return jsonReply({ status, headers, json: { message } });
}
