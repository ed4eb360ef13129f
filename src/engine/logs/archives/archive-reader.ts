import { setImmediate as nextTurn } from "node:timers/promises";
import { describeSize, GIB } from "../../units/size.js";
import { ByteReader, type Chunks, chunksOf, DamagedDataError, peekHead } from "../byte-reader.js";
import { codecOf, MAX_LAYERS, unpack } from "../codecs/codecs.js";
import { holdsNoLog } from "../decode.js";
import { isHidden, type LogSource, UnreadableLogError } from "../log-source.js";
import { isRollingPart, joinRollingParts } from "../rolling-parts.js";
import { type ArchiveEntry, ArchiveRefusedError } from "./entry.js";
import { HeldParts } from "./held-parts.js";
import { type ArchiveFormat, archiveFormatOf, isPackage } from "./sniff.js";
import { zipEntries } from "./zip.js";

/** Where the source has no limit of its own. */
const MAX_UNPACKED_BYTES = 20 * GIB;
const MAX_ENTRIES = 10_000;
/** An archive may hold archives, as a folder may, but those hold no more. */
const MAX_DEPTH = 2;
const MAX_PATH_LENGTH = 300;

class TimeUpError extends Error {}

/** Reads an archive as the folder that it holds, in one pass. */
export class ArchiveReader {
  /** What was damaged or left out, a sentence each. */
  readonly notes: string[] = [];
  private readonly held = new HeldParts();
  private readonly maxBytes: number;
  private entries = 0;
  /** The same bytes pass through each layer of packing, so each layer has its own count. */
  private readonly bytesByLayer = new Map<string, number>();
  /** Why reading has stopped. Every layer then ends early, and the reason is thrown between two logs. */
  private stop: unknown;

  constructor(private readonly archive: LogSource) {
    this.maxBytes = archive.limit?.unpackedBytes ?? MAX_UNPACKED_BYTES;
  }

  /** Each log can be read only until the next is asked for. Rejects with `UnreadableLogError` beyond a limit. */
  async *logs(): AsyncIterable<LogSource> {
    const { name, limit } = this.archive;
    try {
      yield* this.logsIn(name, this.download(), 0);
      const parts = [...this.held.byName].map(([part, held]) => ({ name: part, open: () => this.reopen(part, held) }));
      for (const log of joinRollingParts(parts)) yield { ...log, open: () => this.counted("text", log.open()) };
      this.throwIfStopped();
    } catch (error) {
      if (error instanceof ArchiveRefusedError)
        throw new UnreadableLogError(`${name} was not read, because ${error.message}.`);
      if (!(error instanceof TimeUpError)) throw error;
      limit?.onReached({ limit: "time", bytesRead: this.bytesByLayer.get("text") ?? 0 });
    }
  }

  private async *logsIn(name: string, content: Chunks, depth: number): AsyncIterable<LogSource> {
    const { head, isAll, chunks } = await this.unpacked(name, content, depth);
    const format = archiveFormatOf(head);
    if (format && depth < MAX_DEPTH) yield* this.logsInArchive(name, format, new ByteReader(chunks), depth);
    else if (format) this.note(`${name} was not read, because it is an archive within two others.`);
    else if (!holdsNoLog(head, isAll)) yield { name, open: () => this.counted("text", chunks) };
    this.throwIfStopped();
  }

  private async *logsInArchive(
    name: string,
    format: ArchiveFormat,
    input: ByteReader,
    depth: number,
  ): AsyncIterable<LogSource> {
    const entriesOf = format === "zip" ? zipEntries : (await import("./tar.js")).tarEntries;
    try {
      for await (const entry of entriesOf(input))
        yield* this.logsInEntry(entry, depth > 0 ? `${name}/` : "", depth + 1);
    } catch (error) {
      if (error instanceof DamagedDataError)
        this.note(`${name} is an incomplete or damaged ${format} archive; it was read up to the damage.`);
      else throw error;
    } finally {
      await input.close();
    }
  }

  private async *logsInEntry(entry: ArchiveEntry, folder: string, depth: number): AsyncIterable<LogSource> {
    const layer = `entries ${depth}`;
    if (++this.entries > MAX_ENTRIES)
      throw new ArchiveRefusedError(`it has over ${MAX_ENTRIES.toLocaleString("en")} entries`);
    if ((this.bytesByLayer.get(layer) ?? 0) + (entry.size ?? 0) > this.maxBytes) throw this.tooLarge();
    const name = `${folder}${entry.path.replace(/^\.?\//, "").replace(/\p{Cc}/gu, "?")}`.slice(-MAX_PATH_LENGTH);
    const content = keptOpen(this.counted(layer, entry.content));
    if (entry.isFile && !isHidden(entry.path) && !isPackage(name)) {
      if (isRollingPart(name)) await this.held.hold(name, content);
      else yield* this.logsIn(name, content, depth);
    }
    for await (const _ of content);
    this.throwIfStopped();
  }

  private async unpacked(name: string, content: Chunks, depth: number): ReturnType<typeof peekHead> {
    let found = await peekHead(content);
    for (
      let layer = 0, codec = codecOf(found.head);
      codec && layer < MAX_LAYERS;
      layer++, codec = codecOf(found.head)
    ) {
      const chunks = unpack(codec, found.chunks, name, (text) => this.note(text));
      found = await peekHead(this.counted(`codec ${depth} ${layer}`, chunks));
    }
    return found;
  }

  private async *reopen(name: string, held: readonly Buffer[]): Chunks {
    yield* (await this.unpacked(name, chunksOf(held), MAX_DEPTH + 1)).chunks;
  }

  private async *download(): Chunks {
    try {
      yield* this.archive.open();
    } catch (error) {
      this.stop ??= error;
    }
  }

  /** Ends at a limit, and at damage, which the format around it then meets too. */
  private async *counted(layer: string, chunks: Chunks): Chunks {
    try {
      for await (const chunk of chunks) {
        const bytes = (this.bytesByLayer.get(layer) ?? 0) + chunk.length;
        if (bytes > this.maxBytes) this.stop ??= this.tooLarge();
        if (this.archive.limit?.timeUp.aborted) this.stop ??= new TimeUpError();
        if (this.stop) return;
        this.bytesByLayer.set(layer, bytes);
        yield chunk;
        // This runs on the caller's thread, which has other work too.
        await nextTurn();
      }
    } catch (error) {
      if (error instanceof UnreadableLogError) this.note(error.message);
      else if (!(error instanceof DamagedDataError)) throw error;
    }
  }

  private tooLarge(): ArchiveRefusedError {
    return new ArchiveRefusedError(
      `it unpacks to more than ${describeSize(this.maxBytes)}. Send only the driver's log and the event log`,
    );
  }

  private note(text: string): void {
    if (!this.stop) this.notes.push(text);
  }

  private throwIfStopped(): void {
    if (this.stop) throw this.stop;
  }
}

/** Whoever leaves it early does not close it, so its rest can still be read. */
function keptOpen(chunks: Chunks): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  return { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) };
}
