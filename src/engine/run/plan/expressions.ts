// Spark prints a plan's expressions as text, in which each column has an id, as in `amount#12L`.

const COLUMN = /([\p{L}_][\p{L}\d_]*)#\d+/gu;

export function withoutIds(expression: string): string {
  return expression.replace(/#\d+L?/g, "");
}

/** The columns that an expression uses, each once. */
export function columnsIn(expression: string): string[] {
  return [...new Set([...expression.matchAll(COLUMN)].map(([, name = ""]) => name))];
}

/** Splits at a separator that no bracket encloses. */
export function splitOutsideBrackets(text: string, separator = ", "): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    depth += depthChange(text[index]);
    if (depth !== 0 || !text.startsWith(separator, index)) continue;
    parts.push(text.slice(start, index));
    start = index + separator.length;
  }
  return [...parts, text.slice(start)].filter((part) => part !== "");
}

/** What the bracket at the end of `opening` encloses, as for `keys=[` or `explode(`. A line that was cut gives its rest. */
export function enclosedBy(opening: string, text: string): string | undefined {
  const found = text.indexOf(opening);
  if (found < 0) return undefined;
  const start = found + opening.length;
  let [depth, end] = [1, start];
  while (end < text.length && depth + depthChange(text[end]) > 0) depth += depthChange(text[end++]);
  return text.slice(start, end);
}

/** The parts of an operator's line after its name. */
export function argumentsOf(line: string): string[] {
  return splitOutsideBrackets(line.replace(/^\S+ ?/, ""));
}

function depthChange(character: string | undefined): number {
  if (character === "(" || character === "[") return 1;
  return character === ")" || character === "]" ? -1 : 0;
}
