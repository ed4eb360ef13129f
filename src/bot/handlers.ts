import { deleteLateCopies } from "../slack/late-copies.js";
import { alertHandler } from "./alerts/announce.js";
import { groupUpdateHandler } from "./alerts/groups.js";
import { recoveryHandler } from "./alerts/recovery.js";
import { clickHandler } from "./answer-click.js";
import type { Bot } from "./cases/bot.js";
import type { Handlers } from "./cases/requests.js";
import { followUpHandler } from "./follow-up.js";
import { commandHandler, homeHandler, searchHandler, topHandler } from "./threads/answer-command.js";
import { messageHandler } from "./threads/answer-message.js";

export function slackHandlers(bot: Bot): Required<Omit<Handlers, "page">> {
  return {
    message: messageHandler(bot),
    command: commandHandler(bot),
    search: searchHandler(bot),
    top: topHandler(bot),
    click: clickHandler(bot),
    home: homeHandler(bot),
    alert: alertHandler(bot),
    "follow-up": followUpHandler(bot),
    "group-update": groupUpdateHandler(bot),
    recovery: recoveryHandler(bot),
    "late-copies": { handle: ({ request }) => deleteLateCopies(bot, request) },
  };
}
