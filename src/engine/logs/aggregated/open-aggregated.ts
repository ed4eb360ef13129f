import type { AggregatedFile } from "./block.js";
import { JAVA_MAGIC } from "./java-object.js";
import type { RangeFile } from "./range-file.js";
import { openTFile, TFILE_MAGIC } from "./tfile.js";

const IFILE_ID_BYTES = 32;
const IFILE_FOOTER_BYTES = 4 + IFILE_ID_BYTES;

/**
 * Opens a file that YARN's log aggregation wrote. Undefined for a file of any other kind.
 * Rejects with `UnreadableLogError` for a damaged one, and for a codec other than gz.
 */
export async function openAggregated(file: RangeFile, signal?: AbortSignal): Promise<AggregatedFile | undefined> {
  const head = await file.read(0, Math.min(file.size, IFILE_ID_BYTES), signal);
  if (head.subarray(0, TFILE_MAGIC.length).equals(TFILE_MAGIC)) return openTFile(file, signal);
  const end = file.size - IFILE_FOOTER_BYTES;
  if (end < IFILE_ID_BYTES) return undefined;
  // An IFile has no magic bytes, but it ends with the id that it starts with.
  const footer = await file.read(end, IFILE_FOOTER_BYTES, signal);
  const start = end - footer.readUInt32BE();
  if (!footer.subarray(-IFILE_ID_BYTES).equals(head) || start < IFILE_ID_BYTES) return undefined;
  if (!(await file.read(start, JAVA_MAGIC.length, signal)).equals(JAVA_MAGIC)) return undefined;
  // Loaded late, to keep zod out of the start-up of `diagnose FILE`.
  return (await import("./ifile.js")).openIFile(file, { start, end }, signal);
}
