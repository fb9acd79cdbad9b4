import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { proxiedFetch, withProxiesSpelledOut } from "../../src/github/proxy.ts";

/** Sends a request through a proxy that reads the `CONNECT` and leaves the rest to the test. */
async function requestThroughProxy() {
  const proxy = createServer();
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const { port } = proxy.address() as AddressInfo;
  onTestFinished(() => {
    proxy.close();
    vi.unstubAllEnvs();
  });
  vi.stubEnv("https_proxy", `localhost:${port}`).stubEnv("no_proxy", "").stubEnv("NO_PROXY", "");
  const patience = new AbortController();
  const init = { method: "GET", signal: patience.signal, redirect: "manual" } as const;
  const response = proxiedFetch(process.env)(`https://github.localhost:${port}/user`, init);
  const socket = await new Promise<Socket>((resolve) => proxy.once("connection", resolve));
  const [head] = await once(socket, "data");
  expect(String(head)).toContain(`CONNECT github.localhost:${port} `);
  return { response, patience, socket };
}

test("a proxy that hangs up fails the request, and is not called for ever", async () => {
  const { response, socket } = await requestThroughProxy();

  socket.end();
  await expect(response).rejects.toThrow("other side closed");
});

test("the connection to a silent proxy ends with the request, so that the process can exit", async () => {
  const { response, patience, socket } = await requestThroughProxy();
  const closed = once(socket, "close");

  patience.abort(new Error("out of time"));
  await expect(response).rejects.toThrow("out of time");
  await closed;
});

test("proxy settings are spelled out for GitHub's package, and then put back", () => {
  const given = { https_proxy: "proxy.test:3128", HTTP_PROXY: "https://proxy.test", no_proxy: "*.a.test .b.test,*" };
  const variables = { ...given };

  expect(withProxiesSpelledOut(variables, () => ({ ...variables }))).toEqual({
    https_proxy: "http://proxy.test:3128",
    HTTP_PROXY: "https://proxy.test",
    no_proxy: "a.test,b.test,*",
  });
  expect(variables).toEqual(given);
});
