import { MIB } from "../units/size.js";

const NEWLINE = 10;
/** Parsing a line takes several times its size in memory. Only the plan of a huge query is longer. */
export const MAX_LINE_BYTES = 16 * MIB;

/** Cuts chunks into lines. A line is valid only during the call, and is undefined where it was too long to hold. */
export class LineSplitter {
  private pieces: Buffer[] = [];
  private heldBytes = 0;

  constructor(private readonly emit: (line: Buffer | undefined) => void) {}

  write(chunk: Uint8Array): void {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    let start = 0;
    for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, start)) {
      this.endLine(bytes.subarray(start, end));
      start = end + 1;
    }
    this.heldBytes += bytes.length - start;
    if (this.heldBytes > MAX_LINE_BYTES) this.pieces = [];
    else if (start < bytes.length) this.pieces.push(Buffer.from(bytes.subarray(start)));
  }

  end(): void {
    if (this.heldBytes > 0) this.endLine(Buffer.alloc(0));
  }

  private endLine(last: Buffer): void {
    if (this.heldBytes + last.length > MAX_LINE_BYTES) this.emit(undefined);
    else this.emit(this.heldBytes === 0 ? last : Buffer.concat([...this.pieces, last]));
    this.pieces = [];
    this.heldBytes = 0;
  }
}
