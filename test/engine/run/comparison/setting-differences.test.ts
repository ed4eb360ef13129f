import { describe, expect, it } from "vitest";
import { isSameJob } from "../../../../src/engine/run/comparison/same-job.js";
import { settingDifferences } from "../../../../src/engine/run/comparison/setting-differences.js";

describe("settingDifferences", () => {
  const between = (before, after) =>
    settingDifferences({ conf: before, confIsComplete: true }, { conf: after, confIsComplete: true });

  it("sees through units, aliases, defaults and dated paths", () => {
    const before = {
      "spark.executor.memory": "2g",
      "spark.yarn.executor.memoryOverhead": "1024",
      "spark.example.input": "/in/2026-03-01",
    };
    const after = {
      "spark.executor.memory": "2048m",
      "spark.executor.memoryOverhead": "1g",
      "spark.example.input": "/in/2026-03-02",
      "spark.sql.shuffle.partitions": "200",
    };
    expect(between(before, after)).toEqual([]);
  });

  it("shows only the JVM options that differ", () => {
    const key = "spark.executor.extraJavaOptions";
    expect(between({ [key]: "-Dx=1 -Xss4m" }, { [key]: "-Dx=1" })).toEqual([
      { what: key, before: "-Xss4m", after: null, kind: "setting" },
    ]);
  });

  it("says that a secret changed without showing it", () => {
    const differences = between({ "spark.example.password": "hunter2x" }, { "spark.example.password": "hunter3y" });
    expect(differences).toHaveLength(1);
    expect(JSON.stringify(differences)).not.toContain("hunter");
  });
});

it.each([
  ["orders 2026-03-01T02:00:00Z", "orders 2026-03-02T02:00:00Z", true],
  ["orders_20260301_shard3", "orders_20260302_shard3", true],
  ["orders_20260301_shard3", "orders_20260301_shard4", false],
  ["PySparkShell", "PySparkShell", false],
])("%s and %s are one job: %s", (name, other, expected) => {
  expect(isSameJob(name, other)).toBe(expected);
});
