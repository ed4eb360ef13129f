// Times the whole `diagnose` command beside ripgrep, and shows how time and memory grow.
// Usage: npm run build && npx tsx test/bench/scan.ts [--mb 200] [--rounds 5] [--log FILE] [--write-kb 64] [--quick]
import { spawnSync } from "node:child_process";
import { closeSync, fsyncSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { DISK_FULL, healthyLines } from "../engine/sample-logs.js";
import { OUT_OF_HEAP, recordedLog, repeatsOf } from "./failing-logs.js";

const MAX_TIMES_RIPGREP = 30;
const MAX_MEMORY_MB = 300;
/** Ten times the bytes may take this many times as long. */
const MAX_TIME_GROWTH = 12;

const { values } = parseArgs({
  options: {
    mb: { type: "string", default: "200" },
    rounds: { type: "string", default: "5" },
    "write-kb": { type: "string", default: "64" },
    log: { type: "string" },
    quick: { type: "boolean" },
  },
});
const [size, rounds] = [Number(values.mb), Number(values.rounds)];
/** By default what a pipe holds, as in `yarn logs > job.log`. Linux caches far larger writes in huge pages. */
const writeBytes = Number(values["write-kb"]) * 1024;
const folder = mkdtempSync(join(tmpdir(), "spark-diagnose-bench-"));
const log = join(folder, "job.log");
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

interface Workload {
  name: string;
  part(number: number): string;
  /** What the log ends with. */
  end?: string;
  /** The category of a finding, which shows that the log was read. */
  category?: RegExp;
}

function recordedRuns(name: string, scenarios: string[], category: RegExp): Workload {
  const runs = scenarios.map((scenario) => repeatsOf(recordedLog(scenario)));
  return { name, part: (number) => runs[number % runs.length](number), category };
}

function trace(n) {
  const frames = (line) =>
    Array.from(
      { length: 25 },
      (_, depth) => `\tat org.apache.spark.rdd.RDD.compute${depth}(RDD.scala:${line % 400})\n`,
    ).join("");
  return `26/03/01 02:10:07 WARN TaskSetManager: Lost task ${n}.0 in stage ${n % 40}.0 (TID ${n}) (node-${n % 90} executor ${n % 900}): java.io.IOException: Connection reset by peer\n${frames(n)}Caused by: java.lang.IllegalStateException: state ${n}\n${frames(n + 1)}`;
}

function repeated(name: string, text: string): Workload {
  return { name, part: () => text };
}

function endingInFullDisk(workload: Workload): Workload {
  return { ...workload, end: `${DISK_FULL}\n`, category: /^disk$/ };
}

function writeLog({ part, end = "" }: Workload, megabytes) {
  const file = openSync(log, "w");
  for (let written = 0, number = 0; written < megabytes * 1e6; ) {
    let text = "";
    while (text.length < writeBytes) text += part(number++);
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; at += writeBytes) writeSync(file, bytes.subarray(at, at + writeBytes));
    written += bytes.length;
  }
  writeSync(file, end);
  // Otherwise the kernel writes it out while the commands are timed.
  fsyncSync(file);
  closeSync(file);
}

function run(command, args, statuses = [0]) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8" });
  if (!statuses.includes(status)) throw error ?? new Error(`${command} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

function diagnose({ name, category }: Workload) {
  const args = ["--import", REPORT_MEMORY, "dist/cli/main.js", "diagnose", log, "--json"];
  const { seconds, stdout, stderr } = run(process.execPath, args);
  const found = JSON.parse(stdout).findings.map((finding) => finding.category);
  if (category && !found.some((each) => category.test(each))) throw new Error(`${name}: the failure was missed`);
  return { seconds, memoryMb: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The two commands take turns, so that whatever else the machine does slows both. */
function measure(workload: Workload, megabytes = size, count = rounds) {
  writeLog(workload, megabytes);
  const runs = Array.from({ length: count }, () => ({
    // ripgrep exits with 1 where it finds nothing.
    rg: run("rg", ["-c", "ERROR|Exception|Error", log], [0, 1]).seconds,
    ...diagnose(workload),
  }));
  const [rg, seconds] = [median(runs.map((each) => each.rg)), median(runs.map((each) => each.seconds))];
  const memoryMb = Math.max(...runs.map((each) => each.memoryMb));
  console.log(
    `${workload.name}, ${megabytes} MB: ${seconds.toFixed(2)} s, ${(seconds / rg).toFixed(1)} times ripgrep's ${rg.toFixed(3)} s, ${memoryMb.toFixed(0)} MB`,
  );
  return { rg, seconds, memoryMb };
}

function check(what, value, limit) {
  console.log(`${value <= limit ? "ok  " : "OVER"} ${what}: ${value.toFixed(2)} (limit ${limit})`);
  if (!(value <= limit)) process.exitCode = 1;
}

function measureAll() {
  const outOfHeap = recordedRuns("Runs out of heap", OUT_OF_HEAP, /-memory$/);
  const base = measure(outOfHeap);
  check("times ripgrep", base.seconds / base.rg, MAX_TIMES_RIPGREP);
  if (values.quick) return;
  const large = measure(outOfHeap, size * 10, 1);
  check("time at ten times the size", large.seconds / base.seconds, MAX_TIME_GROWTH);
  const others = [
    recordedRuns("Runs with Python tracebacks", ["python-udf-error", "python-udf-error-spark4"], /^user-code$/),
    endingInFullDisk({ name: "Nothing but stack traces", part: trace }),
    endingInFullDisk(repeated("Routine lines", healthyLines(100_000))),
  ].map((workload) => measure(workload));
  check("memory in MB", Math.max(...[base, large, ...others].map(({ memoryMb }) => memoryMb)), MAX_MEMORY_MB);
}

try {
  if (values.log) measure(repeated(basename(values.log), readFileSync(values.log, "utf8")));
  else measureAll();
} finally {
  rmSync(folder, { recursive: true });
}
