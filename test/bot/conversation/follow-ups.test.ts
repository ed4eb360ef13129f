import { expect } from "vitest";
import { understand } from "../../../src/bot/intents/understand.js";
import { IDS } from "../../slack/stand-in/slack-stand-in.js";
import { CONTAINER_KILLED, FETCH_FAILED, HEAP, missingModule, NOT_SPARKS, RESULT_SIZE } from "../failures.js";
import { setUp, test } from "../test-bot.js";
import { MENTION, readable, Thread } from "../thread.js";

const NO_ALERTS = { env: { ALERT_CHANNEL: "" } };
const SUBMIT = "spark-submit --executor-memory 8g --executor-cores 4 --conf spark.sql.shuffle.partitions=200 job.py";
const HEAP_OF_8G = `${SUBMIT}\n${HEAP.log}`;
const MISSING_TABLE = `26/03/01 02:20:07 ERROR ApplicationMaster: User class threw exception:
org.apache.spark.sql.AnalysisException: Table or view not found: sales`;
const UNADDRESSED = { mention: false };

test("words under a heap error are about that error", async ({ world }) => {
  const { slack } = await setUp(world);
  const cases: [string, RegExp][] = [
    ["that didn't work", /did not help.*spark\.executor\.cores/s],
    ["I already have 16g", /--conf spark\.executor\.memory=32g/],
    ["we're on Spark 2.4", /runs on Spark 2\.4.*spark\.executor\.memory/s],
    ["I can't go higher", /spark\.executor\.memory stays.*spark\.executor\.cores/s],
    ["what about the second error?", /only one error/],
    ["这个错误是什么意思？怎么解决？", /堆内存.*解决办法.*spark\.executor\.memory/s],
    ["why?", /needed more than its heap.*Java heap space/s],
    ["is this the same as last week?", /(the same|not see this) failure/],
    ["could it be Container killed by YARN for exceeding memory limits?", /^I am sure.*Java heap space/s],
    ["why does my group_by on user_events fail?", /needed more than its heap/],
    ["thanks!", /^You are welcome\.$/],
    ["pickle gpu table", /^I did not understand that\.[^\n]*\n\[Details]\n\[It worked]\n\[It didn't work]$/],
    ["how do I fix a pickle error", /^To fix it:.*spark\.executor\.memory/s],
    ["unrelated question: kryo buffer overflow", /Search.*kryoserializer/s],
  ];
  const pastes = cases.map(() => slack.say({ channel: slack.addChannel(), text: HEAP.log }).message);
  await Promise.all(pastes.map((paste) => world.reply(paste)));
  const asked = cases.map(([text], index) => {
    const { channel, ts } = pastes[index] ?? expect.fail();
    return slack.say({ channel, threadTs: ts, text: `${MENTION} ${text}` });
  });
  await Promise.all(asked.map(({ receipt }) => receipt));
  await world.idle();
  const replies = asked.map(({ message }) => readable(world.thread(message).slice(1)));
  expect(replies).toEqual(cases.map(([, reply]) => expect.stringMatching(reply)));
});

test("it says what it cannot do, does not know or did not understand", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, HEAP.log);
  const cases: [string, RegExp][] = [
    ["Kindly restart the job", /^I cannot help with that\. I cannot run/],
    ["the box shows 70g", /^Is 70g the value of a setting\?[^\n]*$/],
    ["what does that flag do?", /^spark\.executor\.memory: /],
    ["what does spark.executor.boost do?", /^I do not know the setting spark\.executor\.boost\.$/],
    ["no luck. who wrote this parser module?", /did not help.*did not understand your question/s],
    ["on spark 2.4 spark.sql.adaptive.skewJoin.enabled is ignored", /Spark 2\.4 does not have spark\.sql\.adaptive/],
  ];
  for (const [text, reply] of cases) expect(await thread.say(text), text).toMatch(reply);
});

