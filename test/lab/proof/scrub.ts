import { homedir, hostname, release, userInfo } from "node:os";
import { javaHome, LAB_HOME, PYTHON, run } from "../cluster/software.js";
import type { Exchange, Recording } from "./recording.js";

/** Lists in the History Server's `environment` that describe the machine, and that the product does not read. */
const OF_THE_MACHINE = ["systemProperties", "hadoopProperties", "classpathEntries"];
const ENVIRONMENT_EVENT = /^\{"Event":"SparkListenerEnvironmentUpdate".*\}$/gm;

/** Takes out the paths, user, host and kernel of the machine. Lengths are kept, since Hadoop states each log's length. */
export async function scrub(recording: Recording): Promise<Recording> {
  const python = await run(PYTHON, ["-c", "import sys; print(sys.base_prefix + '/lib', end='')"]);
  const standIns: [RegExp, string][] = [
    [literal(LAB_HOME), "/srv/hadoop/lab-cluster"],
    [literal(await javaHome()), "/opt/java"],
    [literal(python.stdout), "/opt/python"],
    [literal(homedir(), "(?<![\\w.-])", "(?![\\w.-])"), "/home"],
    [literal(userInfo().username, "(?<=acls (?:groups )?to: |permissions: (?:Set\\()?)"), "yarn"],
    [literal(release()), "6.1.0"],
    [literal(hostname(), "(?<![\\w.-])(?!localhost)", "(?![\\w.-])"), "node"],
  ];
  const scrubbed = (text: string): string =>
    standIns.reduce(
      (rest, [pattern, standIn]) => rest.replace(pattern, ({ length }) => standIn.padEnd(length, "_").slice(0, length)),
      text,
    );
  return {
    ...recording,
    driverLog: recording.driverLog && scrubbed(recording.driverLog),
    exchanges: recording.exchanges.map(({ files, ...exchange }) => ({
      ...exchange,
      body: scrubbed(trimmed(exchange)),
      files: files && Object.fromEntries(Object.entries(files).map(([name, log]) => [name, scrubbed(trimmedLog(log))])),
    })),
  };
}

/** Takes the cluster's other jobs out of the History Server's list of applications. */
export function withOnlyJobs(names: readonly string[], recording: Recording): Recording {
  const exchanges = recording.exchanges.map((exchange) => {
    if (exchange.status !== 200 || !exchange.url.includes("/api/v1/applications?")) return exchange;
    const listed: { name: string }[] = JSON.parse(exchange.body);
    return { ...exchange, body: JSON.stringify(listed.filter(({ name }) => names.includes(name))) };
  });
  return { ...recording, exchanges };
}

function literal(text: string, before = "", after = ""): RegExp {
  return new RegExp(before + text.replace(/[^\w/]/g, "\\$&") + after, "g");
}

function trimmed({ url, status, body }: Exchange): string {
  if (status !== 200 || !url.endsWith("/environment")) return body;
  return JSON.stringify(JSON.parse(body), (key, value) => (OF_THE_MACHINE.includes(key) ? [] : value));
}

/** The same lists in an event log, but for the command that started the driver, which shows the job's language. */
function trimmedLog(eventLog: string): string {
  return eventLog.replace(ENVIRONMENT_EVENT, (line) => {
    const event = JSON.parse(line);
    return JSON.stringify({
      ...event,
      "Hadoop Properties": {},
      "System Properties": { "sun.java.command": event["System Properties"]["sun.java.command"] },
      "Classpath Entries": {},
    });
  });
}
