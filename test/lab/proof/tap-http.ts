// Loaded into the product's process with --import. It writes the answers to all requests to $LAB_EXCHANGES_FILE,
// with their bodies in base64.
import { subscribe } from "node:diagnostics_channel";
import { writeFileSync } from "node:fs";
import type { ClientRequest, IncomingMessage } from "node:http";
import type { Exchange } from "./recording.js";

const answers: (Omit<Exchange, "body"> & { chunks: Buffer[] })[] = [];

// Published once the headers are in. The body is copied as it arrives, so the product reads it at its own pace.
subscribe("http.client.response.finish", (message) => {
  const { request, response } = message as { request: ClientRequest; response: IncomingMessage };
  const chunks: Buffer[] = [];
  const push = response.push.bind(response);
  response.push = (chunk: Buffer | null) => {
    if (chunk) chunks.push(Buffer.from(chunk));
    return push(chunk);
  };
  const url = `${request.protocol}//${request.getHeader("host")}${request.path}`;
  answers.push({ url, status: response.statusCode ?? 0, location: response.headers.location, chunks });
});

process.on("exit", () => {
  const exchanges = answers.map(({ chunks, ...answer }) => ({
    ...answer,
    body: Buffer.concat(chunks).toString("base64"),
  }));
  writeFileSync(String(process.env.LAB_EXCHANGES_FILE), JSON.stringify(exchanges));
});
