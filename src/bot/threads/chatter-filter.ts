import { setTimeout as sleep } from "node:timers/promises";
import { createEngine } from "../../engine/create-engine.js";
import type { Engine } from "../../engine/engine.js";
import { textSource, UnreadableLogError } from "../../engine/logs/log-source.js";
import { SECOND } from "../../engine/units/time.js";
import type { Paste } from "../../slack/read-message.js";
import type { Bot } from "../cases/bot.js";
import { isUnwelcome, settingsOfChannel } from "../cases/channel-settings.js";
import { isPrinted, linesOf, typedWords } from "./printed-or-typed.js";
import { reportsFailure, saysOfApplication, showsAnything } from "./signs-of-failure.js";
import { BY_HAND_GAP_SECONDS, joinsStoredPiece, keepPiece, looksSplit, mayBePiece } from "./split-traces.js";
import { wantsAnswer } from "./wants-answer.js";

/** `store` is on the connection that fails at once while Redis is not available. */
type Parts = Pick<Bot, "config" | "store" | "queues" | "logger">;

/** The pauses between looks for the rest of a message. Together they are longer than the longest gap between two pieces. */
const PAUSES_SECONDS = [1, 3, 6, BY_HAND_GAP_SECONDS];

/** Rules out messages that can get no answer, before anything of them is written to Redis. */
export class ChatterFilter {
  private isClosed = false;

  static async create(parts: Parts): Promise<ChatterFilter> {
    // An instance that only receives may not have the team's rules that its workers have.
    const knowsAllRules = parts.config.role !== "receiver";
    // An engine of its own without threads, so that an acknowledgement never waits behind an upload.
    const engine = await createEngine(knowsAllRules ? { knowledgeDir: parts.config.knowledgeDir } : {});
    // Loads the classifiers, so that the first acknowledgement does not wait for them.
    wantsAnswer(typedWords("good morning"));
    return new ChatterFilter(parts, engine, knowsAllRules);
  }

  private constructor(
    private readonly parts: Parts,
    private readonly engine: Engine,
    private readonly knowsAllRules: boolean,
  ) {}

  /** Queues the message unless it is chatter; or later, if it turns out to be a piece of a trace. */
  async take(paste: Paste, editTs?: string): Promise<void> {
    const { config, store, queues } = this.parts;
    if (isUnwelcome(config, paste, settingsOfChannel(config, paste.channel))) return;
    const key = `${paste.channel}-${paste.ts}${editTs ? `-${editTs}` : ""}`;
    const queue = (): Promise<unknown> => Promise.all([keepPiece(store, paste), queues.add("message", key, { paste })]);
    const isWanted =
      (await this.mayBeAnsweredAlone(paste)) ||
      (editTs !== undefined && (await this.isTakenUp(paste.channel, paste.ts))) ||
      (paste.threadTs !== undefined && (await this.isTakenUp(paste.channel, paste.threadTs))) ||
      (await joinsStoredPiece(store, paste));
    if (isWanted) await queue();
    else if (mayBePiece(paste)) void this.awaitOtherPieces(paste, queue);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.engine.close();
  }

  private async mayBeAnsweredAlone(paste: Paste): Promise<boolean> {
    const { text, files, isAddressed, applicationId, threadTs } = paste;
    if (isAddressed || files.length > 0 || (applicationId !== undefined && saysOfApplication(paste))) return true;
    // Any program's trace may go on in a next message that shows it to be Spark's.
    if (looksSplit(paste) || (linesOf(text).some(isPrinted) && wantsAnswer(typedWords(text)))) return true;
    try {
      const scans = [await this.engine.scan(textSource("paste", text))];
      // It may add to an earlier message of the thread that is still in the queue.
      if (threadTs !== undefined && scans.some(showsAnything)) return true;
      return reportsFailure(text, scans, this.engine, this.knowsAllRules ? this.engine.conclude(scans) : undefined);
    } catch (error) {
      // A worker retries any other failure, and reports it.
      return !(error instanceof UnreadableLogError);
    }
  }

  /** Whether a message is queued, has an answer, or has one in its thread. */
  private async isTakenUp(channel: string, ts: string): Promise<boolean> {
    const { queues, store } = this.parts;
    const id = `${channel}-${ts}`;
    // In this order, since an answer is stored before its request leaves the queue.
    if (await queues.holds("message", id)) return true;
    const keys = [`thread:${channel}:${ts}`, `case:${id}`, `case-of:${id}`];
    return (await store.redis.exists(keys.map((name) => store.key(name)))) > 0;
  }

  /** The message waits in memory alone. Redis is asked, since the other piece may reach another receiver. */
  private async awaitOtherPieces(paste: Paste, queue: () => Promise<unknown>): Promise<void> {
    for (const seconds of PAUSES_SECONDS) {
      await sleep(seconds * SECOND, undefined, { ref: false });
      if (this.isClosed) return;
      try {
        if (await joinsStoredPiece(this.parts.store, paste)) return void (await queue());
      } catch (error) {
        this.parts.logger.debug({ err: error }, "Could not look for the other pieces of a message");
      }
    }
  }
}
