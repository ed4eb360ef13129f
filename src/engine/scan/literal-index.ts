const SLOT_BITS = 17;
/** A message that repeats a literal is tried at its first few places only. */
const MAX_PLACES = 4;

/** Literals that begin alike are told apart by their first 8 characters; shorter ones by their first 3. */
const [SHORT, LONG] = [3, 8];

interface Entry<Owner> {
  literal: string;
  /** The slot of its last 3 characters, which alone rules out most literals that begin alike. */
  ending: number;
  owner: Owner;
}

/** The low byte of each character, and some more, so that eight can be read from anywhere. */
function bytesOf(text: string): DataView {
  const { buffer, byteOffset, length } = Buffer.from(text + " ".repeat(LONG), "latin1");
  return new DataView(buffer, byteOffset, length);
}

function shortSlot(bytes: DataView, at: number): number {
  return Math.imul(bytes.getInt32(at, true) << 8, 0x9e3779b1) >>> (32 - SLOT_BITS);
}

function longSlot(bytes: DataView, at: number): number {
  const mixed = Math.imul(bytes.getInt32(at, true), 0x85ebca6b) ^ bytes.getInt32(at + 4, true);
  return Math.imul(mixed, 0x9e3779b1) >>> (32 - SLOT_BITS);
}

function normalise(text: string): string {
  // İ is the one letter that grows in lower case, which would shift every position after it.
  return text.replaceAll("İ", "I").toLowerCase().replaceAll("\n", " ");
}

/** Finds which of many literals, each of 3 characters or more, are in a text, whatever their case. */
export class LiteralIndex<Owner> {
  private readonly slots = new Map<number, Entry<Owner>[]>();
  private readonly isFilled = new Uint8Array(1 << SLOT_BITS);

  add(literal: string, owner: Owner): void {
    const normal = normalise(literal);
    const bytes = bytesOf(normal);
    const slot = normal.length < LONG ? shortSlot(bytes, 0) : longSlot(bytes, 0);
    const entries = this.slots.get(slot) ?? [];
    entries.push({ literal: normal, ending: shortSlot(bytes, normal.length - SHORT), owner });
    this.slots.set(slot, entries);
    this.isFilled[slot] = 1;
  }

  /** For each owner with a literal in the text, where those literals start. */
  find(text: string): Map<Owner, number[]> {
    const { isFilled } = this;
    const normal = normalise(text);
    const bytes = bytesOf(normal);
    const found = new Map<Owner, number[]>();
    for (let at = 0; at + SHORT <= normal.length; at++) {
      const short = shortSlot(bytes, at);
      const long = longSlot(bytes, at);
      if (isFilled[short]) this.tryAt(normal, bytes, at, short, found);
      if (isFilled[long] && long !== short) this.tryAt(normal, bytes, at, long, found);
    }
    return found;
  }

  private tryAt(text: string, bytes: DataView, at: number, slot: number, found: Map<Owner, number[]>): void {
    for (const { literal, ending, owner } of this.slots.get(slot) ?? []) {
      const end = at + literal.length;
      if (end > text.length || shortSlot(bytes, end - SHORT) !== ending) continue;
      if (!text.startsWith(literal, at)) continue;
      const places = found.get(owner) ?? [];
      if (places.length < MAX_PLACES) places.push(at);
      found.set(owner, places);
    }
  }
}
