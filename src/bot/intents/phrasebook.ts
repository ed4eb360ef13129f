/** What people mean by their words. Where two phrases of one length match, the intent that is listed first wins. */
export const INTENTS = [
  /** It asks for an action, or for knowledge, that the bot does not have. */
  "cannotDo",
  /** How the failures of one log stand to each other. */
  "relation",
  /** Another job has the same failure. */
  "otherJob",
  "sameAsBefore",
  "whatChanged",
  "newError",
  "otherError",
  "errorAbove",
  "cannotChangeCode",
  "cannotRaise",
  "wrongCause",
  "willTry",
  "didNotWork",
  "worked",
  "somethingElse",
  "handOver",
  "howSure",
  "sideEffects",
  "settingMeaning",
  "howToApply",
  "howToFix",
  "showMore",
  "why",
  /** The advice may not suit their Spark, whose version they do not name. */
  "otherVersion",
  "inEnglish",
  "inChinese",
  "myRuns",
  "recentRuns",
  "lastRun",
  "help",
  "beQuiet",
  "thanks",
] as const;

export type Intent = (typeof INTENTS)[number];

/** Phrases that change how the words around them are read. */
export type Cue =
  | "negation"
  /** A negation before it does not reach past it: "I do not see why it failed". */
  | "endOfNegation"
  /** What follows has not happened. */
  | "supposition"
  | "question"
  /** A question that may be about Spark in general. */
  | "generalQuestion"
  /** The question is about what the thread already shows. */
  | "pointsAtCase"
  | "changeOfTopic"
  /** It asks how a job's run went. */
  | "asksAboutRun"
  | "slowness"
  /** The run is the speaker's own. */
  | "own"
  /** It speaks to a person. */
  | "toColleague"
  /** A number near it is the most that is allowed. */
  | "ceiling"
  /** A ceiling near it is YARN's. */
  | "container"
  /** A number near it is no setting's value. */
  | "otherQuantity"
  /** The number in it is a setting's present value. */
  | "ownValue"
  /** A value near it is a fact, even in a question. */
  | "already"
  /** These two say on which side an error came. */
  | "onDriver"
  | "onExecutor"
  /** These three choose among the failures of one log. */
  | "firstOne"
  | "secondOne"
  | "otherOne"
  | "version"
  /** A version after it is not Spark's. */
  | "otherProduct"
  | "on"
  | "off";

/**
 * One language's words. Phrases are separated by line breaks or commas, and are matched without the `fillers`.
 * In a phrase, `(a|b)` is a choice, `[a|b]` is an optional one, `{name}` is one of `groups`, `~` is up to four words,
 * `#` is a number, and `^` and `$` are the edges of a clause. With `?` in front it only matches in a question.
 * Each Chinese character counts as a word.
 */
export interface Phrasebook {
  /** From a standard spelling to its contractions, slang and emoji. */
  spellings: Record<string, string>;
  /** Words that never change the intent. */
  fillers: string;
  /** Words that begin a new clause. */
  conjunctions: string;
  /** Common words with no topic of their own. They are never corrected as typos. */
  plainWords: string;
  groups: Record<string, string>;
  cues: Record<Cue, string>;
  intents: Record<Intent, string>;
  /** Words that only report an outcome after a negation, and then the opposite one. */
  outcomes: { good: string; bad: string };
  /** From the settings that a name may stand for, separated by spaces, to the names. */
  settings: Record<string, string>;
}
