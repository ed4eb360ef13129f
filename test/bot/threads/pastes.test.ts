import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { freePort } from "../../queue/redis-process.js";
import { IDS, type Saying } from "../../slack/stand-in/slack-stand-in.js";
import { CONTAINER_KILLED, FETCH_FAILED, HEAP, missingModule, NOT_SPARKS, RESULT_SIZE } from "../failures.js";
import { setUp, startTestBot, test } from "../test-bot.js";
import { asReleased, MENTION } from "../thread.js";
import { textOf } from "../world.js";

const OTHER_BOT = { subtype: "bot_message", bot_id: "B0AIRFLOW", user: undefined };
const section = (text: string) => ({ type: "section", text: { type: "mrkdwn", text } });
const frames = (count: number) =>
  Array.from({ length: count }, (_, line) => `\tat org.apache.spark.rdd.RDD.iterator(RDD.scala:${line})`).join("\n");

test("a paste in any form gets one reply in its thread", async ({ world }) => {
  const { slack } = await setUp(world);
  const { log } = RESULT_SIZE;
  const forms: Omit<Saying, "channel">[] = [
    { text: log },
    { text: `Any idea?\n\`\`\`${log}\`\`\`\nIt ran yesterday.` },
    { files: [{ name: "Untitled", mode: "snippet", content: log }] },
    { text: "the driver's log", files: [{ name: "driver.log.gz", content: gzipSync(log) }] },
    { fields: { ...OTHER_BOT, attachments: [{ pretext: "Task failed", fields: [{ title: "Error", value: log }] }] } },
    {
      text: "Task failed",
      fields: { ...OTHER_BOT, blocks: [section("*orders.load*"), section(`\`\`\`${log}\`\`\``)] },
    },
    { fields: { ...OTHER_BOT, attachments: [{ blocks: [section(log)] }] } },
  ];
  const types = ["channel", "group", "im"] as const;
  const said = types.flatMap((type) =>
    forms.map((form) => slack.say({ ...form, channel: slack.addChannel({ type }) })),
  );
  const channel = slack.addChannel();
  said.push(slack.say({ channel, text: log, threadTs: slack.say({ channel, text: "It died again" }).ts }));

  for (const { message } of said) await world.reply(message, RESULT_SIZE.shows);
  await world.idle();
  expect(said.map(({ message }) => world.thread(message).length)).toEqual(said.map(() => 1));
});

test("signed HTTP serves a paste, a command and a click, and refuses an unsigned request", async ({ world }) => {
  const { slack } = world;
  const bot = await startTestBot(world, { env: { ...slack.httpEnv(await freePort()), SLACK_APP_TOKEN: "" } });
  const channel = slack.addChannel();
  const run = world.cluster.finish({ log: HEAP.log });

  const reply = await world.reply(slack.say({ channel, text: RESULT_SIZE.log }).message, RESULT_SIZE.shows);
  expect(await slack.command({ channel, text: run.id })).toMatchObject({ acknowledged: true });
  await world.reply(await world.posted(channel, run.id), HEAP.shows);
  await slack.click(asReleased(reply), "Helped");
  await world.whispered(/Thank you/);

  expect(slack.connections).toBe(0);
  expect((await fetch(`${bot.url}/slack/events`, { method: "POST", body: "{}" })).status).toBe(401);
});

test("it is silent on chatter, on other programs' errors, on pictures and on its own messages", async ({ world }) => {
  const { slack, cluster, channel } = await setUp(world, { env: { ALERT_CHANNEL: "" } });
  const healthy = cluster.finish({
    finalStatus: "SUCCEEDED",
    diagnostics: "",
    log: "INFO SparkContext: Successfully stopped",
  });
  const sayings: Omit<Saying, "channel">[] = [
    { text: "lunch?" },
    { text: "Spark is slow today, and we had a SparkException last week" },
    { text: "Task not serializable is my least favourite error" },
    { text: NOT_SPARKS },
    { text: `${healthy.id} went through, thanks` },
    { text: "application_1734500000000_0042 was on the other cluster" },
    { files: [{ name: "cat.png", content: "\x89PNG" }] },
    { files: [{ name: "notes.txt", content: "milk, eggs" }] },
    {
      text: "see https://example.com/q",
      fields: { attachments: [{ from_url: "https://example.com/q", text: HEAP.log }] },
    },
    { text: HEAP.log, fields: { subtype: "channel_topic" } },
    { text: HEAP.log, user: IDS.botUser, fields: { bot_id: IDS.bot } },
  ];
  for (const [index, saying] of sayings.entries()) await slack.say({ user: `U${index}`, ...saying, channel }).receipt;
  await world.idle();

  expect(slack.calls.filter(({ method }) => method.startsWith("chat."))).toEqual([]);
  expect(slack.calls.filter(({ method }) => method === "download")).toHaveLength(1);
});

