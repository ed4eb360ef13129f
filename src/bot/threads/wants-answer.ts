import { builtModel, classify } from "../classifier/model.js";
import { wordFeatures } from "../classifier/word-features.js";
import { ERROR, LOG } from "./printed-or-typed.js";
import { isOnlyTalk } from "./talk.js";

/** The headings of `examples/`: a failure that someone has now, and all that only speaks of one. */
export const CHANNEL_LABELS = ["wanted", "talk"] as const;

/** The more a message shows of a program's output, the less its words need to ask for an answer. */
const NEEDED = { withLog: 0.3, withError: 0.5, otherwise: 0.7 };

const model = builtModel<(typeof CHANNEL_LABELS)[number]>("channel");

/**
 * Whether the `typedWords` around an error or an id show that it needs an answer. Output with no words does.
 * `mayBeLog` is for words that a team's rule may match, since a team's programs can print anything.
 */
export function wantsAnswer(words: string, mayBeLog = false): boolean {
  if (words === LOG || words === "{id}") return true;
  const hasLog = mayBeLog || words.includes(LOG);
  const needed = hasLog ? NEEDED.withLog : words.includes(ERROR) ? NEEDED.withError : NEEDED.otherwise;
  return !isOnlyTalk(words) && (classify(model(), wordFeatures(words)).get("wanted") ?? 0) >= needed;
}