test("words that no phrase covers are understood from the examples", async ({ world }) => {
  await setUp(world);
  const cases: [string, RegExp][] = [
    ["gave it the extra heap, and it keeled over at the same stage", /did not help.*spark\.executor\.cores/s],
    ["our template says 12g", /--conf spark\.executor\.memory=24g/],
    ["my manager will never sign off on bigger executors", /spark\.executor\.memory stays/],
    ["数据已经出来了", /解决了就好|太好了/],
    ["the input is about 900 GB", /^I did not understand/],
  ];
  for (const [text, reply] of cases) {
    expect(understand(text).isGuess, text).toBe(true);
    expect(await (await Thread.start(world, HEAP.log)).say(text), text).toMatch(reply);
  }
});

test("a setting's default is that of the stated version, and a limit is that of the setting that was raised", async ({
  world,
}) => {
  await setUp(world);
  const thread = await Thread.start(world, HEAP.log);
  await thread.say("we're on Spark 3.0");
  expect(await thread.say("and aqe, on unless i set it?")).toMatch(/In Spark 3\.0 the default is false/);
  expect(await thread.say("no luck")).toMatch(/Divide spark\.executor\.cores/);
  expect(await thread.say("I can't go higher")).toMatch(/spark\.executor\.memory stays/);
  expect(await thread.say("mine is 800")).toMatch(/spark\.sql\.shuffle\.partitions is 800/);
  expect(await thread.say("overhead is 1.3g")).toMatch(/memoryOverhead is 1331m/);
});

test("a fix is forgotten when its thread takes the success back", async ({ world }) => {
  const { channel } = await setUp(world);
  const thread = await Thread.start(world, HEAP.log, { channel });
  await thread.say("worked with 24g");
  expect((await Thread.start(world, HEAP.log, { channel })).first).toContain("memory=24g");
  await thread.say("sorry, it failed again");
  expect((await Thread.start(world, HEAP.log, { channel })).first).not.toContain("memory=24g");
});

test("it never repeats a suggestion, asks for each fact once, and ends with a summary", async ({ world }) => {
  await setUp(world, { file: { platformTeam: "#data-platform" } });
  const thread = await Thread.start(world, HEAP_OF_8G);
  const replies = [thread.first, await thread.click("did-not-work")];
  while (!replies.at(-1)?.includes("summary") && replies.length < 10) replies.push(await thread.say("still failing"));

  const [summary = "", ...advice] = replies.toReversed();
  expect(replies[1]).toMatch(/@U\w+.*spark\.executor\.cores=2.*application id or the log of the new run/s);
  const lines = advice.flatMap((reply) => reply.split("\n")).filter((line) => !/^\[|did not help/.test(line));
  expect(lines).toEqual([...new Set(lines)]);
  expect(advice.filter((reply) => reply.includes("spark.executor.memory"))).toEqual([thread.first]);
  expect(summary).toMatch(
    /nothing more.*#data-platform.*Failure: OutOfMemoryError.*Did not help: spark\.executor\.memory: 8g → 16g.*\/archives\//s,
  );
  expect(await thread.say("nope")).toMatch(/^I have nothing more to suggest\. Send my summary above[^\n]*$/);
});

test("facts add up, and a pasted command replaces the values that it shows", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, HEAP.log);
  expect(await thread.say("it's at 4g and we can't go above 6g")).toContain("--conf spark.executor.memory=6g");
  expect(await thread.say("sorry, max is 12g")).toContain("--conf spark.executor.memory=8g");
  expect(await thread.say(SUBMIT, UNADDRESSED)).toMatch(/memory=12g.*cores=2/s);
});

test("a value belongs to the setting that is meant, under the name that the job's version has for it", async ({
  world,
}) => {
  await setUp(world);
  const overhead = await Thread.start(world, CONTAINER_KILLED.log);
  expect(await overhead.say("I already have 16g")).toContain("spark.executor.memory is 16g");
  await overhead.say("overhead is already 2g");
  expect(await overhead.say("we're on 2.2")).toContain("--conf spark.yarn.executor.memoryOverhead=4g");
});

