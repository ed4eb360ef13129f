// After an outage of Redis, a try that was cut off goes on beside the try that took its place.
import { Redis } from "ioredis";
import { pino } from "pino";
import { expect } from "vitest";
import { loadConfig } from "../../src/config/load-config.js";
import { Metrics } from "../../src/queue/metrics.js";
import { Store } from "../../src/queue/store.js";
import { noticeMessage } from "../../src/slack/blocks/messages.js";
import { connectToSlack } from "../../src/slack/slack.js";
import { test } from "../bot/test-bot.js";
import type { World } from "../bot/world.js";

const KEY = "reply:1";

/** One instance, whose commands to Redis can be held back, as they are while it reconnects. */
async function startInstance(world: World, channel: string) {
  const redis = new Redis(world.redisProcess.url);
  world.beforeStop.push(() => redis.disconnect());
  await redis.ping();
  const store = new Store(redis);
  const { slack: settings } = await loadConfig(world.env());
  const queues = { add: async () => {} };
  const parts = { store, queues, logger: pino({ level: "silent" }), metrics: new Metrics(), now: Date.now };
  const { outbox } = await connectToSlack(settings, parts);

  const send = redis.sendCommand.bind(redis);
  const held: (() => void)[] = [];
  let passing = Number.POSITIVE_INFINITY;
  redis.sendCommand = (command, stream) => {
    if (passing-- > 0) return send(command, stream);
    held.push(() => send(command, stream));
    return command.promise;
  };
  let hasEnded = false;
  return {
    holdAfter: (commands: number) => {
      passing = commands;
    },
    release() {
      passing = Number.POSITIVE_INFINITY;
      for (const sendNow of held.splice(0)) sendNow();
    },
    paused: () => world.slack.waitFor(() => held.length > 0 || hasEnded),
    /** Resolves to whether the try succeeded. */
    put: () =>
      outbox
        .put(KEY, { channel }, noticeMessage("The answer."))
        .then(
          () => true,
          () => false,
        )
        .finally(() => {
          hasEnded = true;
        }),
  };
}

const lapseClaim = ({ redis }: World) => redis.del(new Store(redis).key(`claim:${KEY}`));

test.for([0, 1, 2, 3, 4, 5])(
  "a post is not repeated when its result is stored after %i commands of the next try",
  async (commands, { world }) => {
    const channel = world.slack.addChannel();
    const [first, second] = await Promise.all([startInstance(world, channel), startInstance(world, channel)]);
    world.slack.faults.add({ method: "chat.postMessage", onHit: () => first.holdAfter(0) });
    const firstTry = first.put();
    await first.paused();
    await lapseClaim(world);

    second.holdAfter(commands);
    const secondTry = second.put();
    await second.paused();
    first.release();
    expect(await firstTry).toBe(true);
    second.release();
    expect(await secondTry).toBe(true);
    expect(world.slack.botMessages(channel)).toHaveLength(1);
  },
);

test("a refused try that clears up late leaves the next try's claim and intent alone", async ({ world }) => {
  const { slack } = world;
  const channel = slack.addChannel();
  const start = () => startInstance(world, channel);
  const [first, second, third] = await Promise.all([start(), start(), start()]);
  slack.faults.add({ method: "chat.postMessage", kind: { error: "not_in_channel" }, onHit: () => first.holdAfter(0) });
  const firstTry = first.put();
  await first.paused();
  await lapseClaim(world);

  slack.faults.add({ method: "chat.postMessage", onHit: () => second.holdAfter(0) });
  const secondTry = second.put();
  await second.paused();
  first.release();
  expect(await firstTry).toBe(false);

  await third.put();
  await lapseClaim(world);
  expect(await third.put()).toBe(true);
  second.release();
  await secondTry;
  expect(slack.botMessages(channel)).toHaveLength(1);
});
