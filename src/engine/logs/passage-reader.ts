import { isAscii, isUtf8 } from "node:buffer";
import { decodeLine } from "./decode.js";
import { EventAssembler, isFraming } from "./event-assembler.js";
import { EventTemplate, type Passage } from "./event-template.js";
import { type LineShapes, MAX_SHAPED_LINE_BYTES } from "./line-shapes.js";
import type { LogEvent, Origin } from "./log-event.js";
import { type ParsedLine, parseLine } from "./parse-line.js";
import { headerPattern } from "./relay-header.js";

/** About how much memory a scan may use to know repeats by. */
export const REMEMBERED_BYTES = 1 << 25;
const MAX_PASSAGE_BYTES = 1 << 16;
/** Roughly what it takes to keep a passage with its events, and to note only that it was met. */
const COSTS = { perByte: 3, perPassage: 2048, perHash: 32 };
/** Escapes and JSON, in which a figure may decide how the line is taken apart. */
const FIGURES_ARE_SYNTAX = /\\[ux\d]|#\d{3}|\{"/;

/** What holds for every line of one shape. */
interface LineShape {
  id: number;
  kind: ParsedLine["kind"] | undefined;
  /** A header of `yarn logs`, which changes the origin of what follows. */
  isFraming: boolean;
  /** Its parts stand in it as they are, so those of a repeat can be cut out at the same offsets. */
  isPlain: boolean;
}

export interface PhysicalLine {
  start: number;
  end: number;
  shape: LineShape;
  /** Absent where its shape was known. */
  parsed: ParsedLine[] | undefined;
}

interface KnownPassage extends Passage {
  shapes: LineShape[];
  encoding: "latin1" | "utf8";
  events: LogEvent[];
  /** Made at the first repeat. */
  templates?: EventTemplate[];
}

/**
 * Turns lines of a block into events. It holds lines back until their passage ends, and parses them only if no earlier
 * passage had the same shapes.
 */
export class PassageReader {
  /** Once it is known what a relay's header looks like, it is taken off every line. */
  relayHeader: RegExp | undefined;
  private readonly assembler: EventAssembler;
  private lineShapes: LineShape[] = [];
  private readonly passages = new Map<number, KnownPassage>();
  private readonly metOnce = new Set<number>();
  private keptBytes = 0;
  private held: PhysicalLine[] = [];
  private firstLine = 0;
  /** The assembler has the start of the passage, so the rest cannot be held back. */
  private isUnderWay = false;
  private recorded: LogEvent[] | undefined;

  constructor(
    private readonly block: Buffer,
    private readonly shapes: LineShapes,
    origin: Origin,
    private readonly emit: (event: LogEvent) => void,
    private readonly rememberedBytes: number,
  ) {
    this.assembler = new EventAssembler(origin, (event) => {
      if (this.recorded?.push(event)) event.shape = new Map();
      emit(event);
    });
  }

  lineAt(start: number, end: number): PhysicalLine {
    const canRepeat = end - start <= MAX_SHAPED_LINE_BYTES && this.rememberedBytes > 0;
    const id = canRepeat ? this.shapes.idOf(start, end) : -1;
    const known = canRepeat ? this.lineShapes[id] : undefined;
    if (known?.isPlain) return { start, end, shape: known, parsed: undefined };
    const text = this.textAt(start, end);
    const relayHeader = this.relayHeader;
    const parsed = this.parse(text);
    const isPlain = canRepeat && !known && standsAsItIs(parsed, text) && isUtf8Line(text, this.block, start, end);
    const shape = {
      id,
      kind: parsed[0]?.kind,
      isFraming: isFraming(text) && parsed.length === 1 && parsed[0]?.kind === "text" && parsed[0].text === text,
      isPlain,
    };
    if (canRepeat && relayHeader === this.relayHeader) this.lineShapes[id] = shape;
    if (this.shapes.isFull) this.forget();
    return { start, end, shape, parsed };
  }

  take(line: PhysicalLine, number: number): void {
    const { kind, isFraming, isPlain } = line.shape;
    if (kind === "record" || isFraming) this.flush();
    if (isFraming) {
      this.assembler.push({ kind: "text", text: this.textAt(line.start, line.end), indented: false }, number);
    } else if (isPlain && this.canHold(line)) {
      if (this.held.push(line) === 1) this.firstLine = number;
    } else {
      this.release();
      this.assemble(line, number);
      this.isUnderWay = true;
    }
  }

  /** For a line that is not in the block as it is. */
  takeText(text: string, number: number): void {
    this.release();
    for (const parsed of this.parse(text)) this.assembler.push(parsed, number);
    this.isUnderWay = true;
  }

