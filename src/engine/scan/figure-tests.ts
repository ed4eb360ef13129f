import type { Catalogue, PatternSource } from "../knowledge/catalogue.js";
import { anyWithFigures, namesFigures, withAnyFigures, withoutFigures } from "../logs/figures.js";
import type { Message } from "../logs/log-event.js";
import type { EventView } from "./event-view.js";
import { LiteralIndex } from "./literal-index.js";
import { matchAcrossLines, type Pattern, type PatternCompiler } from "./pattern.js";

/** Events of one shape that give the same answers to its tests are matched by the same rules. */
export type FigureTest = (view: EventView) => number | string | undefined;

interface FigurePattern {
  source: PatternSource;
  pattern: Pattern;
  /** False only where the pattern matches no text of this one's shape. */
  mayMatch(text: string): boolean;
}

/** Where a literal stands in a message, `match` may match there, and then the `conditions` of its rule are tried. */
interface Trigger {
  match: FigurePattern | undefined;
  conditions: FigurePattern[];
}

/** Finds the patterns that may match one event and not its repeat, as they name a figure such as an exit code. */
export class FigureTests {
  private readonly index = new LiteralIndex<Trigger>();
  private readonly withoutLiteral: Trigger[] = [];
  private readonly throwers: (FigurePattern & { literals: RegExp })[] = [];

  constructor(catalogue: Catalogue, compile: PatternCompiler) {
    for (const compiled of catalogue) {
      const figurePatterns = (sources: PatternSource[]): FigurePattern[] =>
        sources
          .filter(({ source }) => namesFigures(source))
          .map((source) => {
            const wider = withAnyFigures(source.source);
            const widerPattern = wider === undefined ? undefined : compile({ ...source, source: wider }, compiled);
            const mayMatch = (text: string): boolean => !widerPattern || !!matchAcrossLines(widerPattern, text);
            return { source, pattern: compile(source, compiled), mayMatch };
          });
      const conditions = figurePatterns([...compiled.requires, ...compiled.unless]);
      for (const each of figurePatterns(compiled.thrownBy)) {
        this.throwers.push({ ...each, literals: anyWithFigures(each.source.literals, "i") });
      }
      if (compiled.match.length === 0) this.add({ match: undefined, conditions }, []);
      for (const source of compiled.match)
        this.add({ match: figurePatterns([source])[0], conditions }, source.literals);
    }
  }

  of(view: EventView): FigureTest[] {
    // Many rules share a pattern, which is tested once.
    const tests = new Map<string, FigureTest>();
    const add = (place: string, { source }: FigurePattern, test: FigureTest): unknown =>
      tests.set(`${place} ${source.ignoreCase} ${source.source}`, test);
    for (const [index, message] of view.messages.entries()) {
      const same = ({ messages }: EventView): Message => messages[index] as Message;
      const triggers = [...this.index.find(withoutFigures(message.text)).keys(), ...this.withoutLiteral];
      for (const { match, conditions } of triggers) {
        if (match && !match.mayMatch(message.text)) continue;
        if (match)
          add(`message ${index}`, match, (repeat) => matchAcrossLines(match.pattern, same(repeat).text)?.start);
        for (const each of conditions.filter(({ mayMatch }) => mayMatch(view.wholeText))) {
          add("event", each, ({ wholeText }) => each.pattern(wholeText)?.start);
        }
      }
      for (const each of this.throwers.filter(({ literals }) => literals.test(view.wholeText))) {
        const places = namesOf(message).flatMap((name, place) => (each.mayMatch(name) ? [place] : []));
        if (places.length === 0) continue;
        add(`thrower ${index}`, each, (repeat) => {
          const names = namesOf(same(repeat));
          return places.filter((place) => each.pattern(names[place] as string)).join(" ");
        });
      }
    }
    return [...tests.values()];
  }

  private add(trigger: Trigger, literals: readonly string[]): void {
    if (!trigger.match && trigger.conditions.length === 0) return;
    if (literals.length === 0) this.withoutLiteral.push(trigger);
    for (const literal of literals) this.index.add(withoutFigures(literal), trigger);
  }
}

/** All that a rule's `thrownBy` may be tried on. */
function namesOf({ exception, frames }: Message): string[] {
  return [exception?.className ?? "", ...frames.map(({ code }) => code), ...frames.map(({ text }) => text)];
}
