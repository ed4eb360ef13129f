import { expect } from "vitest";
import type { Diagnostics } from "../../src/bot/cases/bot.js";
import { countingCrashes } from "../../src/queue/crash-count.js";
import { Store } from "../../src/queue/store.js";
import { freePort } from "../queue/redis-process.js";
import type { Fault } from "../slack/stand-in/faults.js";
import { HEAP, missingModule } from "./failures.js";
import { setUp, startTestBot, test } from "./test-bot.js";
import { notify, textOf, type World } from "./world.js";

/** Gives the queued message a history. After a crash a try never ends, and after an outage of Redis it does. */
async function stall(world: World, times: number, cause: "crash" | "outage") {
  const [key = ""] = await world.redis.keys("*:slack-pastes:message-*[0-9]");
  // BullMQ's count of the times that the job lost its lock. The first try keeps no record.
  await world.redis.hset(key, "stc", times);
  for (let stalledCounter = 1; stalledCounter < times; stalledCounter++) {
    const job = { id: key.split(":").at(-1), stalledCounter };
    if (cause === "outage") await countingCrashes(new Store(world.redis), job, async () => {});
    else await new Promise((begun) => countingCrashes(new Store(world.redis), job, () => new Promise(begun)));
  }
}

test("a paste, a command and an alert each end in one reply, whatever Slack does to the post", async ({ world }) => {
  const { bot, slack, cluster } = await setUp(world, { env: { ALERT_CHANNEL: "#spark-alerts" } });
  const { id } = cluster.finish({ finalStatus: "SUCCEEDED", log: HEAP.log });
  const kinds: Fault["kind"][] = ["429", "500", "done-then-500", "done-then-drop", { error: "fatal_error" }];
  // The faults hit in turn, so that parents and replies both meet each of them.
  for (const kind of [...kinds, ...kinds, ...kinds]) slack.faults.add({ method: "chat.postMessage", kind });
  const pastes = kinds.map(() => slack.say({ channel: slack.addChannel(), text: HEAP.log }).message);
  const commands = kinds.map(() => slack.addChannel());
  await Promise.all(commands.map((channel) => slack.command({ channel, text: id })));
  await world.hurry();
  slack.faults.add({ method: "chat.postMessage", kind: "done-then-drop", times: 2 });
  await notify(bot.url, { log: HEAP.log });
  await world.idle();

  const parents = [...pastes, ...[...commands, world.alertChannel].flatMap((channel) => slack.botMessages(channel))];
  expect(parents.map((parent) => world.thread(parent).map(textOf))).toEqual(
    Array(11).fill([expect.stringMatching(HEAP.shows)]),
  );
  expect(slack.calls.filter(({ fault }) => fault)).toHaveLength(17);
});

test("a post whose receipt was lost is found behind pages of later messages", async ({ world }) => {
  const { bot, slack } = await setUp(world);
  const channel = world.alertChannel;
  const chatter = () => Array.from({ length: 450 }, () => slack.workspace.add({ channel, text: "hello" }));
  slack.faults.add({ method: "chat.postMessage", kind: "done-then-500", onHit: () => void setImmediate(chatter) });
  await notify(bot.url, { log: HEAP.log });
  await world.idle();
  expect(slack.botMessages(channel).map((parent) => world.thread(parent).length)).toEqual([1]);
  expect(slack.calls.filter(({ method }) => method === "conversations.history")).toHaveLength(3);
});

