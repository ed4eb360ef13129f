import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { composeAnswer } from "../../src/answer/answer.js";
import { reportAsHtml } from "../../src/answer/html.js";
import { reportAsText } from "../../src/answer/terminal.js";
import { reportWithRunbook } from "./report-with-runbook.js";
import {
  APPLICATION,
  FULL_REPORT,
  finding,
  hostileReport,
  LIKELY_REPORT,
  OVERHEAD,
  RUNBOOK,
  report,
} from "./sample-reports.js";

const PLACE = "orders.py:18 · stage 4.0 · stream orders, batch 7 · reading hdfs:///orders/part-3.csv";
const SECOND_FAILURE = "Another failure in the same log: The table sales was not found.";

describe("the wording", () => {
  const title = finding().title;
  const clean = { verdict: "clean", findings: [], ending: "unknown" } as const;
  const running = { ...APPLICATION, finalStatus: "UNDEFINED", finishedAt: undefined };
  const caught = finding({ role: "warning", fate: "caught" });

  test.each([
    [{ confidence: "high" }, title],
    [{ confidence: "medium" }, `Likely cause: ${title}`],
    [{ confidence: "low" }, `Cause not known: ${title}`],
    [{ verdict: "symptom-only", confidence: "medium" }, `Only a symptom: ${title}`],
    [{ verdict: "unknown", confidence: "low" }, `I do not know this error: ${title}`],
    [{ verdict: "unknown", findings: [] }, "I could not read any log, so I do not know what happened"],
    [{ ...clean, ending: "succeeded" }, "The job succeeded"],
    [
      { ...clean, ending: "succeeded", confidence: "low" },
      "The launcher reports success, but the job's last step had an error",
    ],
    [{ ...clean, confidence: "medium" }, "I found no failure in this log"],
    [{ ...clean, confidence: "low" }, "I found no failure, but the log does not show how the job ended"],
    [{ ...clean, confidence: "low", findings: [caught] }, "I found an error, but nothing shows that it ended the job"],
    [{ ...clean, confidence: "low", nothingRead: true }, "I found no log in this text"],
    [{ ...clean, nothingRead: true, coverage: FULL_REPORT.coverage }, "I could not read any log of this application"],
    [{ ...clean, ending: "failed" }, "The job failed, but the logs that I read show no cause"],
    [{ ...clean, ending: "killed" }, "The job was killed, but the logs that I read do not show why"],
    [{ ...clean, application: running }, "The job is running, and I found no failure so far"],
    [
      { ...clean, ending: "succeeded", needsDriverLog: true },
      "YARN's logs show no failure, but they do not include the driver's log",
    ],
  ])("case %# is headed: $1", (fields, headline) => {
    expect(composeAnswer(report(fields as never)).headline).toBe(headline);
  });

  test.each([
    ["high", false],
    ["medium", true],
    ["low", true],
  ] as const)("with no failure and %s confidence, asking for more of the log is %s", (confidence, asks) => {
    expect(reportAsText(report({ ...clean, findings: [], confidence })).includes("send the driver's log")).toBe(asks);
  });

  test.each([
    ["caught", "The job continued after"],
    ["retried", "A retry succeeded after"],
    ["later-attempt", "A later attempt then failed with"],
    ["earlier-run", "An earlier run in this log failed with"],
  ] as const)("another error whose fate is %s is not called a second failure", (fate, opener) => {
    const answer = composeAnswer(report({ findings: [finding(), finding({ title: "A timeout", fate, count: 1 })] }));
    expect([answer.otherFailures, answer.alsoSeen]).toEqual([undefined, [`${opener}: A timeout.`]]);
  });

  test.each([
    ["set", "1g", "1g"],
    ["default", "819m", "819m (default)"],
    ["default", null, "not set"],
    ["unknown", null, "not known"],
  ] as const)("an old value that is %s and %s reads %s", (origin, from, before) => {
    const { main } = composeAnswer(report({ findings: [finding({ changes: [{ ...OVERHEAD, origin, from }] })] }));
    expect(main?.changes[0]?.before).toBe(before);
  });

  test("the job's line is not repeated below a title that ends with it, unless that title may be cut", () => {
    const placesBelow = (title: string) =>
      composeAnswer(report({ findings: [finding({ title, where: { code: "etl.py:15", stage: "2" } })] })).main?.places;
    expect(placesBelow("KeyError: 'EMEA' at etl.py:15")).toEqual(["stage 2"]);
    expect(placesBelow(`KeyError: '${"x".repeat(110)}' at etl.py:15`)).toEqual(["etl.py:15", "stage 2"]);
  });

  test("only a proven change mentions the test jobs", () => {
    expect(reportAsText(FULL_REPORT)).toContain("in our test jobs. Your job has not been rerun.");
    expect(reportAsText(report())).not.toMatch(/test jobs|rerun/);
  });

  test("a tracking URL that is not a web address is not linked", () => {
    const application = { ...APPLICATION, trackingUrl: "javascript:alert(1)" };
    expect(composeAnswer(report({ application })).trackingUrl).toBeUndefined();
  });
});

