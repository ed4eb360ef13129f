import fc from "fast-check";
import type { Report } from "../../src/cluster/investigation/report.js";
import type { Change } from "../../src/engine/advice/propose-changes.js";
import type { Finding } from "../../src/engine/diagnosis/diagnosis.js";

export const OVERHEAD: Change = {
  key: "spark.executor.memoryOverhead",
  from: "819m",
  to: "2g",
  why: "Room outside the heap",
  origin: "default",
  scope: "submit",
};

export function finding(fields: Partial<Finding> = {}): Finding {
  return {
    id: "container-killed",
    title: "YARN killed an executor for exceeding memory limits",
    category: "container-memory",
    explanation: "It used 8.9 GB of an 8.8 GB container. The excess is outside the heap, as with `mapInPandas`.",
    role: "cause",
    evidence: [
      { source: "container_01/stderr", line: 212, text: "Container killed by YARN for exceeding memory limits." },
    ],
    changes: [OVERHEAD],
    steps: ["If one task dies every time, look for a skewed key.", "Use fewer cores.", "Send smaller Arrow batches."],
    count: 6,
    fingerprint: "0123456789abcdef",
    ...fields,
  };
}

export const APPLICATION = {
  id: "application_1734500000000_0042",
  cluster: "default",
  name: "nightly-orders",
  user: "etl",
  queue: "root.etl",
  tags: [],
  state: "FINISHED",
  finalStatus: "FAILED",
  startedAt: 1_734_500_000_000,
  finishedAt: 1_734_500_000_000 + 14 * 60_000,
  trackingUrl: "http://rm.example.com:8088/proxy/application_1734500000000_0042/",
};

export function report(fields: Partial<Report> = {}): Report {
  return {
    schemaVersion: 1,
    verdict: "diagnosed",
    confidence: "high",
    ending: "failed",
    findings: [finding()],
    notes: [],
    logsPending: false,
    ...fields,
  };
}

export const RUNBOOK = { title: "Orders runbook", url: "https://wiki.example.com/orders?part=1&lang=en" };

/** A likely cause with its place and links, and a separate failure. */
export const LIKELY_REPORT = report({
  confidence: "medium",
  findings: [
    finding({
      fate: "ended-run",
      where: { code: "orders.py:18", stage: "4.0", stream: "orders, batch 7", input: "hdfs:///orders/part-3.csv" },
      confirm: "The executor's log ends with no `OutOfMemoryError`.",
      links: [
        RUNBOOK,
        { title: "Spark configuration", url: "https://spark.apache.org/docs/latest/configuration.html" },
      ],
    }),
    finding({ id: "table", title: "The table sales was not found", fate: "ended-run", count: 1, changes: [] }),
  ],
});

export const SNIPPET = 'df.groupBy("user_id").count().orderBy("count", ascending=False).show(5)  # <b> `x`';

const stage = (number, operator, start, duration, status = "succeeded") =>
  ({ stage: number, operator, start: start * 1000, duration: duration * 1000, taskCount: 200, status }) as const;
const STAGES = [
  stage(1, "Scan parquet clicks", 60, 120),
  stage(3, "SortMergeJoin on user_id", 180, 540),
  stage(4, "save", 720, 6),
];

export const TIME = {
  total: 780_000,
  queued: 60_000,
  waitingForExecutors: 5000,
  driverAlone: 109_000,
  topStages: [STAGES[1], STAGES[0], STAGES[2]],
  timeline: STAGES,
  taskSpread: { stage: 3, succeeded: [2000, 3000, 4000, 9000, 530_000], failed: [200_000], unfinished: [] },
};

/** A run that succeeded, with a measured finding whose fix is in the code. */
export const SLOW_REPORT = report({
  verdict: "clean",
  ending: "succeeded",
  application: { ...APPLICATION, finalStatus: "SUCCEEDED" },
  time: TIME,
  findings: [
    finding({
      id: "measured-sample",
      role: "warning",
      title: "One user_id holds 90% of the rows",
      explanation: "Task 41 read 2.7M rows. The other 199 tasks read about 1,500 rows each.",
      where: { code: "sessions.py:7", stage: "3", operator: "collect_list(url) by user_id" },
      steps: ["Filter out or cap that key before the groupBy. To find it:", "Salt the key."],
      snippet: { language: "python", code: SNIPPET },
      codeFirst: true,
    }),
  ],
});

