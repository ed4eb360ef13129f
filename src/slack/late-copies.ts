import { HOUR, MINUTE } from "../engine/units/time.js";
import { RetryLater } from "../queue/retry-later.js";
import { nothingIfRefused } from "./api.js";
import { findMarked, type UnconfirmedPost } from "./marks.js";
import type { Slack, SlackParts } from "./slack.js";

/** A message that is not posted by then was refused or given up. */
const PATIENCE_MS = HOUR;

/** Slack may store a post long after the call has timed out, when the message has been posted again. */
export async function deleteLateCopies(
  { slack: { api, outbox }, logger, now }: { slack: Slack } & Pick<SlackParts, "logger" | "now">,
  post: UnconfirmedPost,
): Promise<void> {
  const { key, channel, at } = post;
  const kept = await outbox.sent(key);
  if (!kept && now() - at < PATIENCE_MS) throw new RetryLater("The message is not posted yet.", MINUTE);
  if (!kept) return;
  const found = (await findMarked(api, post).catch(nothingIfRefused)) ?? [];
  // What people wrote under a copy must keep its place.
  for (const { ts } of found.filter((each) => each.ts !== kept.ts && !each.hasReplies)) {
    const deleted = await api
      .call("chat.delete", (client) => client.chat.delete({ channel, ts }))
      .catch(nothingIfRefused);
    logger.warn({ channel, ts, isDeleted: deleted !== undefined }, "Slack stored a second copy of a message late");
  }
}
