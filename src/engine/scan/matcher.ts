import type { Catalogue, CompiledRule, PatternSource } from "../knowledge/catalogue.js";
import type { Rule } from "../knowledge/rule.js";
import type { Frame, Message } from "../logs/log-event.js";
import { isDataLine } from "../logs/printed-data.js";
import type { EventView } from "./event-view.js";
import { quotesOf } from "./evidence.js";
import { type FigureTest, FigureTests } from "./figure-tests.js";
import { framesBehind, type Thrower, throwerOf } from "./frames.js";
import { LiteralIndex } from "./literal-index.js";
import {
  createPatternCompiler,
  matchAcrossLines,
  type Pattern,
  type PatternCompiler,
  type PatternMatch,
} from "./pattern.js";

/** In a longer message a pattern sees only the text around its literal, which bounds its time. */
const WINDOW_BEFORE = 600;
const WINDOW_AFTER = 2400;
const MAX_CACHED_THROWERS = 5000;
const MAX_ANSWERS = 32;

/** Words that make what follows a piece of advice or a guess, rather than a report. */
const SPEAKS_OF =
  /\b(?:if you (?:see|get|hit|encounter|run into)|to (?:avoid|prevent)|in case of|such as|(?:may|might|can|could|will) (?:cause|lead to|result in|throw|trigger)|risk of)\b[^.:\n]{0,40}(?:[\w$]+\.)*\w*(?:: ?)?$/i;
const JVM_OPTION = /-XX:[+-]?\w*$/;

interface TextMatch extends PatternMatch {
  /** Where another of the rule's wordings matched. */
  alsoAt?: number;
}

export interface RuleHit extends TextMatch {
  compiled: CompiledRule;
  message: Message;
  /** Where `requires` matched, in the event's whole text. */
  required: PatternMatch[];
  thrower?: Thrower;
}

/** The rules that fit an event, with no word of the event itself. */
export interface Recognition {
  rules: Rule[];
  /** Equal where the rules are. */
  key: string;
}

/** For the events of one shape. */
interface Recognitions {
  /** Of the first event, whose answers are not known. */
  first?: Recognition;
  tests?: FigureTest[];
  byAnswers?: Map<string, Recognition>;
}

const recognitionsOf = (): Recognitions => ({});

interface LiveRule {
  compiled: CompiledRule;
  match: Pattern[];
  requires: Pattern[];
  unless: Pattern[];
  thrownBy: Pattern[];
}

interface LivePattern {
  rule: LiveRule;
  pattern: Pattern;
  /** Among the rule's patterns. */
  position: number;
}

/** Finds every rule that fits an event. Only patterns whose literal is in a message are run on it. */
export class Matcher {
  private readonly index = new LiteralIndex<LivePattern>();
  private readonly withoutLiteral: LivePattern[] = [];
  private readonly byThrowerOnly: LiveRule[] = [];
  private readonly throwerCache = new Map<string, LiveRule[]>();

  private figureTests: FigureTests | undefined;

  static async create(catalogue: Catalogue): Promise<Matcher> {
    return new Matcher(catalogue, await createPatternCompiler(catalogue));
  }

  private constructor(
    private readonly catalogue: Catalogue,
    private readonly compile: PatternCompiler,
  ) {
    for (const compiled of catalogue) {
      const live = (patterns: PatternSource[]): Pattern[] => patterns.map((pattern) => compile(pattern, compiled));
      const { match, requires, unless, thrownBy } = compiled;
      const rule = {
        compiled,
        match: live(match),
        requires: live(requires),
        unless: live(unless),
        thrownBy: live(thrownBy),
      };
      if (rule.match.length === 0 && namesThrower(rule)) this.byThrowerOnly.push(rule);
      for (const [position, pattern] of rule.match.entries()) {
        const live = { rule, pattern, position };
        const literals = rule.compiled.match[position]?.literals ?? [];
        if (literals.length === 0) this.withoutLiteral.push(live);
        for (const literal of literals) this.index.add(literal, live);
      }
    }
  }

  /** A repeat is matched again only if its figures may make a difference. */
  recognise(event: EventView): Recognition {
    const known = event.once(recognitionsOf);
    if (!known.first) {
      known.first = recognitionOf(this.match(event));
      return known.first;
    }
    this.figureTests ??= new FigureTests(this.catalogue, this.compile);
    known.tests ??= this.figureTests.of(event);
    if (known.tests.length === 0) return known.first;
    // The tests know nothing of windows, which move with the figures of a pattern's literals.
    if (!event.messages.every(({ text }) => fitsWindow(text))) return recognitionOf(this.match(event));
    known.byAnswers ??= new Map();
    const answers = known.tests.map((test) => test(event)).join();
    const recognition = known.byAnswers.get(answers) ?? recognitionOf(this.match(event));
    if (known.byAnswers.size < MAX_ANSWERS) known.byAnswers.set(answers, recognition);
    return recognition;
  }

  match(event: EventView): RuleHit[] {
    const hits: RuleHit[] = [];
    for (const message of event.messages) {
      const thrower = throwerOf(message);
      const found = this.matchText(message.text);
      const add = (rule: LiveRule, { start, end, groups, alsoAt }: TextMatch, by: Thrower | undefined): void => {
        // The job's code often wraps what a library threw, and is then not the one to blame.
        if (namesThrower(rule) && by?.isUser && message !== event.rootCause) return;
        const required = meetsConditions(rule, event);
        if (required)
          hits.push({ start, end, groups, alsoAt, compiled: rule.compiled, message, required, thrower: by });
      };
      for (const [rule, match] of found) {
        if (!namesThrower(rule) || (thrower && isThrownBy(rule, thrower))) add(rule, match, thrower);
      }
      if (!message.exception) continue;
      const blamed = this.nearestKnownThrower(message, thrower);
      if (!blamed) continue;
      const { offset, className } = message.exception;
      const name = { start: offset, end: offset + className.length, groups: {} };
      for (const rule of this.rulesForThrower(blamed)) add(rule, name, blamed);
    }
    return hits.filter((hit) => !isInPrintedData(hit));
  }

