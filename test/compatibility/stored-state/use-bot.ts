import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { CONTAINER_KILLED, FETCH_FAILED, HEAP, missingModule, RESULT_SIZE } from "../../bot/failures.js";
import { asReleased } from "../../bot/thread.js";
import { notify, textOf, World } from "../../bot/world.js";
import { freePort } from "../../queue/redis-process.js";
import type { Message } from "../../slack/stand-in/slack-stand-in.js";
import type { Product } from "../product.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";

/** What a bot left behind, and how a test finds its way in that. */
export interface StoredState extends Snapshot {
  /** The bot's config file. */
  file: object;
  /** The first message of each thread. */
  threads: Record<string, Pick<Message, "channel" | "ts">>;
  /** Those that `top` listed. */
  fingerprints: string[];
}

export const HELP = "C0HELP";
/** Each job's alerts go to a channel of its own, so that none waits for another's turn to post. */
const JOBS = [
  "streak",
  "incident",
  "muted",
  "unmuted",
  "watched",
  "recovered",
  "late",
  "busy",
  "polled",
  "hooked",
  "missed",
];
export const channelOf = (job: string): string => `C0${job.toUpperCase()}`;

/** With both sizes known, a finding has changes and their cost. */
const SUBMIT = "spark-submit --master yarn --executor-memory 7g --conf spark.executor.memoryOverhead=1g orders.py";
/** Its fix is a switch, which is a change even where the old value is not known. */
const BROADCAST =
  "org.apache.spark.SparkException: java.lang.OutOfMemoryError: Not enough memory to build and broadcast the table to all worker nodes.";
const UNKNOWN = "26/03/01 02:10:07 ERROR ApplicationMaster: acme.LedgerException: the books differ";
const FIRST_PIECE = [
  "26/03/01 02:10:07 ERROR ApplicationMaster: User class threw exception:",
  "org.apache.spark.SparkException: Exception thrown in awaitResult:",
  "\tat org.apache.spark.util.ThreadUtils$.awaitResult(ThreadUtils.scala:301)",
].join("\n");
const SECOND_PIECE = "Caused by: java.lang.ClassNotFoundException: com.example.SecondPiece";

type Threads = Record<string, Message>;

/** Uses every feature of the bot that stores something, and stops it with a request of every kind in its queue. */
export async function useBot(product: Product): Promise<StoredState> {
  const world = await World.start({ rateLimits: false, ackTimeoutMs: 30_000 });
  try {
    for (const name of ["help", ...JOBS]) world.slack.addChannel({ id: channelOf(name), name });
    const routes = JOBS.map((job) => ({ name: `${job}*`, channel: channelOf(job) }));
    const file = { alerts: { routes, incidentJobs: 2, owners: { etl: "U0OWNER" } } };
    const env = { ...world.env(file), ...world.slack.httpEnv(await freePort()), SLACK_APP_TOKEN: "" };
    const bot = await product.serve({ cwd: world.folder, env });
    world.beforeStop.push(bot.stop);

    const [answered, announced] = await Promise.all([openCases(world), raiseAlerts(world)]);
    await world.hurry();
    await world.slack.command({ channel: HELP, text: "top" });
    const fingerprints = textOf(await world.whispered(/LedgerException/)).match(/\b[0-9a-f]{16}\b/g) ?? [];

    const lanes = await openLanes(world);
    await lanes.updates.pause();
    const delayed = await delayRequests(world, lanes);
    await Promise.all(Object.values(lanes).map((lane) => lane.pause()));
    const waiting = await queueRequests(world, bot.url, answered);
    await bot.stop();
    // The pause only kept the bot from its work, and is no part of what it left behind.
    await Promise.all(Object.values(lanes).map((lane) => lane.resume()));

    const all = Object.entries({ ...answered, ...announced, ...delayed, ...waiting });
    const threads = Object.fromEntries(all.map(([name, { channel, ts }]) => [name, { channel, ts }]));
    return { file, threads, fingerprints, ...(await takeSnapshot(world)) };
  } finally {
    await world.stop();
  }
}

async function openCases(world: World): Promise<Threads> {
  const { slack, cluster } = world;
  const say = (text: string, more = {}) => slack.say({ channel: HELP, text, ...more }).message;
  // YARN calls it succeeded, so the poll leaves it alone.
  const { id } = cluster.finish({ name: "asked", finalStatus: "SUCCEEDED", diagnostics: "", log: RESULT_SIZE.log });
  await slack.command({ channel: HELP, text: id });
  const threads = {
    paste: say(`${SUBMIT}\n${HEAP.log}`),
    file: say("", { files: [{ name: "night-run.log", content: CONTAINER_KILLED.log }] }),
    values: say(missingModule("geopy").log),
    symptom: say(FETCH_FAILED.log),
    unknown: say(UNKNOWN),
    oneSwitch: say(BROADCAST),
    problem: say("application_1734500000000_0042"),
    split: say(FIRST_PIECE, { user: "U0SPLIT" }),
    application: await world.posted(HELP, id),
  };
  await Promise.all(Object.values(threads).map((each) => world.reply(each)));
  await slack.click(asReleased(await world.reply(threads.paste)), "helped");
  await slack.click(asReleased(await world.reply(threads.oneSwitch)), "wrong");
  await slack.click(asReleased(await world.reply(threads.file)), "wrong");
  return threads;
}

