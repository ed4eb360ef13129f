import type { App, BlockButtonAction, MessageShortcut } from "@slack/bolt";
import { RUNS } from "../answer/phrases/requests.js";
import { say } from "../answer/say.js";
import { redact } from "../engine/logs/redact.js";
import { digest } from "../queue/digest.js";
import type { Queues } from "../queue/queues.js";
import type { Audience } from "./audience.js";
import { ALERT_ACTIONS } from "./blocks/alerts.js";
import { PICK_RUN } from "./blocks/conversation.js";
import { helpMessage, noticeMessage } from "./blocks/messages.js";
import { ACTIONS } from "./blocks/reply.js";
import { parseCommand } from "./command-text.js";
import { decodeMarkup, messageText } from "./message-text.js";
import { type Identity, type Paste, readMessage, type Surroundings } from "./read-message.js";
import type { Asker, SlackRequests } from "./requests.js";
import { seal } from "./responder.js";

export interface Intake {
  queues: Pick<Queues<SlackRequests>, "add">;
  /** Takes every message that the bot can see. `editTs` is the time of an edit. */
  messages: { take(paste: Paste, editTs?: string): Promise<void> };
  identity: Identity;
  botToken: string;
}

/** Each listener only queues, chatter excepted. If it cannot, it throws, and Slack gets no acknowledgement. */
export function addListeners(app: App, { queues, messages, identity, botToken }: Intake): void {
  const askerOf = (user: string, channel: string, responseUrl: string, threadTs?: string): Asker => ({
    user,
    channel,
    threadTs,
    responseUrl: seal(responseUrl, botToken),
  });

  const take = async (message: unknown, surroundings: Surroundings, editTs?: string): Promise<void> => {
    const paste = readMessage(message, identity, surroundings);
    if (paste) await messages.take(paste, editTs);
  };

  app.event("message", async ({ event, body }) => {
    const { channel, channel_type } = event;
    const audience = audienceOf(body.is_ext_shared_channel, channel_type === "channel");
    const surroundings = { channel, audience, isAddressed: channel_type === "im" };
    if (event.subtype !== "message_changed") return take(event, surroundings);
    // Link previews and new replies change a message too.
    if (messageText({ ...event.message }) === messageText({ ...event.previous_message })) return;
    await take(event.message, surroundings, event.ts);
  });

  // The manifest does not ask for this event. Where an app has it, it has the same key as the message itself.
  app.event("app_mention", ({ event, body }) =>
    take(event, { channel: event.channel, audience: audienceOf(body.is_ext_shared_channel, false), isAddressed: true }),
  );

  app.shortcut<MessageShortcut>({ type: "message_action", callback_id: "diagnose" }, async ({ shortcut, ack }) => {
    const { user, channel, message, response_url, trigger_id } = shortcut;
    const asker = askerOf(user.id, channel.id, response_url, message.thread_ts);
    const paste = readMessage(message, identity, { channel: channel.id, isAddressed: true });
    if (paste) await queues.add("message", digest(trigger_id), { paste, asker });
    else await queues.add("search", digest(trigger_id), { asker, words: "" });
    await ack();
  });

  // Whatever name the command was installed under.
  app.command(/.*/, async ({ command: { text, user_id, channel_id, response_url, trigger_id }, ack }) => {
    const command = parseCommand(redact(decodeMarkup(text ?? "")));
    if (command.kind === "help" || command.kind === "incomplete-id") {
      const message = command.kind === "help" ? helpMessage() : noticeMessage(say(RUNS.incompleteId, "en"));
      return ack({ ...message, response_type: "ephemeral" });
    }
    const { kind, ...details } = command;
    await queues.add(kind === "application" ? "command" : kind, digest(trigger_id, response_url), {
      asker: askerOf(user_id, channel_id, response_url),
      ...details,
    });
    await ack();
  });

  for (const actionId of [...Object.values(ACTIONS), ...Object.values(ALERT_ACTIONS), new RegExp(`^${PICK_RUN}-`)]) {
    app.action<BlockButtonAction>(actionId, async ({ body, action: { action_id, action_ts, value = "" }, ack }) => {
      const asker = askerOf(body.user.id, body.channel?.id ?? "", body.response_url, body.message?.thread_ts);
      const key = digest(body.user.id, action_ts);
      if (action_id.startsWith(PICK_RUN)) await queues.add("command", key, { asker, applicationId: value });
      else await queues.add("click", key, { asker, action: action_id, caseId: value });
      await ack();
    });
  }

  app.event("app_home_opened", async ({ event, body }) => {
    if (event.tab === "home") await queues.add("home", digest(body.event_id), { user: event.user });
  });
}

function audienceOf(isExternal: unknown, isPublic: boolean): Audience | undefined {
  return typeof isExternal === "boolean" ? { isPublic, isExternal } : undefined;
}
