import { X509Certificate } from "node:crypto";
import { readFile } from "node:fs/promises";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import tls from "node:tls";
import type { ConnectionSettings } from "./connection-settings.js";
import type { Headers } from "./credentials.js";

/** Sends one GET, directly or through the proxy. It follows no redirect and sets no time limit. */
export interface Transport {
  send(url: URL, headers: Headers, signal: AbortSignal): Promise<IncomingMessage>;
  close(): void;
}

/** Connections with the cluster's proxy and certificate authorities. */
export async function createAgents({
  caFile,
  proxyUrl,
}: ConnectionSettings): Promise<Record<"plain" | "secure", http.Agent>> {
  // Made once: parsing the usual authorities for each connection takes tens of milliseconds.
  const trust = caFile ? { secureContext: tls.createSecureContext({ ca: await authorities(caFile) }) } : {};
  const options = { keepAlive: true, ...trust };
  if (!proxyUrl) return { plain: new http.Agent(options), secure: new https.Agent(options) };
  const secure = new (await import("https-proxy-agent")).HttpsProxyAgent(proxyUrl, options);
  // Its constructor's options are for the connection to the proxy, and these for the one inside the tunnel.
  Object.assign(secure.options, trust);
  return { plain: new (await import("http-proxy-agent")).HttpProxyAgent(proxyUrl, options), secure };
}

export async function createTransport(settings: ConnectionSettings): Promise<Transport> {
  const agents = await createAgents(settings);

  function send(url: URL, headers: Headers, signal: AbortSignal, isRetry = false): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const request =
        url.protocol === "https:"
          ? https.get(url, { headers, agent: agents.secure })
          : http.get(url, { headers, agent: agents.plain });
      // A request that waits for a proxy's tunnel has no socket yet, and would report nothing until it had one.
      const abort = (): void => {
        reject(signal.reason);
        request.destroy();
      };
      signal.addEventListener("abort", abort, { once: true });
      let isAnswered = false;
      request.once("response", (response) => {
        isAnswered = true;
        resolve(response);
      });
      request.on("error", (error: NodeJS.ErrnoException) => {
        // A server may close an idle connection just as it is used again.
        const wasStale = request.reusedSocket && error.code === "ECONNRESET" && !isAnswered;
        if (wasStale && !isRetry && !signal.aborted) resolve(send(url, headers, signal, true));
        else reject(error);
      });
    });
  }

  return {
    send,
    close() {
      agents.plain.destroy();
      agents.secure.destroy();
    },
  };
}

async function authorities(caFile: string): Promise<string[]> {
  const pem = await readFile(caFile, "utf8").catch((error: NodeJS.ErrnoException) => {
    throw new Error(`caFile: cannot read ${caFile} (${error.code}).`);
  });
  try {
    new X509Certificate(pem);
  } catch {
    throw new Error(`caFile: ${caFile} contains no certificate in PEM format.`);
  }
  return [...tls.rootCertificates, pem];
}
