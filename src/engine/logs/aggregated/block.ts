import { UnreadableLogError } from "../log-source.js";
import { bytesBetween, damaged, inflated, type RangeFile } from "./range-file.js";

/** A part of an aggregated file that is compressed by itself. */
export interface Block {
  file: RangeFile;
  start: number;
  length: number;
  isCompressed: boolean;
}

/** A run of a block's bytes, counted after they are unpacked. */
export interface Span {
  start: number;
  length: number;
}

/** One file of a container. With rolling aggregation, what one upload holds of it. */
export interface AggregatedLog {
  name: string;
  size: number;
  /** From this offset to its end. */
  read(from: number, signal?: AbortSignal): AsyncIterable<Buffer>;
}

/** The logs of one application on one node. */
export interface AggregatedFile {
  owner?: string;
  /** A container's files are listed on request, because in a TFile that may mean reading them. */
  containers: Map<string, (signal?: AbortSignal) => Promise<AggregatedLog[]>>;
}

/** A jump starts again with short ranges, which is not worth it for the few bytes between two chunks of a log. */
const SHORTEST_JUMP = 1024;

/** `codec` is a value of `yarn.nodemanager.log-aggregation.compression-type`. */
export function isCompressedWith(codec: string, file: RangeFile): boolean {
  if (codec === "none" || codec === "gz") return codec === "gz";
  if (!/^\w{1,20}$/.test(codec)) throw damaged(file);
  throw new UnreadableLogError(
    `${file.name} is compressed with ${codec}, and only gz or no compression can be read; use \`yarn logs\` for it.`,
  );
}

export function logIn(block: Block, name: string, spans: Span[]): AggregatedLog {
  return {
    name,
    size: spans.reduce((sum, { length }) => sum + length, 0),
    async *read(from, signal) {
      const cursor = new BlockCursor(block, signal);
      let before = from;
      try {
        for (const { start, length } of spans) {
          const passed = Math.min(before, length);
          before -= passed;
          if (passed === length) continue;
          await cursor.skip(start + passed - cursor.position);
          yield* cursor.pieces(length - passed);
        }
      } finally {
        await cursor.close();
      }
    },
  };
}

/** Moves forward through a block's unpacked bytes. Where it is not compressed, skipped bytes are not fetched. */
export class BlockCursor {
  position = 0;
  private held: Buffer = Buffer.alloc(0);
  private rest: AsyncGenerator<Buffer> | undefined;

  constructor(
    readonly block: Block,
    private readonly signal?: AbortSignal,
  ) {}

  static async over<Result>(
    block: Block,
    signal: AbortSignal | undefined,
    use: (cursor: BlockCursor) => Promise<Result>,
  ): Promise<Result> {
    const cursor = new BlockCursor(block, signal);
    return use(cursor).finally(() => cursor.close());
  }

  async *pieces(count: number): AsyncIterable<Buffer> {
    if (!(count >= 0)) throw damaged(this.block.file);
    for (let left = count; left > 0; ) {
      if (this.held.length === 0) await this.fill();
      const piece = this.held.subarray(0, left);
      this.held = this.held.subarray(piece.length);
      this.position += piece.length;
      left -= piece.length;
      yield piece;
    }
  }

  async bytes(count: number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for await (const piece of this.pieces(count)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  async skip(count: number): Promise<void> {
    if (this.block.isCompressed || !(count > this.held.length + SHORTEST_JUMP)) {
      for await (const _ of this.pieces(count));
      return;
    }
    await this.close();
    this.position += count;
  }

  async close(): Promise<void> {
    await this.rest?.return(undefined);
    this.rest = undefined;
    this.held = Buffer.alloc(0);
  }

  private async fill(): Promise<void> {
    this.signal?.throwIfAborted();
    const { file, start, length, isCompressed } = this.block;
    if (!this.rest) {
      const stored = bytesBetween(file, start + this.position, start + length, this.signal);
      this.rest = isCompressed ? inflated(file, stored) : stored;
    }
    const { done, value } = await this.rest.next();
    if (done) throw damaged(file);
    this.held = value;
  }
}
