import { readFileSync } from "node:fs";
import type { AnchorSearch } from "./anchor-search.js";

/** The memory that shapes need behind the block. Pages that a log never fills cost nothing. */
export const SHAPE_BYTES = 1 << 22;
/** A longer line is given no shape. */
export const MAX_SHAPED_LINE_BYTES = 4000;
const MARGIN = 128;

interface Kernel {
  clear(): void;
  usedBytes(): number;
  lineEnd(at: number, end: number): number;
  lineStart(at: number, start: number): number;
  idOf(line: number, lineEnd: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

let code: object | undefined;

/**
 * Finds the lines of a search's block, and numbers their shapes, without decoding them.
 * Two lines have one shape if they differ only in the values of their figures: digits, UUIDs and hexadecimal ids of
 * 7 digits or more. So they are equally long, and each word is at the same offset. A digit right after a letter is
 * part of a name, such as `py4j` or `s3a`, and no figure.
 */
export class LineShapes {
  private readonly kernel: Kernel;
  private readonly base: number;

  constructor({ block, wasmMemory: memory }: AnchorSearch) {
    code ??= new WebAssembly.Module(
      readFileSync(new URL("../../../dist/engine/logs/line-shapes.wasm", import.meta.url)),
    );
    this.base = block.byteOffset;
    const table = Math.ceil((this.base + block.length + MARGIN) / MARGIN) * MARGIN;
    this.kernel = new WebAssembly.Instance(code, { scanner: { memory, table } }).exports;
    this.clear();
  }

  /** No shape may be asked for until they are cleared. */
  get isFull(): boolean {
    return this.kernel.usedBytes() > SHAPE_BYTES - MAX_SHAPED_LINE_BYTES - 4 * MARGIN;
  }

  clear(): void {
    this.kernel.clear();
  }

  /** Ids count from 0, in the order in which the shapes were first met. */
  idOf(start: number, end: number): number {
    return this.kernel.idOf(this.base + start, this.base + end);
  }

  /** The offset of the first line feed from `at` on, or `end`. */
  lineEnd(at: number, end: number): number {
    return this.kernel.lineEnd(this.base + at, this.base + end) - this.base;
  }

  /** The offset after the last line feed before `at`, or `start`. */
  lineStart(at: number, start: number): number {
    return this.kernel.lineStart(this.base + at, this.base + start) - this.base;
  }
}