/** A report with every part filled in. */
export const FULL_REPORT = report({
  sparkVersion: "3.5.1",
  application: APPLICATION,
  findings: [
    finding({ cost: "Each executor's container grows from 8.8 GB to 10 GB.", proven: true }),
    finding({
      id: "fetch",
      title: "A shuffle fetch failed",
      role: "consequence",
      causedBy: "container-killed",
      count: 41,
      changes: [],
    }),
    finding({ id: "spill", title: "Stage 4 spilled 80 GB", role: "warning", count: 1, changes: [] }),
    finding({ id: "native", title: "No native Hadoop library", role: "harmless", count: 1, changes: [] }),
  ],
  comparison: {
    applicationId: "application_1734500000000_0031",
    differences: [{ what: "spark.executor.cores", before: null, after: "8" }],
  },
  coverage: { containersRead: 12, containersTotal: 2000, bytesRead: 512 * 2 ** 20, bytesTotal: 20 * 2 ** 30 },
  notes: ["The logs of one node could not be read."],
});

const NASTY = [
  "<!channel>",
  "<@U1>",
  "<http://x|y>",
  "<script>",
  "</a>",
  "*a*",
  "`",
  "```",
  "`a`",
  '"',
  "\\",
  "&",
  "\n",
  "\x1b[2J",
  "\0",
  "😀",
  "内存",
  " ",
  "x",
];

/** Empty, long, and full of whatever Slack, HTML or a terminal would act on. */
export const hostileText = fc
  .tuple(fc.array(fc.constantFrom(...NASTY), { maxLength: 6 }), fc.constantFrom(1, 1, 3, 40, 900))
  .map(([pieces, times]) => pieces.join("").repeat(times));

const upTo = <Item>(maxLength: number, item: fc.Arbitrary<Item>) => fc.array(item, { maxLength, size: "max" });
const maybeText = fc.option(hostileText);

const hostileFinding = fc
  .record({
    title: hostileText,
    explanation: hostileText,
    role: fc.constantFrom("cause", "consequence", "warning", "harmless"),
    causedBy: fc.constantFrom(undefined, "container-killed"),
    cost: hostileText,
    evidence: upTo(3, fc.record({ source: hostileText, line: fc.nat(), text: hostileText })),
    changes: upTo(
      4,
      fc
        .record({ key: hostileText, from: maybeText, to: hostileText, why: hostileText })
        .map((each) => ({ ...OVERHEAD, ...each })),
    ),
    steps: upTo(5, hostileText),
    fate: fc.constantFrom(undefined, "ended-run", "caught", "retried"),
    where: fc.record({
      code: hostileText,
      stage: hostileText,
      operator: hostileText,
      input: hostileText,
      stream: hostileText,
    }),
    confirm: hostileText,
    snippet: fc.option(fc.record({ language: fc.constant("sql"), code: hostileText }), { nil: undefined, freq: 2 }),
    codeFirst: fc.boolean(),
    links: upTo(
      3,
      fc.record({ title: hostileText, url: fc.constantFrom(RUNBOOK.url, RUNBOOK.url + "x".repeat(9000)) }),
    ),
  })
  .map(finding);

export const hostileReport = fc
  .record({
    verdict: fc.constantFrom("diagnosed", "symptom-only", "unknown", "clean"),
    confidence: fc.constantFrom("high", "medium", "low"),
    findings: upTo(14, hostileFinding),
    notes: upTo(30, hostileText),
    sparkVersion: hostileText,
    time: hostileText.map((operator) => {
      const timeline = Array.from({ length: 40 }, (_, index) => stage(index, operator, index * 20, 20));
      return { ...TIME, timeline, topStages: timeline.slice(0, 3) };
    }),
    application: fc
      .record({ name: hostileText, queue: hostileText, trackingUrl: hostileText.map((path) => `http://rm/${path}`) })
      .map((each) => ({ ...APPLICATION, ...each })),
    comparison: fc.record({
      applicationId: hostileText,
      differences: upTo(30, fc.record({ what: hostileText, before: maybeText, after: maybeText })),
    }),
  })
  .map(report);
