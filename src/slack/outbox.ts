import type { Logger } from "pino";
import { DAY, MINUTE, SECOND } from "../engine/units/time.js";
import { digest } from "../queue/digest.js";
import type { Queues } from "../queue/queues.js";
import { RetryLater } from "../queue/retry-later.js";
import type { Store } from "../queue/store.js";
import { CALL_TIMEOUT_MS, nothingIfRefused, type SlackApi, SlackInDoubt, SlackRefusal } from "./api.js";
import { literal, paragraph, richText, type SlackMessage } from "./blocks/elements.js";
import { findMarked, marked } from "./marks.js";
import { withPlainFallback } from "./plain-fallback.js";
import type { SlackRequests } from "./requests.js";

export interface Place {
  channel: string;
  threadTs?: string;
  /** How many turns it waits for and takes up. With none it goes at once, as it should when a person is waiting. */
  turns?: number;
}

export interface Sent {
  channel: string;
  ts: string;
  /** A digest of what the message shows. */
  content?: string;
}

/** Written down before a post, and deleted once its result is known. */
interface Intent {
  at: number;
  content: string;
}

const KEEP_MS = 30 * DAY;
/** Slack allows a post a second in each channel, and fifty edits a minute in all. */
const POST_TURN_MS = 1050;
const EDIT_TURN_MS = 1300;
/** A post starts within this time of its claim or not at all, so it has ended when the claim lapses. */
const START_WITHIN_MS = 3 * SECOND;
const CLAIM_MS = START_WITHIN_MS + CALL_TIMEOUT_MS + 2 * SECOND;
/** For a post that Slack reported as failed, but may still be storing. */
const SETTLE_MS = 2 * SECOND;
/** A post that was not found may still be on its way. By this time it is taken to have arrived or been dropped. */
const LATE_COPIES_AFTER_MS = 3 * MINUTE;

const INERT = { parse: "none", unfurl_links: false, unfurl_media: false } as const;

/**
 * Posts each message exactly once. Slack has no idempotency key, so the intent is written down first, the message
 * carries a mark, and a try that finds an intent without a result looks for that mark before it posts again.
 */
export class Outbox {
  constructor(
    private readonly api: SlackApi,
    private readonly store: Store,
    private readonly queues: Pick<Queues<SlackRequests>, "add">,
    private readonly logger: Logger,
    private readonly now: () => number,
  ) {}

  sent(key: string): Promise<Sent | undefined> {
    return this.store.get(`sent:${key}`);
  }

  /** Posts the message that goes by `key`, or edits it where it exists and shows something else. */
  async put(key: string, place: Place, message: SlackMessage): Promise<Sent & { isNew: boolean }> {
    const known = await this.sent(key);
    const sent = known ?? (await this.postOnce(key, place, message));
    if (sent.content !== digest(message)) await this.edit(key, sent, message, place.turns ?? 0);
    return { ...sent, isNew: !known };
  }

  private async postOnce(key: string, place: Place, message: SlackMessage): Promise<Sent> {
    const { api, store } = this;
    const bucket = `chat.postMessage:${place.channel}`;
    if (place.turns) await api.takeTurn(bucket, place.turns * POST_TURN_MS);
    const claimedAt = performance.now();
    const claim = await store.claim(`claim:${key}`, CLAIM_MS);
    if (!claim) throw new RetryLater("An earlier try may still be posting.", SECOND);
    const checkAge = (): void => {
      if (performance.now() - claimedAt > START_WITHIN_MS) throw new RetryLater("The claim is too old.", 1);
    };
    let holdMs = 0;
    try {
      // In this order: an earlier try may store its result, and then delete its intent, between the two.
      const intent = await store.get<Intent>(`intent:${key}`);
      const earlier = (await this.sent(key)) ?? (intent && (await this.findEarlierTry(key, place, intent)));
      if (earlier) return await this.remember(key, earlier);
      checkAge();
      await store.set(`intent:${key}`, { at: this.now(), content: digest(message) }, KEEP_MS);
      const post = (content: SlackMessage): Promise<{ channel?: string; ts?: string }> =>
        api.call(bucket, (client) => {
          checkAge();
          const target = { channel: place.channel, thread_ts: place.threadTs };
          return client.chat.postMessage({ ...target, ...marked(content, key), ...INERT });
        });
      const posting = withPlainFallback(message, post, this.logger);
      const { channel = place.channel, ts = "" } = await posting.catch(async (error) => {
        if (error instanceof SlackInDoubt) holdMs = error.hasTimedOut ? CLAIM_MS : SETTLE_MS;
        else await claim.deleteIfHeld(store.key(`intent:${key}`));
        throw error;
      });
      return await this.remember(key, { channel, ts, content: digest(message) });
    } finally {
      await claim.holdFor(holdMs);
    }
  }

  private async remember(key: string, sent: Sent): Promise<Sent> {
    // In this order on one connection, so that there is never neither.
    await Promise.all([this.store.set(`sent:${key}`, sent, KEEP_MS), this.store.delete(`intent:${key}`)]);
    return sent;
  }

  private async findEarlierTry(key: string, { channel, threadTs }: Place, intent: Intent): Promise<Sent | undefined> {
    const post = { key, channel, threadTs, at: intent.at };
    const found = await findMarked(this.api, post).catch((error: unknown) => {
      nothingIfRefused(error);
      this.logger.warn({ err: error, channel }, "Cannot look for an earlier post, so it may now appear twice");
      return undefined;
    });
    if (found?.[0]) return { channel, ts: found[0].ts, content: intent.content };
    if (found) await this.queues.add("late-copies", digest(key, intent.at), post, LATE_COPIES_AFTER_MS);
    // A slow search takes longer than the claim, and the next try need not search again.
    await this.store.deleteIfEqual(`intent:${key}`, intent);
    return undefined;
  }

  private async edit(key: string, sent: Sent, message: SlackMessage, turns: number): Promise<void> {
    if (turns > 0) await this.api.takeTurn("chat.update", EDIT_TURN_MS);
    const update = ({ text, blocks }: SlackMessage): Promise<unknown> =>
      this.api.call("chat.update", (client) =>
        client.chat.update({ channel: sent.channel, ts: sent.ts, text, blocks: withRichText(blocks), parse: "none" }),
      );
    await withPlainFallback(message, update, this.logger).catch((error: unknown) => {
      if (!(error instanceof SlackRefusal)) throw error;
      this.logger.info({ code: error.code, channel: sent.channel }, "A message can no longer be edited");
    });
    await this.store.set(`sent:${key}`, { ...sent, content: digest(message) }, KEEP_MS);
  }
}

/** Slack refuses an edit that replaces rich text with other blocks alone. */
function withRichText(blocks: SlackMessage["blocks"]): SlackMessage["blocks"] {
  if (blocks.some(({ type }) => type === "rich_text")) return blocks;
  return [...blocks, ...richText(paragraph(literal("Updated.", { italic: true })))];
}
