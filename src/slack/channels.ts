import { MINUTE } from "../engine/units/time.js";
import type { Store } from "../queue/store.js";
import { nothingIfRefused, type SlackApi } from "./api.js";
import type { Audience } from "./audience.js";

/** Short, because a channel may be shared outside at any time. */
const KEEP_AUDIENCE_MS = MINUTE;
const KEEP_ID_MS = 10 * MINUTE;
export const CHANNEL_ID = /^[CDG][A-Z0-9]+$/;
/** Each is listed by itself, because Slack refuses the whole call where the scope of one is missing. */
export const CHANNEL_TYPES = ["public_channel", "private_channel"];

/** What the bot reads from Slack about its channels. */
export class Channels {
  constructor(
    private readonly api: SlackApi,
    private readonly store: Store,
  ) {}

  /** Undefined where Slack will not say. */
  async describe(channel: string): Promise<Audience | undefined> {
    // The only direct messages that the bot can post in are its own, with one member of the workspace.
    if (channel.startsWith("D")) return { isPublic: false, isExternal: false };
    const known = await this.store.get<Audience>(`audience:${channel}`);
    if (known) return known;
    const answer = await this.api
      .call("conversations.info", (client) => client.conversations.info({ channel }))
      .catch(nothingIfRefused);
    if (!answer?.channel) return undefined;
    const { name, is_private, is_mpim, is_ext_shared, is_pending_ext_shared } = answer.channel;
    const audience = {
      name,
      isPublic: !is_private && !is_mpim,
      isExternal: !!(is_ext_shared || is_pending_ext_shared),
    };
    await this.store.set(`audience:${channel}`, audience, KEEP_AUDIENCE_MS);
    return audience;
  }

  /** Slack posts to a name, but reads only by id. A name that is not among the bot's channels is returned as it is. */
  async idOf(channel: string): Promise<string> {
    if (CHANNEL_ID.test(channel)) return channel;
    const name = channel.replace(/^#/, "").toLowerCase();
    const known = await this.store.get<string>(`channel:${name}`);
    if (known) return known;
    for (const types of CHANNEL_TYPES) {
      const id = await this.findJoined(name, types);
      if (!id) continue;
      await this.store.set(`channel:${name}`, id, KEEP_ID_MS);
      return id;
    }
    return channel;
  }

  private async findJoined(name: string, types: string): Promise<string | undefined> {
    let cursor: string | undefined;
    do {
      const query = { types, exclude_archived: true, limit: 200, cursor };
      const page = await this.api
        .call("users.conversations", (client) => client.users.conversations(query))
        .catch(nothingIfRefused);
      const id = page?.channels?.find((each) => each.name === name)?.id;
      if (id) return id;
      cursor = page?.response_metadata?.next_cursor;
    } while (cursor);
    return undefined;
  }
}
