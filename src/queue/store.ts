import { setTimeout as sleep } from "node:timers/promises";
import type { ChainableCommander, Redis } from "ioredis";
import { SECOND } from "../engine/units/time.js";
import { Claim, expireIfEqual } from "./claim.js";
import { RetryLater } from "./retry-later.js";

/** Begins every key. The version covers the format of every value below it. */
export const KEY_PREFIX = "spark-diagnose:v1";

const LEASE_MS = 10 * SECOND;
const LOCK_POLL_MS = 20;
const LOCK_PATIENCE_MS = 2 * SECOND;

/** Redis as the bot uses it: versioned keys, JSON values, and no write without an expiry. */
export class Store {
  constructor(readonly redis: Redis) {}

  key(name: string): string {
    return `${KEY_PREFIX}:${name}`;
  }

  async get<Value>(name: string): Promise<Value | undefined> {
    const json = await this.redis.get(this.key(name));
    return json === null ? undefined : JSON.parse(json);
  }

  async getMany<Value>(names: string[]): Promise<(Value | undefined)[]> {
    const values = names.length > 0 ? await this.redis.mget(names.map((name) => this.key(name))) : [];
    return values.map((json) => (json === null ? undefined : JSON.parse(json)));
  }

  async set(name: string, value: unknown, keepMs: number): Promise<void> {
    await this.redis.set(this.key(name), JSON.stringify(value), "PX", Math.ceil(keepMs));
  }

  /** All or nothing. */
  async setTogether(values: Record<string, unknown>, keepMs: number): Promise<void> {
    const entries = Object.entries(values);
    await this.change(entries[0]?.[0] ?? "", keepMs, (batch) =>
      entries.reduce((all, [name, value]) => all.set(this.key(name), JSON.stringify(value), "PX", keepMs), batch),
    );
  }

  /** False where the key was there already. */
  async setIfAbsent(name: string, value: unknown, keepMs: number): Promise<boolean> {
    return (await this.redis.set(this.key(name), JSON.stringify(value), "PX", Math.ceil(keepMs), "NX")) !== null;
  }

  async delete(name: string): Promise<void> {
    await this.redis.del(this.key(name));
  }

  /** Leaves a value that has changed since it was read. */
  async deleteIfEqual(name: string, value: unknown): Promise<void> {
    const key = this.key(name);
    await expireIfEqual(this.redis, { key, value: JSON.stringify(value) }, key, 0);
  }

  async fields<Value>(name: string): Promise<Value[]> {
    return (await this.redis.hvals(this.key(name))).map((json) => JSON.parse(json));
  }

  async setField(name: string, field: string, value: unknown, keepMs: number): Promise<void> {
    await this.change(name, keepMs, (batch, key) => batch.hset(key, field, JSON.stringify(value)));
  }

  /** Runs commands on one key and renews its expiry, all or nothing. Resolves to their results. */
  async change(
    name: string,
    keepMs: number,
    commands: (batch: ChainableCommander, key: string) => ChainableCommander,
  ): Promise<unknown[]> {
    const key = this.key(name);
    try {
      const results = await commands(this.redis.multi(), key).pexpire(key, Math.ceil(keepMs)).exec();
      return (results ?? []).map(([error, result]) => {
        if (error) throw error;
        return result;
      });
    } catch (error) {
      if (!isDiscardedBySwitchover(error as Error)) throw error;
      return this.change(name, keepMs, commands);
    }
  }

  /** Undefined while another holds it. */
  claim(name: string, lengthMs: number): Promise<Claim | undefined> {
    return Claim.take(this.redis, this.key(name), lengthMs);
  }

  /** Does the work unless another holds the lock, and says which. The lock of a process that died lapses. */
  async ifUnlocked(name: string, work: () => Promise<void>): Promise<boolean> {
    const lease = await this.claim(`lock:${name}`, LEASE_MS);
    if (!lease) return false;
    // With Redis away the lease lapses by itself, and the work fails on its own next command.
    const holdFor = (ms: number): Promise<void> => lease.holdFor(ms).catch(() => {});
    const renewal = setInterval(holdFor, LEASE_MS / 4, LEASE_MS);
    try {
      await work();
      return true;
    } finally {
      clearInterval(renewal);
      await holdFor(0);
    }
  }

  /** Waits briefly for the lock, and past that gives the worker back with `RetryLater`. */
  async locked<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    let result: Result | undefined;
    const keepResult = async (): Promise<void> => {
      result = await work();
    };
    for (const deadline = Date.now() + LOCK_PATIENCE_MS; !(await this.ifUnlocked(name, keepResult)); ) {
      if (Date.now() > deadline) throw new RetryLater(`Another task holds the lock on ${name}.`, SECOND);
      await sleep(LOCK_POLL_MS);
    }
    return result as Result;
  }
}

/** Redis ran none of the transaction, because it became a replica, and the connection is on its way to the primary. */
function isDiscardedBySwitchover({ message, previousErrors = [] }: Error & { previousErrors?: Error[] }): boolean {
  // ioredis aborts the refused commands of a transaction when it reconnects.
  const hasReconnected = previousErrors.some(({ name }) => name === "AbortError");
  return message.startsWith("EXECABORT") && (hasReconnected || message.includes("READONLY"));
}
