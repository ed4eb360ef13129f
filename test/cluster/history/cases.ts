import type { Job } from "../../lab/cluster/submit.js";

const REGION_STATEMENTS = {
  workload: "region_statements.py",
  spark: "3.5",
  mode: "cluster",
  conf: { "spark.executor.cores": "2" },
} as const;

/** The lab jobs whose History Server answers are recorded, in the order in which they run. */
export const CASES: Job[] = [
  { name: "healthy", workload: "DailyTotals", spark: "4", mode: "cluster" },
  {
    name: "skewed-join",
    workload: "clicks_by_page.py",
    spark: "3.5",
    mode: "cluster",
    conf: {
      "spark.executor.instances": "2",
      "spark.sql.adaptive.enabled": "false",
      "spark.sql.autoBroadcastJoinThreshold": "-1",
      "spark.sql.shuffle.partitions": "16",
    },
  },
  {
    name: "spilling-sort",
    workload: "sort_ledger.py",
    spark: "3.5",
    mode: "cluster",
    conf: {
      "spark.executor.memory": "512m",
      "spark.sql.adaptive.enabled": "false",
      "spark.sql.shuffle.partitions": "2",
    },
  },
  { name: "badly-split", workload: "BadlySplit", spark: "4", mode: "client", conf: { "spark.executor.cores": "4" } },
  { name: "collect-garbage", workload: "CollectGarbage", spark: "3.5", mode: "client" },
  {
    name: "wait-for-feed",
    workload: "WaitForFeed",
    spark: "4",
    mode: "cluster",
    conf: { "spark.executor.cores": "4", "spark.executor.instances": "2", "spark.executor.memory": "3g" },
  },
  {
    name: "even-batches",
    workload: "ImageBatches",
    spark: "3.5",
    mode: "cluster",
    conf: { "spark.executor.memory": "512m" },
  },
  {
    name: "hot-customer-2026-03-01",
    workload: "HotCustomer",
    spark: "3.5",
    mode: "cluster",
    conf: { "spark.executor.memory": "2g" },
  },
  {
    name: "hot-customer-2026-03-02",
    workload: "HotCustomer",
    spark: "4",
    mode: "cluster",
    conf: { "spark.executor.memory": "512m" },
  },
  { name: "region-statements-2026-03-01", ...REGION_STATEMENTS, args: ["600000"] },
  { name: "region-statements-2026-03-02", ...REGION_STATEMENTS, args: ["6000000"] },
  { name: "sales-by-store-2026-03-01", workload: "sales_by_store.py", spark: "3.5", mode: "cluster", args: ["usual"] },
  {
    name: "sales-by-store-2026-03-02",
    workload: "sales_by_store.py",
    spark: "3.5",
    mode: "cluster",
    args: ["changed"],
    conf: { "spark.executor.memory": "768m" },
  },
];
