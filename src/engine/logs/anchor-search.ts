/** An anchor is matched by its first 16 bytes, and needs at least 5. */
export const MAX_ANCHOR_BYTES = 16;
export const MIN_ANCHOR_BYTES = 5;
/** From this length on, 8 whole bytes of an anchor start at some multiple of 4, which makes for a sharper hash. */
const LONG_ANCHOR_BYTES = 11;
/** The same for 4 whole bytes. */
const SHORT_ANCHOR_BYTES = 7;

const STRIDE = 4;
// The layout is drawn in anchor-search.wat.
const LIST_HEADS = 2 ** 20;
const BYTES_PER_LIST = 32;
const BIT_PLACES = LIST_HEADS + (LIST_HEADS / BYTES_PER_LIST) * 4;
const SIEVED_LIST = BIT_PLACES + 256 * 16;
const ENTRIES = SIEVED_LIST + (4096 + 8) * 2;
const ENTRY_BYTES = 40;
const PADDING = 64;
const PAGE_BYTES = 65_536;
const MASKS = Array.from({ length: MAX_ANCHOR_BYTES + 1 }, (_, length) => new Uint8Array(length).fill(0xff));

interface Kernel {
  sieveSlot(at: number): number;
  longSlot(at: number): number;
  shortSlot(at: number): number;
  find(from: number, end: number): number;
  countLines(from: number, end: number): number;
}

// Node's type definitions leave WebAssembly to the DOM library, which would bring a browser's globals along.
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

/** Plain data, so it can cross threads. */
export interface AnchorTables {
  /** The compiled loops that read them. */
  code: object;
  bytes: Uint8Array;
}

/** The bytes of tables that hold no anchor. */
export function emptyTableBytes(): Uint8Array {
  const bytes = new Uint8Array(ENTRIES);
  for (let flags = 0; flags < 256; flags++) {
    const places = [0, 1, 2, 3, 4, 5, 6, 7].filter((place) => flags & (1 << place));
    for (const [index, place] of places.entries()) bytes[BIT_PLACES + flags * 16 + index * 2] = place * STRIDE;
  }
  return bytes;
}

/** Finds any of thousands of short strings in a block of bytes, at a cost that does not depend on their number. */
export class AnchorSearch {
  /** Put the bytes to search here. */
  readonly block: Buffer;
  readonly wasmMemory: { buffer: ArrayBuffer };
  private readonly memory: Buffer;
  private readonly numbers: DataView;
  private readonly kernel: Kernel;
  private nextEntry: number;

  /** New tables that also hold these anchors. They are quickest on text whose words are those of `everydayText`. */
  static extend(tables: AnchorTables, anchors: readonly string[], everydayText = ""): AnchorTables {
    if (anchors.length === 0) return tables;
    const encoded = [...new Set(anchors)].map((anchor) => Buffer.from(anchor).subarray(0, MAX_ANCHOR_BYTES));
    const entryCount = encoded.reduce(
      (sum, { length }) => sum + STRIDE + 255 * Math.max(0, SHORT_ANCHOR_BYTES - length),
      0,
    );
    const search = new AnchorSearch(tables, 0, { before: entryCount * ENTRY_BYTES });
    for (const anchor of encoded) search.add(anchor, rarestStart(anchor, everydayText));
    return { code: tables.code, bytes: search.memory.subarray(0, search.nextEntry) };
  }

  /** Spare bytes before the block are for more anchors, and those after it for other loops that read the block. */
  constructor({ code, bytes }: AnchorTables, blockBytes: number, { before = 0, after = 0 } = {}) {
    const blockStart = bytes.length + before + PADDING;
    const pages = Math.ceil((blockStart + blockBytes + PADDING + after) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages });
    this.wasmMemory = memory;
    this.kernel = new WebAssembly.Instance(code, { scanner: { memory } }).exports;
    this.memory = Buffer.from(memory.buffer);
    this.memory.set(bytes);
    this.nextEntry = bytes.length;
    this.numbers = new DataView(memory.buffer);
    this.block = this.memory.subarray(blockStart, blockStart + blockBytes);
  }

  /** An offset inside the first anchor that starts at or after `from`; `end` where there is none before it. */
  find(from: number, end: number): number {
    const base = this.block.byteOffset;
    return this.kernel.find(base + from, base + end) - base;
  }

  countLines(from: number, end: number): number {
    const base = this.block.byteOffset;
    return this.kernel.countLines(base + from, base + end);
  }

  private add(anchor: Buffer, start: number): void {
    const isLong = start + LONG_ANCHOR_BYTES <= anchor.length;
    for (let offset = start; offset < start + STRIDE; offset++) {
      if (offset + 4 <= anchor.length) {
        this.addEntry(anchor, offset, isLong);
        continue;
      }
      // Only three bytes of the word are the anchor's, so every value of the fourth gets an entry.
      const wordStart = offset + 3 <= anchor.length ? offset : -1;
      for (let byte = 0; byte < 256; byte++) this.addEntry(anchor, wordStart, false, byte);
    }
  }

  private addEntry(anchor: Buffer, wordStart: number, isLong: boolean, neighbour?: number): void {
    const { memory, numbers, kernel } = this;
    const entry = this.nextEntry;
    this.nextEntry += ENTRY_BYTES;
    memory.set(anchor, entry);
    memory.set(MASKS[anchor.length] as Uint8Array, entry + 16);
    let word = entry + wordStart;
    if (neighbour !== undefined) {
      word = this.block.byteOffset - PADDING;
      for (let index = 0; index < 4; index++) memory[word + index] = anchor[wordStart + index] ?? neighbour;
    }
    const slot = isLong ? kernel.longSlot(word) : kernel.shortSlot(word);
    const slotByte = slot >> 3;
    const firstEntry = LIST_HEADS + Math.floor(slotByte / BYTES_PER_LIST) * 4;
    numbers.setInt32(entry + 32, wordStart, true);
    numbers.setInt32(entry + 36, numbers.getInt32(firstEntry, true), true);
    numbers.setInt32(firstEntry, entry, true);
    numbers.setUint8(slotByte, numbers.getUint8(slotByte) | (1 << (slot & 7)));
    memory[kernel.sieveSlot(word)] = 1;
  }
}

/** Where in an anchor to take the four words that stand for it, so that few of them appear in everyday text too. */
function rarestStart(anchor: Buffer, everydayText: string): number {
  const isEveryday = (at: number, length: number): boolean =>
    everydayText.includes(anchor.toString("latin1", at, at + length));
  const costs = Array.from({ length: Math.max(1, anchor.length - SHORT_ANCHOR_BYTES + 1) }, (_, start) => {
    const isLong = start + LONG_ANCHOR_BYTES <= anchor.length;
    const sieved = [0, 1, 2, 3].map((offset) => start + offset).filter((at) => isEveryday(at, 4));
    // A word that also passes its slot is compared with the anchors, which costs several times as much.
    const compared = sieved.filter((at) => !isLong || isEveryday(at, 8));
    return sieved.length + 4 * compared.length + (isLong ? 0 : 0.5);
  });
  return costs.indexOf(Math.min(...costs));
}
