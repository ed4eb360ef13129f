// Prints the built bot's replies to follow-ups, through the stand-in for Slack.
// Usage: npx tsx test/bot/reply-to/main.ts FILE
// Each line of FILE is { "paste": "…", "text": "…", "mention": true }. `text` may be a list, and `mention` is optional.
// Each line of the output adds "first", the reply to the paste, and "replies", with null where the bot was silent.
import { readFileSync } from "node:fs";
import { BotProcess } from "../../faults/bot-process.js";
import { Thread } from "../thread.js";
import { World } from "../world.js";

const [file] = process.argv.slice(2);
if (!file) throw new Error("Name a file of follow-ups, with one JSON object on each line.");
const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
const world = await World.start({ rateLimits: false });
const bot = new BotProcess(world.folder, world.env({ limits: { requestsPerMinute: 100_000 } }));
try {
  await bot.start();
  for (const line of lines) {
    const { paste, ...followUp } = JSON.parse(line);
    // A private channel of its own, so that no case sees the fix of another.
    const thread = await Thread.start(world, paste, { channel: world.slack.addChannel({ type: "group" }) });
    const replies: (string | null)[] = [];
    for (const text of [followUp.text].flat()) {
      replies.push((await thread.say(text, { mention: followUp.mention })) || null);
    }
    console.log(JSON.stringify({ ...followUp, first: thread.first, replies }));
  }
} finally {
  await bot.end();
  await world.stop();
}
