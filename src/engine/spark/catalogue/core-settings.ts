import { KIB, MIB } from "../../units/size.js";
import { SECOND } from "../../units/time.js";
import { type Catalogue, decimal, duration, flag, integer, jvmOptions, list, size, text } from "./setting.js";

const ALWAYS = ">=0";

/** Spark's own settings, apart from those of SQL. */
export const CORE_SETTINGS: Catalogue = {
  // Memory and cores. The overheads' defaults follow from the heap; see job-settings.ts.
  "spark.driver.memory": size(MIB, "1g", { min: "512m", blindMinimum: "4g" }),
  "spark.driver.memoryOverhead": size(MIB, undefined, {
    blindMinimum: "2g",
    formerly: [{ key: "spark.yarn.driver.memoryOverhead", renamedIn: "2.3" }],
    unitless: "<2.0",
  }),
  "spark.driver.memoryOverheadFactor": decimal("0.1", { versions: ">=3.3" }),
  "spark.driver.minMemoryOverhead": size(MIB, "384m", { versions: ">=4.0" }),
  "spark.driver.maxResultSize": size(1, "1g", { zeroIsUnlimited: true }),
  "spark.driver.cores": integer("1"),
  "spark.executor.memory": size(MIB, "1g", { min: "512m", blindMinimum: "4g" }),
  "spark.executor.memoryOverhead": size(MIB, undefined, {
    blindMinimum: "2g",
    formerly: [{ key: "spark.yarn.executor.memoryOverhead", renamedIn: "2.3" }],
    unitless: "<2.0",
  }),
  "spark.executor.memoryOverheadFactor": decimal("0.1", { versions: ">=3.3" }),
  "spark.executor.minMemoryOverhead": size(MIB, "384m", { versions: ">=4.0" }),
  "spark.executor.pyspark.memory": size(MIB, undefined, { versions: ">=2.4", blindMinimum: "2g" }),
  "spark.executor.cores": integer("1", { blindMinimum: "2" }),
  "spark.executor.instances": integer("2", { blindMinimum: "4" }),
  "spark.task.cpus": integer("1"),
  "spark.memory.fraction": decimal({ "<2.0": "0.75", ">=2.0": "0.6" }, { min: "0.1", max: "0.9" }),
  "spark.memory.storageFraction": decimal("0.5", { min: "0.1", max: "0.9" }),
  "spark.memory.offHeap.enabled": flag("false"),
  "spark.memory.offHeap.size": size(1, "0", { unitless: "<2.0" }),
  "spark.python.worker.memory": size(MIB, "512m"),

  // Launch
  "spark.master": text(),
  "spark.submit.deployMode": text("client"),
  "spark.driver.extraJavaOptions": jvmOptions(),
  "spark.executor.extraJavaOptions": jvmOptions(),
  "spark.driver.userClassPathFirst": flag("false"),
  "spark.executor.userClassPathFirst": flag("false"),
  "spark.jars": list(),
  "spark.jars.packages": list(),
  "spark.jars.excludes": list(),
  "spark.jars.repositories": list(undefined, { versions: ">=2.3" }),
  "spark.jars.ivy": text(),
  "spark.files": list(),
  "spark.submit.pyFiles": list(),
  "spark.pyspark.python": text(undefined, { versions: ">=2.1" }),
  "spark.pyspark.driver.python": text(undefined, { versions: ">=2.1" }),
  "spark.python.worker.reuse": flag("true"),
  "spark.python.worker.faulthandler.enabled": flag("false", { versions: ">=3.2" }),
  "spark.python.authenticate.socketTimeout": duration(SECOND, "15s", { versions: ">=3.1" }),

  // YARN
  "spark.yarn.am.memory": size(MIB, "512m"),
  "spark.yarn.am.memoryOverhead": size(MIB, undefined, { unitless: "<2.0" }),
  "spark.yarn.am.waitTime": duration(1, "100s"),
  "spark.yarn.maxAppAttempts": integer(),
  "spark.yarn.queue": text("default"),
  "spark.kerberos.access.hadoopFileSystems": list(undefined, {
    formerly: [
      { key: "spark.yarn.access.namenodes", renamedIn: "2.2" },
      { key: "spark.yarn.access.hadoopFileSystems", renamedIn: "3.0" },
    ],
  }),

  // Network
  "spark.network.timeout": duration(SECOND, "120s"),
  "spark.network.timeoutInterval": duration(1, "60s"),
  "spark.executor.heartbeatInterval": duration(1, "10s"),
  "spark.storage.blockManagerHeartbeatTimeoutMs": duration(1, undefined, {
    formerly: [{ key: "spark.storage.blockManagerSlaveTimeoutMs", renamedIn: "3.1" }],
  }),
  "spark.rpc.askTimeout": duration(SECOND),
  "spark.rpc.message.maxSize": size(MIB, "128", {
    max: "2047",
    unitless: ALWAYS,
    formerly: [{ key: "spark.akka.frameSize", renamedIn: "2.0", ignoredFrom: "3.5" }],
  }),
  "spark.network.maxRemoteBlockSizeFetchToMem": size(
    1,
    { ">=3.0": "200m" },
    { versions: ">=2.3", max: "2047m", formerly: [{ key: "spark.maxRemoteBlockSizeFetchToMem", renamedIn: "3.0" }] },
  ),
  "spark.port.maxRetries": integer("16"),
  "spark.ui.port": integer("4040", { min: "0", max: "65535" }),
  "spark.driver.host": text(),
  "spark.driver.bindAddress": text(undefined, { versions: ">=2.1" }),

  // Shuffle
  "spark.default.parallelism": integer(undefined, { blindMinimum: "400" }),
  "spark.reducer.maxSizeInFlight": size(MIB, "48m", { min: "4m" }),
  "spark.reducer.maxReqsInFlight": integer("2147483647", { versions: ">=2.0" }),
  "spark.reducer.maxBlocksInFlightPerAddress": integer("2147483647", { versions: ">=2.2.1" }),
  "spark.shuffle.io.maxRetries": integer("3"),
  "spark.shuffle.io.retryWait": duration(SECOND, "5s"),
  "spark.shuffle.io.preferDirectBufs": flag("true"),
  "spark.shuffle.file.buffer": size(KIB, "32k"),
  "spark.shuffle.compress": flag("true"),
  "spark.shuffle.service.enabled": flag("false"),
  "spark.shuffle.registration.timeout": duration(1, "5000", { versions: ">=2.3" }),
  "spark.shuffle.registration.maxAttempts": integer("3", { versions: ">=2.3" }),
  "spark.shuffle.useOldFetchProtocol": flag("false", { versions: ">=3.0" }),
  "spark.io.compression.codec": text({ "<2.0": "snappy", ">=2.0": "lz4" }),

  // Serialization
  "spark.serializer": text("org.apache.spark.serializer.JavaSerializer"),
  "spark.kryoserializer.buffer": size(KIB, "64k", { max: "2047m" }),
  "spark.kryoserializer.buffer.max": size(MIB, "64m", { max: "2047m" }),
  "spark.kryo.classesToRegister": list(),
  "spark.kryo.registrator": list(),
  "spark.kryo.registrationRequired": flag("false"),
  "spark.kryo.referenceTracking": flag("true"),
  "spark.rdd.compress": flag({ "<4.3": "false", ">=4.3": "true" }),

  // Kafka DStreams
  "spark.streaming.kafka.allowNonConsecutiveOffsets": flag("false", { versions: ">=2.3.1" }),

  // Scheduling
  "spark.task.maxFailures": integer("4"),
  "spark.stage.maxConsecutiveAttempts": integer("4", { versions: ">=2.2" }),
  "spark.executor.maxNumFailures": integer(undefined, {
    blindMinimum: "20",
    formerly: [{ key: "spark.yarn.max.executor.failures", renamedIn: "3.5" }],
  }),
  "spark.excludeOnFailure.enabled": flag("false", {
    versions: ">=2.1",
    formerly: [{ key: "spark.blacklist.enabled", renamedIn: "3.1", ignoredFrom: "4.1" }],
  }),
  "spark.speculation": flag("false"),
  "spark.speculation.multiplier": decimal({ "<4.0": "1.5", ">=4.0": "3" }, { min: "1.1" }),
  "spark.speculation.quantile": decimal({ "<4.0": "0.75", ">=4.0": "0.9" }, { max: "1" }),
  "spark.locality.wait": duration(1, "3s"),
  "spark.dynamicAllocation.enabled": flag("false"),
  "spark.dynamicAllocation.shuffleTracking.enabled": flag({ "<3.4": "false", ">=3.4": "true" }, { versions: ">=3.0" }),
  "spark.dynamicAllocation.minExecutors": integer("0", { min: "0" }),
  "spark.dynamicAllocation.initialExecutors": integer(undefined, { min: "0" }),
  "spark.dynamicAllocation.maxExecutors": integer("2147483647"),
  "spark.dynamicAllocation.executorIdleTimeout": duration(SECOND, "60s"),
  "spark.scheduler.listenerbus.eventqueue.capacity": integer("10000", {
    versions: ">=2.0",
    formerly: [{ key: "spark.scheduler.listenerbus.eventqueue.size", renamedIn: "2.3" }],
  }),
  "spark.eventLog.enabled": flag("false"),
  "spark.local.dir": text(),
  "spark.ui.enabled": flag("true"),
  "spark.ui.retainedJobs": integer("1000"),
  "spark.ui.retainedStages": integer("1000"),
  "spark.ui.retainedTasks": integer("100000", { versions: ">=2.0.1" }),
};
