import { type Clause, clausesOf, findCue, hasCue, topicsIn } from "./clauses.js";
import { type Cue, INTENTS, type Intent } from "./phrasebook.js";
import { compilePhrases, findPhrases, longestFirst, type PhraseList, type Span } from "./phrases.js";
import { hasFacts, readFacts, type StatedFacts } from "./stated-facts.js";

/** What a message in words means. */
export interface Meaning {
  /** In the order in which they were said. */
  intents: Intent[];
  /** True where no phrase and no fact was found, so that any intent rests on the classifier alone. */
  isGuess: boolean;
  clauses: Clause[];
  facts: StatedFacts;
  /** The share of its words that were understood or have no topic, from 0 to 1. */
  understood: number;
  /** It reads as a question about Spark, and not about a failure that is under discussion. */
  isGeneralQuestion: boolean;
  /** It has a word that is neither a phrase's nor a common one. */
  hasTopic: boolean;
  /** The words that are neither a phrase's nor common ones. They may name a fix. */
  topics: string[];
  /** The clauses that may say which failure is meant. What follows "it worked" is about the next one. */
  subject: Clause[];
  /** It has a question of which nothing was understood. */
  hasUnreadQuestion: boolean;
  has(cue: Cue): boolean;
}

interface Found extends Span {
  intent: Intent;
}

type Table = { intent: Intent; phrases: PhraseList }[];

const MAX_LENGTH = 2000;
/** In words, from a negation to what it denies. */
const NEGATION_REACH = 3;
export const OUTCOMES: readonly Intent[] = ["worked", "didNotWork"];
/** These may also be asked about Spark in general. */
export const OPEN_QUESTIONS: readonly Intent[] = [
  "why",
  "howToFix",
  "howToApply",
  "showMore",
  "sideEffects",
  "settingMeaning",
  "thanks",
  "lastRun",
];

const PHRASES: Table = INTENTS.map((intent) => ({ intent, phrases: compilePhrases(({ intents }) => intents[intent]) }));
/** They say nothing by themselves, but a negation makes them an outcome: "does not work", "no more errors". */
const DENIABLE: Table = [
  { intent: "worked", phrases: compilePhrases(({ outcomes }) => outcomes.good) },
  { intent: "didNotWork", phrases: compilePhrases(({ outcomes }) => outcomes.bad) },
];

/** By the phrasebooks alone. Under a diagnosis, `understandFollowUp` understands more. */
export function understand(text: string): Meaning {
  const clauses = clausesOf(text.slice(0, MAX_LENGTH));
  const { facts, used } = readFacts(clauses);
  const found = clauses.map((clause) =>
    // "It is 16g already" gives a value to go on from, where "it is set already" only rules a fix out.
    intentsIn(clause).filter(
      ({ intent, start, end }) =>
        intent !== "didNotWork" ||
        facts.values.length === 0 ||
        findCue("already", clause.words.slice(start, end)).length === 0,
    ),
  );
  const isGuess = !hasFacts(facts) && found.flat().length === 0;
  const intents = withLastOutcome(found.flat().map(({ intent }) => intent));

  const unread = (spans: Span[][]): string[] => clauses.flatMap((clause, index) => topicsIn(clause, spans[index]));
  const has = (cue: Cue): boolean => hasCue(cue, ...clauses);
  const hasTopic = unread(found.map((spans) => spans.flatMap(edgesOf))).length > 0;
  const isOpen = !hasFacts(facts) && (isGuess || intents.every((intent) => OPEN_QUESTIONS.includes(intent)));
  const asksInGeneral = has("generalQuestion") && !has("pointsAtCase");
  const total = Math.max(1, clauses.flatMap(({ words }) => words).length);
  const understood = 1 - unread(found.map((spans, index) => [...spans, ...(used[index] ?? [])])).length / total;
  const success = found.findIndex((each) => each.some(({ intent }) => intent === "worked"));
  return {
    intents,
    isGuess,
    clauses,
    facts,
    understood,
    isGeneralQuestion: hasTopic && (has("changeOfTopic") || (isOpen && asksInGeneral)),
    hasTopic,
    topics: unread(found),
    subject: intents.includes("worked") ? clauses.slice(0, success + 1) : clauses,
    hasUnreadQuestion: clauses.some(
      (clause, index) => clause.isQuestion && found[index]?.length === 0 && topicsIn(clause, used[index]).length > 1,
    ),
    has,
  };
}

function intentsIn(clause: Clause): Found[] {
  const search = (each: Table): Found[] =>
    each.flatMap(({ intent, phrases }) =>
      findPhrases(phrases, clause.words, clause.isQuestion).map((span) => ({ ...span, intent })),
    );
  const negations = findCue("negation", clause.words);
  const denied = (found: Found): Found[] => {
    const isCutOff = (negation: Span): boolean =>
      findCue("endOfNegation", clause.words).some(({ start }) => start >= negation.start && start < found.start);
    const negation = negations.find(
      (each) => each.end <= found.start && found.start - each.end <= NEGATION_REACH && !isCutOff(each),
    );
    if (!negation || !OUTCOMES.includes(found.intent)) return [];
    return [{ start: negation.start, end: found.end, intent: found.intent === "worked" ? "didNotWork" : "worked" }];
  };
  const plain = search(PHRASES).flatMap((found) => (found.intent === "worked" ? (denied(found)[0] ?? found) : found));
  return longestFirst([...plain, ...search(DENIABLE).flatMap(denied)]).map((found) => inMood(found, clause));
}

/** An outcome that is only hoped for or asked about has not happened. */
function inMood(found: Found, { words, isQuestion }: Clause): Found {
  if (!OUTCOMES.includes(found.intent)) return found;
  const isSupposed = findCue("supposition", words).some(({ start }) => start <= found.start);
  if (isSupposed && found.intent === "didNotWork") return { ...found, intent: "somethingElse" };
  if (isQuestion && found.intent === "worked") return { ...found, intent: "howSure" };
  return isSupposed ? { ...found, intent: "willTry" } : found;
}

/** "It worked at first, but now it fails again" ends badly. */
function withLastOutcome(intents: Intent[]): Intent[] {
  const last = intents.findLast((intent) => OUTCOMES.includes(intent));
  return [...new Set(intents.filter((intent) => intent === last || !OUTCOMES.includes(intent)))];
}

/** The words in a phrase's gap may be a topic: "what does speculation mean". */
function edgesOf({ start, end }: Span): Span[] {
  return [start, end - 1].map((at) => ({ start: at, end: at + 1 }));
}
