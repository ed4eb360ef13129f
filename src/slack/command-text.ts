import { findApplicationIds } from "../cluster/yarn/application-id.js";

export type Command =
  | { kind: "application"; applicationId: string; compareWith?: string; words: string }
  | { kind: "search"; words: string }
  | { kind: "top" }
  /** These two need no work, so their answer goes out with the acknowledgement. */
  | { kind: "help" }
  | { kind: "incomplete-id" };

const MAX_WORDS_LENGTH = 1000;
const MEANT_AS_ID =
  /^(?:(?:application|appattempt|container|app)[_-](?:\d{0,13}(?:_\S*)?|e\d\S*)|https?:\/\/\S+|\d+(?:_\d+)?)$/i;

/** What someone means by the text after `/spark-diagnose`. */
export function parseCommand(text: string): Command {
  const words = text.replaceAll("`", "").trim().slice(0, MAX_WORDS_LENGTH);
  const [applicationId, compareWith] = findApplicationIds(text);
  if (applicationId) return { kind: "application", applicationId, compareWith, words };
  if (/^(help|\?)?$/i.test(words)) return { kind: "help" };
  if (/^top$/i.test(words)) return { kind: "top" };
  return MEANT_AS_ID.test(words) ? { kind: "incomplete-id" } : { kind: "search", words };
}
