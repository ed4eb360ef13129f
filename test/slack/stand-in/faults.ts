import { METHODS } from "./method-rules.js";

interface Late {
  lateUntil(): Promise<unknown>;
}

export interface Fault {
  /** A Web API method, `response_url` or `download`. */
  method: string;
  /**
   * `429` and `500` refuse the call, as does `{ error }` with one of Slack's codes. `hang` never answers.
   * `done-then-500` and `done-then-drop` carry the call out and then lose the answer; a download breaks halfway.
   * With `{ lateUntil }` the call gets no answer, and is carried out when that resolves.
   */
  kind?: "429" | "500" | "hang" | "done-then-500" | "done-then-drop" | { error: string } | Late;
  /** How many calls it hits; 1 by default. */
  times?: number;
  /** Hits only every nth call. */
  every?: number;
  retryAfterSeconds?: number;
  /** Runs when the call has arrived, and before it is answered. Without a `kind`, the call then succeeds. */
  onHit?(): void;
}

export class Faults {
  private planned: (Fault & { times: number; seen: number })[] = [];

  add(fault: Fault): void {
    this.planned.push({ times: 1, ...fault, seen: 0 });
  }

  clear(): void {
    this.planned = [];
  }

  take(method: string): Fault | undefined {
    const due = this.planned
      .filter((fault) => fault.method === method && fault.times > 0)
      .filter((fault) => ++fault.seen % (fault.every ?? 1) === 0);
    if (due[0]) due[0].times--;
    due[0]?.onHit?.();
    return due[0];
  }
}

/** Slack allows "short bursts" over one post a second, and names no figure. */
const POST_BURST = 5;

/** Slack's published rates, as token buckets: posts by channel, all else by method. */
export class RateLimits {
  private readonly buckets = new Map<string, { tokens: number; at: number }>();

  /** Seconds until the call would be allowed, or 0, in which case it is counted. */
  secondsToWait(method: string, channel: string | undefined): number {
    const isPost = method === "chat.postMessage";
    const perMinute = METHODS[method]?.perMinute ?? 100;
    const capacity = isPost ? POST_BURST : perMinute;
    const key = isPost ? `${method} ${channel}` : method;
    const now = Date.now();
    const last = this.buckets.get(key) ?? { tokens: capacity, at: now };
    const tokens = Math.min(capacity, last.tokens + ((now - last.at) * perMinute) / 60_000);
    if (tokens < 1) return Math.ceil(((1 - tokens) * 60) / perMinute);
    this.buckets.set(key, { tokens: tokens - 1, at: now });
    return 0;
  }
}
