import type { Store } from "../../queue/store.js";
import { KEEP_CASE_MS } from "./cases.js";

/** A mute, as the Home tab of the person who set it lists it. */
interface OwnMute {
  name: string;
  channel: string;
  until: number;
  url?: string;
  /** The record that keeps the job muted. Anyone may have ended it since. */
  record: string;
}

export function noteMute(store: Store, user: string, mute: OwnMute, keepMs: number): Promise<void> {
  return store.setField(`mutes-of:${user}`, mute.record, mute, Math.max(keepMs, KEEP_CASE_MS));
}

/** Those that still hold, the first to end first. */
export async function mutesOf(store: Store, user: string, now: number): Promise<OwnMute[]> {
  const mutes = (await store.fields<OwnMute>(`mutes-of:${user}`)).filter(({ until }) => until > now);
  const holds = await store.getMany(mutes.map(({ record }) => record));
  return mutes.filter((_, index) => holds[index] !== undefined).sort((a, b) => a.until - b.until);
}
