import { BY_RULE, builtModel, classify } from "../classifier/model.js";
import { sequences, wordFeatures } from "../classifier/word-features.js";
import { INTENTS, type Intent } from "./phrasebook.js";
import { hasFacts, type StatedFacts, soleValue, soleVersion } from "./stated-facts.js";
import { type Meaning, OPEN_QUESTIONS, OUTCOMES, understand } from "./understand.js";

/** The headings of `examples/`. `other` is all that the bot has no answer to. */
export const FOLLOW_UP_LABELS = [...INTENTS, "hasValue", "version", "other"] as const;
type Label = (typeof FOLLOW_UP_LABELS)[number];
type Chances = Map<Label, number>;

export interface FollowUpMeaning extends Meaning {
  /** The probability of its likeliest intent or fact. */
  certainty: number;
}

/** The probability that an intent needs: with a phrase for it, as the likeliest of all, and beside another. */
const NEEDED = { withPhrase: 0.15, likeliest: 0.3, further: 0.7 };
/** A wrong outcome drops a good fix or stores a false one. */
const NEEDED_FOR_OUTCOME = 0.45;
/** The next advice is computed from it. */
const NEEDED_FOR_VALUE = 0.8;
const MORE_LIKELY_THAN_NOT = 0.5;
/** These have few examples, and a wrong guess would leave the case. */
const LEFT_TO_PHRASES: readonly Intent[] = [
  "inEnglish",
  "inChinese",
  "otherVersion",
  "lastRun",
  "myRuns",
  "recentRuns",
];
const MOSTLY_UNDERSTOOD = 0.8;

const model = builtModel<Label>("follow-ups");

/** Words under a diagnosis. A classifier weighs what the phrasebooks found together with all the other words. */
export function understandFollowUp(text: string, meaning: Meaning = understand(text)): FollowUpMeaning {
  const chances = classify(model(), followUpFeatures(text, meaning));
  // Where phrases cover every word, nothing is left that could change their sense.
  const isExact = meaning.intents.length > 0 && meaning.understood === 1 && !isOpposite(meaning.intents, chances);
  const intents = isExact ? meaning.intents : chooseIntents(meaning.intents, chances);
  const facts = settleFacts(meaning, intents, chances);
  const likelihoods = [...intents, ...factLabels(facts)].map((label) => chances.get(label) ?? 1);
  const isAboutCase = intents.some(
    (each) => !OPEN_QUESTIONS.includes(each) && (chances.get(each) ?? 0) >= MORE_LIKELY_THAN_NOT,
  );
  return {
    ...meaning,
    intents,
    facts,
    certainty: isExact ? 1 : Math.max(0, ...likelihoods),
    isGeneralQuestion: meaning.isGeneralQuestion && (meaning.has("changeOfTopic") || !isAboutCase),
    hasUnreadQuestion: meaning.hasUnreadQuestion && !meaning.isGuess,
  };
}

export function followUpFeatures(text: string, meaning: Meaning = understand(text)): string[] {
  const { intents, facts, clauses, understood } = meaning;
  const found = [...intents, ...factLabels(facts)];
  const signs = {
    nothing: found.length === 0,
    question: clauses.some(({ isQuestion }) => isQuestion),
    named: facts.named.length > 0,
    unclear: facts.unclear !== undefined,
    supposed: facts.supposed !== undefined,
  };
  const byRule = [
    ...found,
    ...(understood > MOSTLY_UNDERSTOOD ? found.map((label) => `mostly ${label}`) : []),
    ...Object.entries(signs).flatMap(([name, holds]) => (holds ? name : [])),
  ];
  // The clauses have slang and typos corrected.
  const corrected = clauses.flatMap(({ words }) => sequences(words, 2));
  return [...wordFeatures(text), ...corrected, ...byRule.map((name) => BY_RULE + name)];
}

function factLabels(facts: StatedFacts): Label[] {
  return [
    ...(facts.values.some(({ is }) => is === "current") ? (["hasValue"] as const) : []),
    ...(hasFacts({ ...facts, values: [] }) ? (["version"] as const) : []),
  ];
}

/** Phrases can put a negation in the wrong place, and so turn a failure into a success. */
function isOpposite(byPhrase: Intent[], chances: Chances): boolean {
  const [failed = 0, worked = 0] = [chances.get("didNotWork"), chances.get("worked")];
  return byPhrase.includes("worked") && worked < NEEDED.withPhrase && failed >= NEEDED.further;
}

/** Those of the phrases first, in the order in which they were said. */
function chooseIntents(byPhrase: Intent[], chances: Chances): Intent[] {
  const [likeliest] = chances.keys();
  const chanceOf = (intent: Intent): number =>
    LEFT_TO_PHRASES.includes(intent) ? Number(byPhrase.includes(intent)) : (chances.get(intent) ?? 0);
  const neededFor = (intent: Intent): number => {
    if (byPhrase.includes(intent)) return NEEDED.withPhrase;
    if (intent !== likeliest) return NEEDED.further;
    return OUTCOMES.includes(intent) ? NEEDED_FOR_OUTCOME : NEEDED.likeliest;
  };
  const chosen = [...new Set([...byPhrase, ...INTENTS])].filter((intent) => chanceOf(intent) >= neededFor(intent));
  const [outcome] = chosen.filter((intent) => OUTCOMES.includes(intent)).sort((a, b) => chanceOf(b) - chanceOf(a));
  return chosen.filter((intent) => intent === outcome || !OUTCOMES.includes(intent));
}

/** Takes a number that no phrase explained, where the message as a whole says what it is. */
function settleFacts({ facts, clauses }: Meaning, intents: Intent[], chances: Chances): StatedFacts {
  const says = (label: Label): boolean => (chances.get(label) ?? 0) >= MORE_LIKELY_THAN_NOT;
  if (facts.values.length > 0) {
    const isAskedAbout = !says("hasValue") && (says("settingMeaning") || says("sideEffects"));
    return isAskedAbout ? { ...facts, values: [], supposed: facts.values[0]?.value } : facts;
  }
  if (says("version") && !hasFacts(facts)) return { ...facts, sparkVersion: soleVersion(clauses) };
  const isCeiling = intents.includes("cannotRaise") && !says("hasValue");
  const isValue =
    (chances.get("hasValue") ?? 0) >= NEEDED_FOR_VALUE ||
    (facts.unclear !== undefined && (isCeiling || intents.includes("worked")));
  const value = isValue ? soleValue(clauses, facts, isCeiling) : undefined;
  return value ? { ...facts, values: [value], unclear: undefined } : facts;
}
