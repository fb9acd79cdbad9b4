import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { connect, type Server } from "node:net";
import { join } from "node:path";
import { type Duplex, pipeline } from "node:stream";
import { createServer as createTlsServer } from "node:tls";
import type { World } from "./world.ts";

/** The world's GitHub as a company has it: behind TLS with a certificate of its own, and a proxy with a password. */
export interface Gateway {
  serverUrl: string;
  /** `NODE_OPTIONS` by which Node finds the server's name on this machine, as git does by itself. */
  nodeOptions: string;
  certificate: string;
  /** With the password, and without a scheme. */
  proxy: string;
  connections: { all: number; proxied: number };
  stop(): void;
}

// Not a loopback address, for which GitHub's packages never use a proxy.
const HOST = "github.localhost";

export async function startGateway(world: World): Promise<Gateway> {
  const folder = world.folder("tls");
  const [key, certificate] = [join(folder, "key.pem"), join(folder, "certificate.pem")];
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${HOST}`;
  const rest = ["-addext", `subjectAltName=DNS:${HOST}`, "-keyout", key, "-out", certificate];
  execFileSync("openssl", [...request.split(" "), ...rest], { stdio: "ignore" });
  const resolver = join(folder, "resolver.cjs");
  writeFileSync(
    resolver,
    'const dns = require("dns"), { lookup } = dns;\ndns.lookup = (_, ...rest) => lookup("127.0.0.1", ...rest);',
  );

  const connections = { all: 0, proxied: 0 };
  const forward = (socket: Duplex, port: number) => pipeline(socket, connect(port, "127.0.0.1"), socket, () => {});
  const tls = createTlsServer({ key: readFileSync(key), cert: readFileSync(certificate) }, (socket) => {
    connections.all++;
    forward(socket, Number(new URL(world.github.serverUrl).port));
  });
  const tlsPort = await listen(tls);
  const proxy = createHttpServer().on("connect", ({ headers }, socket) => {
    if (headers["proxy-authorization"] !== `Basic ${btoa("runner:p@ss")}`) {
      socket
        .on("error", () => {})
        .end(
          'HTTP/1.1 407 Proxy Authentication Required\r\nProxy-Authenticate: Basic realm="x"\r\nConnection: close\r\n\r\n',
        );
      return;
    }
    connections.proxied++;
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    forward(socket, tlsPort);
  });
  return {
    serverUrl: `https://${HOST}:${tlsPort}`,
    nodeOptions: `--require ${JSON.stringify(resolver)}`,
    certificate,
    proxy: `runner:p%40ss@127.0.0.1:${await listen(proxy)}`,
    connections,
    stop: () => {
      for (const server of [tls, proxy]) server.close();
    },
  };
}

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  if (typeof address !== "object" || !address) throw new Error("The server has no port.");
  return address.port;
}
