import type { CompiledRule, PatternSource } from "../knowledge/catalogue.js";

export interface PatternMatch {
  start: number;
  end: number;
  groups: Record<string, string | undefined>;
}

/** `acrossLines` is for a second try, in which a dot matches a line break too. A pattern with no dot gets none. */
export type Pattern = (text: string, acrossLines?: boolean) => PatternMatch | undefined;
export type PatternCompiler = (pattern: PatternSource, owner: CompiledRule) => Pattern;

/** Within a line first, so that a group ends with its line unless the text was wrapped. */
export function matchAcrossLines(pattern: Pattern, text: string): PatternMatch | undefined {
  return pattern(text) ?? (text.includes("\n") ? pattern(text, true) : undefined);
}

type Compile = (source: string, flags: string) => (text: string) => PatternMatch | undefined;

const native: Compile = (source, flags) => {
  const regex = new RegExp(source, flags);
  return (text) => {
    const match = regex.exec(text);
    return match ? { start: match.index, end: match.index + match[0].length, groups: match.groups ?? {} } : undefined;
  };
};

async function loadLinearTime(): Promise<Compile> {
  const { RE2JS } = await import("re2js");
  return (source, flags) => {
    const regex = RE2JS.compile(`(?${flags})${RE2JS.translateRegExp(source)}`);
    const names = Object.keys(regex.namedGroups());
    return (text) => {
      const matcher = regex.matcher(text);
      if (!matcher.find()) return undefined;
      const groups = Object.fromEntries(names.map((name) => [name, matcher.group(name) ?? undefined]));
      return { start: matcher.start(), end: matcher.end(), groups };
    };
  };
}

/** Patterns are compiled when first used: a log meets few of them. */
export async function createPatternCompiler(catalogue: readonly CompiledRule[]): Promise<PatternCompiler> {
  const linearTime = catalogue.every(({ builtIn }) => builtIn) ? native : await loadLinearTime();
  return ({ source, ignoreCase }, { builtIn }) => {
    const compiled: ReturnType<Compile>[] = [];
    const hasDot = /(?<!\\)(?:\\\\)*\./.test(source);
    return (text, acrossLines = false) => {
      if (acrossLines && !hasDot) return undefined;
      const variant = Number(acrossLines);
      compiled[variant] ??= (builtIn ? native : linearTime)(
        source,
        `m${ignoreCase ? "i" : ""}${acrossLines ? "s" : ""}`,
      );
      return compiled[variant](text);
    };
  };
}