  private nearestKnownThrower(message: Message, thrower: Thrower | undefined): Thrower | undefined {
    const isKnown = (each: Thrower): boolean => this.rulesForThrower(each).length > 0;
    if (thrower && !thrower.isUser && isKnown(thrower)) return thrower;
    const behind = framesBehind(message).map((frame) => ({ frame, isUser: false }));
    // A library's own exception is the library's, even where its frames were cut from the paste.
    const candidates = thrower?.isUser ? [...behind.slice(0, 1).filter(isLibraryClass), thrower] : behind;
    return candidates.find(isKnown);
  }

  private matchText(text: string): Map<LiveRule, TextMatch> {
    const found = new Map<LiveRule, TextMatch>();
    const candidates = this.index.find(text);
    for (const live of this.withoutLiteral) candidates.set(live, []);
    if (candidates.size === 0) return found;
    const inRuleOrder = [...candidates].sort((a, b) => a[0].position - b[0].position);
    for (const [{ rule, pattern }, places] of inRuleOrder) {
      const match = matchNear(pattern, text, places);
      if (!match || isOnlySpokenOf(text, match)) continue;
      const earlier = found.get(rule);
      // A rule's wordings often overlap; the first that read the most values is the best evidence.
      if (!earlier) found.set(rule, match);
      else {
        const [best, other] =
          filledGroups(match).length > filledGroups(earlier).length ? [match, earlier] : [earlier, match];
        const groups = Object.fromEntries([...filledGroups(other), ...filledGroups(best)]);
        found.set(rule, { start: best.start, end: best.end, groups, alsoAt: other.start });
      }
    }
    return found;
  }

  private rulesForThrower(thrower: Thrower): LiveRule[] {
    const key = `${thrower.isUser} ${thrower.frame.code}`;
    if (this.throwerCache.size >= MAX_CACHED_THROWERS) this.throwerCache.clear();
    const rules = this.throwerCache.get(key) ?? this.byThrowerOnly.filter((rule) => isThrownBy(rule, thrower));
    this.throwerCache.set(key, rules);
    return rules;
  }
}

function recognitionOf(hits: readonly RuleHit[]): Recognition {
  const rules = hits.map(({ compiled }) => compiled.rule);
  return { rules, key: rules.map(({ id }) => id).join() };
}

/** Whether the words that a rule matched are in a table's row or a query plan. */
function isInPrintedData({ message, start }: RuleHit): boolean {
  const [quote] = quotesOf(message.lines, start, start + 1);
  return quote !== undefined && isDataLine(quote.line.text);
}

export function filledGroups({ groups }: PatternMatch): [string, string][] {
  return Object.entries(groups).filter((entry): entry is [string, string] => Boolean(entry[1]));
}

function fitsWindow(text: string): boolean {
  return text.length <= WINDOW_BEFORE + WINDOW_AFTER;
}

function matchNear(pattern: Pattern, text: string, places: number[]): PatternMatch | undefined {
  const isShort = fitsWindow(text) || places.length === 0;
  for (const place of isShort ? [0] : places) {
    const from = Math.max(0, place - WINDOW_BEFORE);
    const window = isShort ? text : text.slice(from, place + WINDOW_AFTER);
    const match = matchAcrossLines(pattern, window);
    if (match) return { start: from + match.start, end: from + match.end, groups: match.groups };
  }
  return undefined;
}

function isOnlySpokenOf(text: string, { start }: PatternMatch): boolean {
  const before = text.slice(Math.max(0, start - 100), start);
  return JVM_OPTION.test(before) || SPEAKS_OF.test(before);
}

function isLibraryClass({ frame }: Thrower): boolean {
  return frame.location === "" && !/^(?:javax?|scala|org\.apache\.spark)\./.test(frame.code);
}

function namesThrower({ compiled }: LiveRule): boolean {
  return compiled.thrownByUser || compiled.thrownBy.length > 0;
}

function isThrownBy({ compiled, thrownBy }: LiveRule, { frame, isUser }: Thrower): boolean {
  if (isUser && compiled.thrownByUser) return true;
  return thrownBy.some(
    (pattern, index) => mayMatch(compiled.thrownBy[index], frame) && (pattern(frame.code) ?? pattern(frame.text)),
  );
}

/** Spares compiling the pattern of every library for each new frame. */
function mayMatch(pattern: PatternSource | undefined, { code, text }: Frame): boolean {
  if (!pattern || pattern.ignoreCase || pattern.literals.length === 0) return true;
  return pattern.literals.some((literal) => literal.includes(" ") || code.includes(literal) || text.includes(literal));
}

function meetsConditions({ requires, unless }: LiveRule, event: EventView): PatternMatch[] | undefined {
  const required: PatternMatch[] = [];
  for (const pattern of requires) {
    const match = pattern(event.wholeText);
    if (!match) return undefined;
    required.push(match);
  }
  return unless.some((pattern) => pattern(event.wholeText)) ? undefined : required;
}
