import { expect } from "vitest";
import { draftRule } from "../../../src/cli/draft-rule.js";
import { DAY } from "../../../src/engine/units/time.js";
import { IDS } from "../../slack/stand-in/slack-stand-in.js";
import { CONTAINER_KILLED, FETCH_FAILED, HEAP, missingModule, RESULT_SIZE } from "../failures.js";
import { setUp, test } from "../test-bot.js";
import { asReleased, readable } from "../thread.js";
import { textOf } from "../world.js";

const UNKNOWN = "26/03/01 02:10:07 ERROR ApplicationMaster: acme.LedgerException: the books of project falcon differ";

test("Details shows every finding to the one who clicked, and leaves the reply as it is", async ({ world }) => {
  const { slack, channel } = await setUp(world);
  const { message, ts } = slack.say({ channel, text: `${CONTAINER_KILLED.log}\n${FETCH_FAILED.log}` });
  const reply = await world.reply(message);
  const before = textOf(reply);
  await slack.click(reply, "Details", "U0READER");

  expect(await world.whispered(/MetadataFetchFailedException: Missing/)).toMatchObject({
    user: "U0READER",
    thread_ts: ts,
  });
  expect(before).not.toContain("MetadataFetchFailedException: Missing");
  expect(textOf(reply)).toBe(before);

  await slack.click({ ...reply, channel: slack.addChannel() }, "Details");
  await world.whispered(/no longer have that answer/);
});

test("a failure that was seen before links to a thread that the reader may open, and to no other", async ({
  world,
}) => {
  const { slack } = await setUp(world);
  const [secret = "", open = "", another = ""] = (["group", "channel", "channel"] as const).map((type) =>
    slack.addChannel({ type }),
  );
  const paste = async (channel: string) => {
    const { message, ts } = slack.say({ channel, text: HEAP.log });
    const reply = textOf(await world.reply(message));
    await world.idle();
    return { reply, link: `https://example.slack.com/archives/${channel}/p${ts.replace(".", "")}` };
  };

  const first = await paste(secret);
  expect(first.reply).not.toContain("Seen before");
  expect((await paste(secret)).reply).toContain(first.link);
  const inPublic = await paste(open);
  expect(inPublic.reply).toContain("Seen before: 2 times");
  expect(inPublic.reply).not.toContain("/archives/");
  expect((await paste(another)).reply).toContain(inPublic.link);
  expect((await paste(slack.addChannel({ isExternal: true }))).reply).not.toContain("Seen before");
});

test("top and the Home tab count the week's causes, unknowns and wrongs, and a rule is drafted from one", async ({
  world,
}) => {
  let daysAgo = 8;
  const { slack, channel } = await setUp(world, { now: () => Date.now() - daysAgo * DAY });
  const paste = async (text: string) => {
    const reply = await world.reply(slack.say({ channel, text }).message);
    await world.idle();
    return reply;
  };
  await paste(CONTAINER_KILLED.log);
  daysAgo = 0;
  const module = await paste(missingModule("falcon").log);
  for (const log of [HEAP.log, HEAP.log, UNKNOWN]) await paste(log);
  const resultSize = await paste(RESULT_SIZE.log);
  for (const [reply, button] of [
    [module, "Wrong"],
    [module, "Helped"],
    [resultSize, "Wrong"],
    [resultSize, "Wrong"],
  ] as const) {
    await slack.click(asReleased(reply), button);
    await world.idle();
  }

  await slack.command({ channel, text: "top" });
  await slack.openHome();
  const top = readable(await world.whispered(/last 7 days/));
  const home = readable(await slack.waitFor(() => slack.workspace.homes.get(IDS.person)));
  for (const text of [top, home]) {
    expect(text).toContain("Failures seen: 5. Cause named: 4. Marked as helped: 1.");
    expect(text).toMatch(
      /Most common causes\n2 × .*heap[\s\S]*Unknown\n1 × LedgerException[\s\S]*Marked as wrong\n1 × /,
    );
    expect(text).not.toMatch(/Container killed by YARN/);
  }
  expect(top).not.toContain("falcon");
  expect(`${top}${home}`).not.toMatch(/see the (error|evidence)/);
  expect(top).toContain(`/archives/${channel}/`);
  // Only its reader's own failures may hold words of a log.
  await slack.openHome("U0OTHER");
  expect(textOf(await slack.waitFor(() => slack.workspace.homes.get("U0OTHER")))).not.toContain("falcon");
  expect(home).toMatch(/No module named[^"]*falcon/);
  const [fingerprint = ""] = /\b[0-9a-f]{16}\b/.exec(top) ?? [];
  expect((await draftRule(fingerprint, { REDIS_URL: world.redisProcess.url })).output).toContain("LedgerException");
});

test("/metrics has the queue's depth, the time to reply, verdicts and outside errors", async ({ world }) => {
  const { bot, slack, channel } = await setUp(world);
  slack.faults.add({ method: "chat.postMessage", kind: "429" });
  await world.reply(slack.say({ channel, text: HEAP.log }).message);
  await world.idle();

  expect((await (await fetch(`${bot.url}/metrics`)).text()).split("\n")).toEqual(
    expect.arrayContaining([
      'spark_diagnose_queue_depth{lane="pastes",state="waiting"} 0',
      'spark_diagnose_reply_seconds_count{kind="message"} 1',
      'spark_diagnose_verdicts_total{verdict="diagnosed"} 1',
      'spark_diagnose_outside_errors_total{service="slack"} 1',
    ]),
  );
});