test("the same log again gets the next thing to try, and another error its own diagnosis", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, HEAP_OF_8G);
  expect(await thread.say(`still failing:\n${HEAP.log}`)).toMatch(/same failure.*cores=2/s);
  expect(await thread.say(`now this:\n${RESULT_SIZE.log}`)).toMatch(RESULT_SIZE.shows);
  expect(await thread.say("already at 4g")).toContain("spark.driver.maxResultSize");
});

test("the other error is the next one in the same logs", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, `${CONTAINER_KILLED.log}\n${FETCH_FAILED.log}`);
  expect(await thread.say("and the other one?")).toMatch(/follows from the first.*MetadataFetchFailed/s);
  expect(await thread.say("any other errors?")).toContain("shown all the errors");
});

test("the error above is the nearest one, wherever it is in the thread", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const thread = new Thread(world, slack.say({ channel, text: "morning all" }).message);
  expect(await thread.say("can you look at the error above?")).toContain("no error in the messages above");
  expect(await thread.say(NOT_SPARKS, { ...UNADDRESSED, user: "U0OTHER" })).toBe("");
  expect(await thread.say("can you look at the error above?")).toContain("Checkout.java:41");

  await thread.say(HEAP.log, { ...UNADDRESSED, user: "U0OTHER" });
  expect(await thread.say("can you look at the error above?")).toMatch(/heap.*To fix it/s);
});

test("a fix that worked comes first next time, where its thread and its application may be seen", async ({ world }) => {
  const [own, other, secret] = [{}, {}, { type: "group" } as const].map((traits) => world.slack.addChannel(traits));
  const rules = [{ channels: [own, secret] }];
  const { cluster } = await setUp(world, { ...NO_ALERTS, file: { access: { rules } } });
  const first = await Thread.start(world, cluster.finish({ name: "orders", log: HEAP_OF_8G }).id, { channel: own });
  await first.say("didn't work");
  expect(await first.click("worked")).toMatch(/offer this fix first.*cores=2/s);

  const again = await Thread.start(world, cluster.finish({ name: "orders", log: HEAP_OF_8G }).id, { channel: own });
  expect(again.first).toMatch(/fixed the same failure of this job.*cores=2.*memory=16g/s);
  expect(await again.say("is this the same as last week?")).toMatch(/^Yes\. This job.*\/archives\//);
  expect(await again.say("no luck")).not.toMatch(/cores=2|memory=16g/);
  expect((await Thread.start(world, HEAP.log, { channel: other })).first).not.toContain("fixed the same");

  const { log } = missingModule("geopy");
  await (await Thread.start(world, log, { channel: secret })).say("that fixed it");
  expect((await Thread.start(world, log, { channel: secret })).first).toContain("fixed the same");
  expect((await Thread.start(world, log, { channel: own })).first).not.toContain("fixed the same");
});

test("the fix that is remembered is the one that the person names", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, HEAP.log);
  expect(await thread.say("more partitions fixed it")).toMatch(/offer this fix first.*shuffle\.partitions/s);
  expect(await thread.say("worked with 24g")).toMatch(/offer this fix first.*--conf spark\.executor\.memory=24g/s);
  expect(await thread.say("moving to another queue fixed it")).toBe("Good to hear that it works.");
  const module = await Thread.start(world, missingModule("shapely").log);
  expect(await module.say("spark.pyspark.python is already set")).toMatch(/^Then that is not enough.*--archives/s);
  expect(await module.say("works now with venv-pack")).toMatch(/offer this fix first.*--archives/s);
});

test("words choose one of two failures, and the thread stays with it", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, `${HEAP.log}\n${MISSING_TABLE}`);
  expect(await thread.say("are they connected?")).toMatch(/^(?=.*heap)(?=.*sales).*each needs its own fix/s);
  expect(await thread.say("the heap is 6g already")).toContain("--conf spark.executor.memory=12g");
  expect(await thread.say("no luck")).toContain("spark.executor.cores");
  expect(await thread.say("why is the table missing?")).toMatch(/^[^\n]*sales/);
  expect(await thread.say("explain the other one")).toMatch(/^OutOfMemoryError/);
});

