import { detectLanguage } from "../../answer/detect-language.js";
import type { Language } from "../../engine/knowledge/language.js";
import type { Bot } from "../cases/bot.js";
import type { Case } from "../cases/cases.js";
import { channelSettings } from "../cases/channel-settings.js";

/** That of the words, or else of the thread's case, or else the channel's default. */
export async function languageFor(bot: Bot, channel: string, text = "", inThread?: Case): Promise<Language> {
  return detectLanguage(text) ?? inThread?.language ?? (await channelSettings(bot, channel)).language;
}
