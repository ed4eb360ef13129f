import { AnchorSearch, type AnchorTables } from "./anchor-search.js";
import { LineShapes, SHAPE_BYTES } from "./line-shapes.js";
import type { LogEvent, Origin } from "./log-event.js";
import { PassageReader, REMEMBERED_BYTES } from "./passage-reader.js";
import { rejoinWrappedLines } from "./rejoin-wrapped-lines.js";
import { findRelayHeader } from "./relay-header.js";

const BLOCK_BYTES = 1 << 18;
/** The start of a log, which is all of a paste, is read line by line: wrapping or colour codes may hide its anchors. */
const HEAD_BYTES = 1 << 16;
/** Of a log that was not pasted, as it is large or comes straight from a container, just enough to meet its loggers. */
const HEAD_BYTES_OF_RAW_LOG = 1 << 13;
const LOOK_BACK_LINES = 8;
const LOOK_BACK_BYTES = 1 << 13;
/** Output with no log headers is left after this many lines without an anchor or a frame. */
const MAX_QUIET_LINES = 300;
/** Of one line, this many blocks with an anchor are read, and then only its end. */
const MAX_BLOCKS_OF_A_LINE = 4;
const NEWLINE = 10;
/** A time, a tag or JSON. Looking at one byte spares decoding the routine lines above every event. */
const FIRST_BYTES_OF_RECORDS = Buffer.from("0123456789[{\n");

/** It serves one reader at a time. */
export function createEventSearch(tables: AnchorTables): AnchorSearch {
  return new AnchorSearch(tables, BLOCK_BYTES, { after: SHAPE_BYTES });
}

/**
 * Turns bytes into the events that hold an anchor, and skips the rest without decoding it.
 * It works in blocks of its own, so the result never depends on how the input was chunked.
 */
export class EventReader {
  private readonly block: Buffer;
  private readonly lines: LineShapes;
  private readonly passages: PassageReader;
  private readonly isFromContainer: boolean;
  private filled = 0;
  private cursor = 0;
  private lineNumber = 1;
  /** Bytes before this have been read as lines. */
  private readUpTo = 0;
  private quietLines = MAX_QUIET_LINES;
  private blocksOfLine = 0;
  /** The lines whose middle was skipped. */
  readonly linesCutShort: number[] = [];

  constructor(
    private readonly search: AnchorSearch,
    origin: Origin,
    emit: (event: LogEvent) => void,
    rememberedBytes = REMEMBERED_BYTES,
  ) {
    this.block = search.block;
    this.isFromContainer = origin.container !== undefined;
    this.lines = new LineShapes(search);
    this.passages = new PassageReader(this.block, this.lines, origin, emit, rememberedBytes);
  }

  write(chunk: Uint8Array): void {
    for (let taken = 0; taken < chunk.length; ) {
      const count = Math.min(chunk.length - taken, BLOCK_BYTES - this.filled);
      this.block.set(chunk.subarray(taken, taken + count), this.filled);
      this.filled += count;
      taken += count;
      if (this.filled < BLOCK_BYTES) return;
      const afterNewline = this.block.lastIndexOf(NEWLINE) + 1;
      if (afterNewline > this.cursor) {
        this.blocksOfLine = 0;
        this.readTo(afterNewline);
      } else {
        this.readPieceOfLine();
      }
      this.keepTail();
    }
  }

  end(): void {
    this.block.fill(NEWLINE, this.filled);
    this.readTo(this.filled);
    // A script's last words hold no anchor.
    if (this.readUpTo < this.filled) this.skipToEvent(this.filled, this.filled - 1);
    this.passages.flush();
  }

  /** A line longer than the block is taken in pieces that end at a space, and leave its last words whole. */
  private readPieceOfLine(): void {
    const afterSpace = this.block.lastIndexOf(" ", BLOCK_BYTES - LOOK_BACK_BYTES) + 1;
    const end = afterSpace > BLOCK_BYTES / 2 ? afterSpace : BLOCK_BYTES - LOOK_BACK_BYTES;
    const hasAnchor = this.search.find(this.cursor, end) < end;
    if (hasAnchor && ++this.blocksOfLine <= MAX_BLOCKS_OF_A_LINE) {
      this.readTo(end);
      return;
    }
    if (hasAnchor && this.linesCutShort.at(-1) !== this.lineNumber) this.linesCutShort.push(this.lineNumber);
    this.passages.flush();
    this.advance(end, end);
  }

