import { KIB } from "../../units/size.js";
import { ByteReader, chunksOf } from "../byte-reader.js";
import { codecOf, unpack } from "../codecs/codecs.js";
import { UnreadableLogError } from "../log-source.js";

/** More than a block of zstd, which gives nothing before it is whole. */
const PACKED_HEAD_BYTES = 160 * KIB;
/** Code and documents that are packed as zip files. A container's folder has several. */
const PACKAGE = /\.(?:jar|war|whl|egg|docx|xlsx|pptx)$|(?:^|[\\/])(?:pyspark|py4j-[^\\/]*|__spark_\w+)\.zip$/i;

export type ArchiveFormat = "zip" | "tar";

export function isPackage(name: string): boolean {
  return PACKAGE.test(name);
}

export function archiveFormatOf(head: Buffer): ArchiveFormat | undefined {
  if (/^504b(?:0304|0506)/.test(head.toString("hex", 0, 4))) return "zip";
  return /^ustar(?:\0| {2}\0)/.test(head.toString("latin1", 257, 265)) ? "tar" : undefined;
}

/** Whether the bytes are an archive, compressed or not. They stay unread. */
export async function holdsArchive(input: ByteReader): Promise<boolean> {
  const head = await input.peek(512);
  const codec = codecOf(head);
  if (!codec) return archiveFormatOf(head) !== undefined;
  const start = chunksOf([await input.peek(PACKED_HEAD_BYTES)]);
  const unpacked = new ByteReader(unpack(codec, start, "", () => {}));
  try {
    return archiveFormatOf(await unpacked.peek(512)) !== undefined;
  } catch (error) {
    if (error instanceof UnreadableLogError) return false;
    throw error;
  } finally {
    await unpacked.close();
  }
}
