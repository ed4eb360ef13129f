import { setTimeout as sleep } from "node:timers/promises";
import type { World } from "../bot/world.js";
import type { Fault } from "../slack/stand-in/faults.js";
import type { BotProcess } from "./bot-process.js";
import type { Traffic } from "./traffic.js";

export interface Scene {
  world: World;
  bots: BotProcess[];
  traffic: Traffic;
  /** Seeded, from 0 to 1. */
  random(): number;
}

/** One round of a fault, after which all is well again. It resolves to how many times the fault struck. */
export type Round = (scene: Scene) => Promise<number>;

const POST = "chat.postMessage";
const LONGEST_AMBUSH_MS = 3000;
const LATE_MS = 60_000;

/** Strikes at the worst moment, if it comes soon: Slack has taken a post, and the bot does not know it yet. */
async function atNextPost({ world }: Scene, strike: () => Promise<unknown>): Promise<void> {
  let struck: Promise<unknown> | undefined;
  const strikeOnce = (): void => {
    struck ??= strike();
  };
  world.slack.faults.add({ method: POST, onHit: strikeOnce });
  await world.slack.waitFor(() => struck !== undefined, LONGEST_AMBUSH_MS).catch(strikeOnce);
  await struck;
}

function slackFaults(...faults: Fault[]): Round {
  return async ({ world: { slack } }) => {
    let hits = 0;
    for (const fault of faults) slack.faults.add({ ...fault, onHit: () => void hits++ });
    await slack.waitFor(() => hits > 0, LONGEST_AMBUSH_MS).catch(() => {});
    await sleep(2000);
    return hits;
  };
}

export const FAULTS: Record<string, Round> = {
  async "bot-killed"(scene) {
    const { bots, random } = scene;
    await atNextPost(scene, () => Promise.all(bots.map((bot) => bot.end())));
    await Promise.all(bots.map((bot) => bot.start()));
    await sleep(random() * 2000);
    const one = bots[Math.floor(random() * bots.length)];
    await one?.end();
    await one?.start();
    await sleep(random() * 2000);
    return bots.length + 1;
  },

  async "redis-restarts"(scene) {
    const { redisProcess } = scene.world;
    await atNextPost(scene, () => redisProcess.kill());
    // Now and then for longer than any lock lasts.
    await sleep(scene.random() < 0.2 ? 16_000 : scene.random() * 2000);
    await redisProcess.restart();
    await sleep(4000);
    return 1;
  },

  async "slack-redelivers"({ traffic: { said }, random }) {
    const fresh = said.slice(-10);
    const again = [...fresh, ...fresh.map(() => said[Math.floor(random() * said.length)])];
    const receipts = await Promise.all(again.map((each) => each?.redeliver()));
    await sleep(300);
    return receipts.filter((receipt) => receipt?.acknowledged).length;
  },

  "slack-429": slackFaults(
    { method: POST, kind: "429", times: 15, every: 3, retryAfterSeconds: 2 },
    { method: "conversations.info", kind: "429" },
    { method: "download", kind: "429" },
  ),

  "slack-500": slackFaults(
    { method: POST, kind: "500" },
    { method: POST, kind: "done-then-500", every: 3 },
    { method: POST, kind: "done-then-drop", every: 5 },
    { method: POST, kind: "hang", every: 150 },
    { method: "conversations.replies", kind: "500", every: 4 },
    { method: "download", kind: "500" },
  ),

  // Long after the call has timed out and the message has been posted again.
  "slack-stores-late": slackFaults({ method: POST, kind: { lateUntil: () => sleep(LATE_MS) } }),

  async "socket-drops"({ world: { slack }, bots, random }) {
    const dropped = slack.connections;
    slack.dropSockets(random() < 0.7 ? "cut" : "refresh");
    await sleep(500);
    await slack.waitFor(() => slack.connections >= bots.length, 120_000);
    await sleep(3000);
    return dropped;
  },

  async "yarn-fails-over"({ world: { cluster }, random }) {
    const wasFirst = cluster.states[0] === "active";
    cluster.states = wasFirst ? ["broken", "standby"] : ["standby", "broken"];
    await sleep(1000 + random() * 4000);
    cluster.states = wasFirst ? ["standby", "active"] : ["active", "standby"];
    await sleep(3000);
    return 1;
  },

  async "yarn-hangs"({ world: { cluster }, random }) {
    cluster.states = ["hanging", "standby"];
    await sleep(3000 + random() * 7000);
    cluster.states = ["active", "standby"];
    await sleep(3000);
    return 1;
  },

  async "download-breaks"(scene) {
    const { cluster } = scene.world;
    const before = cluster.counts.brokenDownloads;
    cluster.breakEvery = scene.random() < 0.3 ? 1 : 2;
    const ofFiles = await slackFaults({ method: "download", kind: "done-then-drop", times: 3 })(scene);
    cluster.breakEvery = Number.POSITIVE_INFINITY;
    return ofFiles + cluster.counts.brokenDownloads - before;
  },
};
