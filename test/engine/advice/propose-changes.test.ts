import { describe, expect, it } from "vitest";
import { proposeChanges } from "../../../src/engine/advice/propose-changes.js";

/** Keys in `specs` and `conf` are written without their `spark.`. */
function propose(specs, conf = {}, job = {}) {
  const spec = ({ key, otherwise, ...rest }) => ({
    key: `spark.${key}`,
    why: "why",
    otherwise: otherwise?.map(spec),
    ...rest,
  });
  const prefixed = Object.fromEntries(Object.entries(conf).map(([key, value]) => [`spark.${key}`, value]));
  const proposal = proposeChanges([specs].flat().map(spec), { conf: prefixed, confIsComplete: true, ...job });
  return { ...proposal, moves: proposal.changes.map(({ key, from, to }) => `${key.slice(6)} ${from} > ${to}`) };
}

const fewerCores = { key: "executor.cores", shrink: 2 };
const overhead = { key: "executor.memoryOverhead", grow: 2, atLeast: "1g", otherwise: [fewerCores] };
const heap = { key: "executor.memory", grow: 2, otherwise: [fewerCores] };
const resultSize = { key: "driver.maxResultSize", grow: 2 };
const unseen = { confIsComplete: false };

describe("a ceiling that the job's owner states", () => {
  it.each([
    [null, ["executor.cores 4 > 2"]],
    ["8g", ["executor.cores 4 > 2"]],
    ["12g", ["executor.memory 8g > 12g", "executor.cores 4 > 2"]],
    ["64g", ["executor.memory 8g > 16g"]],
  ])("of %s gives %j", (ceiling, moves) => {
    const job = { ceilings: { "spark.executor.memory": ceiling } };
    expect(propose(heap, { "executor.memory": "8g", "executor.cores": "4" }, job).moves).toEqual(moves);
  });
});

describe("values", () => {
  it("grows a derived default to a round value, and says what that costs", () => {
    const { changes, cost } = propose(
      overhead,
      { "executor.memory": "8g", "executor.instances": "10" },
      { maxContainerMb: 16_384 },
    );
    expect(changes).toEqual([
      { key: "spark.executor.memoryOverhead", from: "819m", to: "2g", why: "why", origin: "default", scope: "submit" },
    ]);
    expect(cost).toBe(
      "Each executor's container grows from 8.8 GB to 10 GB, of the 16 GB allowed. The 10 executors take 100 GB in total, instead of 88 GB.",
    );
  });

  it.each([
    [
      "a size from a log",
      { ...resultSize, atLeast: "2,500.5 MiB" },
      { "driver.memory": "16g" },
      "driver.maxResultSize 1g > 3g",
    ],
    [
      "a byte count",
      { key: "kryoserializer.buffer.max", grow: 2, atLeast: "300000000 bytes" },
      {},
      "kryoserializer.buffer.max 64m > 384m",
    ],
    ["a time from a log", { key: "network.timeout", grow: 2, atLeast: "500000 ms" }, {}, "network.timeout 120s > 600s"],
    ["an unfilled bound", { key: "network.timeout", grow: 2, atLeast: "" }, {}, "network.timeout 120s > 240s"],
    ["bare MiB", { key: "rpc.message.maxSize", grow: 2, atLeast: "700 MB" }, {}, "rpc.message.maxSize 128 > 768"],
    [
      "an exact count",
      { key: "sql.shuffle.partitions", grow: 2, atLeast: "2001" },
      {},
      "sql.shuffle.partitions 200 > 2001",
    ],
    ["a switch", { key: "sql.autoBroadcastJoinThreshold", set: "-1" }, {}, "sql.autoBroadcastJoinThreshold 10m > -1"],
    [
      "an inherited default",
      { key: "rpc.askTimeout", grow: 2 },
      { "network.timeout": "5min" },
      "rpc.askTimeout 300s > 600s",
    ],
    [
      "the overhead factor",
      overhead,
      { "executor.memory": "10g", "executor.memoryOverheadFactor": "0.2" },
      "executor.memoryOverhead 2048m > 4g",
    ],
    [
      "a value from an error",
      resultSize,
      { "driver.memory": "8g", "driver.maxResultSize": "1024.0 MiB" },
      "driver.maxResultSize 1g > 2g",
    ],
    ["an unreadable value", heap, { "executor.memory": "lots" }, "executor.memory lots > 2g"],
    ["a setting outside the catalogue", { key: "example.mode", set: "safe" }, {}, "example.mode null > safe"],
    [
      "growth outside the catalogue",
      { key: "example.cache", grow: 2 },
      { "example.cache": "256m" },
      "example.cache 256m > 512m",
    ],
  ])("handles %s", (_, spec, conf, move) => {
    expect(propose(spec, conf).moves).toEqual([move]);
  });

  it.each([
    ["an unfilled value", { key: "kryo.classesToRegister", append: "" }, {}],
    ["a value that the job has", { key: "speculation", set: "true" }, { speculation: "True" }],
    ["the same amount in another unit", { key: "network.timeout", set: "600s" }, { "network.timeout": "10min" }],
    ["the default", { key: "sql.adaptive.enabled", set: "true" }, {}],
    ["growth of what is unlimited", resultSize, { "driver.maxResultSize": "0" }],
    [
      "a factor that the overhead overrides",
      { key: "executor.memoryOverheadFactor", grow: 2 },
      { "executor.memoryOverhead": "1g" },
    ],
    ["fewer cores than a task needs", fewerCores, { "executor.cores": "2", "task.cpus": "2" }],
  ])("does not propose %s", (_, spec, conf) => {
    expect(propose(spec, conf).moves).toEqual([]);
  });
});

