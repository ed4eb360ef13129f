import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Report } from "../../../src/cluster/investigation/report.js";
import { LAB_CLUSTER, productEnvironment } from "../cluster/cluster.js";
import { run } from "../cluster/software.js";
import type { Job, Run } from "../cluster/submit.js";
import { recordedBody } from "./recorded-body.js";
import { DRIVER_LOG, type Exchange, type Recording } from "./recording.js";

const COMMAND = join(import.meta.dirname, "../../../dist/cli/main.js");
const TAP = ["--import", import.meta.resolve("tsx"), "--import", import.meta.resolve("./tap-http.ts")];

/**
 * Runs `spark-diagnose diagnose <application id> --json`, and records what it fetched.
 * Where the driver ran outside YARN, or YARN never took the job, it also gets what spark-submit printed.
 */
export async function askProduct(job: Job, { applicationId, output }: Run): Promise<[Report, Recording]> {
  const folder = await mkdtemp(join(tmpdir(), "lab-diagnose-"));
  try {
    const driverLog = job.mode === "client" || !applicationId ? output : undefined;
    if (driverLog) await writeFile(join(folder, DRIVER_LOG), driverLog);
    const targets = [applicationId ?? [], driverLog ? DRIVER_LOG : []].flat();
    const exchangesFile = join(folder, "exchanges.json");
    const recordedAt = Date.now();
    const { stdout } = await run(process.execPath, [...TAP, COMMAND, "diagnose", ...targets, "--json"], {
      cwd: folder,
      env: { ...productEnvironment(LAB_CLUSTER), LAB_EXCHANGES_FILE: exchangesFile },
    });
    const tapped: Exchange[] = JSON.parse(await readFile(exchangesFile, "utf8"));
    const exchanges = await Promise.all(
      tapped.map(async (each) => ({ ...each, ...(await recordedBody(Buffer.from(each.body, "base64"))) })),
    );
    return [JSON.parse(stdout), { version: 1, recordedAt, applicationId, driverLog, exchanges }];
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
