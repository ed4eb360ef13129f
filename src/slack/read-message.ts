import { z } from "zod";
import { findApplicationIds, parseApplicationId } from "../cluster/yarn/application-id.js";
import { redact } from "../engine/logs/redact.js";
import type { Audience } from "./audience.js";
import { messageText } from "./message-text.js";

export interface SharedFile {
  id: string;
  name: string;
  size?: number;
  /** Absent where Slack must be asked for it. */
  url?: string;
}

export interface Content {
  /** Redacted. */
  text: string;
  /** Before the redaction. */
  length: number;
  files: SharedFile[];
}

/** A message, as far as the bot needs it. */
export interface Paste extends Content {
  channel: string;
  audience?: Audience;
  ts: string;
  threadTs?: string;
  author: string;
  isBot: boolean;
  /** It was meant for the bot, and so always gets an answer. */
  isAddressed: boolean;
  /** It counts as addressed only because it is an application id and nothing else. */
  isBareId?: boolean;
  /** The name and the ids of the app that posted it. */
  appNames?: string[];
  /** It mentions a person, a group or the channel. */
  mentionsOthers?: boolean;
  applicationId?: string;
}

export interface Identity {
  botId?: string;
  botUserId: string;
}

export interface Surroundings {
  channel: string;
  audience?: Audience;
  /** A direct message, or the shortcut. */
  isAddressed: boolean;
}

const MAX_FILES = 10;
const MAX_FILE_NAME = 200;
/** Other subtypes are Slack's own notices, such as that someone has joined. */
const SAID_BY_SOMEONE = [undefined, "bot_message", "file_share", "thread_broadcast", "me_message"];
const NEVER_A_LOG = /^(image|video|audio)\/|pdf|officedocument|msword|ms-excel|vnd\.slack|vnd\.google/;

const optional = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);
const text = optional(z.string());

const fileSchema = z.object({
  id: z.string(),
  name: text,
  mimetype: text,
  size: optional(z.number()),
  is_external: optional(z.boolean()),
  url_private: optional(z.url()),
  url_private_download: optional(z.url()),
});

const messageSchema = z.looseObject({
  ts: z.string().regex(/^\d+\.\d+$/),
  thread_ts: text,
  subtype: text,
  user: text,
  bot_id: text,
  app_id: text,
  username: text,
  bot_profile: optional(z.object({ name: text })),
  text,
  files: optional(z.array(fileSchema)),
});

/** Undefined for the bot's own messages, for Slack's notices, and where there is nothing to read or answer. */
export function readMessage(raw: unknown, self: Identity, surroundings: Surroundings): Paste | undefined {
  const message = messageSchema.safeParse(raw).data;
  if (!message || !SAID_BY_SOMEONE.includes(message.subtype)) return undefined;
  if ((self.botId && message.bot_id === self.botId) || message.user === self.botUserId) return undefined;
  const isCalled = surroundings.isAddressed || new RegExp(`<@${self.botUserId}[>|]`).test(message.text ?? "");
  const content = contentOf(message, isCalled);
  if (!isCalled && !content.text && content.files.length === 0) return undefined;
  const { bot_id, app_id, username, bot_profile } = message;
  // Nobody posts a bare id but to have it looked at.
  const isBareId = !isCalled && !bot_id && parseApplicationId(content.text.replaceAll("`", "")) !== undefined;
  return {
    ...content,
    ...surroundings,
    ts: message.ts,
    threadTs: message.thread_ts === message.ts ? undefined : message.thread_ts,
    author: message.bot_id ?? message.user ?? "unknown",
    isBot: message.bot_id !== undefined,
    isAddressed: isCalled || isBareId,
    ...(isBareId && { isBareId }),
    ...(bot_id && { appNames: [bot_id, app_id, username, bot_profile?.name].filter((name) => name !== undefined) }),
    mentionsOthers: new RegExp(`<(?:@(?!${self.botUserId}[>|])|!(?!date))`).test(message.text ?? ""),
    applicationId: findApplicationIds(content.text)[0],
  };
}

/** Pictures and documents are left alone unless `withAllFiles`, when the answer should say why they are no use. */
export function contentOf(raw: object, withAllFiles = false): Content {
  const typed = messageText({ ...raw });
  const files = (messageSchema.safeParse(raw).data?.files ?? [])
    .filter((file) => withAllFiles || !(file.is_external || NEVER_A_LOG.test(file.mimetype ?? "")))
    .slice(0, MAX_FILES)
    .map(({ id, name, size, is_external, url_private, url_private_download }): SharedFile => {
      const url = is_external ? undefined : (url_private_download ?? url_private);
      // A query could only hold a token.
      return { id, name: redact(name || "the file").slice(0, MAX_FILE_NAME), size, url: url?.split("?")[0] };
    });
  return { text: redact(typed), length: typed.length, files };
}
