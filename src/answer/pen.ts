import { styleText } from "node:util";
import { printable, WIDE, widthOf } from "./prose.js";

export interface PenOptions {
  colour?: boolean;
  /** Prose is wrapped to this width. Log lines, code and flags never are, so that they can be copied. */
  columns?: number;
}

export type Style = "bold" | "dim" | "red" | "yellow" | "green" | "cyan";

const MAX_COLUMNS = 100;
const MIN_COLUMNS = 40;

/** What stays on one line, with the space before it: a word, code, or a Chinese character and its punctuation. */
const WORD = new RegExp(`\\s*[（“]*(?:(?:\`[^\`\\n]+\`|[^\\s${WIDE}])+|\\S)[，。、；：？！）”]*`, "gu");

/** Wraps and colors text for a terminal. */
export class Pen {
  private readonly colour: boolean;
  readonly columns: number;

  constructor({ colour = false, columns = MAX_COLUMNS }: PenOptions) {
    this.colour = colour;
    this.columns = Math.max(MIN_COLUMNS, Math.min(columns, MAX_COLUMNS));
  }

  paint(text: string, styles: Style[] = []): string {
    const safe = printable(text);
    return this.colour && styles.length > 0 ? styleText(styles, safe, { validateStream: false }) : safe;
  }

  wrap(prose: string, styles: Style[] = [], indent = "", firstIndent = indent): string[] {
    const words = prose.trim().match(WORD) ?? [];
    const pieces = words.map((word) => ({ gap: /^\s/.test(word) ? " " : "", text: word.trimStart() }));
    return this.fill(pieces, styles, indent, firstIndent);
  }

  /** Short facts with dots between them. */
  facts(facts: string[], styles: Style[]): string[] {
    return this.fill(
      facts.map((text) => ({ gap: " · ", text })),
      styles,
      "",
      "",
    );
  }

  list(items: string[]): string[] {
    return items.flatMap((item) => this.wrap(item, [], "    ", "  - "));
  }

  private fill(
    pieces: { gap: string; text: string }[],
    styles: Style[],
    indent: string,
    firstIndent: string,
  ): string[] {
    const lines: string[] = [];
    for (const { gap, text } of pieces) {
      const longer = `${lines.at(-1)}${gap}${text}`;
      if (lines.length > 0 && widthOf(longer) <= this.columns) lines[lines.length - 1] = longer;
      else lines.push(`${lines.length > 0 ? indent : firstIndent}${text}`);
    }
    return lines.map((line) => this.paint(line, styles));
  }
}
