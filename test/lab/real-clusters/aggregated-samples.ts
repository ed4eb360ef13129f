import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { APPLICATION, SAMPLE_LOGS, SAMPLES, sampleFile } from "../../engine/logs/aggregated/sample-logs.js";
import { JOB_USER } from "../cluster/cluster.js";
import { run } from "../cluster/software.js";
import { Rig } from "./rig.js";

/** Has Hadoop's own writers make the TFiles and IFiles that `npm test` reads. It starts no daemon. */
export async function aggregatedSamples(): Promise<void> {
  const rig = new Rig("aggregated-samples", 22_700);
  await rig.prepare();
  for (const [container, files] of Object.entries(SAMPLE_LOGS)) {
    const folder = rig.path("logs", APPLICATION, container);
    await mkdir(folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  }
  const [java = "", ...options] = await rig.java(join(import.meta.dirname, "WriteSample.java"));
  for (const sample of SAMPLES) {
    const [format = "", codec = "", rolling] = sample.split("-");
    const target = rig.path(sample);
    await mkdir(target);
    const args = [APPLICATION, rig.path("logs"), target, format, codec, rolling ? "2" : "1"];
    await run(java, [...options, ...args], { env: { HADOOP_USER_NAME: JOB_USER } });
    const [name = ""] = (await readdir(target)).filter((each) => each.startsWith("node"));
    await writeFile(sampleFile(sample), gzipSync(await readFile(join(target, name)), { level: 9 }));
    console.log(`ok  ${sample}`);
  }
}