describe("the terminal", () => {
  test("shows every part of a report", () => {
    expect(reportAsText(FULL_REPORT)).toMatchInlineSnapshot(`
      "YARN killed an executor for exceeding memory limits
      nightly-orders · application_1734500000000_0042 · etl in root.etl · failed after 14 min
      Spark 3.5.1

      It used 8.9 GB of an 8.8 GB container. The excess is outside the heap, as with \`mapInPandas\`.

        container_01/stderr, line 212
        │ Container killed by YARN for exceeding memory limits.

      Change
        spark.executor.memoryOverhead  819m (default) → 2g
          Room outside the heap

        --conf spark.executor.memoryOverhead=2g

        Or in spark-defaults.conf:
        spark.executor.memoryOverhead 2g

        Each executor's container grows from 8.8 GB to 10 GB.
        This kind of change fixed the same error in our test jobs. Your job has not been rerun.
        Set spark.executor.memoryOverhead at submission: a running job cannot change it.

      Further steps
        - If one task dies every time, look for a skewed key.
        - Use fewer cores.
        - Send smaller Arrow batches.

      Also seen, and caused by this: A shuffle fetch failed (×41).

      Also seen: Stage 4 spilled 80 GB.

      Changed since the last successful run, application_1734500000000_0031
        - spark.executor.cores: not set → 8

      The logs of one node could not be read.
      Read 512 MB of 20 GB of logs from 12 of 2,000 containers.
      "
    `);
  });

  test("shows the place below the headline, then what confirms the cause, the links and a second failure", () => {
    const text = reportAsText(LIKELY_REPORT);
    expect(text.split("\n").slice(0, 2)).toEqual([`Likely cause: ${finding().title}`, PLACE]);
    expect(text).toContain("\nTo confirm: The executor's log ends with no `OutOfMemoryError`.\n");
    expect(text).toContain(`Read more\n  Orders runbook: ${RUNBOOK.url}\n`);
    expect(text).toContain(`\n${SECOND_FAILURE}\n`);
    expect(text).not.toContain("Also seen");
  });

  test("shows the details of the other findings when asked", () => {
    expect(reportAsText(FULL_REPORT, { full: true })).toContain(
      "A shuffle fetch failed\nCaused by the above, seen 41 times",
    );
  });

  test("colours only when asked, and wraps prose but not flags", () => {
    expect(reportAsText(FULL_REPORT, { colour: true })).toContain("\x1b[1m");
    const lines = reportAsText(FULL_REPORT, { columns: 40 }).split("\n");
    expect(lines).toContain("YARN killed an executor for exceeding");
    expect(lines).toContain("  --conf spark.executor.memoryOverhead=2g");
  });
});

describe("the page", () => {
  test("shows the place below the headline, what confirms the cause, and a second failure", () => {
    const page = reportAsHtml(LIKELY_REPORT);
    expect(page.replace(/>\s+</g, "><")).toContain(`</h2><p><code>${PLACE}</code></p>`);
    expect(page).toContain("To confirm: The executor&#39;s log ends with no <code>OutOfMemoryError</code>.");
    expect(page).toContain(`<strong>${SECOND_FAILURE}</strong>`);
  });

  test("does not color a guess as a known cause", () => {
    expect(reportAsHtml(report({ confidence: "high" }))).toMatch(/^<article class="diagnosed"/);
    expect(reportAsHtml(report({ confidence: "low" }))).toMatch(/^<article class="unknown"/);
  });

  test("links to a team's runbook", async () => {
    expect(reportAsHtml(await reportWithRunbook())).toContain(
      '<a href="https://wiki.example.com/orders?part=1&#38;lang=en" rel="noreferrer" target="_blank">Orders runbook</a>',
    );
  });

  test("cannot be given a runbook that is not a web address", async () => {
    await expect(reportWithRunbook("javascript:alert(1)")).rejects.toThrow("must be an http or https URL");
  });

  test("keeps markup in a link, a place or a confirmation as text", () => {
    const markup = '"><img src=x>';
    const links = [{ title: markup, url: `https://wiki.example.com/${markup}` }];
    const page = reportAsHtml(report({ findings: [finding({ links, where: { code: markup }, confirm: markup })] }));
    expect(page).not.toContain("<img");
    expect(page.split("&#34;&#62;&#60;img src=x&#62;")).toHaveLength(5);
  });
});

test("text from logs stays text in the terminal and on the page", () => {
  fc.assert(
    fc.property(hostileReport, (hostile) => {
      expect(reportAsText(hostile, { full: true })).not.toMatch(/(?![\n\t])\p{Cc}/u);
      expect(reportAsHtml(hostile)).not.toMatch(/<(?:script|[!@]|http)/);
    }),
    { numRuns: 25 },
  );
});