  /** Gives up on the lines that are held back being a repeat. Call it before the block changes. */
  release(): void {
    if (this.held.length === 0) return;
    const { held } = this;
    this.held = [];
    for (const [index, line] of held.entries()) this.assemble(line, this.firstLine + index);
    this.isUnderWay = true;
  }

  /** Ends the passage. */
  flush(): void {
    if (this.held.length > 0) this.readHeld();
    else if (this.isUnderWay) this.assembler.flush();
    this.isUnderWay = false;
  }

  textAt(start: number, end: number): string {
    return decodeLine(this.block, start, end > start && this.block[end - 1] === 13 ? end - 1 : end);
  }

  private canHold({ start, end }: PhysicalLine): boolean {
    const { held } = this;
    if (held.length === 0) return !this.isUnderWay;
    const [first, last] = [held[0], held[held.length - 1]] as [PhysicalLine, PhysicalLine];
    return start === last.end + 1 && end - first.start <= MAX_PASSAGE_BYTES;
  }

  private readHeld(): void {
    const { held, firstLine } = this;
    const { start } = held[0] as PhysicalLine;
    const { end } = held[held.length - 1] as PhysicalLine;
    const hash = held.reduce((sum, { shape }) => (Math.imul(sum, 0x2f0b4c47) + shape.id + 1) & 0x3fffffff, 0);
    const known = this.passages.get(hash);
    if (known?.shapes.length === held.length && held.every(({ shape }, index) => shape === known.shapes[index])) {
      this.held = [];
      known.templates ??= known.events.map((event) => new EventTemplate(event, known));
      const passage = { text: this.block.toString(known.encoding, start, end), firstLine };
      for (const template of known.templates) this.emit(template.fill(passage, this.assembler.origin));
      return;
    }
    // The second half of the room is for passages that do come again, or a log with no repeats would fill it in vain.
    if (this.keptBytes < this.rememberedBytes / 2 || this.metOnce.has(hash)) {
      this.readAndKeep(hash, start, end);
    } else {
      this.release();
      this.assembler.flush();
      this.metOnce.add(hash);
      this.keptBytes += COSTS.perHash;
    }
    if (this.keptBytes > this.rememberedBytes) this.forget();
  }

  private readAndKeep(hash: number, start: number, end: number): void {
    const { block, firstLine, assembler } = this;
    const { origin } = assembler;
    const shapes = this.held.map(({ shape }) => shape);
    const events: LogEvent[] = [];
    this.recorded = events;
    this.release();
    assembler.flush();
    this.recorded = undefined;
    if (assembler.origin !== origin) return;
    const encoding = isAscii(block.subarray(start, end)) ? "latin1" : "utf8";
    this.passages.set(hash, { text: block.toString(encoding, start, end), firstLine, shapes, encoding, events });
    this.keptBytes += (end - start) * COSTS.perByte + COSTS.perPassage;
  }

  private assemble({ start, end, parsed = this.parseAt(start, end) }: PhysicalLine, number: number): void {
    for (const each of parsed) this.assembler.push(each, number);
  }

  private parseAt(start: number, end: number): ParsedLine[] {
    return this.parse(this.textAt(start, end));
  }

  private parse(text: string): ParsedLine[] {
    const lines = parseLine(this.relayHeader ? text.replace(this.relayHeader, "") : text);
    const header = lines[0]?.kind === "frame" ? lines[0].relayHeader : undefined;
    const pattern = header ? headerPattern(header) : undefined;
    if (pattern && pattern.source !== this.relayHeader?.source) {
      // What was held back, or learnt, was read with the header on.
      this.release();
      this.forget();
      this.relayHeader = pattern;
    }
    return lines;
  }

  private forget(): void {
    this.shapes.clear();
    this.lineShapes = [];
    this.passages.clear();
    this.metOnce.clear();
    this.keptBytes = 0;
  }
}

function standsAsItIs(parts: readonly ParsedLine[], line: string): boolean {
  if (FIGURES_ARE_SYNTAX.test(line)) return false;
  return parts.every((part) => {
    if (part.kind === "frame" && part.relayHeader) return false;
    const { text } = part.kind === "frame" ? part.frame : part;
    const at = line.indexOf(text);
    return at >= 0 && !line.includes(text, at + 1);
  });
}

/** In another encoding a digit's byte may be part of a character. */
function isUtf8Line(text: string, block: Buffer, start: number, end: number): boolean {
  return !/[^\0-\x7f]/.test(text) || isUtf8(block.subarray(start, end));
}