async function raiseAlerts(world: World): Promise<Threads> {
  const { slack, cluster } = world;
  const announce = async (job: string, name = job) => {
    const parent = await world.posted(channelOf(job), cluster.finish({ name, log: HEAP.log }).id);
    await world.reply(parent);
    return parent;
  };
  const [streak, muted, unmuted, watched, recovered] = await Promise.all(
    ["streak", "muted", "unmuted", "watched", "recovered", "incident"].map((job) => announce(job)),
  );
  cluster.finish({ name: "streak", log: HEAP.log });
  await Promise.all([muted, unmuted].map((parent) => slack.click(parent, "mute")));
  const incident = await announce("incident", "incident-second");
  const third = cluster.finish({ name: "incident-third", log: HEAP.log });
  await world.polled();
  await world.reply(incident, new RegExp(third.id));
  return { streak, muted, unmuted, watched, recovered, incident };
}

async function openLanes(world: World): Promise<Record<string, Queue>> {
  const lanes: Record<string, Queue> = {};
  for (const key of await world.redis.keys("*:queue:slack-*:meta")) {
    const [, prefix, lane] = /^(.*):slack-(\w+):meta$/.exec(key) ?? [];
    const queue = new Queue(`slack-${lane}`, { connection: world.redis, prefix, skipMetasUpdate: true });
    world.beforeStop.push(() => queue.close());
    lanes[lane] = queue;
  }
  return lanes;
}

/** Requests that were begun, and wait for their time. */
async function delayRequests(world: World, lanes: Record<string, Queue>): Promise<Threads> {
  const { slack, cluster } = world;
  const isDelayed = async (lane: string, count: number) => (await lanes[lane].getDelayedCount()) >= count;
  const late = await world.posted(channelOf("late"), cluster.finish({ name: "late" }).id);
  await world.reply(late);
  cluster.finish({ name: "streak", log: HEAP.log });

  const channel = channelOf("busy");
  slack.faults.add({ method: "chat.postMessage", kind: "429", retryAfterSeconds: 90 });
  const busyPaste = slack.say({ channel, text: RESULT_SIZE.log }).message;
  await until(() => isDelayed("pastes", 1));
  const busyFile = slack.say({ channel, files: [{ name: "busy.log", content: HEAP.log }] }).message;
  cluster.finish({ name: "busy", log: CONTAINER_KILLED.log });
  await until(async () => (await isDelayed("logs", 1)) && (await isDelayed("alerts", 1)));

  // Slack stores this reply, but the bot never hears so.
  slack.faults.add({ method: "chat.postMessage", kind: "done-then-drop", onHit: () => void lanes.pastes.pause() });
  const inDoubt = slack.say({ channel: HELP, text: missingModule("doubt").log }).message;
  await world.reply(inDoubt);
  return { late, busyPaste, busyFile, inDoubt };
}

/** Requests that no worker has seen. Each private answer goes to a user of its own. */
async function queueRequests(world: World, botUrl: string, answered: Threads): Promise<Threads> {
  const { slack, cluster } = world;
  const say = async (text: string, more = {}) => {
    const { message, receipt } = slack.say({ channel: HELP, text, ...more });
    await receipt;
    return message;
  };
  const asked = (name: string) =>
    cluster.finish({ name, finalStatus: "SUCCEEDED", diagnostics: "", log: RESULT_SIZE.log }).id;
  const threads = {
    queuedPaste: await say(missingModule("queued").log),
    queuedFile: await say("", { files: [{ name: "queued.log", content: CONTAINER_KILLED.log }] }),
    queuedId: await say(asked("by-message")),
    queuedShortcut: slack.workspace.add({ channel: HELP, user: "U0AUTHOR", text: missingModule("shortcut").log }),
  };
  const ts = (Number(answered.split.ts) + 1).toFixed(6);
  await say(SECOND_PIECE, { user: "U0SPLIT", fields: { ts } });
  await slack.shortcut(threads.queuedShortcut);
  await slack.command({ channel: HELP, text: asked("by-command") });
  await slack.command({ channel: HELP, text: "kryo buffer overflow", user: "U0SEARCH" });
  await slack.command({ channel: HELP, text: "top", user: "U0TOP" });
  await slack.click(await world.reply(answered.file), "full-report", "U0CLICK");
  await slack.openHome("U0HOME");
  await notify(botUrl, { job: "hooked", log: missingModule("hooked").log, id: "run-7" });
  cluster.finish({ name: "polled", log: RESULT_SIZE.log });
  cluster.finish({ name: "recovered", finalStatus: "SUCCEEDED" });
  const enough = cluster.counts.polls + 2;
  await slack.waitFor(() => cluster.counts.polls >= enough);
  return threads;
}

async function until(condition: () => Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + 30_000; !(await condition()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}.`);
  }
}
