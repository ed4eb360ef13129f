import { textOf } from "../logs/json-fields.js";

export const MAX_NAME_LENGTH = 200;
export const MAX_REASON_LENGTH = 600;
const MAX_STACK_LENGTH = 800;
const MAX_WORD_LENGTH = 200;

/** The start of a text. It ends between words, because half of a secret might not be recognised as one. */
export function startOf(value: unknown, length: number): string {
  const text = textOf(value);
  if (text.length <= length) return text;
  const gap = Math.max(...[" ", "\n", ","].map((character) => text.lastIndexOf(character, length - 1)));
  // A slice would keep the whole text in memory.
  return Buffer.from(`${text.slice(0, Math.max(gap, length - MAX_WORD_LENGTH, 0))}…`).toString();
}

export function nameOf(value: unknown): string {
  return startOf(value, MAX_NAME_LENGTH);
}

export function stackOf(value: unknown): string {
  return startOf(value, MAX_STACK_LENGTH);
}
