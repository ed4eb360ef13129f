import type { Config } from "../../config/config.js";
import type { Language } from "../../engine/knowledge/language.js";
import { CHANNEL_ID } from "../../slack/channels.js";
import type { Paste } from "../../slack/read-message.js";
import type { Bot } from "./bot.js";

interface ChannelSettings {
  language: Language;
  mentionOnly: boolean;
}

/** The config file may name a channel by its id or by its name. Without `name`, only the id counts. */
export function settingsOfChannel({ channels, language }: Config, id: string, name?: string): ChannelSettings {
  const own = channels.find(({ channel }) => channel === id || channel.replace(/^#/, "") === name);
  return { language: own?.language ?? language, mentionOnly: own?.mentionOnly ?? false };
}

/** Asks Slack for the channel's name only where the config file uses names. */
export async function channelSettings({ config, slack }: Bot, id: string): Promise<ChannelSettings> {
  const needsName = id !== "" && config.channels.some(({ channel }) => !CHANNEL_ID.test(channel));
  return settingsOfChannel(config, id, needsName ? (await slack.channels.describe(id))?.name : undefined);
}

/** Whether the operator has asked for silence about such a message, whatever it holds. */
export function isUnwelcome({ ignoreApps }: Config, paste: Paste, { mentionOnly }: ChannelSettings): boolean {
  const names = (paste.appNames ?? []).map((name) => name.toLowerCase());
  const isCalled = paste.isAddressed && !paste.isBareId;
  return !isCalled && (mentionOnly || ignoreApps.some((app) => names.includes(app.toLowerCase())));
}
