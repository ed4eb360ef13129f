import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

// One failed application. The `aggregated-samples` set-up in test/lab/real-clusters has Hadoop aggregate these logs.

export const APPLICATION = "application_1734500000000_0042";
export const container = (sequence: number): string =>
  `container_1734500000000_0042_01_${String(sequence).padStart(6, "0")}`;

const at = (second: number, text: string): string => `24/12/18 06:00:${String(second).padStart(2, "0")} ${text}\n`;
/** Long enough for several of a TFile's chunks, and to end a block. */
const PROGRESS = at(20, "INFO BlockManagerInfo: Added broadcast_0_piece0 in memory on node-1:40001").repeat(28_000);

export const SAMPLE_LOGS: Record<string, Record<string, string>> = {
  [container(1)]: {
    "directory.info": "ls -l:\n",
    "launch_container.sh":
      '#!/bin/bash\nexport USER="etl"\nexec /bin/bash -c "$JAVA_HOME/bin/java -server -Xmx1024m org.apache.spark.deploy.yarn.ApplicationMaster --class com.example.Images"\n',
    stderr: [
      at(1, "INFO SparkContext: Running Spark version 3.5.1"),
      at(2, "INFO SparkContext: Submitted application: image-batches"),
      at(3, `INFO YarnAllocator: Launching container ${container(2)} on host node-1 for executor with ID 1`),
      at(3, `INFO YarnAllocator: Launching container ${container(3)} on host node-1 for executor with ID 2`),
      PROGRESS,
      at(40, `WARN YarnAllocator: Container from a bad node: ${container(3)} on host: node-1. Exit status: 143.`),
      at(41, "ERROR TaskSetManager: Task 0 in stage 0.0 failed 4 times; aborting job"),
      at(42, "INFO ApplicationMaster: Final app status: FAILED, exitCode: 15"),
    ].join(""),
    stdout: "Reading with password=hunter2-of-the-job\n",
  },
  [container(2)]: { stderr: at(10, "INFO Executor: Starting executor ID 1 on host node-1"), stdout: "" },
  [container(3)]: {
    stderr: [
      at(10, "INFO Executor: Starting executor ID 2 on host node-1"),
      at(39, "ERROR Executor: Exception in task 0.3 in stage 0.0 (TID 3)"),
      "java.lang.OutOfMemoryError: Java heap space\n\tat com.example.Images.decode(Images.java:16)\n",
    ].join(""),
    stdout: '#\n# java.lang.OutOfMemoryError: Java heap space\n# -XX:OnOutOfMemoryError="kill %p"\n',
  },
};

/** The format, the codec, and whether the logs were uploaded twice, as rolling aggregation does. */
export const SAMPLES = ["TFile-none", "TFile-gz", "IFile-none", "IFile-gz", "IFile-gz-rolling"] as const;
export type Sample = (typeof SAMPLES)[number];

export function sampleFile(sample: Sample): string {
  return join(import.meta.dirname, "samples", `${sample}.gz`);
}

export function sampleBytes(sample: Sample): Buffer {
  return gunzipSync(readFileSync(sampleFile(sample)));
}
