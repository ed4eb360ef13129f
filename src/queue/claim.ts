import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";

/** An expiry of 0 deletes the key. */
const EXPIRE_IF_HELD = `if redis.call("GET", KEYS[1]) == ARGV[1] then redis.call("PEXPIRE", KEYS[2], ARGV[2]) end`;

/**
 * A right that one holder has at a time, and that lapses by itself. Redis checks the holder of each change, because a
 * command may wait out a long outage and arrive when the claim is another's.
 */
export class Claim {
  /** Undefined while another holds it. */
  static async take(redis: Redis, key: string, lengthMs: number): Promise<Claim | undefined> {
    const token = randomUUID();
    return (await redis.set(key, token, "PX", lengthMs, "NX")) ? new Claim(redis, key, token) : undefined;
  }

  private constructor(
    private readonly redis: Redis,
    private readonly key: string,
    private readonly token: string,
  ) {}

  /** From now on. 0 gives it up. */
  holdFor(ms: number): Promise<void> {
    return this.expireIfHeld(this.key, ms);
  }

  deleteIfHeld(key: string): Promise<void> {
    return this.expireIfHeld(key, 0);
  }

  private async expireIfHeld(key: string, ms: number): Promise<void> {
    await this.redis.eval(EXPIRE_IF_HELD, 2, this.key, key, this.token, ms);
  }
}
