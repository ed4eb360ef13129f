import { expect } from "vitest";
import { IDS } from "../../slack/stand-in/slack-stand-in.js";
import { HEAP, RESULT_SIZE } from "../failures.js";
import { setUp, test } from "../test-bot.js";
import { readable, Thread } from "../thread.js";
import type { World } from "../world.js";

const NO_ALERTS = { env: { ALERT_CHANNEL: "" } };
const SUCCEEDED = {
  finalStatus: "SUCCEEDED",
  diagnostics: "",
  log: "INFO SparkContext: Successfully stopped",
} as const;

/** All that the bot shows for a command, to one person or to the channel. */
async function command(world: World, text: string, { user = IDS.person, channel = world.slack.addChannel() } = {}) {
  await world.slack.command({ channel, text, user });
  await world.hurry();
  const { messages, ephemerals } = world.slack.workspace;
  return readable([...ephemerals.splice(0), ...messages.filter((each) => each.channel === channel)]);
}

test("a job's name finds its latest failure, in a command or a sentence", async ({ world }) => {
  const { cluster } = await setUp(world, NO_ALERTS);
  cluster.finish({ name: "nightly-orders", log: RESULT_SIZE.log, finishedTime: 5 });
  cluster.finish({ name: "nightly-orders", log: HEAP.log });
  cluster.finish({ name: "sessionize", log: RESULT_SIZE.log });

  expect(await command(world, "nightly-orders")).toMatch(HEAP.shows);
  expect(await command(world, "nightly orders")).toMatch(HEAP.shows);
  expect((await Thread.start(world, "nightly-orders 为什么失败了")).first).toContain("堆内存");
  const thread = await Thread.start(world, "why did sessionize fail?");
  expect(thread.first).toMatch(RESULT_SIZE.shows);
  expect(await thread.say("why did nightly-orders fail?")).toMatch(HEAP.shows);
  expect(await command(world, "weekly-refunds")).toMatch(/^I found no recent run named weekly-refunds/);
  expect((await Thread.start(world, "why did kafka-ingest fail?")).first).toMatch(/^I found no recent run named/);
  expect(await command(world, "kryo buffer overflow")).toMatch(/^Search.*kryoserializer/s);
});

test("several matches are a list to pick from, without the runs that the channel may not see", async ({ world }) => {
  const { cluster } = await setUp(world, {
    ...NO_ALERTS,
    file: { access: { rules: [{ channels: ["*"], user: "etl" }] } },
  });
  cluster.finish({ name: "load-orders-eu", log: HEAP.log, finishedTime: 5 });
  cluster.finish({ name: "load-orders-us", log: RESULT_SIZE.log });
  cluster.finish({ name: "load-orders-secret", user: "hr", log: HEAP.log });

  const thread = await Thread.start(world, "why did load-orders fail?");
  expect(thread.first).toMatch(/1\. load-orders-us.*2\. load-orders-eu.*\[Diagnose 2\]$/s);
  expect(await thread.click("Diagnose 2")).toMatch(HEAP.shows);
  expect(await thread.say("didn't work")).toContain("did not help");
});

test("last, mine and status go by who owns the runs", async ({ world }) => {
  const { cluster } = await setUp(world, { ...NO_ALERTS, file: { alerts: { owners: { ana: IDS.person } } } });
  expect(await command(world, "last")).toContain("no recent failed run");
  cluster.finish({ name: "older", user: "ana", log: HEAP.log, finishedTime: 5 });
  cluster.finish({ name: "newer", user: "ana", log: HEAP.log, finishedTime: 9 });
  cluster.finish({ name: "theirs", log: RESULT_SIZE.log });
  const stranger = { user: "U0OTHER" };

  expect(await command(world, "last")).toMatch(/newer.*spark\.executor\.memory/s);
  expect(await command(world, "last", stranger)).toMatch(RESULT_SIZE.shows);
  expect(await command(world, "mine")).toMatch(/1\. newer.*2\. older.*\[Diagnose 2\]$/s);
  expect(await command(world, "mine", stranger)).toContain("alerts.owners");
  expect(await command(world, "status")).toMatch(/1\. theirs.*3\. older/s);
  expect((await Thread.start(world, "why did my job fail?")).first).toMatch(/newer.*spark\.executor\.memory/s);
});

test("of two ids the failed one is diagnosed", async ({ world }) => {
  const { cluster } = await setUp(world, NO_ALERTS);
  const [good, bad] = [cluster.finish(SUCCEEDED), cluster.finish({ log: HEAP.log })];
  const text = `yesterday ${good.id} worked but today ${bad.id} failed`;
  expect((await Thread.start(world, text)).first).toMatch(HEAP.shows);
  expect(await command(world, text)).toMatch(HEAP.shows);
});

test("what it cannot look at gets no all-clear, but what to send instead", async ({ world }) => {
  const { cluster } = await setUp(world, NO_ALERTS);
  const files = [{ name: "error.png", content: Buffer.from("89504e470d0a1a0a0000", "hex") }];
  const cases: [string, RegExp][] = [
    ["why did s-1A2B3C4D5E6F7 fail?", /^s-1A2B3C4D5E6F7 is an EMR id.*stderr/],
    ["spark-0123456789abcdef0123456789abcdef died", /^spark-0123\w+ is .* on Kubernetes.*kubectl logs/],
    [`why is ${cluster.finish(SUCCEEDED).id} so slow?`, /^I cannot tell why this run is slow.*event log/],
  ];
  for (const [text, reply] of cases) expect((await Thread.start(world, text)).first).toMatch(reply);
  expect((await Thread.start(world, "what is this?", { files })).first).toMatch(/^error\.png is an image.*as text/);
  expect(await (await Thread.start(world, HEAP.log)).say("see this", { files })).toMatch(/^error\.png is an image/);
});
