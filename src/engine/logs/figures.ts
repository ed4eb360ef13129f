// A figure is a digit that does not follow a letter, or a digit of a hexadecimal id. See `LineShapes`.
import { anyOf } from "./escape-literal.js";

/** The parts of a pattern that may hold a digit: an escape, a class, a group's name, a count, a name, or a figure. */
const PART = /\\.|\[(?:\\.|[^\]\\])*\]|\(\?<[A-Za-z]\w*>|\{\d+,?\d*\}|[A-Za-z]\d(?![+*{])|\d/g;
/** Negative look-arounds, which a wider figure makes narrower, and escapes that repeat a group or give a code. */
const CANNOT_BE_WIDENED = /\(\?<?!|\\[\dkux]/;

export function hasFigures(text: string): boolean {
  return /(?<![A-Za-z])\d|[\da-f]{7}/.test(text);
}

/** Texts of one shape hold the same literals, once they and the literals have been through this. */
export function withoutFigures(text: string): string {
  return text.replace(/[1-9]/g, "0");
}

/** Finds any of these texts, whatever their figures. So it gives one answer for all texts of a shape. */
export function anyWithFigures(texts: readonly string[], flags = ""): RegExp {
  return new RegExp(anyOf(texts).source.replace(/\d/g, "\\d"), flags);
}

/** Whether a pattern can tell two texts of one shape apart, as `exit code 137` can and `exit code \d+` cannot. */
export function namesFigures(pattern: string): boolean {
  return /\d/.test(pattern) ? (pattern.match(PART) ?? []).some(isFigure) : pattern.includes("\\k");
}

/** A pattern that matches every text of a shape if this one matches any. Absent where there is no simple one. */
export function withAnyFigures(pattern: string): string | undefined {
  if (CANNOT_BE_WIDENED.test(pattern)) return undefined;
  return pattern.replace(PART, (part) => (isFigure(part) ? `(?:${part}|\\d)` : part));
}

function isFigure(part: string): boolean {
  return part.startsWith("[") ? /\d/.test(part.replace("0-9", "")) : /^(?:\\?\d|\\k)$/.test(part);
}