describe("a job whose settings were not seen", () => {
  it("gets a step that names the setting, and no flag", () => {
    expect(propose(heap, {}, unseen)).toMatchObject({
      changes: [],
      steps: [
        "Double spark.executor.memory. I could not see its value; send the spark-submit command and I will compute it. If nothing sets it, use spark.executor.memory=4g.",
      ],
    });
  });

  it("gets one step for all its numbers, and keeps its switches", () => {
    const specs = [heap, overhead, fewerCores, { key: "sql.autoBroadcastJoinThreshold", set: "-1" }];
    const { moves, steps } = propose(specs, {}, unseen);
    expect(moves).toEqual(["sql.autoBroadcastJoinThreshold null > -1"]);
    expect(steps).toEqual([
      expect.stringMatching(/^Double spark.executor.memory and \S+Overhead. Divide spark.executor.cores by 2. /),
    ]);
  });

  it("is not given a fixed number either", () => {
    const { moves, steps } = propose({ key: "ui.retainedJobs", set: "100" }, {}, unseen);
    expect([moves, steps]).toEqual([[], [expect.stringMatching(/^Set spark.ui.retainedJobs=100. I could not see/)]]);
  });

  it("is sized by the container that was killed, once its heap is known", () => {
    const job = { ...unseen, executorContainerMb: 45_056 };
    expect(propose(overhead, {}, job)).toMatchObject({ moves: [], steps: [expect.stringMatching(/Overhead=8g/)] });
    expect(propose(overhead, { "executor.memory": "32g" }, job).moves).toEqual(["executor.memoryOverhead null > 24g"]);
  });

  it("grows from a bound that the message gives", () => {
    const timeout = { key: "network.timeout", grow: 2, atLeast: "600s", atMost: "1200s" };
    expect(propose({ ...timeout, nowAtMost: "600000ms" }, {}, unseen).moves).toEqual(["network.timeout null > 1200s"]);
    expect(propose({ ...timeout, nowAtMost: "3000000ms" }, {}, unseen).moves).toEqual([]);
  });

  it("gets no container that an unseen overhead could make too large", () => {
    const { moves, steps } = propose(
      { key: "driver.memory", grow: 2 },
      { "driver.memory": "1g" },
      { ...unseen, maxContainerMb: 4096 },
    );
    expect(moves).toEqual([]);
    expect(steps).toEqual([expect.stringMatching(/driver.memory=2g.*4 GB.*could not see spark.driver.memoryOverhead/)]);
  });

  it("gets no companion that could lower what it has", () => {
    const { moves, steps } = propose(resultSize, { "driver.maxResultSize": "1g" }, unseen);
    expect(moves).toEqual(["driver.maxResultSize 1g > 2g"]);
    expect(steps).toEqual([expect.stringContaining("spark.driver.memory should be at least 4g")]);
  });

  it("does not know a default that follows from what was not seen", () => {
    expect(propose(overhead, { "executor.memoryOverhead": "" }, unseen).moves).toEqual([]);
  });

  it.each([
    ["driver.extraJavaOptions", "-Xss64m", {}, /^Add -Xss64m to .* double its value/],
    ["kryo.classesToRegister", "com.example.Order", {}, /^Add com.example.Order to .* keep the rest/],
    ["executor.extraJavaOptions", "-XX:MaxMetaspaceSize=1g", {}, /^Double -XX:MaxMetaspaceSize/],
    [
      "executor.extraJavaOptions",
      "-XX:MaxDirectMemorySize=2g",
      { "executor.extraJavaOptions": "" },
      /twice the size of the heap/,
    ],
  ])("gets no flag that replaces %s with %s", (key, append, conf, step) => {
    expect(propose({ key, append }, conf, unseen)).toMatchObject({ changes: [], steps: [expect.stringMatching(step)] });
  });

  it("has the default of a key that is known to be unset", () => {
    const { changes } = propose(overhead, { "executor.memory": "8g", "executor.memoryOverhead": "" }, unseen);
    expect(changes).toMatchObject([{ from: "819m", to: "2g", origin: "default" }]);
  });
});

