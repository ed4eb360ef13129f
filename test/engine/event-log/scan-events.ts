import { readFileSync } from "node:fs";
import { createEngine } from "../../../src/engine/create-engine.js";
import { decodedBytes } from "../../../src/engine/logs/decode.js";
import { textSource } from "../../../src/engine/logs/log-source.js";
import { bytesSource } from "../sample-logs.js";
import { applicationStart, asLog } from "./events.js";

export const engine = await createEngine();

export const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

export async function unpacked(bytes, options = {}) {
  const [chunks, notes] = [[], []];
  for await (const chunk of decodedBytes(bytesSource(bytes, options), (note) => notes.push(note)))
    chunks.push(Buffer.from(chunk));
  return { text: Buffer.concat(chunks).toString(), notes };
}

/** The event log of samples/orders.py. */
export const ORDERS = (await unpacked(sample("orders.zstd"))).text;

export const scanText = (text, name = "events") => engine.scan(textSource(name, text));

export const scanEvents = (...events) => scanText(asLog(applicationStart(), events));

export const recordOf = async (...events) => (await scanEvents(...events)).record;

export const operatorsOf = (operator) => [operator, ...operator.children.flatMap(operatorsOf)];