test("a post that Slack stores after it was sent again is deleted, unless someone has replied to it", async ({
  world,
  expect,
}) => {
  const { slack, cluster } = await setUp(world);
  const { id } = cluster.finish({ finalStatus: "SUCCEEDED", log: HEAP.log });
  const [ofPaste, ofCommand, ofTalk] = [slack.addChannel(), slack.addChannel(), slack.addChannel()];
  let store = () => {};
  const stored = new Promise<void>((resolve) => {
    store = resolve;
  });
  slack.faults.add({ method: "chat.postMessage", kind: { lateUntil: () => stored }, times: 3 });
  const { message } = slack.say({ channel: ofPaste, text: HEAP.log });
  await Promise.all([ofCommand, ofTalk].map((channel) => slack.command({ channel, text: id })));
  const repliesIn = (channel: string) => slack.botMessages(channel).map((parent) => world.thread(parent).length);
  const counts = () => [world.thread(message).length, repliesIn(ofCommand), repliesIn(ofTalk)];
  await expect.poll(counts, { timeout: 60_000 }).toEqual([1, [1], [1]]);
  store();
  await expect.poll(counts).toEqual([2, [1, 0], [1, 0]]);
  slack.workspace.add({ channel: ofTalk, thread_ts: slack.botMessages(ofTalk)[1]?.ts, text: "I am on it" });
  const [confirmed] = world.thread(message);

  await world.hurry();
  expect(counts()).toEqual([1, [1], [1, 0]]);
  expect(world.thread(message)).toEqual([confirmed]);
});

test.for([
  [5, "crash", /stopped each time/],
  [4, "crash", HEAP.shows],
  [9, "outage", HEAP.shows],
] as const)(
  "a request that was cut off %i times by a %s is answered with %s",
  async ([times, cause, shows], { world }) => {
    const { slack, channel } = await setUp(world, { file: { role: "receiver" } });
    const { message, receipt } = slack.say({ channel, text: HEAP.log });
    await receipt;
    await stall(world, times, cause);
    await startTestBot(world, { file: { role: "worker" } });
    await world.idle();
    expect(world.thread(message).map(textOf)).toEqual([expect.stringMatching(shows)]);
  },
);

test("an answer that was ready before the crashes is still posted", async ({ world }) => {
  const { bot, slack, channel } = await setUp(world);
  slack.faults.add({ method: "chat.postMessage", kind: "429", times: 1000 });
  const { message } = slack.say({ channel, text: HEAP.log });
  await slack.waitFor(() => slack.calls.some(({ fault }) => fault));
  await bot.stop();
  slack.faults.clear();
  await stall(world, 5, "crash");
  await startTestBot(world);
  await world.idle();
  expect(world.thread(message).map(textOf)).toEqual([expect.stringMatching(HEAP.shows)]);
});

test("where Slack refuses the reply itself, the one who pasted gets it privately", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  slack.faults.add({ method: "chat.postMessage", kind: { error: "restricted_action_thread_locked" } });
  slack.say({ channel, text: HEAP.log, user: "U0ASKER" });
  expect(await world.whispered(HEAP.shows)).toMatchObject({ channel, user: "U0ASKER" });
});

test("a redelivered event is answered once, before and after its first answer", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const said = slack.say({ channel, text: HEAP.log });
  await said.redeliver();
  await world.idle();
  expect(await said.redeliver()).toMatchObject({ acknowledged: true });
  await world.idle();
  expect(slack.calls.filter(({ method }) => method.startsWith("chat."))).toHaveLength(1);
});

test("after a 429 nothing is posted to that channel until Retry-After has passed", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  slack.faults.add({ method: "chat.postMessage", kind: "429", retryAfterSeconds: 2 });
  await world.reply(slack.say({ channel, text: HEAP.log }).message);
  const [refused, posted] = slack.calls.filter(({ method }) => method === "chat.postMessage");
  expect((posted?.at ?? 0) - (refused?.at ?? 0)).toBeGreaterThanOrEqual(2000);
});

test("a layout that Slack refuses still gets its headline through", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  slack.faults.add({ method: "chat.postMessage", kind: { error: "invalid_blocks" } });
  await world.reply(slack.say({ channel, text: HEAP.log }).message, /heap.*invalid_blocks/i);
});

