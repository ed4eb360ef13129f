// How the bot finds a message of its own again, when Slack did not confirm the post.
import { MINUTE, SECOND } from "../engine/units/time.js";
import { digest } from "../queue/digest.js";
import { type SlackApi, SlackRefusal } from "./api.js";
import type { SlackMessage } from "./blocks/elements.js";

/** A post that Slack may or may not have stored. */
export interface UnconfirmedPost {
  key: string;
  channel: string;
  threadTs?: string;
  at: number;
}

export interface MarkedMessage {
  ts: string;
  hasReplies: boolean;
}

const CLOCK_SKEW_MS = 5 * MINUTE;
const PAGE_SIZE = 200;

/** The mark is a block's id. Slack may drop or refuse a message's metadata, but always gives its blocks back. */
export function marked({ text, blocks }: SlackMessage, key: string): SlackMessage {
  const last = blocks.length - 1;
  return { text, blocks: blocks.map((block, index) => (index === last ? { ...block, block_id: digest(key) } : block)) };
}

/** The messages that have the post's mark. */
export function findMarked(api: SlackApi, post: UnconfirmedPost): Promise<MarkedMessage[]> {
  return search(api, post).catch((error: unknown) => {
    // A reply to a deleted message lands in the channel itself.
    const isThreadGone = error instanceof SlackRefusal && error.code === "thread_not_found";
    return isThreadGone ? search(api, { ...post, threadTs: undefined }) : Promise.reject(error);
  });
}

async function search(api: SlackApi, { key, channel, threadTs, at }: UnconfirmedPost): Promise<MarkedMessage[]> {
  const mark = digest(key);
  const oldest = ((at - CLOCK_SKEW_MS) / SECOND).toFixed(6);
  const found: MarkedMessage[] = [];
  let cursor: string | undefined;
  do {
    const query = { channel, oldest, cursor, limit: PAGE_SIZE };
    const page = await (threadTs
      ? api.call("conversations.replies", (client) => client.conversations.replies({ ...query, ts: threadTs }))
      : api.call("conversations.history", (client) => client.conversations.history(query)));
    for (const { ts, blocks, reply_count } of page.messages ?? []) {
      if (ts && blocks?.some(({ block_id }) => block_id === mark)) found.push({ ts, hasReplies: Boolean(reply_count) });
    }
    cursor = page.response_metadata?.next_cursor;
  } while (cursor);
  return found;
}