describe("limits", () => {
  const job = { "executor.memory": "6g", "executor.cores": "4" };

  it("takes what the container has left, and the next lever too", () => {
    const { moves, steps } = propose(heap, job, { maxContainerMb: 8192 });
    expect(moves).toEqual(["executor.memory 6g > 7g", "executor.cores 4 > 2"]);
    expect(steps).toEqual([expect.stringContaining("yarn.scheduler.maximum-allocation-mb")]);
  });

  it("counts off-heap and Python memory", () => {
    const conf = {
      ...job,
      "memory.offHeap.enabled": "true",
      "memory.offHeap.size": "2g",
      "executor.pyspark.memory": "3g",
    };
    expect(propose(heap, conf, { maxContainerMb: 12_288 }).moves).toEqual(["executor.cores 4 > 2"]);
  });

  it("says that code or data must change where no lever is left", () => {
    const { moves, steps } = propose(heap, { "executor.memory": "7g" }, { maxContainerMb: 8192 });
    expect(moves).toEqual([]);
    expect(steps[0]).toMatch(/spark.executor.memory or spark.executor.cores.*the code or the data must change/);
  });

  it("cuts a request that is above the largest container until it fits", () => {
    const { moves } = propose(
      { key: "executor.memory", shrink: 1.2 },
      { "executor.memory": "32g" },
      { maxContainerMb: 8192 },
    );
    expect(moves).toEqual(["executor.memory 32g > 7g"]);
  });

  it("stops Kryo's buffer below 2048m", () => {
    const spec = { key: "kryoserializer.buffer.max", grow: 4 };
    expect(propose(spec, { "kryoserializer.buffer.max": "1g" }).moves).toEqual([
      "kryoserializer.buffer.max 1g > 2047m",
    ]);
    expect(propose(spec, { "kryoserializer.buffer.max": "2047m" }).moves).toEqual([]);
  });

  it("gives a larger result the heap that it needs", () => {
    expect(propose(resultSize).moves).toEqual(["driver.maxResultSize 1g > 2g", "driver.memory 1g > 4g"]);
  });

  it("gives a larger result as much heap as the container holds", () => {
    expect(propose(resultSize, {}, { maxContainerMb: 4096 }).moves).toEqual([
      "driver.maxResultSize 1g > 2g",
      "driver.memory 1g > 3g",
    ]);
  });

  it("keeps the time-out above the heartbeat", () => {
    expect(propose({ key: "executor.heartbeatInterval", set: "120s" }).moves).toEqual([
      "executor.heartbeatInterval 10s > 120s",
      "network.timeout 120s > 480s",
    ]);
  });

  it("counts companions among the four changes", () => {
    const others = ["task.maxFailures", "port.maxRetries", "sql.shuffle.partitions"].map((key) => ({ key, grow: 2 }));
    const keys = propose([resultSize, ...others]).changes.map(({ key }) => key);
    expect(keys).toEqual([
      "spark.driver.maxResultSize",
      "spark.driver.memory",
      "spark.task.maxFailures",
      "spark.port.maxRetries",
    ]);
  });
});

