import { MIB } from "../units/size.js";
import { SETTING_NAMES } from "./catalogue/catalogue.js";
import { PROSE_ANCHORS } from "./conf-in-prose.js";
import { readWrittenConf } from "./conf-in-text.js";
import { JobSettings } from "./job-settings.js";
import { type ContainerMemory, memoryConf, readLaunchConf, SIGNS_OF_CLUSTER_MANAGERS } from "./launch-conf.js";
import { parseSize } from "./values/quantities.js";

/** What a job's logs show about how it was run. */
export interface JobFacts {
  sparkVersion?: string;
  /** True where the version comes from a jar's name or a path, so that Spark's own word overrides it. */
  sparkVersionIsInferred?: boolean;
  javaVersion?: string;
  maxContainerMb?: number;
  /** The sizes of the job's containers, which bound a heap or an overhead that was not seen. */
  executorContainerMb?: number;
  driverContainerMb?: number;
  /** Held until the deploy mode shows whose memory this is. */
  applicationMaster?: ContainerMemory & { wasRefused: boolean };
  /** Includes `spark.master` and `spark.submit.deployMode` where they show. An empty value is one known to be unset. */
  conf: Record<string, string>;
}

/** An event is worth passing to `readJobFacts` only if it holds one of these. */
export const FACT_ANCHORS: readonly string[] = [
  "Running Spark version",
  "Spark version",
  "Spark Version",
  "/_/\\_\\   version",
  "/_/\\_\\ version",
  "Java version",
  "Using Scala version",
  "spark-core_2.1",
  "spark-assembly-",
  "-bin-hadoop",
  "ResourceProfile created",
  "executor launch context",
  "executor container(s)",
  "executor containers, each",
  "exceeding memory limits",
  "exceeding physical memory limits",
  "Current usage: ",
  "maximum memory capability",
  "the max threshold",
  "Will allocate AM container",
  ...SIGNS_OF_CLUSTER_MANAGERS,
  "spark.deploy.yarn.ApplicationMaster",
  "spark.deploy.yarn.ExecutorLauncher",
  "CoarseGrainedExecutorBackend --driver-url",
  "YarnClusterScheduler: Created",
  "YarnClientSchedulerBackend: Application",
  "Starting executor ID driver",
  "Spark configuration:",
  "Parsed arguments:",
  "Spark config:",
  "spark-submit",
  "spark2-submit",
  "spark3-submit",
  "spark-shell",
  "--conf spark.",
  "--master yarn",
  "--master local",
  "--deploy-mode",
  "--num-executors",
  "--executor-memory",
  "--executor-cores",
  "--driver-memory",
  '"spark.',
  "'spark.",
  '.master("local',
  ".master('local",
  'Master("local',
  "spark.driver.",
  // By itself, this one is also a package in stack traces.
  ...SETTING_NAMES.flatMap((name) => (name === "spark.serializer" ? [`${name} `, `${name}=`] : name)).filter((name) =>
    name.startsWith("spark."),
  ),
  ...PROSE_ANCHORS,
];

const VERSION = String.raw`[1-4]\.\d{1,2}(?:\.\d+[\w.-]*\w|\.\d+)?`;

const STATED_VERSION = new RegExp(String.raw`(?:Running Spark version|/_/\\_\\ version) (${VERSION})`);

const INFERRED_VERSIONS = [
  /\bspark-(?:core|sql|catalyst|yarn)_2\.1\d-([1-4]\.\d\.\d+)/,
  /\bspark-(?:assembly-([1-4]\.\d\.\d+)|([1-4]\.\d\.\d+)-bin-)/,
  // A form's field or a person's words, but not an error that speaks of some other version.
  new RegExp(String.raw`^[\W]{0,6}(?:Apache |Py)?Spark [Vv]ersion[\W]{1,8}(?:is )?(${VERSION})`, "m"),
];

