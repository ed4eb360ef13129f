import type { UnconfirmedPost } from "./marks.js";
import type { Paste } from "./read-message.js";

/** Someone who used a command, a shortcut or a button, and the way back to them alone. */
export interface Asker {
  user: string;
  channel: string;
  threadTs?: string;
  /** Sealed, because whoever holds a response URL can post as the bot. */
  responseUrl: string;
}

/** What people ask for in Slack, and what a post leaves to do, as it is queued. */
export interface SlackRequests {
  /** With an `asker`, it came by the shortcut. */
  message: { paste: Paste; asker?: Asker };
  /** `words` are all that was typed. A pick from a list in a thread is answered in that thread. */
  command: { asker: Asker; applicationId: string; compareWith?: string; words?: string };
  search: { asker: Asker; words: string };
  top: { asker: Asker };
  click: { asker: Asker; action: string; caseId: string };
  home: { user: string };
  "late-copies": UnconfirmedPost;
}
