import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { IDS, TOKENS } from "../slack/stand-in/slack-stand-in.js";
import { HEAP, RESULT_SIZE } from "./failures.js";
import { setUp, startTestBot, test } from "./test-bot.js";
import { asReleased } from "./thread.js";
import { ALERT_TOKEN, notify, textOf } from "./world.js";

const NO_ALERTS = { ALERT_CHANNEL: "" };

test("every key has the version and an expiry, and no secret reaches Redis, the log or Slack", async ({ world }) => {
  const secret = "hunter2-s3cr3t";
  const leaky = [
    `spark-submit --conf spark.hadoop.fs.s3a.secret.key=${secret} --conf spark.executor.memory=2g job.py`,
    `export DB_PASSWORD="${secret}"`,
    `org.apache.spark.SparkException: cannot open jdbc:postgresql://db/orders?user=etl&password=${secret}`,
    `Caused by: com.example.OddException: {"api_key": "${secret}"} for https://etl:${secret}@files.example.com/a?sig=${secret}`,
  ].join("\n");
  const { bot, slack, cluster, channel } = await setUp(world, { file: { alerts: { incidentJobs: 2 } } });
  slack.faults.add({ method: "chat.postMessage", kind: "done-then-500" });
  const runs = ["a", "a", "b"].map((name) =>
    cluster.finish({ name: `${name} --password=${secret}`, log: leaky, diagnostics: leaky }),
  );
  const reply = await world.reply(slack.say({ channel, text: leaky }).message);
  await world.reply(slack.say({ channel, files: [{ name: "driver.log", content: leaky }] }).message);
  await notify(bot.url, { job: `load password=${secret}`, log: leaky });
  await slack.command({ channel, text: `${runs[0]?.id}` });
  await slack.command({ channel, text: `password=${secret}` });
  for (const button of ["Full report", "Wrong"]) await slack.click(asReleased(reply), button);
  await slack.click(reply, "worked");
  await slack.click(await world.posted(world.alertChannel, "Mute this job"), "mute");
  await slack.openHome();
  await world.polled();
  await bot.stop();

  const keys = await world.redis.keys("*");
  expect(new Set(keys.map((key) => key.split(":")[2])).size).toBeGreaterThan(15);
  expect(keys.filter((key) => !key.startsWith("spark-diagnose:v1:"))).toEqual([]);
  for (const key of keys) expect(await world.redis.pttl(key), key).not.toBe(-1);

  // The append-only file has every write that was ever made, those of finished tasks too.
  const written = readdirSync(world.folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".aof"))
    .map((name) => readFileSync(join(world.folder, name), "utf8"))
    .join("\n");
  expect(written).toContain("OddException");
  const posted = textOf(slack.calls.filter(({ method }) => method !== "apps.connections.open").map(({ args }) => args));
  for (const [where, text] of Object.entries({ written, posted, log: bot.log.join("") })) {
    for (const each of [secret, TOKENS.bot, TOKENS.app, ALERT_TOKEN, "/respond/"]) {
      expect(
        text.split("\n").filter((line) => line.includes(each)),
        where,
      ).toEqual([]);
    }
  }
});

test("access rules say which channels see which queues and users, and a refused log is never fetched", async ({
  world,
}) => {
  const { slack, cluster } = world;
  const [finance = "", platform = "", other = ""] = ["finance", "platform", "direct"].map((name) =>
    slack.addChannel({ name }),
  );
  const direct = slack.addChannel({ type: "im" });
  const rules = [
    { channels: ["#finance"], queue: "root.finance*" },
    { channels: [platform] },
    { channels: ["direct"], user: "sandbox" },
  ];
  await startTestBot(world, { env: NO_ALERTS, file: { access: { rules } } });
  const ledger = cluster.finish({ queue: "root.finance", name: "ledger", log: HEAP.log });
  const sandbox = cluster.finish({ user: "sandbox", log: HEAP.log });
  const ask = async (channel: string, id: string) =>
    textOf(await world.reply(slack.say({ channel, text: id }).message));

  for (const [channel, { id }] of [
    [other, ledger],
    [other, sandbox],
    [direct, ledger],
    [finance, sandbox],
  ] as const) {
    const answer = await ask(channel, id);
    expect(answer).toContain("may not see");
    expect(answer).not.toContain("ledger");
  }
  expect(cluster.counts.downloads).toBe(0);
  for (const [channel, { id }] of [
    [finance, ledger],
    [platform, ledger],
    [direct, sandbox],
  ] as const) {
    expect(await ask(channel, id)).toMatch(HEAP.shows);
  }
});

