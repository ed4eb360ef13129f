// Times the whole `diagnose` command on an event log beside ripgrep, and shows how time and memory grow.
// Usage: npm run build && npx tsx test/bench/event-log.ts [--mb 1000] [--quick] [--keep FILE]
import { spawnSync } from "node:child_process";
import { closeSync, fsyncSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import * as spark from "../engine/event-log/events.js";

const MAX_SECONDS_PER_GB = 10;
const MAX_MEMORY_MB = 300;
/** Ten times the bytes may take this many times as long, and this many times the memory. */
const MAX_TIME_GROWTH = 12;
const MAX_MEMORY_GROWTH = 1.5;
const EXECUTORS = 200;
const METRICS_PER_STAGE = 12;
const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

const { values } = parseArgs({
  options: { mb: { type: "string", default: "1000" }, quick: { type: "boolean" }, keep: { type: "string" } },
});
const folder = mkdtempSync(join(tmpdir(), "spark-diagnose-bench-"));
const log = values.keep ?? join(folder, "application_1772000000000_0007_1");

let seed = 1;
function random(below) {
  seed = (seed * 48271) % 2147483647;
  return seed % below;
}

const trace = (message) =>
  `${message}${Array.from({ length: 30 }, (_, depth) => `\n\tat org.apache.spark.rdd.RDD.compute${depth}(RDD.scala:${300 + depth})`).join("")}`;

const accumulatorsOf = (stage) => Array.from({ length: METRICS_PER_STAGE }, (_, n) => stage * METRICS_PER_STAGE + n);

function planOf(stages) {
  const fragment = (input, stage, index) => {
    const [written, duration, ...rows] = accumulatorsOf(stage);
    const scan = spark.node(`Scan parquet shop.orders_${stage % 50} [id#${stage}L]`);
    const operators = rows.reduce(
      (child, id) => spark.node(`Filter (amount#${id} > ${random(1000)})`, { "number of output rows": id }, child),
      input ?? scan,
    );
    const code = spark.node(`WholeStageCodegen (${index + 1})`, { duration }, operators);
    return spark.node(`Exchange hashpartitioning(id#${stage}L, 200)`, { "shuffle records written": written }, code);
  };
  return stages.reduce(fragment, undefined);
}

/** Queries of three stages with 1 to 2,000 tasks each. One task in 500 fails once, and the last job fails. */
function* events(hasRoom) {
  yield spark.applicationStart();
  yield Array.from({ length: EXECUTORS }, (_, id) => spark.executorAdded(id + 1));
  let [at, query, taskId] = [0, 0, 0];
  for (; hasRoom(); query++) {
    const stages = [0, 1, 2].map((n) => 3 * query + n);
    yield spark.queryStart(query, planOf(stages), { time: spark.T0 + at });
    for (const stage of stages) {
      const options = { query, at, tasks: [1, 20, 200, 200, 2000][random(5)] };
      yield [spark.planUpdate(query, planOf(stages)), spark.jobStart(stage, [stage], options)];
      yield spark.stageSubmitted(stage, options);
      for (let index = 0; index < options.tasks; index++) {
        const rows = 100_000 + random(50_000);
        const task = { at: at++, executor: 1 + random(EXECUTORS), runTime: 500 + random(900), rows, taskId: taskId++ };
        if (random(500) === 0) {
          const reason = spark.thrown(trace(`java.io.IOException: Connection reset by peer on read ${taskId}`));
          yield [spark.taskStart(stage, index, task), spark.taskEnd(stage, index, { ...task, reason })];
          Object.assign(task, { attempt: 1, taskId: taskId++ });
        }
        const updates = Object.fromEntries(accumulatorsOf(stage).map((id) => [id, rows - random(9000)]));
        yield [spark.taskStart(stage, index, task), spark.taskEnd(stage, index, { ...task, updates })];
      }
      at += 1500;
      yield [spark.stageCompleted(stage, { ...options, endAt: at }), spark.jobEnd(stage, { at })];
    }
    yield spark.queryEnd(query, { at });
  }
  const failure = `Job aborted due to stage failure: ${trace("java.io.IOException: No space left on device")}`;
  yield [spark.jobStart(3 * query, [], { at }), spark.jobEnd(3 * query, { failure, at }), spark.applicationEnd(at)];
}

function writeLog(megabytes) {
  const file = openSync(log, "w");
  let written = 0;
  for (const each of events(() => written < megabytes * 1e6)) written += writeSync(file, spark.asLog(each));
  // Otherwise the kernel writes it out while the commands are timed.
  fsyncSync(file);
  closeSync(file);
  return written;
}

function run(command, args) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0) throw error ?? new Error(`${command} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

function diagnose() {
  const command = ["--import", REPORT_USAGE, "dist/cli/main.js", "diagnose", log, "--json"];
  const { seconds, stdout, stderr } = run(process.execPath, command);
  const category = JSON.parse(stdout).findings[0]?.category;
  if (category !== "disk") throw new Error(`The failure at the end of the log was missed: got ${category}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split("\n").at(-1));
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, memoryMb: maxRSS / 1024 };
}

/** The two commands take turns, so that whatever else the machine does slows both. */
function measure(megabytes, rounds) {
  const gigabytes = writeLog(megabytes) / 1e9;
  const runs = Array.from({ length: rounds }, () => ({
    rg: run("rg", ["-c", "ERROR|Exception|Error", log]).seconds,
    ...diagnose(),
  }));
  const median = (name) => runs.map((each) => each[name]).sort((a, b) => a - b)[rounds >> 1];
  const [rg, seconds, cpuSeconds] = ["rg", "seconds", "cpuSeconds"].map(median);
  const memoryMb = Math.max(...runs.map((each) => each.memoryMb));
  console.log(
    `${gigabytes.toFixed(2)} GB: ${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of CPU), ${(seconds / rg).toFixed(1)} times ripgrep's ${rg.toFixed(3)} s, ${memoryMb.toFixed(0)} MB`,
  );
  return { secondsPerGb: seconds / gigabytes, memoryMb };
}

function check(what, value, limit) {
  console.log(`${value <= limit ? "ok  " : "OVER"} ${what}: ${value.toFixed(2)} (limit ${limit})`);
  if (!(value <= limit)) process.exitCode = 1;
}

try {
  const base = measure(Number(values.mb), 3);
  check("seconds for each GB", base.secondsPerGb, MAX_SECONDS_PER_GB);
  check("memory in MB", base.memoryMb, MAX_MEMORY_MB);
  if (!values.quick) {
    const large = measure(10 * Number(values.mb), 1);
    check("time at ten times the size", (10 * large.secondsPerGb) / base.secondsPerGb, MAX_TIME_GROWTH);
    check("memory at ten times the size", large.memoryMb / base.memoryMb, MAX_MEMORY_GROWTH);
    check("memory in MB at ten times the size", large.memoryMb, MAX_MEMORY_MB);
  }
} finally {
  rmSync(folder, { recursive: true });
}
