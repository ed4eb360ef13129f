import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { openSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { connect } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Cluster, confDir, LOOPBACK, type Properties, port, QUICK_START_JVM } from "../cluster/cluster.js";
import { bareEnvironment } from "../cluster/daemons.js";
import { daemonLoggingFile, writeSiteFiles } from "../cluster/site.js";
import { HADOOP_JARS, javaHome, LAB_HOME } from "../cluster/software.js";

const MAIN_CLASSES = {
  resourceManager: "org.apache.hadoop.yarn.server.resourcemanager.ResourceManager",
  nodeManager: "org.apache.hadoop.yarn.server.nodemanager.NodeManager",
  jobHistory: "org.apache.hadoop.mapreduce.v2.hs.JobHistoryServer",
};
type Daemon = keyof typeof MAIN_CLASSES;

const OPENED = ["java.base/java.lang", "java.base/sun.nio.ch", "java.security.jgss/sun.security.krb5"];
const WAIT_MS = 300_000;

/** A throwaway set of Hadoop daemons beside the lab's, as children of this process. */
export class Rig {
  readonly cluster: Cluster;
  jars = HADOOP_JARS;
  moreJars: string[] = [];
  jvmOptions: string[] = [];
  /** Further variables for every daemon. */
  env: Properties = {};
  private readonly children: ChildProcess[] = [];

  constructor(name: string, portBase: number) {
    this.cluster = { stateDir: join(LAB_HOME, name), portBase };
  }

  path(...parts: string[]): string {
    return join(this.cluster.stateDir, ...parts);
  }

  async prepare(site: Properties = {}): Promise<void> {
    await rm(this.cluster.stateDir, { recursive: true, force: true });
    await mkdir(this.path("daemons"), { recursive: true });
    this.cluster.site = site;
    await writeSiteFiles(this.cluster);
  }

  /** The command that runs one of Hadoop's classes against this cluster. */
  async java(mainClass: string, options: string[] = []): Promise<string[]> {
    return [
      join(await javaHome(), "bin", "java"),
      ...QUICK_START_JVM,
      ...OPENED.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
      ...this.jvmOptions,
      ...options,
      `-Dlog4j.configuration=file://${daemonLoggingFile(this.cluster)}`,
      `--class-path=${[confDir(this.cluster), ...[this.jars, ...this.moreJars].map((jars) => join(jars, "*"))].join(delimiter)}`,
      mainClass,
    ];
  }

  async startDaemon(daemon: Daemon, webPort = port(this.cluster, `${daemon}Web`)): Promise<ChildProcess> {
    return this.start(daemon, await this.java(MAIN_CLASSES[daemon], ["-Xmx1g"]), webPort);
  }

  async start(name: string, [program = "", ...args]: string[], listensOn: number, env = {}): Promise<ChildProcess> {
    if (await isListening(listensOn)) throw new Error(`Port ${listensOn}, which the ${name} needs, is taken.`);
    const logFile = this.path("daemons", `${name}-${listensOn}.log`);
    const log = openSync(logFile, "w");
    const child = spawn(program, args, {
      cwd: this.cluster.stateDir,
      env: { ...(await bareEnvironment(this.cluster)), HADOOP_USER_NAME: "yarn", ...this.env, ...env },
      stdio: ["ignore", log, log],
    });
    await once(child, "spawn");
    this.children.push(child);
    await waitFor(`the ${name} listens`, async () => {
      if (child.exitCode !== null) throw new Error(`The ${name} did not start. See ${logFile}`);
      return isListening(listensOn);
    });
    return child;
  }

  async stop(children = this.children): Promise<void> {
    const running = children.filter(({ exitCode, signalCode }) => exitCode === null && signalCode === null);
    await Promise.all(
      running.map(async (child) => {
        const force = setTimeout(() => child.kill("SIGKILL"), 30_000);
        child.kill();
        await once(child, "exit");
        clearTimeout(force);
      }),
    );
  }
}

export async function waitFor<Value>(what: string, look: () => Promise<Value | false | undefined>): Promise<Value> {
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(1000)) {
    const value = await look();
    if (value) return value;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}

async function isListening(webPort: number): Promise<boolean> {
  const socket = connect(webPort, LOOPBACK);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