test("when it is mentioned or written to, it always answers", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const direct = slack.addChannel({ type: "im" });
  const cases: [Saying, RegExp][] = [
    [{ channel, text: MENTION }, /Find out why a Spark job failed/],
    [{ channel, text: `${MENTION} ${NOT_SPARKS}` }, /NullPointerException at Checkout/],
    [{ channel: direct, text: "kryo buffer overflow" }, /kryoserializer\.buffer\.max/],
    [{ channel: direct, text: "application_12" }, /not a complete application id/],
    [{ channel: direct, text: "application_1734500000000_0042" }, /application_1734500000000_0042/],
    [
      { channel: direct, files: [{ name: "a.png", content: Buffer.from("89504e470d0a1a0a0000", "hex") }] },
      /a\.png is an image/,
    ],
    [
      { channel: direct, text: "INFO Executor: Running task\nINFO Executor: Finished task" },
      /I found no failure, but the log does not show how the job ended/,
    ],
  ];
  for (const [saying, words] of cases) expect(await world.reply(slack.say(saying).message, words)).toBeDefined();
});

test("an app that has app_mention answers a mention once, with or without the message's own event", async ({
  world,
}) => {
  const { slack, channel } = await setUp(world);
  for (const events of [["app_mention"], ["app_mention", "message.channels"]]) {
    slack.events = events;
    const { message, receipt } = slack.say({ channel, text: `${MENTION} ${HEAP.log}` });
    await Promise.all([receipt, world.reply(message, HEAP.shows)]);
    await world.idle();
    expect(world.thread(message)).toHaveLength(1);
  }
});

test("a file that an event names only by its id, as in a channel shared outside, is looked up", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const [{ id }] = slack.say({ channel, files: [{ name: "driver.log", content: HEAP.log }] }).message.files;
  const fields = { subtype: "file_share", files: [{ id, file_access: "check_file_info" }] };
  await world.reply(slack.say({ channel, fields }).message, HEAP.shows);
});

test("a mention in a thread asks about the thread's first message", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const { message, ts } = slack.say({ channel, text: NOT_SPARKS });
  slack.say({ channel, text: `${MENTION} what is this?`, threadTs: ts, user: "U0OTHER" });
  await world.reply(message, /NullPointerException at Checkout/);
});

test("an id or a tracking URL in a paste or a file brings the application's logs", async ({ world }) => {
  const { slack, cluster, channel } = await setUp(world, { env: { ALERT_CHANNEL: "" } });
  const { id, name } = cluster.finish({ log: HEAP.log });
  const sayings = [
    { text: `why did http://rm.example.com:8088/proxy/${id}/ die?` },
    { text: id },
    { files: [{ name: "submit.log", content: `INFO Client: Submitted application ${id}\n` }] },
    { fields: { ...OTHER_BOT, text: `<http://rm.example.com:8088/cluster/app/${id}|The job> failed` } },
  ];
  for (const saying of sayings) {
    expect(textOf(await world.reply(slack.say({ ...saying, channel }).message, HEAP.shows))).toContain(name);
  }
});

