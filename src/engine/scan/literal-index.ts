const SLOTS = 1 << 16;
/** A message that repeats a literal is tried at its first few places only. */
const MAX_PLACES = 4;

/** Literals that begin alike are told apart by their first 8 characters; shorter ones by their first 3. */
const [SHORT, LONG] = [3, 8];

interface Entry<Owner> {
  literal: string;
  /** Many literals begin like a package's name, and most of those are ruled out by this alone. */
  lastCode: number;
  owner: Owner;
}

/** Reading the characters of a string one by one takes several times as long. */
function codesOf(text: string): Uint16Array {
  const bytes = Buffer.from(text, "utf16le");
  return new Uint16Array(bytes.buffer, bytes.byteOffset, text.length);
}

function slotAt(codes: Uint16Array, at: number, length: number): number {
  let hash = 0;
  for (let index = at; index < at + length; index++) hash = (hash * 41 + (codes[index] as number)) & (SLOTS - 1);
  return hash;
}

function normalise(text: string): string {
  // İ is the one letter that grows in lower case, which would shift every position after it.
  return text.replaceAll("İ", "I").toLowerCase().replaceAll("\n", " ");
}

/** Finds which of many literals, each of 3 characters or more, are in a text, whatever their case. */
export class LiteralIndex<Owner> {
  private readonly slots = new Map<number, Entry<Owner>[]>();
  /** For each slot: 1 where a literal's first 3 characters lead to it, and 2 where it has entries. */
  private readonly flags = new Uint8Array(SLOTS);

  add(literal: string, owner: Owner): void {
    const normal = normalise(literal);
    const codes = codesOf(normal);
    const slot = slotAt(codes, 0, normal.length < LONG ? SHORT : LONG);
    const entries = this.slots.get(slot) ?? [];
    entries.push({ literal: normal, lastCode: normal.charCodeAt(normal.length - 1), owner });
    this.slots.set(slot, entries);
    (this.flags[slotAt(codes, 0, SHORT)] as number) |= 1;
    (this.flags[slot] as number) |= 2;
  }

  /** For each owner with a literal in the text, where those literals start. */
  find(text: string): Map<Owner, number[]> {
    const normal = normalise(text);
    const codes = codesOf(normal);
    const found = new Map<Owner, number[]>();
    const tryAt = (at: number, slot: number): void => {
      if ((this.flags[slot] as number) < 2) return;
      for (const { literal, lastCode, owner } of this.slots.get(slot) ?? []) {
        if (codes[at + literal.length - 1] !== lastCode || !normal.startsWith(literal, at)) continue;
        const places = found.get(owner) ?? [];
        if (places.length < MAX_PLACES) places.push(at);
        found.set(owner, places);
      }
    };
    for (let at = 0; at + SHORT <= codes.length; at++) {
      const slot = slotAt(codes, at, SHORT);
      if (!((this.flags[slot] as number) & 1)) continue;
      tryAt(at, slot);
      if (at + LONG <= codes.length) tryAt(at, slotAt(codes, at, LONG));
    }
    return found;
  }
}
