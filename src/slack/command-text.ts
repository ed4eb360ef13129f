import { findEmrStep } from "../cluster/storage/emr-target.js";
import { findApplicationIds } from "../cluster/yarn/application-id.js";
import type { SlackMessage } from "./blocks/elements.js";
import { helpMessage, noticeMessage } from "./blocks/messages.js";

export type Command =
  | { kind: "application"; applicationId: string }
  | { kind: "search"; words: string }
  | { kind: "top" }
  /** It needs no work, so it goes out with the acknowledgement. */
  | { kind: "answer"; message: SlackMessage };

const MAX_WORDS_LENGTH = 1000;
const MEANT_AS_ID = /^(?:(?:application|appattempt|container|app)[_-]\S*|https?:\/\/\S+|\d+(?:_\d+)?)$/i;

/** What someone means by the text after `/spark-diagnose`. */
export function parseCommand(text: string): Command {
  const words = text.replaceAll("`", "").trim();
  const [applicationId = findEmrStep(words)] = findApplicationIds(words);
  if (applicationId) return { kind: "application", applicationId };
  if (/^(help|\?)?$/i.test(words)) return { kind: "answer", message: helpMessage() };
  if (/^top$/i.test(words)) return { kind: "top" };
  if (!MEANT_AS_ID.test(words)) return { kind: "search", words: words.slice(0, MAX_WORDS_LENGTH) };
  const advice =
    "That is not a complete application id. An id looks like `application_1734500000000_0042`; spark-submit prints it, and YARN's page lists it. A tracking URL or a container id works too.";
  return { kind: "answer", message: noticeMessage(advice) };
}