const JAVA_VERSION = /(?:Java version[ :"]+|Using Scala version .{0,80}?, (?:Java )?)(\d+(?:\.\d+)*(?:_\d+)?)/;

const MAX_CONTAINER = /(?:maximum memory capability of the cluster|above the max threshold) \((\d+) MB/;

const ALLOCATED_MASTER = /Will allocate AM container, with (\d+) MB memory including (\d+) MB overhead/;
const REFUSED_MASTER = /Required AM memory \((\d+)\+(\d+) MB\)/;

const KILLED_CONTAINER = / of ([\d.]+ ?[MG]i?B) physical memory used/;
const APPLICATION_MASTER = /AM Container for|containerID=container_\w+_000001\]/;

/** Reads one log event: its lines trimmed, runs of white space folded, and joined by "\n". */
export function readJobFacts(eventText: string): JobFacts {
  const facts: JobFacts = { conf: { ...readLaunchConf(eventText), ...readWrittenConf(eventText) } };
  const stated = STATED_VERSION.exec(eventText)?.[1];
  const inferred = INFERRED_VERSIONS.flatMap((pattern) => pattern.exec(eventText)?.slice(1) ?? []).find(Boolean);
  if (stated) facts.sparkVersion = stated;
  else if (inferred) Object.assign(facts, { sparkVersion: inferred, sparkVersionIsInferred: true });
  const javaVersion = JAVA_VERSION.exec(eventText)?.[1];
  if (javaVersion) facts.javaVersion = javaVersion;
  const maxContainerMb = Number(MAX_CONTAINER.exec(eventText)?.[1]);
  if (maxContainerMb > 0) facts.maxContainerMb = maxContainerMb;
  return { ...facts, ...containerSize(eventText), ...applicationMasterIn(eventText) };
}

function applicationMasterIn(text: string): Pick<JobFacts, "applicationMaster"> {
  const refused = REFUSED_MASTER.exec(text);
  const match = refused ?? ALLOCATED_MASTER.exec(text);
  if (!match) return {};
  const overheadMb = Number(match[2]);
  const heapMb = Number(match[1]) - (refused ? 0 : overheadMb);
  return { applicationMaster: { heapMb, overheadMb, wasRefused: refused !== null } };
}

/** In cluster mode the application master is the driver. One too large for YARN is taken for the driver too. */
function withApplicationMaster(facts: JobFacts): JobFacts {
  if (!facts.applicationMaster) return facts;
  const { applicationMaster, ...others } = facts;
  const { deployMode } = new JobSettings({ conf: facts.conf, confIsComplete: false });
  if (!deployMode && !applicationMaster.wasRefused) return facts;
  const jvm = deployMode === "client" ? "spark.yarn.am" : "spark.driver";
  return { ...others, conf: mergeConf(facts.conf, memoryConf(jvm, applicationMaster)) };
}

function mergeConf(earlier: JobFacts["conf"], later: JobFacts["conf"]): JobFacts["conf"] {
  const merged = { ...earlier };
  for (const [key, value] of Object.entries(later)) merged[key] = value || (earlier[key] ?? "");
  return merged;
}

function containerSize(text: string): Pick<JobFacts, "executorContainerMb" | "driverContainerMb"> {
  const bytes = parseSize(KILLED_CONTAINER.exec(text)?.[1] ?? "", 1);
  if (!bytes) return {};
  const megabytes = Math.round(bytes / MIB);
  return APPLICATION_MASTER.test(text) ? { driverContainerMb: megabytes } : { executorContainerMb: megabytes };
}

function versionRank({ sparkVersion, sparkVersionIsInferred }: JobFacts): number {
  return sparkVersion ? (sparkVersionIsInferred ? 1 : 2) : 0;
}

/** Later settings win, since Spark logs what is in force after the command that asked for it. */
export function mergeFacts(earlier: JobFacts, later: JobFacts): JobFacts {
  const { sparkVersion, sparkVersionIsInferred } = versionRank(later) > versionRank(earlier) ? later : earlier;
  const merged: JobFacts = Object.assign({}, earlier, later, { conf: mergeConf(earlier.conf, later.conf) });
  if (sparkVersion) merged.sparkVersion = sparkVersion;
  if (sparkVersionIsInferred) merged.sparkVersionIsInferred = true;
  else if (merged.sparkVersionIsInferred) delete merged.sparkVersionIsInferred;
  return withApplicationMaster(merged);
}
