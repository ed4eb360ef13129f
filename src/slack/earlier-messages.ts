import { nothingIfRefused } from "./api.js";
import { type Content, contentOf, type Paste } from "./read-message.js";
import type { Slack } from "./slack.js";

const THREAD_PAGE = 200;
const MOST_LOOKED_AT = 10;

/** What others said just before a message, in its thread or else in its channel; the nearest first. */
export async function messagesBefore(
  { api, identity }: Slack,
  { channel, threadTs, ts: latest }: Paste,
): Promise<(Content & { ts: string })[]> {
  const page = await (threadTs
    ? api.call("conversations.replies", (client) =>
        client.conversations.replies({ channel, ts: threadTs, limit: THREAD_PAGE }),
      )
    : api.call("conversations.history", (client) =>
        client.conversations.history({ channel, latest, limit: MOST_LOOKED_AT }),
      )
  ).catch(nothingIfRefused);
  return (page?.messages ?? [])
    .filter(({ user, bot_id }) => user !== identity.botUserId && (!bot_id || bot_id !== identity.botId))
    .map((message) => ({ ...contentOf(message), ts: message.ts ?? latest }))
    .filter(({ ts }) => ts < latest)
    .sort((a, b) => b.ts.localeCompare(a.ts))
    .filter(({ ts }, nearness) => nearness < MOST_LOOKED_AT || ts === threadTs);
}
