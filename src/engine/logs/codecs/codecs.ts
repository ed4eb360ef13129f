import { ByteReader, type Chunks, DamagedDataError } from "../byte-reader.js";
import { UnreadableLogError } from "../log-source.js";

export interface Codec {
  name: string;
  /** How its files start, in hexadecimal. */
  magic: RegExp;
  load(): Promise<(input: ByteReader) => Chunks>;
}

const CODECS: readonly Codec[] = [
  { name: "gzip", magic: /^1f8b/, load: async () => (await import("./gzip.js")).unpackGzip },
  { name: "zstd", magic: /^(?:28b52ffd|5.2a4d18)/, load: async () => (await import("./zstd.js")).unpackZstd },
  { name: "lz4", magic: /^4c5a34426c6f636b/, load: async () => (await import("./lz4.js")).unpackLz4 },
  { name: "snappy", magic: /^82534e4150505900/, load: async () => (await import("./snappy.js")).unpackSnappy },
  { name: "lzf", magic: /^5a560[01]/, load: async () => (await import("./lzf.js")).unpackLzf },
];

/** A file may have been compressed once more on its way. */
export const MAX_LAYERS = 2;

export function codecOf(head: Buffer): Codec | undefined {
  const start = head.toString("hex", 0, 8);
  return CODECS.find(({ magic }) => magic.test(start));
}

/** Of a damaged file, what comes before the damage, with a note. */
export async function* unpack(codec: Codec, input: Chunks, name: string, note: (text: string) => void): Chunks {
  const reader = new ByteReader(input);
  let bytes = 0;
  try {
    for await (const chunk of (await codec.load())(reader)) {
      bytes += chunk.length;
      yield chunk;
    }
  } catch (error) {
    if (!(error instanceof DamagedDataError)) throw error;
    if (bytes === 0) throw new UnreadableLogError(`${name} is a damaged ${codec.name} file.`);
    note(
      `${name} is an incomplete or damaged ${codec.name} file; only its first ${bytes} bytes of text could be read.`,
    );
  } finally {
    await reader.close();
  }
}
