import type { Report } from "../../cluster/investigation/report.js";
import type { BotSettings } from "../../config/bot-settings.js";
import type { LimitReached, LogSource } from "../../engine/logs/log-source.js";
import { describeSize, MIB } from "../../engine/units/size.js";
import { describeDuration, SECOND } from "../../engine/units/time.js";

/** The unpacked size and the time that the files of one request may take together. */
export class UploadBudget {
  /** A sentence on what was read, once a limit has ended a scan. */
  whyStopped?: string;
  private readonly timeUp = new AbortController();
  private bytesLeft: number;
  private msLeft: number;
  private clock?: { since: number; timer: NodeJS.Timeout };

  constructor(private readonly limits: Pick<BotSettings["limits"], "unpackedMb" | "readSeconds">) {
    this.bytesLeft = Math.ceil(limits.unpackedMb * MIB);
    this.msLeft = limits.readSeconds * SECOND;
  }

  /** Runs `scan` on a file or on the parts of one log, with what is left of the budget as their limit. */
  async spendOn<Result>(sources: LogSource[], scan: (limited: LogSource[]) => Promise<Result>): Promise<Result> {
    const onReached = (reached: LimitReached): void => {
      this.whyStopped = this.describe(sources.length > 1 ? "the event log" : (sources[0]?.name ?? ""), reached);
    };
    const limit = { unpackedBytes: this.bytesLeft, timeUp: this.timeUp.signal, onReached };
    try {
      return await scan(sources.map((source) => ({ ...source, limit, open: () => this.timed(source) })));
    } finally {
      this.stopClock();
    }
  }

  /** Takes a finished scan's bytes off what is left for the next file. */
  countBytes(bytes: number): void {
    this.bytesLeft = Math.max(0, this.bytesLeft - bytes);
  }

  /** The clock stands still while a chunk is awaited, so that a slow network cuts no log short. */
  private async *timed(source: LogSource): AsyncIterable<Uint8Array> {
    this.stopClock();
    for await (const chunk of source.open()) {
      this.startClock();
      yield chunk;
      this.stopClock();
    }
    // The last chunk may still have a lot to unpack.
    this.startClock();
  }

  private startClock(): void {
    this.clock = { since: performance.now(), timer: setTimeout(() => this.timeUp.abort(), this.msLeft).unref() };
  }

  private stopClock(): void {
    if (!this.clock) return;
    clearTimeout(this.clock.timer);
    this.msLeft = Math.max(0, this.msLeft - (performance.now() - this.clock.since));
    this.clock = undefined;
    if (this.msLeft === 0) this.timeUp.abort();
  }

  private describe(name: string, { limit, bytesRead }: LimitReached): string {
    const { unpackedMb, readSeconds } = this.limits;
    const part = bytesRead > 0 ? `Only the first ${describeSize(bytesRead)}` : "None";
    const rule =
      limit === "bytes"
        ? `may unpack to at most ${describeSize(unpackedMb * MIB)}`
        : `are read for at most ${describeDuration(readSeconds * SECOND)}`;
    return `${part} of ${name} was read, because the files of one request ${rule}.`;
  }
}

/** What to say in place of a report on part of a log, where "I found no failure" would mislead. */
export function noFailureSoFar({ verdict, application, logsPending, notes }: Report): string | undefined {
  if (verdict !== "clean" || application || logsPending) return undefined;
  return ["There is no failure in the part that was read.", ...notes].join(" ");
}