test("a download that breaks is tried again, and one that keeps breaking gets one message that says so", async ({
  world,
}) => {
  const { slack, channel } = await setUp(world);
  const send = () => slack.say({ channel, files: [{ name: "driver.log", content: HEAP.log }] });
  slack.faults.add({ method: "download", kind: "done-then-drop" });
  await world.reply(send().message, HEAP.shows);

  slack.faults.add({ method: "download", kind: "done-then-drop", times: 100 });
  const { message, receipt } = send();
  await receipt;
  await world.hurry();
  expect(world.thread(message).map(textOf)).toEqual([expect.stringContaining("the download of driver.log broke")]);
});

test("an alert that cannot be diagnosed is announced all the same", async ({ world }) => {
  const investigate = () => Promise.reject(new Error("a defect"));
  const { bot } = await setUp(world, { adapt: (each) => ({ ...each, investigator: { investigate } }) });
  await notify(bot.url, { job: "orders.load", log: HEAP.log });
  await world.hurry();
  await world.reply(await world.posted(world.alertChannel, "orders.load"), /could not diagnose.*a defect/);
});

test.for(["Socket Mode", "HTTP"])(
  "with Redis down nothing is acknowledged over %s, and a redelivery is served",
  async (way, { world, expect }) => {
    const { slack } = world;
    const env = way === "HTTP" ? { ...slack.httpEnv(await freePort()), SLACK_APP_TOKEN: "" } : undefined;
    const bot = await startTestBot(world, { env });
    const channel = slack.addChannel();
    const statusOf = async (path: string) => (await fetch(`${bot.url}${path}`)).status;
    await world.redisProcess.kill();
    slack.setPatience({ retryDelaysMs: [], ackTimeoutMs: 2500 });

    const said = slack.say({ channel, text: HEAP.log });
    const receipts = await Promise.all([
      said.receipt,
      slack.command({ channel, text: "application_1734500000000_0042" }),
    ]);
    expect(receipts.map(({ acknowledged }) => acknowledged)).toEqual([false, false]);
    expect((await notify(bot.url, { log: HEAP.log })).status).toBe(503);
    expect(await Promise.all(["/readyz", "/healthz", "/metrics"].map(statusOf))).toEqual([503, 200, 200]);

    await world.redisProcess.restart();
    await expect.poll(() => statusOf("/readyz"), { timeout: 30_000 }).toBe(200);
    await said.redeliver();
    await world.reply(said.message, HEAP.shows);
  },
);

test("a receiver only queues, workers only serve, and they share one poll", async ({ world }) => {
  const { slack, cluster } = world;
  await startTestBot(world, { file: { role: "receiver" } });
  const said = slack.say({ channel: slack.addChannel(), text: HEAP.log });
  expect(await said.receipt).toMatchObject({ acknowledged: true });
  expect([await world.queued(), cluster.counts.polls]).toEqual([1, 0]);

  const start = Date.now();
  for (const _ of [1, 2, 3]) await startTestBot(world, { file: { role: "worker" } });
  await world.reply(said.message);
  await world.reply(await world.posted(world.alertChannel, cluster.finish({ log: HEAP.log }).id));
  await slack.waitFor(() => cluster.counts.polls >= 8);
  expect(cluster.counts.polls).toBeLessThanOrEqual((Date.now() - start) / 200 + 1);
  expect([slack.connections, slack.workspace.messages.length]).toEqual([1, 4]);
});

test("a paste is answered while alerts and other people's applications hold all their workers", async ({ world }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  let held = 0;
  const adapt = (each: Diagnostics): Diagnostics => ({
    ...each,
    investigator: {
      async investigate(request) {
        if (request.applicationId && ++held) await released;
        return each.investigator.investigate(request);
      },
    },
  });
  const { slack, cluster, channel } = await setUp(world, { adapt });
  try {
    for (let count = 0; count < 40; count++) {
      slack.say({ channel, user: `U${count}`, text: cluster.finish({ log: HEAP.log }).id });
    }
    await slack.waitFor(() => held === 16);
    const { log, shows } = missingModule("geopy");
    await world.reply(slack.say({ channel: world.alertChannel, text: log, user: "U0OTHER" }).message, shows);
    expect(held).toBe(16);
  } finally {
    release();
  }
});
