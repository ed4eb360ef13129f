import fc from "fast-check";
import { expect, test } from "vitest";
import { LANGUAGES } from "../../../src/engine/knowledge/language.js";
import { loadCatalogue } from "../../../src/engine/knowledge/load-catalogue.js";
import type { SlackMessage } from "../../../src/slack/blocks/elements.js";
import { explainMessage, helpMessage, noticeMessage } from "../../../src/slack/blocks/messages.js";
import { fullReportMessages, replyMessage } from "../../../src/slack/blocks/reply.js";
import { homeBlocks } from "../../../src/slack/blocks/top.js";
import { reportWithRunbook } from "../../answer/report-with-runbook.js";
import {
  FULL_REPORT,
  finding,
  hostileReport,
  hostileText,
  LIKELY_REPORT,
  OVERHEAD,
  RUNBOOK,
  report,
  SLOW_REPORT,
  SNIPPET,
} from "../../answer/sample-reports.js";
import { blockProblem } from "../stand-in/block-limits.js";

const reportId = "C1-1712345678.000100";

function expectAcceptedAndInert(message: SlackMessage) {
  expect(blockProblem(message.blocks)).toBeUndefined();
  expect(JSON.stringify(message.blocks).length).toBeLessThanOrEqual(9000);
  expect(message.text.length).toBeLessThanOrEqual(4000);
  expect(message.text).not.toMatch(/[<>]/);
  JSON.stringify(message.blocks, (_, value) => {
    if (typeof value === "string") expect(/<[!@#]|\p{Cs}/u.test(value)).toBe(false);
    if (value?.type === "mrkdwn") expect(value.text).toMatch(/^<http[^<>|]*\|[\p{L} ]+>$/u);
    return value;
  });
}

function elementsOf(messages: unknown, type: string) {
  const found = [];
  JSON.stringify(messages, (_, value) => {
    if (value?.type === type) found.push(value);
    return value;
  });
  return found;
}

const textsOf = (messages: unknown) => elementsOf(messages, "text").map(({ text }) => text);

test("any report's reply and full report are within Slack's limits, and inert", () => {
  fc.assert(
    fc.property(hostileReport, fc.array(hostileText), fc.constantFrom(...LANGUAGES), (hostile, remarks, language) => {
      expectAcceptedAndInert(replyMessage(hostile, { reportId, language, remarks: remarks.map((text) => ({ text })) }));
      const pages = fullReportMessages(hostile, language);
      expect(pages.length).toBeLessThanOrEqual(5);
      for (const page of pages) expectAcceptedAndInert(page);
    }),
    { numRuns: 40 },
  );
});

test("so are notices, help, and every rule of the knowledge base", async () => {
  fc.assert(fc.property(hostileText, (question) => expectAcceptedAndInert(explainMessage(question, []))));
  expectAcceptedAndInert(noticeMessage("x".repeat(50_000)));
  expectAcceptedAndInert(helpMessage());
  const rules = (await loadCatalogue()).map(({ rule }) => rule);
  expect(rules.length).toBeGreaterThan(0);
  for (let index = 0; index < rules.length; index += 2) {
    expectAcceptedAndInert(explainMessage("a question", rules.slice(index, index + 5)));
  }
});

const labelsOf = (message) => elementsOf(message, "button").map(({ text, action_id }) => `${text.text}=${action_id}`);

test("the reply has the cause, the fix and why, names the setting once, and leaves the rest to Details", () => {
  const { text, blocks } = replyMessage(FULL_REPORT, { reportId });
  const [reply, full] = [JSON.stringify(blocks), JSON.stringify(fullReportMessages(FULL_REPORT))];

  expect(text).toBe(finding().title);
  expect(blocks[0]).toMatchObject({ type: "header", text: { text } });
  expect(reply).toMatch(
    /"Fix".*--conf spark.executor.memoryOverhead=2g.*819m \(default\) → 2g.*"Why".*Container killed/,
  );
  expect(reply.split("memoryOverhead")).toHaveLength(2);
  for (const rest of ["memoryOverhead 2g", "Use fewer cores.", "A shuffle fetch failed", "grows from", "Read 512 MB"]) {
    expect([rest, reply.includes(rest), full.includes(rest)]).toEqual([rest, false, true]);
  }
});

test("a reply has buttons for what it offers", () => {
  expect(labelsOf(replyMessage(FULL_REPORT, { reportId }))).toEqual([
    "Details=full-report",
    "It worked=worked",
    "It didn't work=did-not-work",
    "Dismiss=dismiss",
  ]);
  expect(labelsOf(replyMessage(report({ verdict: "clean", findings: [] }), { reportId }))).toEqual(["Dismiss=dismiss"]);
});

test.each([
  [{ logsPending: true }, "Some logs have not arrived yet"],
  [{ notes: ["The driver's log is not in YARN."] }, "The driver's log is not in YARN."],
  [
    { findings: [finding({ changes: [{ ...OVERHEAD, key: "yarn.x", scope: "admin" }] })] },
    "administrator can set yarn.x to 2g",
  ],
  [{ findings: [finding({ changes: [{ ...OVERHEAD, why: "Faster. Risk: Dates shift." }] })] }, "Risk: Dates shift."],
])("what changes how far to trust or how to apply the answer stays in the reply: $1", (fields, words) => {
  expect(JSON.stringify(replyMessage(report(fields), { reportId }))).toContain(words);
});

test("a change to the code leads, as a block of text, and the settings follow", () => {
  const reply = replyMessage(SLOW_REPORT, { reportId });
  expect(elementsOf(reply, "rich_text_preformatted")[0].elements).toEqual([{ type: "text", text: SNIPPET }]);
  expect(textsOf(reply).join("")).toMatch(/^Fix {2}Filter out.*groupBy.*Until then--conf \S+=2g now 819m/s);
  expect(JSON.stringify(reply)).toContain("nightly-orders · sessions.py:7 · stage 3 · collect_list(url) by user_id");
});

test("code that would fill the screen is left to Details", () => {
  const code = "df = df.withColumn('a', F.lit(1))\n".repeat(30).trim();
  const long = { ...SLOW_REPORT, findings: [{ ...SLOW_REPORT.findings[0], snippet: { language: "python", code } }] };
  expect(textsOf(replyMessage(long, { reportId }))).toContain("The code for this is under Details.");
  expect(textsOf(fullReportMessages(long))).toContain(code);
});

test("Details draws the timeline and the spread, which the reply leaves out", () => {
  const bars = (messages) => textsOf(messages).filter((text) => text.includes("█"));
  expect(bars(replyMessage(SLOW_REPORT, { reportId }))).toEqual([]);
  expect(bars(fullReportMessages(SLOW_REPORT))).toHaveLength(2);
});

test("a fix that worked before comes above the fix", () => {
  const workedBefore = { text: "This worked on Monday:", code: "--conf spark.executor.cores=2" };
  expect(textsOf(replyMessage(report(), { reportId, workedBefore })).slice(0, 3)).toEqual([
    workedBefore.text,
    workedBefore.code,
    "Fix",
  ]);
});

test.each(LANGUAGES)("Home links the reader's failures and mutes, in %s", (language) => {
  const url = "https://example.slack.com/archives/C1/p1";
  const tally = { title: "x".repeat(500), count: 3, fingerprint: "0123456789abcdef", url };
  const top = { failures: 3, diagnosed: 3, helped: 0, causes: [tally], unknown: [], wrong: [] };
  const failures = [{ name: "<!channel> orders", title: "A timeout", at: 1_734_500_000_000, url }];
  const mutes = [{ name: "sessions", channel: "C1", until: 1_734_600_000_000, url }];
  const blocks = homeBlocks(top, { language, failures, mutes });
  expect(blockProblem(blocks, "view")).toBeUndefined();
  expect(elementsOf(blocks, "link").map(({ text }) => text.slice(-8))).toEqual(["> orders", "sessions", "xxxxxxx…"]);
  expect(elementsOf(blocks, "date").map(({ timestamp }) => timestamp)).toEqual([1_734_500_000, 1_734_600_000]);
  expect(JSON.stringify(blocks)).not.toContain("<!");
});

test("a flag is shown whole or not at all", () => {
  const changes = [{ ...OVERHEAD, key: "spark.driver.extraJavaOptions", to: "-Dx=y ".repeat(1000) }];
  const reply = JSON.stringify(replyMessage(report({ findings: [finding({ changes })] }), { reportId }));
  expect(reply).not.toContain("--conf");
  expect(reply).toContain("too long for Slack");
});

test.each([
  ["high", ""],
  ["medium", "Likely cause: "],
  ["low", "Cause not known: "],
] as const)("the header and the notification both show %s confidence", (confidence, opener) => {
  const { text, blocks } = replyMessage(report({ confidence }), { reportId });
  expect(text).toBe(opener + finding().title);
  expect(blocks[0]).toMatchObject({ type: "header", text: { text } });
});

test("the reply has the place below its header, what confirms the cause, and a second failure", () => {
  const { blocks } = replyMessage(LIKELY_REPORT, { reportId });
  expect(elementsOf(blocks[1], "plain_text").map(({ text }) => text)).toEqual([
    "orders.py:18 · stage 4.0 · stream orders, batch 7 · reading hdfs:///orders/part-3.csv",
  ]);
  expect(textsOf(blocks).join("")).toContain("To confirm: The executor's log ends with no OutOfMemoryError.");
  expect(elementsOf(blocks, "text")).toContainEqual({
    type: "text",
    text: "Another failure in the same log: The table sales was not found.",
    style: { bold: true },
  });
});

test("the reply has the first link, and the full report has all", () => {
  const titles = (messages: unknown) => elementsOf(messages, "link").map(({ text }) => text);
  expect(titles(replyMessage(LIKELY_REPORT, { reportId }))).toEqual(["Orders runbook"]);
  expect(titles(fullReportMessages(LIKELY_REPORT))).toEqual(["Orders runbook", "Spark configuration"]);
});

test("a team's runbook is a link", async () => {
  const reply = replyMessage(await reportWithRunbook(), { reportId });
  expectAcceptedAndInert(reply);
  expect(elementsOf(reply, "link")).toEqual([{ type: "link", url: RUNBOOK.url, text: RUNBOOK.title }]);
});

test("markup in a link's title, a place or a confirmation stays text", () => {
  const markup = "> *now* <https://other.example.com|click> <!channel>";
  const shown = markup.replace("<!", "<\u200b!");
  const fields = { links: [{ ...RUNBOOK, title: markup }], where: { code: markup }, confirm: markup };
  const reply = replyMessage(report({ findings: [finding(fields)] }), { reportId });
  expect(elementsOf(reply, "mrkdwn")).toEqual([]);
  expect(elementsOf(reply, "link")).toEqual([{ type: "link", url: RUNBOOK.url, text: shown }]);
  expect(textsOf(reply)).toContain(`To confirm: ${shown}`);
  expect(elementsOf(reply, "plain_text")).toContainEqual({ type: "plain_text", text: shown, emoji: false });
});
