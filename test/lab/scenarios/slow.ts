import { PYTHON_WITH_PANDAS } from "../cluster/software.js";
import { type Planted, scenarios, TWO_CORES } from "./scenario.js";

const PERFORMANCE: Planted["categories"] = ["performance"];
const HOT_KEY = /skew|median|hot key|one (?:key|value)|% of/i;
const PARTITIONS = "spark.sql.shuffle.partitions";

/** What a job writes whose rows have the ids from `first` on. */
function rowsAndIds(count: number, first = 0): string {
  return `${count} rows, ids add up to ${count * first + (count * (count - 1)) / 2}`;
}

export const SLOW_JOBS = scenarios("slow", [
  {
    id: "skewed-join",
    workload: "clicks_by_page.py",
    mode: "cluster",
    spark: "3.5",
    conf: {
      "spark.executor.instances": "2",
      "spark.sql.adaptive.enabled": "false",
      "spark.sql.autoBroadcastJoinThreshold": "-1",
      "spark.sql.shuffle.partitions": "16",
    },
    planted: { categories: PERFORMANCE, shows: /skew|median/i, operator: /join/i, key: "page" },
    fixable: { result: rowsAndIds(12_000_000) },
  },
  {
    id: "spilling-sort",
    workload: "sort_ledger.py",
    mode: "cluster",
    spark: "3.5",
    conf: {
      "spark.executor.memory": "512m",
      "spark.sql.adaptive.enabled": "false",
      "spark.sql.shuffle.partitions": "2",
    },
    planted: { categories: PERFORMANCE, shows: /spill/i },
    fixable: { result: rowsAndIds(4_000_000) },
  },
  {
    id: "hot-key-join",
    workload: "SignOrders",
    mode: "cluster",
    spark: "4",
    conf: TWO_CORES,
    planted: { categories: PERFORMANCE, shows: HOT_KEY, operator: /join/i, key: "customer_id" },
    fixable: { result: rowsAndIds(5_000_000) },
  },
  {
    id: "hot-key-window",
    workload: "account_shares.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    planted: { categories: PERFORMANCE, shows: HOT_KEY, operator: /window/i, key: "account_id" },
    fixable: {
      result: "6000000 rows, 120 to 5400000 for an account",
      rewrite: { workload: "account_shares_v2.py", advice: /broadcast\(df\.groupBy\("account_id"\)/ },
    },
  },
  {
    id: "hot-key-apply-in-pandas",
    workload: "score_baskets.py",
    mode: "cluster",
    spark: "4",
    conf: { ...TWO_CORES, "spark.pyspark.python": PYTHON_WITH_PANDAS },
    planted: { categories: PERFORMANCE, shows: HOT_KEY, operator: /InPandas/, key: "store_id" },
    fixable: {
      result: rowsAndIds(1_000_000),
      rewrite: { workload: "score_baskets_v2.py", advice: /repartition\(\d+, "store_id", "part"\)/ },
    },
  },
  {
    id: "join-multiplies-rows",
    workload: "orders_by_tier.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    planted: { categories: PERFORMANCE, shows: /multipl|times as many/i, operator: /join/i, key: "customer_id" },
    fixable: {
      result: rowsAndIds(200_000),
      rewrite: { workload: "orders_by_tier_v2.py", advice: /dropDuplicates\(\["customer_id"\]\)/ },
    },
  },
  {
    id: "window-no-partition",
    workload: "number_payments.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    planted: {
      categories: PERFORMANCE,
      shows: /(?:no|without) partition/i,
      operator: /window/i,
      key: "ts",
      uselessSettings: [PARTITIONS],
    },
    fixable: {
      result: "4000000 rows, 4000000 in order",
      rewrite: { workload: "number_payments_v2.py", advice: /repartitionByRange\(\d+, F\.asc\("ts"\)\)/ },
    },
  },
  {
    id: "nested-loop-join",
    workload: "locate_hits.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    planted: {
      categories: PERFORMANCE,
      shows: /nested.?loop|every row/i,
      operator: /join/i,
      key: "ip",
      uselessSettings: [PARTITIONS],
    },
    fixable: {
      result: "200 countries, with [1200] hits",
      rewrite: { workload: "locate_hits_v2.py", advice: /"bucket", F\.floor\(F\.col\("ip"\)/ },
    },
  },
  {
    id: "cartesian-join",
    workload: "match_leads.py",
    mode: "cluster",
    spark: "4",
    conf: TWO_CORES,
    planted: {
      categories: PERFORMANCE,
      shows: /cartesian|every row/i,
      operator: /cartesian|join/i,
      key: "card",
      uselessSettings: [PARTITIONS],
    },
    fixable: {
      result: "14999 pairs",
      rewrite: { workload: "match_leads_v2.py", advice: /\["card"\].*\["phone"\].*union/s },
    },
  },
  {
    id: "unsplittable-gzip",
    workload: "sign_calls.py",
    mode: "cluster",
    spark: "4",
    conf: TWO_CORES,
    input: "telephony.py",
    planted: {
      categories: PERFORMANCE,
      shows: /split/i,
      file: "calls.csv.gz",
      uselessSettings: ["spark.sql.files.maxPartitionBytes"],
    },
    fixable: {
      result: rowsAndIds(2_000_000),
      rewrite: { workload: "sign_calls_v2.py", advice: /\.repartition\(\d+\)/ },
    },
  },
  {
    id: "small-files-read",
    workload: "count_kinds.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    input: "landing.py",
    planted: { categories: PERFORMANCE, shows: /4,?000 (?:\w+ )?files/, file: "events" },
    fixable: {
      result: "8 kinds, with [500] events",
      rewrite: { workload: "count_kinds_v2.py", input: "compacted.py", advice: /read the compacted copy/ },
    },
  },
  {
    id: "small-files-written",
    workload: "archive_sales.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    planted: { categories: PERFORMANCE, shows: /2,?400 (?:\w+ )?files/, file: "sales" },
    fixable: {
      result: rowsAndIds(240_000),
      rewrite: { workload: "archive_sales_v2.py", advice: /repartition\("store_id"\)/ },
    },
  },
  {
    id: "no-partition-filter",
    workload: "daily_views.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    input: "website.py",
    planted: { categories: PERFORMANCE, shows: /partition/i, file: "views", says: /\bday\b/ },
    fixable: {
      result: rowsAndIds(20_000, 200_000),
      rewrite: { workload: "daily_views_v2.py", advice: /col\("day"\)\.between/ },
    },
  },
  {
    id: "partition-filter-in-function",
    workload: "morning_views.py",
    mode: "cluster",
    spark: "4",
    conf: TWO_CORES,
    input: "website.py",
    planted: { categories: PERFORMANCE, shows: /partition/i, file: "views", says: /\bday\b/ },
    fixable: {
      result: rowsAndIds(10_000, 200_000),
      rewrite: { workload: "morning_views_v2.py", advice: /col\("day"\)\.between/ },
    },
  },
  {
    id: "jdbc-one-task",
    workload: "CopyTickets",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    input: "Helpdesk.java",
    planted: { categories: PERFORMANCE, shows: /one task|single task/i, operator: /jdbc/i, file: "tickets" },
    fixable: {
      result: rowsAndIds(600_000),
      rewrite: { workload: "CopyTicketsV2", advice: /"partitionColumn", "id"/i },
    },
  },
  {
    id: "coalesce-one",
    workload: "export_vouchers.py",
    mode: "cluster",
    spark: "4",
    conf: TWO_CORES,
    planted: {
      categories: PERFORMANCE,
      shows: /one task|single task/i,
      operator: /coalesce/i,
      uselessSettings: [PARTITIONS],
    },
    fixable: {
      result: "1 file, 2400 rows",
      rewrite: { workload: "export_vouchers_v2.py", advice: /repartition\(1\)/ },
    },
  },
  {
    id: "python-udf",
    workload: "email_domains.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    planted: { categories: PERFORMANCE, shows: /UDF/, operator: /domain_of/ },
    fixable: {
      result: "50 domains, with [100000] users",
      rewrite: { workload: "email_domains_v2.py", advice: /built-in functions/ },
    },
  },
  {
    id: "repeated-work",
    workload: "channel_reports.py",
    mode: "cluster",
    spark: "4",
    conf: TWO_CORES,
    planted: { categories: PERFORMANCE, shows: /(?:6|six) times/, says: /cache|persist/ },
    fixable: {
      result: "[1000, 1000, 1000, 1000, 1000, 1000]",
      rewrite: { workload: "channel_reports_v2.py", advice: /persist\(\)/ },
    },
  },
  {
    id: "straggler",
    workload: "geocode_addresses.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
    planted: {
      categories: PERFORMANCE,
      shows: /\b(?:task 7|partition 7|one task|1 task)\b/i,
      uselessSettings: [PARTITIONS, "spark.sql.adaptive.skewJoin.enabled"],
    },
    fixable: { result: "199990000", rewrite: { workload: "geocode_addresses_v2.py", advice: /timeout=/ } },
  },
]);

export const HANGING_JOBS = scenarios("hangs", [
  {
    id: "task-hangs",
    workload: "enrich_contacts.py",
    name: "enrich-leads",
    mode: "cluster",
    spark: "3.5",
    conf: { ...TWO_CORES, "spark.ui.enabled": "true" },
    asked: { afterLine: /Finished task .*\(7\/8\)/, seconds: 120 },
    planted: {
      categories: PERFORMANCE,
      shows: /\b(?:task 5|partition 5)\b/i,
      line: "enrich_contacts.py:13",
    },
    fixable: { result: "8000", rewrite: { workload: "enrich_contacts_v2.py", advice: /timeout=/ } },
  },
]);
