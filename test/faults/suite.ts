import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../src/bot/classifier/seeded-random.js";
import { textOf, World } from "../bot/world.js";
import { IDS, type Message } from "../slack/stand-in/slack-stand-in.js";
import { BotProcess } from "./bot-process.js";
import type { Round, Scene } from "./faults.js";
import { isFollowUpReply, type Request, Traffic } from "./traffic.js";

export interface Plan {
  /** They take turns, again and again, until that many requests are acknowledged and each has had a round. */
  faults: Round[];
  requests: number;
  perSecond: number;
  /** Lets the tasks that wait for a retry run at once, when the faults are over. */
  hurry?: boolean;
}

export interface Result {
  sent: number;
  acknowledged: number;
  /** How many times each fault struck. */
  strikes: number[];
  /** Of the acknowledged requests, those that are words or a click under an earlier reply. */
  followUps: number;
  /** Acknowledged, and answered with the planted cause, or with the next thing to try. */
  right: number;
  /** Acknowledged, and answered with what could not be read and why. */
  toldWhy: string[];
  /** Acknowledged, and with neither. */
  lost: string[];
  /** With more than one parent or reply, acknowledged or not. */
  doubled: string[];
  /** Second copies that Slack stored late, and that the bot then deleted. */
  deleted: number;
  /** Posts of the bot that belong to no request. */
  strays: number;
  crashes: number;
  /** Where something was lost or doubled: a folder with the bots' logs, Redis's files and all that Slack holds. */
  evidence?: string;
}

const SAYS_WHY = /(missing|incomplete)[^"]*: |could not (answer|diagnose) this|I will keep trying/;
const PATIENCE_MS = 15 * 60_000;

/** Two real bots on a real Redis, with the stand-ins for Slack and YARN, and Slack's rate limits on. */
export async function runFaults({ faults, requests: wanted, perSecond, hurry }: Plan): Promise<Result> {
  const world = await World.start();
  const traffic = new Traffic(world);
  const clusters = [{ ...world.cluster.settings, timeoutSeconds: 3 }];
  const env = { ...world.env({ clusters, alerts: { pollSeconds: 1, routes: traffic.routes } }), LOG_LEVEL: "debug" };
  const bots = [new BotProcess(world.folder, env), new BotProcess(world.folder, env)];
  try {
    await Promise.all(bots.map((bot) => bot.start()));
    const scene: Scene = { world, bots, traffic, random: seededRandom(20_140_530) };
    const requests: Request[] = [];
    const strikes = faults.map(() => 0);
    let [refused, rounds] = [0, 0];
    const sendOne = (): void => {
      const request = traffic.send(bots);
      requests.push(request);
      void request.acknowledged.then((isTaken) => isTaken || refused++);
    };
    const needsMore = (): boolean => requests.length - refused < wanted || rounds < faults.length;
    const sender = setInterval(() => needsMore() && sendOne(), 1000 / perSecond);
    try {
      do {
        for (; needsMore(); rounds++) {
          const turn = rounds % faults.length;
          strikes[turn] = (strikes[turn] ?? 0) + ((await faults[turn]?.(scene)) ?? 0);
        }
        await Promise.all(requests.map(({ acknowledged }) => acknowledged));
        await sleep(0);
      } while (needsMore());
    } finally {
      clearInterval(sender);
    }

    const polls = world.cluster.counts.polls;
    await world.slack.waitFor(() => world.cluster.counts.polls >= polls + 2, PATIENCE_MS);
    await (hurry ? world.hurry(PATIENCE_MS) : world.idle(PATIENCE_MS));
    const counts = await account(world, requests);
    const evidence = counts.lost.length + counts.doubled.length > 0 ? keepEvidence(world, bots) : undefined;
    return { ...counts, strikes, crashes: bots.reduce((sum, bot) => sum + bot.crashes, 0), evidence };
  } finally {
    await Promise.all(bots.map((bot) => bot.end()));
    await world.stop();
  }
}

/** Judges by what Slack holds in the end, and by nothing that the bot says of itself. */
async function account(world: World, requests: Request[]): Promise<Omit<Result, "strikes" | "crashes">> {
  const result = { sent: requests.length, acknowledged: 0, followUps: 0, right: 0 };
  const [toldWhy, lost, doubled]: [string[], string[], string[]] = [[], [], []];
  const strays = new Set(world.slack.workspace.messages.filter(({ bot_id }) => bot_id === IDS.bot));
  for (const [index, request] of requests.entries()) {
    const name = `${request.way} ${index}`;
    const parents = request.parents();
    const { owns = (reply: Message) => !isFollowUpReply(reply) } = request;
    const replies = parents.flatMap((parent) => world.thread(parent)).filter(owns);
    for (const message of [...parents, ...replies]) strays.delete(message);
    if (parents.length > 1 || replies.length > 1) doubled.push(name);
    if (!(await request.acknowledged)) continue;
    result.acknowledged++;
    if (request.owns) result.followUps++;
    const [reply] = replies;
    if (reply && request.isRight(reply)) result.right++;
    else (SAYS_WHY.test(textOf(reply)) ? toldWhy : lost).push(`${name}: ${reply?.text}`);
  }
  const deleted = world.slack.calls.filter(
    ({ method, outcome }) => method === "chat.delete" && outcome === "ok",
  ).length;
  return { ...result, toldWhy, lost, doubled, deleted, strays: strays.size };
}

function keepEvidence({ folder, slack: { workspace } }: World, bots: BotProcess[]): string {
  const kept = mkdtempSync(join(tmpdir(), "spark-diagnose-faults-"));
  cpSync(folder, kept, { recursive: true });
  for (const [index, bot] of bots.entries()) writeFileSync(join(kept, `bot-${index}.log`), bot.log.join("\n"));
  const posts = [...workspace.messages, ...workspace.ephemerals];
  writeFileSync(join(kept, "slack.jsonl"), posts.map((post) => JSON.stringify(post)).join("\n"));
  return kept;
}
