import { expect } from "vitest";
import { HOUR } from "../../../src/engine/units/time.js";
import { IDS } from "../../slack/stand-in/workspace.js";
import { HEAP } from "../failures.js";
import { setUp, startTestBot, test } from "../test-bot.js";
import { textOf } from "../world.js";

test("a mention-only channel gets an answer to a mention alone, by its id or its name", async ({ world }) => {
  const { slack } = world;
  const [byId, byName] = [slack.addChannel(), slack.addChannel({ name: "town-hall" })];
  const channels = [byId, "#town-hall"].map((channel) => ({ channel, mentionOnly: true }));
  await startTestBot(world, { file: { channels } });
  const { id } = world.cluster.finish({ name: "orders", log: HEAP.log });
  for (const channel of [byId, byName]) {
    const unasked = [HEAP.log, id].map((text) => slack.say({ channel, text }));
    await world.reply(slack.say({ channel, text: `<@${IDS.botUser}> ${HEAP.log}` }).message, HEAP.shows);
    await world.idle();
    expect(unasked.flatMap(({ message }) => world.thread(message))).toEqual([]);
  }
});

test("an app on the list gets no answer, and another does", async ({ world }) => {
  const { slack, channel } = await setUp(world, { file: { ignoreApps: ["jira", "A0CI"] } });
  const from = (fields) => slack.say({ channel, text: HEAP.log, fields: { bot_id: "B0OTHER", ...fields } }).message;
  const ignored = [from({ bot_profile: { name: "Jira" } }), from({ app_id: "A0CI" })];
  await world.reply(from({ bot_profile: { name: "Airflow" } }), HEAP.shows);
  await world.idle();
  expect(ignored.flatMap((message) => world.thread(message))).toEqual([]);
});

test("a request for help with an application is answered though YARN shows success, and news of one is not", async ({
  world,
}) => {
  const { slack, channel, cluster } = await setUp(world);
  const [seemsWell, failed] = [
    cluster.finish({ finalStatus: "SUCCEEDED", diagnostics: "", log: "INFO ApplicationMaster: Unregistering" }),
    cluster.finish({ log: HEAP.log }),
  ];
  const news = slack.say({ channel, text: `${failed.id} failed at 3, I restarted it` }).message;
  await world.reply(slack.say({ channel, text: `${seemsWell.id} failed, can someone help?` }).message);
  await world.idle();
  expect(world.thread(news)).toEqual([]);
});

test("a channel's language is that of its alerts and of answers to a bare log", async ({ world }) => {
  const channels = [{ channel: world.alertChannel, language: "zh" }];
  const { slack, cluster, channel } = await setUp(world, { file: { channels } });
  const parent = await world.posted(world.alertChannel, cluster.finish({ name: "orders", log: HEAP.log }).id);
  expect(parent.text).toMatch(/orders 失败了.*堆内存/);
  await world.reply(slack.say({ channel: world.alertChannel, text: HEAP.log }).message, /堆内存/);
  await world.reply(slack.say({ channel, text: HEAP.log }).message, HEAP.shows);
});

test("a job that keeps failing notifies its owner once a day, and its alert shows the count and the recovery", async ({
  world,
}) => {
  let ahead = 0;
  const file = { alerts: { owners: { etl: "U0OWNER" } } };
  const { cluster } = await setUp(world, { file, now: () => Date.now() + ahead });
  const finish = (traits) =>
    cluster.finish({ name: "orders", user: "etl", finishedTime: Date.now() + ahead, ...traits });
  const parent = await world.posted(world.alertChannel, finish({ log: HEAP.log }).id);
  const notified = () => world.thread(parent).filter(({ text }) => text.includes("<@U0OWNER>"));
  for (const [hours, count, notices] of [
    [1, 2, 0],
    [22, 3, 1],
    [1, 4, 1],
    [23, 5, 2],
  ]) {
    ahead += hours * HOUR;
    finish({ log: HEAP.log });
    await world.slack.waitFor(() => parent.text.includes(`orders failed ${count} times`));
    await world.idle();
    expect(notified()).toHaveLength(notices);
  }
  expect(notified().at(-1).text).toContain("still failing, on day 3");

  const { id } = finish({ finalStatus: "SUCCEEDED", startedTime: Date.now() + ahead });
  await world.slack.waitFor(() => textOf(parent).includes(`Recovered: the next run, ${id}, succeeded`));
});

test("Home lists a mute for the person who set it, until it is undone", async ({ world }) => {
  const { cluster, slack } = await setUp(world);
  const parent = await world.posted(world.alertChannel, cluster.finish({ name: "refunds", log: HEAP.log }).id);
  const home = async () => {
    slack.workspace.homes.clear();
    await slack.openHome();
    return textOf(await slack.waitFor(() => slack.workspace.homes.get(IDS.person)));
  };
  await slack.click(parent, "Mute this job for 24 h");
  const notice = await world.reply(parent, /muted refunds/);
  expect(await home()).toContain("refunds");
  await slack.click(notice, "Unmute");
  await world.reply(parent, /unmuted refunds/);
  expect(await home()).not.toContain("refunds");
});
