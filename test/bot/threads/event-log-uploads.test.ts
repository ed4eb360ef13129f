import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { ORDERS, sample } from "../../engine/event-log/scan-events.js";
import { tar, zip } from "../../engine/logs/make-archives.js";
import { HEAP } from "../failures.js";
import { setUp, startTestBot, test } from "../test-bot.js";
import { textOf } from "../world.js";

const ID = "application_1772000000000_0007_1";
const NO_SLACK = { SLACK_BOT_TOKEN: "", SLACK_APP_TOKEN: "", ALERT_CHANNEL: "", ALERT_TOKEN: "" };

test("an event log is diagnosed in Slack, whole, in parts or in a zip", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const middle = ORDERS.indexOf("\n", ORDERS.length / 2) + 1;
  const uploads = [
    [{ name: ID, content: ORDERS }],
    [{ name: ".zstd", content: sample("orders.zstd") }],
    [{ name: "eventLogs.zip", content: zip({ [`${ID}.zstd`]: sample("orders.zstd") }, { streamed: true }) }],
    [
      { name: `events_2_${ID}`, content: ORDERS.slice(middle) },
      { name: `events_1_${ID}`, content: ORDERS.slice(0, middle) },
    ],
  ];
  for (const files of uploads) {
    const reply = textOf(await world.reply(slack.say({ channel, files }).message, /ZeroDivisionError/));
    expect(reply).not.toMatch(/lacks the start|ends before|hunter2/);
  }
});

test("the page reads an event log and an archive, and refuses one that is too large", async ({ world }) => {
  const { url } = await startTestBot(world, { env: NO_SLACK, file: { limits: { unpackedMb: 1 } } });
  const drop = async (body: Buffer) =>
    (await fetch(`${url}/page/diagnose?file=logs`, { method: "POST", headers: { origin: url }, body })).text();
  expect(await drop(sample("orders.zstd"))).toContain("ZeroDivisionError");
  expect(await drop(gzipSync(tar({ stderr: HEAP.log })))).toContain("spark.executor.memory");
  expect(await drop(zip({ first: ORDERS, second: ORDERS }))).toContain("unpacks to more than 1 MB");
});
