import { scenarios, TWO_CORES } from "./scenario.js";

export const HEALTHY_JOBS = scenarios("healthy", [
  {
    id: "healthy-jvm",
    workload: "DailyTotals",
    mode: "cluster",
    spark: "both",
  },
  {
    id: "healthy-python",
    workload: "word_lengths.py",
    mode: "client",
    spark: "both",
  },
  {
    id: "healthy-after-retry",
    workload: "PollPartner",
    mode: "cluster",
    spark: "3.5",
  },
  {
    id: "healthy-noisy",
    workload: "count_buckets.py",
    mode: "cluster",
    spark: "3.5",
    prints: /memory raised in 2023/,
  },
  {
    id: "healthy-even-join",
    workload: "sign_shipments.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
  },
  {
    id: "healthy-small-nested-loop",
    workload: "price_bands.py",
    mode: "cluster",
    spark: "4",
    conf: TWO_CORES,
  },
  {
    id: "healthy-cached-loop",
    workload: "segment_reports.py",
    mode: "cluster",
    spark: "3.5",
    conf: TWO_CORES,
  },
]);
