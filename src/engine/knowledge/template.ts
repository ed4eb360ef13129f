/** Offered to every rule. Any of them may be absent from an event. */
export const EVENT_PLACEHOLDERS = ["exception", "message", "userFrame", "executor", "host", "stage"] as const;

const PLACEHOLDER = /\{\{(\w+)\}\}|(?<!\$)\{([A-Za-z]\w*)(?:\|([^{}]*))?\}/g;

export type Values = Readonly<Record<string, string | undefined>>;

/** A placeholder with neither a value nor a fallback becomes `missing(name)`. */
export function fill(
  template: string,
  values: Values,
  missing: (name: string) => string = (name) => `<${name}>`,
): string {
  return template.replace(PLACEHOLDER, (_, literal?: string, name = "", fallback?: string) =>
    literal ? `{${literal}}` : (Object.hasOwn(values, name) && values[name]) || (fallback ?? missing(name)),
  );
}

export function placeholdersOf(template: string): { name: string; hasFallback: boolean }[] {
  return splitTemplate(template).placeholders.map(({ name, fallback }) => ({
    name,
    hasFallback: fallback !== undefined,
  }));
}

/** A template's own words, and the placeholders between them: there is one more of the first. */
export interface SplitTemplate {
  words: string[];
  placeholders: { name: string; fallback?: string }[];
}

export function splitTemplate(template: string): SplitTemplate {
  const placeholders: SplitTemplate["placeholders"] = [];
  const marked = template.replace(PLACEHOLDER, (_, literal?: string, name = "", fallback?: string) => {
    if (literal) return `{${literal}}`;
    placeholders.push({ name, fallback });
    return "\0";
  });
  return { words: marked.split("\0"), placeholders };
}

/** The reverse of `fill`. Undefined for a text that the template cannot give. */
export function readValues({ words, placeholders }: SplitTemplate, text: string): Values | undefined {
  const [first = "", ...rest] = words;
  if (!text.startsWith(first)) return undefined;
  const values: Record<string, string> = {};
  let position = first.length;
  for (const [index, { name, fallback }] of placeholders.entries()) {
    const next = rest[index] ?? "";
    // A fallback may hold the words that follow it, such as a space.
    const skipped = fallback && text.startsWith(fallback + next, position) ? fallback.length : 0;
    const end = index === rest.length - 1 ? text.length - next.length : text.indexOf(next, position + skipped);
    if (end < position || !text.startsWith(next, end)) return undefined;
    const value = text.slice(position, end);
    if (value !== fallback) values[name] ||= value;
    position = end + next.length;
  }
  return position === text.length ? values : undefined;
}
