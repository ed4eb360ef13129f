/** Beyond this, a task that runs twice counts twice. */
const MAX_INDEX = 1 << 21;

/** A set of task indexes, at one bit each. */
export class IndexSet {
  private bits = new Uint8Array(0);

  has(index: number): boolean {
    return ((this.bits[index >> 3] ?? 0) & (1 << (index & 7))) !== 0;
  }

  /** False where it was there already. */
  add(index: number): boolean {
    if (index >= MAX_INDEX) return true;
    if (this.has(index)) return false;
    const byte = index >> 3;
    if (byte >= this.bits.length) {
      const larger = new Uint8Array(2 * byte + 8);
      larger.set(this.bits);
      this.bits = larger;
    }
    this.bits[byte] = (this.bits[byte] ?? 0) | (1 << (index & 7));
    return true;
  }
}
