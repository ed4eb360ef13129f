import type { Language } from "../../engine/knowledge/language.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import type { Paste } from "../../slack/read-message.js";
import type { Case } from "../cases/cases.js";

/** What a message gets. */
export type Decision =
  | { kind: "silence" }
  | { kind: "refused"; why: string }
  | { kind: "words"; message: SlackMessage }
  | { kind: "case"; case: Omit<Case, "covers"> };

export const SILENCE: Decision = { kind: "silence" };

export interface PasteToRead {
  id: string;
  paste: Paste;
  /** Who wants the answer: the author, or the person who used the shortcut. */
  user: string;
  /** The case as it stood before a further piece or an edit came. */
  earlier?: Case;
  /** The latest case of the message's thread. */
  inThread?: Case;
  language: Language;
  /** Counts the request against its sender's share, and returns the refusal if there is one. Calling it again costs nothing. */
  admit(): Promise<string | undefined>;
  /** Whether a cluster that does not answer is worth another try before the reply says so. */
  mayRetry: boolean;
}