test("a channel that is shared outside gets its own pastes diagnosed, and no fetched logs unless it is listed", async ({
  world,
}) => {
  const { slack, cluster } = world;
  const [channel = "", listed = ""] = [1, 2].map(() => slack.addChannel({ isExternal: true }));
  const file = { access: { externalChannels: [listed] }, alerts: { routes: [{ channel }] } };
  await startTestBot(world, { file });
  const { id } = cluster.finish({ log: HEAP.log });

  await world.reply(await world.posted(channel, id), /shared with another organization/);
  await slack.command({ channel, text: id });
  await world.reply(await world.posted(channel, "asked about"), /shared with another organization/);
  const pasted = await world.reply(
    slack.say({ channel, text: `${id}\n${RESULT_SIZE.log}` }).message,
    RESULT_SIZE.shows,
  );
  expect(textOf(pasted)).toContain("shared with another organization");
  expect(cluster.counts.downloads).toBe(0);

  await world.reply(slack.say({ channel: listed, text: id }).message, HEAP.shows);
});

test("where Slack will not say who reads a channel, no logs are fetched for it", async ({ world }) => {
  const { slack, cluster, channel } = await setUp(world, { env: NO_ALERTS });
  slack.workspace.scopes = slack.workspace.scopes.filter((scope) => scope !== "channels:read");
  const { id } = cluster.finish({ log: HEAP.log });
  await slack.command({ channel, text: id });
  await world.reply(await world.posted(channel, id), /cannot tell who reads/);
  expect(cluster.counts.downloads).toBe(0);
});

test("nothing is fetched from a URL in a paste, or from a file's URL that is not Slack's", async ({ world }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests))).listen(0, "127.0.0.1");
  world.beforeStop.push(() => server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { slack, cluster, channel } = await setUp(world, { env: NO_ALERTS });
  const { id } = cluster.finish({ log: HEAP.log });

  await world.reply(slack.say({ channel, text: `${url}/proxy/${id}/` }).message, HEAP.shows);
  const fields = { files: [{ id: "F1", name: "driver.log", url_private: `${url}/driver.log` }] };
  await world.reply(slack.say({ channel, text: `<@${IDS.botUser}>`, fields }).message, /not stored in Slack/);
  const redirected = [{ name: "driver.log", content: HEAP.log, redirectTo: url }];
  await world.reply(
    slack.say({ channel, text: `<@${IDS.botUser}>`, files: redirected }).message,
    /not stored in Slack/,
  );
  expect(requests).toBe(0);
});

test("past the limit a person is refused in words, others are served, and chatter does not count", async ({
  world,
}) => {
  const { slack, channel } = await setUp(world, { file: { limits: { requestsPerMinute: 2 } } });
  for (const text of ["one", "two", "three"]) await slack.say({ channel, text }).receipt;
  const answerTo = async (user?: string) =>
    textOf(await world.reply(slack.say({ channel, text: HEAP.log, user }).message));

  expect([await answerTo(), await answerTo()]).toEqual([
    expect.stringMatching(HEAP.shows),
    expect.stringMatching(HEAP.shows),
  ]);
  expect(await answerTo()).toContain("more than 2 requests");
  await slack.command({ channel, text: "kryo" });
  await world.whispered(/more than 2 requests/);
  expect(await answerTo("U0OTHER")).toMatch(HEAP.shows);
});

test("another bot past the limit is refused once, so that two bots cannot keep each other going", async ({ world }) => {
  const { slack, channel } = await setUp(world, { file: { limits: { requestsPerMinute: 1 } } });
  for (let turn = 0; turn < 5; turn++)
    await slack.say({ channel, text: HEAP.log, fields: { bot_id: "B0ECHO" } }).receipt;
  await world.idle();
  expect(slack.workspace.messages.filter(({ bot_id }) => bot_id === IDS.bot)).toHaveLength(2);
});
