import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";

const EXPIRE_IF_EQUAL = `if redis.call("GET", KEYS[1]) == ARGV[1] then redis.call("PEXPIRE", KEYS[2], ARGV[2]) end`;

/** Sets the expiry of `key` only while `guard` has its value. An expiry of 0 deletes the key. */
export async function expireIfEqual(
  redis: Redis,
  guard: { key: string; value: string },
  key: string,
  ms: number,
): Promise<void> {
  await redis.eval(EXPIRE_IF_EQUAL, 2, guard.key, key, guard.value, ms);
}

/**
 * A right that one holder has at a time, and that lapses by itself. Redis checks the holder of each change, because a
 * command may wait out a long outage and arrive when the claim is another's.
 */
export class Claim {
  /** Undefined while another holds it. */
  static async take(redis: Redis, key: string, lengthMs: number): Promise<Claim | undefined> {
    const token = randomUUID();
    return (await redis.set(key, token, "PX", lengthMs, "NX")) ? new Claim(redis, { key, value: token }) : undefined;
  }

  private constructor(
    private readonly redis: Redis,
    private readonly guard: { key: string; value: string },
  ) {}

  /** From now on. 0 gives it up. */
  holdFor(ms: number): Promise<void> {
    return expireIfEqual(this.redis, this.guard, this.guard.key, ms);
  }

  deleteIfHeld(key: string): Promise<void> {
    return expireIfEqual(this.redis, this.guard, key, 0);
  }
}