  private keepTail(): void {
    this.passages.release();
    const start = Math.max(0, this.cursor - LOOK_BACK_BYTES);
    this.block.copyWithin(0, start, this.filled);
    this.filled -= start;
    this.cursor -= start;
    this.readUpTo = Math.max(0, this.readUpTo - start);
  }

  private readTo(end: number): void {
    if (this.cursor === 0 && this.lineNumber === 1) this.readHead(end);
    while (this.cursor < end) {
      if (this.quietLines < MAX_QUIET_LINES) this.readLine(end, false);
      else this.skipToEvent(end, this.nextAnchor(end));
    }
  }

  /** The search may point at the byte before a short anchor. */
  private nextAnchor(end: number): number {
    const anchor = this.search.find(this.cursor, end);
    return anchor < end && this.block[anchor] === NEWLINE ? anchor + 1 : anchor;
  }

  private readHead(end: number): void {
    const mayBePaste = this.filled < BLOCK_BYTES && !this.isFromContainer;
    const lines: string[] = [];
    while (this.cursor < Math.min(end, mayBePaste ? HEAD_BYTES : HEAD_BYTES_OF_RAW_LOG)) {
      const lineEnd = this.lines.lineEnd(this.cursor, end);
      lines.push(this.passages.textAt(this.cursor, lineEnd));
      this.advance(lineEnd, end);
    }
    this.passages.relayHeader = findRelayHeader(lines);
    for (const { number, text } of rejoinWrappedLines(lines)) this.passages.takeText(text, number);
    this.quietLines = 0;
  }

  private readLine(end: number, isWanted: boolean): void {
    const lineEnd = this.lines.lineEnd(this.cursor, end);
    const line = this.passages.lineAt(this.cursor, lineEnd);
    const { kind } = line.shape;
    const goesOn = isWanted || kind === "frame" || this.search.find(this.cursor, lineEnd) < lineEnd;
    if (goesOn) this.quietLines = 0;
    else this.quietLines = kind === "record" ? MAX_QUIET_LINES : this.quietLines + 1;
    if (this.quietLines === MAX_QUIET_LINES) {
      this.passages.flush();
      return;
    }
    this.passages.take(line, this.lineNumber);
    this.advance(lineEnd, end);
  }

  private skipToEvent(end: number, anchor: number): void {
    const start = anchor < end ? this.eventStart(anchor, end) : end;
    this.lineNumber +=
      start >= this.cursor ? this.search.countLines(this.cursor, start) : -this.search.countLines(start, this.cursor);
    this.cursor = start;
    while (this.cursor <= anchor && anchor < end) this.readLine(end, true);
  }

  /** Walks back from an anchor to its record's header, so that the event has its level and first words. */
  private eventStart(anchor: number, end: number): number {
    let start = this.lineStart(anchor);
    const earliest = Math.max(this.readUpTo, start - LOOK_BACK_BYTES / 2);
    for (let count = 0; count < LOOK_BACK_LINES && start > earliest; count++) {
      if (this.passages.lineAt(start, this.lines.lineEnd(start, end)).shape.kind === "record") break;
      const previous = this.lineStart(start - 1);
      if (previous < earliest) break;
      start = previous;
    }
    return this.printedOutputStart(start, earliest);
  }

  /** What a script or a native library printed just before an event may say why it happened. */
  private printedOutputStart(eventStart: number, earliest: number): number {
    let found = eventStart;
    for (let count = 0, start = eventStart; count < LOOK_BACK_LINES && start > earliest; count++) {
      start = this.lineStart(start - 1);
      if (start >= earliest && !FIRST_BYTES_OF_RECORDS.includes(this.block[start] ?? NEWLINE)) found = start;
    }
    return found;
  }

  private advance(lineEnd: number, end: number): void {
    if (lineEnd < end) this.lineNumber++;
    this.cursor = Math.min(lineEnd + 1, end);
    this.readUpTo = this.cursor;
  }

  private lineStart(at: number): number {
    return this.lines.lineStart(at, this.readUpTo);
  }
}
