import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { unzipSync, zipSync } from "fflate";
import { decodedBytes } from "../../../src/engine/logs/decode.js";
import type { Exchange } from "./recording.js";

type Body = Pick<Exchange, "body" | "files">;

const CODEC_EXTENSION = /\.(?:zstd|lz4|snappy|lzf)(?=(?:\.inprogress)?$)/;

/** The History Server sends an event log as a zip, whose files may themselves be compressed. */
export async function recordedBody(bytes: Buffer): Promise<Body> {
  if (bytes.toString("hex", 0, 4) !== "504b0304") return { body: bytes.toString() };
  const files: Exchange["files"] = {};
  for (const [name, content] of Object.entries(unzipSync(bytes))) {
    const source = { name, open: () => Readable.from([Buffer.from(content)]) };
    files[name.replace(CODEC_EXTENSION, "")] = content.length > 0 ? await text(decodedBytes(source, () => {})) : "";
  }
  return { body: "", files };
}

export function replayedBody({ body, files }: Body): string | Buffer {
  if (!files) return body;
  const contents = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(contents), { level: 1, mtime: "2020-01-01" }));
}