test("another module's name or another side is a new failure, and not a fix that failed", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, missingModule("shapely").log);
  expect(await thread.say(`still failing:\n${missingModule("fiona").log}`)).toMatch(/^No module named fiona/);
  const heap = await Thread.start(world, HEAP.log);
  const moved = await heap.say("this time in the driver: java.lang.OutOfMemoryError: Java heap space");
  expect(moved).toMatch(/^[^\n]*the driver ran out/);
});

test("a value that is asked about gets the setting's risk, and a limit without a number another fix", async ({
  world,
}) => {
  await setUp(world);
  const thread = await Thread.start(world, RESULT_SIZE.log);
  const risk = await thread.say("is it safe to use 0?");
  expect(risk).toMatch(/^spark\.driver\.maxResultSize: .*no limit.*spark\.driver\.memory should be/s);
  expect(risk).not.toContain("Noted");
  expect(await thread.say("we can't give the driver more")).toContain("df.write");
});

test("without a mention it answers the person who asked, and leaves people's talk alone", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, HEAP.log);
  const colleague = { ...UNADDRESSED, user: "U0OTHER" };
  expect(await thread.say("that didn't work", UNADDRESSED)).toContain("did not help");
  for (const text of ["thanks", "going for coffee", "<@U0OTHER> it still fails", "anyone know why?"]) {
    expect(await thread.say(text, UNADDRESSED), text).toBe("");
  }
  expect(await thread.say("same error here", colleague)).toBe("");
  expect(await thread.say("no, that didn't work", UNADDRESSED)).toBe("");
  expect(await thread.say("why?", { user: "U0OTHER" })).toContain("heap");
  expect(await thread.say("还是不行", UNADDRESSED)).toContain("接下来试试");
});

test("words under an alert, and below a question in a direct message, continue that case", async ({ world }) => {
  const { slack, cluster } = await setUp(world);
  const { name } = cluster.finish({ log: HEAP.log });
  const alert = new Thread(world, await world.posted(world.alertChannel, name));
  await world.reply(alert.parent);
  expect(await alert.say("is this the same as last week?")).toContain("did not see this failure");
  expect(await alert.say("I already have 16g", UNADDRESSED)).toContain("spark.executor.memory=32g");

  const channel = slack.addChannel({ type: "im" });
  expect((await Thread.start(world, "that didn't work", { channel })).first).toContain("no failure to go on");
  await Thread.start(world, HEAP.log, { channel });
  expect((await Thread.start(world, "that didn't work", { channel })).first).toContain("spark.executor.cores");
});

test("a follow-up is answered once, though it overtakes the paste, is delivered again, retried and edited", async ({
  world,
}) => {
  const { slack, channel } = await setUp(world);
  slack.faults.add({ method: "chat.postMessage", kind: "done-then-500", times: 2 });
  const { message, ts: threadTs } = slack.say({ channel, text: HEAP_OF_8G });
  const followUp = slack.say({ channel, threadTs, text: `${MENTION} didn't work` });
  await Promise.all([followUp.receipt, followUp.redeliver()]);
  await world.hurry();
  await Promise.all([followUp.redeliver(), slack.edit(followUp.message, `${MENTION} it didn't work`)]);
  await world.hurry();

  expect(world.thread(message).map(readable)).toEqual([
    expect.stringContaining("memory=16g"),
    expect.stringContaining("cores=2"),
  ]);
});

test("Dismiss shrinks the reply to one line, and the bot then needs a mention", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, HEAP.log);
  expect(await thread.click("dismiss")).toBe("");
  expect(readable(thread.replies)).toBe(`This answer was dismissed by @${IDS.person}\n[Details]`);
  expect(await thread.say("still failing", UNADDRESSED)).toBe("");
  expect(await thread.say("still failing")).toContain("did not help");
});

test("the language of a question stays with its thread", async ({ world }) => {
  await setUp(world);
  const thread = await Thread.start(world, `这是怎么回事？\n${HEAP.log}`);
  expect(thread.first).toContain("[没解决]");
  expect(await thread.say("16g")).toContain("现在是 16g");
  expect(await thread.click("did-not-work")).toContain("接下来试试");
  expect(await thread.say("in English please")).toContain("To fix it");
});
