import { Header, type HeaderData } from "tar/header";
import { Pax } from "tar/pax";
import { MIB } from "../../units/size.js";
import { type ByteReader, DamagedDataError } from "../byte-reader.js";
import { decoding } from "../codecs/decoding.js";
import type { ArchiveEntry } from "./entry.js";

const BLOCK_BYTES = 512;
const MAX_EXTENSION_BYTES = MIB;
const FILES = new Set(["File", "OldFile", "ContiguousFile"]);
const EXTENSIONS = new Set(["ExtendedHeader", "OldExtendedHeader", "NextFileHasLongPath"]);

export async function* tarEntries(input: ByteReader): AsyncIterable<ArchiveEntry> {
  // A long path, or a size that the header has no room for, stands in an entry before it.
  let extension: HeaderData | undefined;
  for (;;) {
    const block = await input.read(BLOCK_BYTES);
    const header = decoding(() => new Header(block, 0, extension));
    if (header.nullBlock) return;
    const { size = 0, type, cksumValid } = header;
    if (!cksumValid || !Number.isSafeInteger(size) || size < 0) throw new DamagedDataError("No entry starts here.");
    if (EXTENSIONS.has(type) && size <= MAX_EXTENSION_BYTES) {
      const text = (await input.read(size)).toString();
      extension = type === "NextFileHasLongPath" ? { path: text.replace(/\0.*/s, "") } : Pax.parse(text, extension);
    } else {
      yield { path: String(extension?.path ?? header.path), isFile: FILES.has(type), size, content: input.take(size) };
      extension = undefined;
    }
    await input.read((BLOCK_BYTES - (size % BLOCK_BYTES)) % BLOCK_BYTES);
  }
}
