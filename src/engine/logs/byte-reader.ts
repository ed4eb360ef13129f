export type Chunks = AsyncIterable<Uint8Array>;

/** The bytes do not follow their format, or end in the middle of it. */
export class DamagedDataError extends Error {}

/** Reads a stream by counts of bytes. What it returns may be overwritten by the next call. */
export class ByteReader {
  private readonly input: AsyncIterator<Uint8Array>;
  private held: Buffer = Buffer.alloc(0);

  constructor(chunks: Chunks) {
    this.input = chunks[Symbol.asyncIterator]();
  }

  /** Fewer bytes only at the end. They stay unread. */
  async peek(count: number): Promise<Buffer> {
    const taken: Buffer[] = [];
    let size = this.held.length;
    while (size < count) {
      if (this.held.length > 0) taken.push(Buffer.from(this.held));
      const { done, value } = await this.input.next();
      this.held = done ? Buffer.alloc(0) : Buffer.from(value.buffer, value.byteOffset, value.length);
      if (done) break;
      size += value.length;
    }
    if (taken.length > 0) this.held = Buffer.concat([...taken, this.held]);
    return this.held.subarray(0, count);
  }

  async read(count: number): Promise<Buffer> {
    const bytes = await this.peek(count);
    if (bytes.length < count) throw new DamagedDataError("It ends too early.");
    this.held = this.held.subarray(count);
    return bytes;
  }

  async isAtEnd(): Promise<boolean> {
    return (await this.peek(1)).length === 0;
  }

  /** All that has arrived, which is nothing only at the end. It stays unread. */
  async available(): Promise<Buffer> {
    await this.peek(1);
    return this.held;
  }

  /** The next bytes, as they arrive. */
  async *take(count: number): Chunks {
    for (let left = count; left > 0; ) {
      const chunk = await this.read(Math.min(left, (await this.available()).length || 1));
      left -= chunk.length;
      yield chunk;
    }
  }

  /** All that is unread. Leaving it early closes the stream. */
  async *rest(): Chunks {
    try {
      while (!(await this.isAtEnd())) yield await this.read(this.held.length);
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.input.return?.();
  }
}

export async function* chunksOf(buffers: readonly Uint8Array[]): Chunks {
  yield* buffers;
}

/** For a reader that asks for more before it is done with a chunk, as zlib does. */
export async function* copiesOf(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

const HEAD_BYTES = 4096;

/** The first bytes of a stream, and the whole stream. `isAll`: it has no more than those. */
export async function peekHead(input: Chunks): Promise<{ head: Buffer; isAll: boolean; chunks: Chunks }> {
  const reader = new ByteReader(input);
  const head = Buffer.from(await reader.peek(HEAD_BYTES));
  return { head, isAll: head.length < HEAD_BYTES, chunks: reader.rest() };
}
