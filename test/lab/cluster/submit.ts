import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Cluster, eventLogDir, JOB_USER, LOOPBACK, type Properties, QUICK_START_JVM, url } from "./cluster.js";
import { bareEnvironment } from "./daemons.js";
import { prepareInput } from "./inputs.js";
import { PYTHON, type SparkLine, sparkHome } from "./software.js";
import { stageWorkload } from "./workloads.js";

export interface Job {
  name: string;
  /** A file in workloads/python, such as `daily_totals.py`, or a class in workloads/java. */
  workload: string;
  spark: SparkLine;
  mode: "cluster" | "client";
  conf?: Properties;
  /** A program in workloads/inputs. The folder that it fills is the job's second argument. */
  input?: string;
  /** The last arguments. The first is always a path for the job's output. */
  args?: string[];
}

export interface Run {
  /** Absent where the job failed before YARN accepted it. */
  applicationId?: string;
  succeeded: boolean;
  /** All that spark-submit printed, which in client mode is the driver's log. */
  output: string;
  /** What the job wrote to its output path, where that is a file. */
  result?: string;
}

export interface SubmitOptions {
  /** Further variables for spark-submit, such as a Kerberos ticket cache. */
  env?: Properties;
  onSubmitted?: (applicationId: string) => void;
}

const JOB_TIMEOUT_MS = 1_200_000;

/** What the cluster's administrator would put in spark-defaults.conf. */
function sparkDefaults(cluster: Cluster, spark: SparkLine): Properties {
  const jvm = QUICK_START_JVM.join(" ");
  return {
    "spark.master": "yarn",
    "spark.yarn.jars": `local:${join(sparkHome(spark), "jars", "*")}`,
    "spark.yarn.stagingDir": `file://${join(cluster.stateDir, "staging")}`,
    "spark.yarn.historyServer.address": url(cluster, "sparkHistoryWeb"),
    "spark.eventLog.enabled": "true",
    "spark.eventLog.dir": `file://${eventLogDir(cluster)}`,
    "spark.pyspark.python": PYTHON,
    "spark.driver.host": "localhost",
    "spark.driver.bindAddress": LOOPBACK,
    "spark.ui.enabled": "false",
    "spark.driver.defaultJavaOptions": jvm,
    "spark.executor.defaultJavaOptions": jvm,
    "spark.yarn.am.extraJavaOptions": jvm,
    // Fewer executors and retries than Spark's defaults: each costs a JVM, and ends the same way.
    "spark.executor.instances": "1",
    "spark.task.maxFailures": "2",
    "spark.yarn.maxAppAttempts": "1",
    "spark.yarn.scheduler.heartbeat.interval-ms": "500",
  };
}

/** Runs spark-submit to the end, in a folder of its own under the cluster's state. */
export async function submit(cluster: Cluster, job: Job, options: SubmitOptions = {}): Promise<Run> {
  const jobs = join(cluster.stateDir, "jobs");
  await mkdir(jobs, { recursive: true });
  const folder = await mkdtemp(join(jobs, `${job.name}-`));
  const outputPath = join(folder, "data");
  const defaults = Object.entries(sparkDefaults(cluster, job.spark)).map(([key, value]) => `${key} ${value}\n`);
  await writeFile(join(folder, "spark-defaults.conf"), defaults.join(""));

  const child = spawn(
    join(sparkHome(job.spark), "bin", "spark-submit"),
    [
      ...["--name", job.name, "--deploy-mode", job.mode, "--properties-file", "spark-defaults.conf"],
      ...Object.entries(job.conf ?? {}).flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
      ...(await stageWorkload(job.workload, job.spark, folder)),
      outputPath,
      ...(job.input ? [await prepareInput(cluster, job.input)] : []),
      ...(job.args ?? []),
    ],
    {
      cwd: folder,
      env: {
        ...(await bareEnvironment(cluster)),
        SPARK_HOME: sparkHome(job.spark),
        SPARK_SUBMIT_OPTS: QUICK_START_JVM.join(" "),
        SPARK_LAUNCHER_OPTS: QUICK_START_JVM.join(" "),
        HADOOP_USER_NAME: JOB_USER,
        ...options.env,
      },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: JOB_TIMEOUT_MS,
    },
  );

  let output = "";
  let applicationId: string | undefined;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      if (applicationId) return;
      applicationId = /Application report for (application_\d+_\d+) /.exec(output)?.[1];
      if (applicationId) options.onSubmitted?.(applicationId);
    });
  }
  const [exitCode] = await once(child, "close");
  await writeFile(join(folder, "spark-submit.log"), output);
  if (child.killed) throw new Error(`${applicationId ?? job.name} did not end in ${JOB_TIMEOUT_MS / 60_000} minutes.`);
  return { applicationId, succeeded: exitCode === 0, output, result: await readResult(outputPath) };
}

async function readResult(outputPath: string): Promise<string | undefined> {
  const isFile = (await stat(outputPath).catch(() => undefined))?.isFile();
  return isFile ? readFile(outputPath, "utf8") : undefined;
}
