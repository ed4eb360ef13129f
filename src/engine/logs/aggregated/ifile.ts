import { z } from "zod";
import { MIB } from "../../units/size.js";
import { type AggregatedFile, type AggregatedLog, isCompressedWith, logIn } from "./block.js";
import { parseJavaObject } from "./java-object.js";
import { damaged, type RangeFile } from "./range-file.js";

// An IFile is an id, each log compressed by itself, an index as a Java object, the index's length, and the id again.

const MAX_INDEX_BYTES = 64 * MIB;
/** An index may refer to one object many times, and so describe more logs than its size suggests. */
const MAX_LOGS = 1_000_000;

const count = z.number().nonnegative();
const collection = z.object({ items: z.custom<unknown[]>(Array.isArray) });
const indexSchema = z.object({ user: z.string().optional(), compressName: z.string(), logMetas: collection });
const uploadSchema = z.object({ logMetas: collection });
const logSchema = z.object({
  containerId: z.string(),
  fileName: z.string(),
  fileSize: count,
  fileCompressedSize: count,
  startIndex: count,
});

/** Reads only the index, which stands between `start` and `end`. */
export async function openIFile(
  file: RangeFile,
  { start, end }: { start: number; end: number },
  signal?: AbortSignal,
): Promise<AggregatedFile> {
  if (end - start > MAX_INDEX_BYTES) throw damaged(file);
  const bytes = await file.read(start, end - start, signal);
  try {
    return fromIndex(file, indexSchema.parse(parseJavaObject(bytes)));
  } catch (error) {
    throw error instanceof RangeError || error instanceof z.ZodError ? damaged(file) : error;
  }
}

function fromIndex(file: RangeFile, { user, compressName, logMetas }: z.infer<typeof indexSchema>): AggregatedFile {
  const isCompressed = isCompressedWith(compressName, file);
  const logs = new Map<string, AggregatedLog[]>();
  for (const { containerId, fileName, fileSize, fileCompressedSize, startIndex } of entriesOf(logMetas.items)) {
    const block = { file, start: startIndex, length: fileCompressedSize, isCompressed };
    const own = logs.get(containerId) ?? [];
    own.push(logIn(block, fileName, [{ start: 0, length: fileSize }]));
    logs.set(containerId, own);
  }
  return { owner: user, containers: new Map([...logs].map(([id, own]) => [id, async () => own])) };
}

/** Each upload has a map from a container's id to the list of its logs. */
function* entriesOf(uploads: unknown[]): Iterable<z.infer<typeof logSchema>> {
  let steps = 0;
  for (const upload of uploads) {
    for (const keyOrList of uploadSchema.parse(upload).logMetas.items) {
      const entries = typeof keyOrList === "string" ? [] : collection.parse(keyOrList).items;
      steps += 1 + entries.length;
      if (steps > MAX_LOGS) throw new RangeError("The index has too many logs.");
      for (const entry of entries) yield logSchema.parse(entry);
    }
  }
}
