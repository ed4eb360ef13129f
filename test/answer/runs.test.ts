import { describe, expect, test } from "vitest";
import { composeAnswer } from "../../src/answer/answer.js";
import { excerptOf } from "../../src/answer/excerpt.js";
import { reportAsHtml } from "../../src/answer/html.js";
import { reportAsText } from "../../src/answer/terminal.js";
import { APPLICATION, finding, report, SLOW_REPORT, SNIPPET, TIME } from "./sample-reports.js";

const RUNNING = { ...APPLICATION, state: "RUNNING", finalStatus: "UNDEFINED", finishedAt: undefined };
const healthy = (fields = {}) => ({ ...SLOW_REPORT, findings: [], ...fields });

describe("a job that did not fail", () => {
  const inStage = "9 min in stage 3 (SortMergeJoin on user_id)";

  test.each([
    [SLOW_REPORT, "One user_id holds 90% of the rows"],
    [
      { ...SLOW_REPORT, findings: [finding({ role: "warning" }), ...SLOW_REPORT.findings] },
      "One user_id holds 90% of the rows",
    ],
    [healthy(), `Succeeded in 14 min: ${inStage}`],
    [healthy({ ending: "unknown", application: RUNNING }), `Running for 14 min: ${inStage}`],
    [healthy({ time: { ...TIME, queued: 3_600_000 } }), "Succeeded in 73 min: 60 min waiting in the queue"],
    [healthy({ time: undefined }), "The job succeeded"],
    [{ ...SLOW_REPORT, ending: "failed" }, "The job failed, but the logs that I read show no cause"],
  ])("case %# is headed: $1", (run, headline) => expect(composeAnswer(run).headline).toBe(headline));

  test("gets the account of its time, without what took almost none", () => {
    const items = [
      inStage,
      "2 min in stage 1 (Scan parquet clicks)",
      "109 s in the driver alone",
      "60 s waiting in the queue",
    ];
    expect(composeAnswer(SLOW_REPORT).listings).toEqual([{ heading: "Where the 14 min went", items }]);
    expect(composeAnswer(report({ time: TIME })).listings).toEqual([]);
  });
});

test("a change to the code comes before the settings, and stays text", () => {
  expect(reportAsText(SLOW_REPORT)).toContain(`To find it:\n\n      ${SNIPPET}\n\n  - Salt the key.\n\nUntil then\n`);
  expect(reportAsHtml(SLOW_REPORT)).toMatch(/<h4>Fix<.*<pre>df\.groupBy[^<]*&#60;b&#62; `x`<\/pre>.*<h4>Until then</s);
});

test("the full report and the page draw the stages and the tasks", () => {
  expect(reportAsText(SLOW_REPORT)).not.toContain("█");
  expect(reportAsText(SLOW_REPORT, { full: true }).replace(/.*(?=Stages over)/s, "")).toMatchInlineSnapshot(`
    "Stages over 13 min
      ···██████································· 2 min stage 1  Scan parquet clicks
      ··········█████████████████████████████··· 9 min stage 3  SortMergeJoin on user_id
      ·······································█··   6 s stage 4  save

    Time of each task of stage 3
      █········································   2 s shortest
      █········································   3 s 25%
      █········································   4 s median
      █········································   9 s 75%
      █████████████████████████████████████████ 9 min longest
      ▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒·························· 3 min failed
    "
  `);
  // Stage 3 ran from 180 s to 720 s of 780 s.
  expect(reportAsHtml(SLOW_REPORT)).toMatch(/<rect class="succeeded" x="23.08%" y="\d+" width="69.23%"/);
});

describe("a waiting application", () => {
  const accepted = healthy({
    ending: "unknown",
    time: undefined,
    needsDriverLog: true,
    application: { ...RUNNING, state: "ACCEPTED" },
  });
  const waiting = {
    needs: "master",
    duration: 720_000,
    queue: "etl",
    limit: { kind: "master-share", usedMb: 4096, limitMb: 4096, setting: "maximum-am-resource-percent" },
    holders: [{ id: "application_1_0001", name: "backfill", user: "ana", queue: "etl", memoryMb: 8192, startedAt: 0 }],
    otherHolders: { count: 3, memoryMb: 9216 },
    ahead: 1,
  };

  test("is never shown as running", () => {
    expect(reportAsText(accepted)).toMatch(/^The job is waiting for YARN to start it\n.* · waiting\n$/);
  });

  test("is told what holds its queue", () => {
    expect(reportAsText({ ...accepted, waiting })).toMatchInlineSnapshot(`
      "Waiting for 12 min in queue etl: its share for ApplicationMasters is used up (4 GB of 4 GB)
      nightly-orders · application_1734500000000_0042 · etl in root.etl · waiting

      What holds the queue
        - backfill of ana holds 8 GB (application_1_0001)
        - 3 other applications hold 9 GB
        - 1 older application is waiting too
        Wait for these to end, or submit to another queue. An administrator can raise
        \`maximum-am-resource-percent\`.
      "
    `);
  });
});

describe("a comparison", () => {
  const listingOf = (fields) =>
    composeAnswer(report({ comparison: { applicationId: "application_1_0001", differences: [], ...fields } }))
      .listings[0];
  const omitted = (...parts) => parts.map((part) => ({ part, reason: "stopped-early" }));

  test("gives figures with their subject, and says which are only a lower bound", () => {
    const rows = { kind: "input-rows", subject: "orders", figures: { before: 1200, after: 90_000 }, isAtLeast: true };
    const filter = { kind: "partition-filter", before: "day", after: null };
    expect(listingOf({ isRequested: true, differences: [rows, filter], notCompared: [] })).toEqual({
      heading: "Compared with application_1_0001",
      items: ["Rows read (orders): 1,200 → at least 90,000", "Partition filter: day → none"],
      remark: "",
    });
  });

  test.each([
    [[], /^I found no difference\.$/],
    [
      omitted("plan", "input"),
      /^I could not compare the plan and the input: .*early\. I found no difference in the rest\.$/,
    ],
    [omitted("settings", "input", "files", "plan", "stage-time"), /^I could not compare .*early\.$/],
    [undefined, /^No setting differs\.$/],
  ])("claims no more than it compared, case %#", (notCompared, remark) => {
    expect(listingOf({ notCompared }).remark).toMatch(remark);
  });
});

test.each([
  [
    "25/12/18 02:14:48 WARN TaskSetManager: Lost task 1.0 in stage 2.0 (TID 11) (node executor 2): java.lang.OutOfMemoryError: Java heap space",
    "An executor ran out of heap memory",
    "OutOfMemoryError: Java heap space",
  ],
  [
    "org.apache.spark.SparkException: Job aborted due to stage failure: ExecutorLostFailure (executor 2 exited) Reason: Container killed by YARN",
    "Container killed",
    "Container killed by YARN",
  ],
  [
    "com.example.OddException: Table orders is locked. Reason: null",
    "The table is locked",
    "OddException: Table orders is locked. Reason: null",
  ],
  ["Killed at 8.9 GB. Consider boosting spark.executor.memoryOverhead.", "Killed", "Killed at 8.9 GB."],
  [`${"word ".repeat(20)}ends. ${"more ".repeat(20)}`, "Anything", `${"word ".repeat(20)}ends. …`],
])("evidence is cut to the part that matters, case %#", (line, title, text) => {
  expect(excerptOf([line], title).text).toBe(text);
});
