import { SECOND } from "../../units/time.js";
import { type Catalogue, decimal, duration, flag, integer, list, size, text } from "./setting.js";

/** How a file format treats dates from before the Gregorian calendar. All were named `legacy` until 3.2. */
function rebaseMode(name: string, versions: string, ignoredFrom?: string): Catalogue {
  const formerly = [{ key: `spark.sql.legacy.${name}`, renamedIn: "3.2", ignoredFrom }];
  return { [`spark.sql.${name}`]: text({ "<4.0": "EXCEPTION", ">=4.0": "CORRECTED" }, { versions, formerly }) };
}

/** The settings of Spark SQL. */
export const SQL_SETTINGS: Catalogue = {
  // Partitions and joins
  "spark.sql.shuffle.partitions": integer("200", { blindMinimum: "400" }),
  "spark.sql.files.maxPartitionBytes": size(1, "128m", { versions: ">=2.0", unitless: "<3.0", min: "1m" }),
  "spark.sql.files.maxRecordsPerFile": integer("0", { versions: ">=2.2", zeroIsUnlimited: true }),
  "spark.sql.sources.partitionOverwriteMode": text("STATIC", { versions: ">=2.3" }),
  "spark.sql.session.timeZone": text(undefined, { versions: ">=2.2" }),
  "spark.sql.parquet.compression.codec": text({ "<2.0": "gzip", ">=2.0": "snappy" }),
  "spark.sql.parquet.mergeSchema": flag("false"),
  "spark.sql.autoBroadcastJoinThreshold": size(1, "10m", { unitless: "<3.0", max: "8g" }),
  "spark.sql.broadcastTimeout": duration(SECOND, "300", { unitless: ">=0" }),
  "spark.sql.crossJoin.enabled": flag({ "<3.0": "false", ">=3.0": "true" }, { versions: ">=2.0" }),
  "spark.sql.adaptive.enabled": flag({ "<3.2": "false", ">=3.2": "true" }),
  "spark.sql.adaptive.coalescePartitions.enabled": flag("true", { versions: ">=3.0" }),
  "spark.sql.adaptive.advisoryPartitionSizeInBytes": size(1, "64m", { versions: ">=3.0", min: "1m" }),
  "spark.sql.adaptive.autoBroadcastJoinThreshold": size(1, undefined, { versions: ">=3.2", max: "8g" }),
  "spark.sql.adaptive.skewJoin.enabled": flag("true", { versions: ">=3.0" }),
  "spark.sql.adaptive.skewJoin.skewedPartitionFactor": decimal("5", { versions: ">=3.0", min: "1" }),
  "spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes": size(1, "256m", { versions: ">=3.0" }),
  "spark.sql.adaptive.forceOptimizeSkewedJoin": flag("false", { versions: ">=3.3" }),

  // Analysis and code generation
  "spark.sql.ansi.enabled": flag({ "<4.0": "false", ">=4.0": "true" }, { versions: ">=3.0" }),
  "spark.sql.caseSensitive": flag({ "<2.0": "true", ">=2.0": "false" }),
  "spark.sql.codegen.wholeStage": flag("true", { versions: ">=2.0" }),
  "spark.sql.codegen.maxFields": integer("100", { versions: ">=2.0" }),
  "spark.sql.pivotMaxValues": integer("10000"),
  "spark.sql.legacy.timeParserPolicy": text({ "<4.0": "EXCEPTION", ">=4.0": "CORRECTED" }, { versions: ">=3.0" }),
  "spark.sql.extensions": list(undefined, { versions: ">=2.2", scope: "submit" }),
  "spark.sql.catalogImplementation": text("in-memory", { versions: ">=2.0", scope: "submit" }),
  "spark.sql.ui.retainedExecutions": integer("1000", { scope: "submit" }),

  // Files
  "spark.sql.parquet.enableVectorizedReader": flag("true", { versions: ">=2.0" }),
  "spark.sql.parquet.columnarReaderBatchSize": integer("4096", { versions: ">=2.4" }),
  "spark.sql.legacy.parquet.nanosAsLong": flag("false", { versions: ">=3.2.4" }),
  ...rebaseMode("parquet.datetimeRebaseModeInRead", ">=3.0"),
  ...rebaseMode("parquet.datetimeRebaseModeInWrite", ">=3.0", "4.0"),
  ...rebaseMode("parquet.int96RebaseModeInRead", ">=3.1", "4.0"),
  ...rebaseMode("parquet.int96RebaseModeInWrite", ">=3.1", "4.0"),
  ...rebaseMode("avro.datetimeRebaseModeInRead", ">=3.0", "4.0"),
  ...rebaseMode("avro.datetimeRebaseModeInWrite", ">=3.0", "4.0"),
  "spark.sql.hive.metastorePartitionPruningFallbackOnException": flag("false", { versions: ">=3.3" }),
  "spark.sql.hive.convertMetastoreParquet": flag("true"),

  // Python
  "spark.sql.execution.arrow.maxRecordsPerBatch": integer("10000", { versions: ">=2.3", zeroIsUnlimited: true }),
  "spark.sql.execution.arrow.pyspark.enabled": flag("false", {
    versions: ">=2.3",
    formerly: [{ key: "spark.sql.execution.arrow.enabled", renamedIn: "3.0" }],
  }),
};
