import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { createServer, type Socket } from "node:net";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { allows } from "./accounts.ts";
import { password } from "./git-transport.ts";
import type { GitHub } from "./github.ts";
import { FLUSH } from "./push-rules.ts";

type Variables = NodeJS.ProcessEnv;

/**
 * Does the job of `git-remote-http`, whose start is nearly half of what a run costs. Git speaks its own protocol to the
 * bridge, which makes the same HTTP requests of the loopback GitHub. Only git's real helper knows what to say about an
 * HTTP error, so a git that might meet one is not diverted.
 */
export class Bridge {
  readonly #server = createServer({ noDelay: true }, (socket) => {
    this.#sockets.add(socket.on("error", () => {}));
    this.#serve(socket).catch(() => socket.destroy());
  });
  readonly #sockets = new Set<Socket>();
  /** An address holds a place in this list, since git prints addresses. */
  readonly #authorizations: string[] = [];

  static async start(github: GitHub): Promise<Bridge> {
    const bridge = new Bridge(github);
    await once(bridge.#server.listen(0, "127.0.0.1"), "listening");
    return bridge;
  }

  private constructor(private readonly github: GitHub) {}

  stop(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  /** The variables with which a git reaches the bridge. By default it sends the header that its variables give it. */
  divert<Given extends Variables>(env: Given, authorization = this.#headerIn(env)): Given {
    const { accounts, cloneUrl, isIntercepting } = this.github;
    const address = this.#server.address();
    const mayWrite = allows(accounts.authenticate(password(authorization)), "contents", "write");
    if (!authorization || !mayWrite || isIntercepting || typeof address !== "object" || !address) return env;
    if (!this.#authorizations.includes(authorization)) this.#authorizations.push(authorization);
    const url = `git://127.0.0.1:${address.port}/${this.#authorizations.indexOf(authorization)}`;
    const count = Number(env.GIT_CONFIG_COUNT ?? 0);
    return {
      ...env,
      [`GIT_CONFIG_KEY_${count}`]: `url.${url}.insteadOf`,
      [`GIT_CONFIG_VALUE_${count}`]: cloneUrl,
      GIT_CONFIG_COUNT: String(count + 1),
    };
  }

  /** Only if ours are git's sole settings for HTTP: any other is the point of some test. */
  #headerIn(env: Variables): string | undefined {
    const settings = Array.from({ length: Number(env.GIT_CONFIG_COUNT ?? 0) }, (_, n) => ({
      key: env[`GIT_CONFIG_KEY_${n}`] ?? "",
      value: env[`GIT_CONFIG_VALUE_${n}`] ?? "",
    })).filter(({ key }) => /^(http\.(?!lowSpeed)|url\.)/.test(key));
    const isOurs = settings.every(({ key }) => key === `http.${this.github.serverUrl}/.extraheader`);
    const [only, second] = settings.filter(({ value }) => value !== "");
    const hasProxy = Object.keys(env).some((name) => /_proxy$/i.test(name));
    return isOurs && !second && !hasProxy ? /^Authorization: (.*)/.exec(only?.value ?? "")?.[1] : undefined;
  }

  async #serve(socket: Socket): Promise<void> {
    const incoming = new Incoming(socket);
    const hello = (await incoming.packet()).toString();
    const [, service, place] = /^....(\S+) \/(\d+)\0/.exec(hello) ?? [];
    const headers = {
      authorization: this.#authorizations[Number(place)] ?? "",
      ...(hello.includes("\0version=2\0") && { "git-protocol": "version=2" }),
    };
    const ask = async (path: string, body?: Readable): Promise<Buffer> => {
      const sent = request(`${this.github.cloneUrl}/${path}`, { method: body ? "POST" : "GET", headers });
      (body ?? Readable.from([])).on("error", () => sent.destroy()).pipe(sent.on("error", () => socket.destroy()));
      const response = await new Promise<IncomingMessage>((resolve) => sent.on("response", resolve));
      if (response.statusCode !== 200) throw new Error(`The bridge was answered ${response.statusCode}.`);
      // A pusher does not say where its pack ends.
      body?.unpipe(sent);
      sent.end();
      return buffer(response);
    };

    const greeting = await ask(`info/refs?service=${service}`);
    const title = /^....# service=.*\n0000/.exec(greeting.toString("latin1"))?.[0] ?? "";
    socket.write(greeting.subarray(title.length));
    for (let command = await incoming.command(); command.length > FLUSH.length; command = await incoming.command()) {
      const isPush = service === "git-receive-pack";
      const answer = await ask(`${service}`, Readable.from(isPush ? incoming.withRest(command) : [command]));
      socket.write(answer);
      if (isPush || !answer.toString("latin1").endsWith(FLUSH)) break;
    }
    socket.end();
  }
}

/** What git sends. */
class Incoming {
  readonly #chunks: AsyncIterator<Buffer>;
  #unread = Buffer.alloc(0);

  constructor(socket: Socket) {
    this.#chunks = socket[Symbol.asyncIterator]();
  }

  async packet(): Promise<Buffer> {
    const head = await this.#bytes(4);
    const length = Number.parseInt(head.toString(), 16);
    return length > 4 ? Buffer.concat([head, await this.#bytes(length - 4)]) : head;
  }

  /** Packets up to and with a flush. */
  async command(): Promise<Buffer> {
    const packets = [await this.packet()];
    while (packets.at(-1)?.toString() !== FLUSH) packets.push(await this.packet());
    return Buffer.concat(packets);
  }

  async *withRest(command: Buffer): AsyncIterable<Buffer> {
    yield Buffer.concat([command, this.#unread]);
    for (let next = await this.#chunks.next(); !next.done; next = await this.#chunks.next()) yield next.value;
  }

  async #bytes(count: number): Promise<Buffer> {
    while (this.#unread.length < count) {
      const next = await this.#chunks.next();
      if (next.done) throw new Error("Git has hung up.");
      this.#unread = Buffer.concat([this.#unread, next.value]);
    }
    const bytes = this.#unread.subarray(0, count);
    this.#unread = this.#unread.subarray(count);
    return bytes;
  }
}