test("a trace that Slack split, even inside a word, is read as one and gets one reply", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const cause = "\nCaused by: java.lang.ClassNotFoundException: com.example.udf.Geohash";
  const head = `org.apache.spark.SparkException: Job aborted due to stage failure: Task 0 failed\n${frames(200)}`;
  const whole = `${head.slice(0, 8000 - 30)}${cause}\n${frames(3)}`;
  const pieces = (whole.match(/.{1,4000}/gs) ?? []).map((text) => slack.say({ channel, text }));

  await world.reply(pieces[0]?.message ?? expect.fail(), /ClassNotFoundException: com\.example\.udf\.Geohash/);
  await world.idle();
  expect(pieces.map(({ message }) => world.thread(message).length)).toEqual([1, 0, 0]);
});

test("the rest of a trace that is sent after the answer edits that answer, and another trace gets its own", async ({
  world,
}) => {
  const { slack, channel } = await setUp(world);
  const first = slack.say({
    channel,
    text: `org.apache.spark.SparkException: Task failed while writing rows.\n${frames(3)}`,
  });
  const reply = await world.reply(first.message);
  const rest = slack.say({ channel, text: `Caused by: java.io.IOException: No space left on device\n${frames(2)}` });
  expect(await world.reply(first.message, /No space left/)).toBe(reply);

  const others = [HEAP, RESULT_SIZE].map(({ log }) =>
    slack.say({ channel, text: `${log}\n${frames(60)}`.slice(0, 3900) }),
  );
  await Promise.all(others.map(({ receipt }) => receipt));
  await world.idle();
  expect([rest, ...others].map(({ message }) => world.thread(message).length)).toEqual([0, 1, 1]);
});

test("a further paste in the thread refines the answer, talk does not, and a new failure stands alone", async ({
  world,
}) => {
  const { slack, channel } = await setUp(world);
  const { message, ts: threadTs } = slack.say({ channel, text: FETCH_FAILED.log });
  await world.reply(message, FETCH_FAILED.shows);

  slack.say({ channel, threadTs, text: CONTAINER_KILLED.log, user: "U0OTHER" });
  expect(textOf(await world.reply(message, CONTAINER_KILLED.shows))).toMatch(/Read together/);

  slack.say({
    channel,
    threadTs,
    text: "spark-submit --conf spark.executor.memoryOverhead=3g --executor-memory 8g job.py",
  });
  await world.reply(message, /3g → /);

  await slack.say({ channel, threadTs, text: "thanks, trying that" }).receipt;
  await world.idle();
  expect(world.thread(message)).toHaveLength(3);

  slack.say({ channel, threadTs, text: missingModule("geopy").log });
  expect(textOf(await world.reply(message, /geopy/))).not.toMatch(/memoryOverhead|Read together/);
});

test("a message that is edited into a failure is answered once", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const { message, receipt } = slack.say({ channel, text: "Running…", fields: OTHER_BOT });
  await receipt;
  await slack.edit(message, HEAP.log);
  const reply = await world.reply(message, HEAP.shows);
  await slack.edit(message, RESULT_SIZE.log);
  await world.reply(message, RESULT_SIZE.shows);
  expect(world.thread(message)).toEqual([reply]);
});

test("the shortcut answers in the thread, once, and privately where the bot may not post", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const { message } = slack.say({ channel, text: NOT_SPARKS });
  await slack.shortcut(message);
  await world.reply(message, /NullPointerException at Checkout/);
  await slack.shortcut(message);
  await world.whispered(/answered that message/);
  expect(world.thread(message)).toHaveLength(1);

  await slack.shortcut(slack.say({ channel: slack.addChannel({ hasBot: false }), text: HEAP.log }).message);
  await world.whispered(HEAP.shows);
});

test("a file that is too large, or that Slack will not give, gets the reason", async ({ world }) => {
  const { slack, channel } = await setUp(world, { file: { limits: { uploadMb: 1 } } });
  const send = (file: object) =>
    slack.say({ channel, text: "here", files: [{ name: "driver.log", content: HEAP.log, ...file }] });

  await world.reply(send({ size: 2 ** 21 }).message, /driver\.log was not read.*1 MB/);
  expect(slack.calls.filter(({ method }) => method === "download")).toEqual([]);

  slack.workspace.scopes = slack.workspace.scopes.filter((scope) => scope !== "files:read");
  await world.reply(send({}).message, /needs the scope.*files:read/);
});