describe("versions and deployments", () => {
  it("uses the name that the version reads, and reads an alias", () => {
    const conf = { "yarn.executor.memoryOverhead": "1024" };
    expect(propose(overhead, conf, { sparkVersion: "1.6.3" }).moves).toEqual([
      "yarn.executor.memoryOverhead 1024 > 2048",
    ]);
    expect(propose(overhead, conf, { sparkVersion: "3.5.1" }).moves).toEqual(["executor.memoryOverhead 1024 > 2g"]);
  });

  it("turns to the next lever where the version lacks the setting", () => {
    const spec = {
      key: "sql.adaptive.skewJoin.enabled",
      set: "true",
      otherwise: [{ key: "sql.shuffle.partitions", grow: 2 }],
    };
    expect(propose(spec, {}, { sparkVersion: "2.4.8" }).moves).toEqual(["sql.shuffle.partitions 200 > 400"]);
  });

  it("gives the driver what tasks need in local mode", () => {
    expect(propose([heap, overhead], { master: "local[*]" }).moves).toEqual(["driver.memory 1g > 2g"]);
  });

  it("sizes the application master, and leaves the driver unbounded, in client mode", () => {
    const specs = [
      { key: "driver.memoryOverhead", grow: 2 },
      { key: "driver.memory", grow: 2 },
    ];
    expect(
      propose(specs, { "submit.deployMode": "client", "driver.memory": "8g" }, { maxContainerMb: 4096 }).moves,
    ).toEqual(["yarn.am.memoryOverhead 384m > 768m", "driver.memory 8g > 16g"]);
  });

  it("turns on dynamic allocation only where shuffle files survive", () => {
    const spec = { key: "dynamicAllocation.enabled", set: "true" };
    expect(propose(spec, {}, { sparkVersion: "2.4.8" }).moves).toEqual([]);
    expect(propose(spec, {}, { sparkVersion: "3.2.0" }).moves).toHaveLength(2);
    expect(propose(spec, {}, { sparkVersion: "3.5.0" }).moves).toHaveLength(1);
  });
});

describe("appending", () => {
  it.each([
    ['-Dname="a b" -Xss1m', "-Xss16m", {}, '-Dname="a b" -Xss16m'],
    ["-Xss32m", "-Xss16m", {}, "-Xss64m"],
    ["-XX:+UseParallelGC -Dx=1", "-XX:+UseG1GC", {}, "-Dx=1 -XX:+UseG1GC"],
    ["-Dfile.encoding=GBK", "-Dfile.encoding=UTF-8", {}, "-Dfile.encoding=UTF-8"],
    ["-XX:-UseGCOverheadLimit", "-XX:+UseGCOverheadLimit", {}, "-XX:+UseGCOverheadLimit"],
    ["--add-opens a/b=C", "--add-opens=a/d=C", {}, "--add-opens a/b=C --add-opens=a/d=C"],
    ["--add-opens a/b=C", "--add-opens=a/b=C", {}, undefined],
    ["-Dx=1", "-Dx=1", {}, undefined],
    ["-Dx=1", "-XX:MaxDirectMemorySize=512m", {}, undefined],
    ["-Dx=1", "-Xmx4g", {}, undefined],
    ["-Dx=1", "-XX:MaxPermSize=256m", { javaVersion: "17.0.9" }, undefined],
    ["-Dx=1", "-XX:MaxPermSize=256m", { javaVersion: "1.7.0_80" }, "-Dx=1 -XX:MaxPermSize=256m"],
  ])("%s with %s %j", (existing, append, job, to) => {
    const { changes } = propose(
      { key: "driver.extraJavaOptions", append },
      { "driver.extraJavaOptions": existing },
      job,
    );
    expect(changes[0]?.to).toBe(to);
  });

  it("adds to a list, and replaces another version of a package", () => {
    const { changes } = propose(
      { key: "jars.packages", append: "org.a:b_2.12:2.0" },
      { "jars.packages": "org.a:b_2.12:1.0, org.c:d:1" },
    );
    expect(changes[0].to).toBe("org.c:d:1,org.a:b_2.12:2.0");
  });

  it("does not overwrite a value that was withheld", () => {
    const { changes, steps } = propose(
      { key: "driver.extraJavaOptions", append: "-Xss16m" },
      { "driver.extraJavaOptions": "*********(redacted)" },
    );
    expect(changes).toEqual([]);
    expect(steps).toEqual([expect.stringContaining("Add -Xss16m")]);
  });
});

describe("JVM options that the job has from elsewhere", () => {
  const KEY = "spark.executor.extraJavaOptions";
  const proposed = (append: string, conf: Record<string, string>) =>
    proposeChanges([{ key: KEY, append, why: "" }], { conf, confIsComplete: true }).changes.map(({ to }) => to);

  it("puts no cap on Metaspace that is known to have none", () => {
    expect(proposed("-XX:MaxMetaspaceSize=1g", {})).toEqual([]);
  });

  it("outgrows the administrator's default, and does not repeat it", () => {
    const conf = { "spark.executor.defaultJavaOptions": "-Xss128m -Dfile.encoding=UTF-8" };
    expect(proposed("-Xss64m", conf)).toEqual(["-Xss256m"]);
    expect(proposed("-Dfile.encoding=UTF-8", conf)).toEqual([]);
  });
});
