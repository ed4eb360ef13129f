export interface Span {
  text: string;
  isCode: boolean;
}

/** Splits prose at its `backticks`. One without a partner stays as it is. */
export function spansOf(prose: string): Span[] {
  return prose
    .split(/`([^`\n]+)`/)
    .map((text, index) => ({ text, isCode: index % 2 === 1 }))
    .filter(({ text }) => text !== "");
}

/** Without the control characters by which a log could move a cursor or turn the text around. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, "");
}

/** Chinese characters and their punctuation, which take two columns. */
export const WIDE = String.raw`\p{Script=Han}\u3000-\u303f\uff01-\uff60`;
const WIDE_CHARACTER = new RegExp(`[${WIDE}]`, "gu");

/** In a terminal's columns. */
export function widthOf(text: string): number {
  return text.length + (text.match(WIDE_CHARACTER)?.length ?? 0);
}
