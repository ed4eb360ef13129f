import { copyFile, readdir, readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { javaHome, run, type SparkLine, sparkHome } from "./software.js";

const WORKLOADS = fileURLToPath(new URL("../workloads", import.meta.url));

export function workloadFile(workload: string): string {
  return workload.endsWith(".py")
    ? join(WORKLOADS, "python", workload)
    : join(WORKLOADS, "java", "com", "example", `${workload}.java`);
}

/** The text of a workload, and of the classes beside it that it calls. */
export async function workloadSources(workload: string): Promise<string[]> {
  const source = await readFile(workloadFile(workload), "utf8");
  if (workload.endsWith(".py")) return [source];
  const classes = (await readdir(dirname(workloadFile(workload)))).map((file) => basename(file, ".java")).sort();
  const called = classes.filter((name) => name !== workload && source.includes(`${name}.`));
  return [source, ...(await Promise.all(called.map(workloadSources))).flat()];
}

/** Puts a workload in a folder, outside the checkout, and returns the arguments that name it to spark-submit. */
export async function stageWorkload(workload: string, spark: SparkLine, folder: string): Promise<string[]> {
  if (workload.endsWith(".py")) {
    await copyFile(workloadFile(workload), join(folder, workload));
    return [join(folder, workload)];
  }
  const tools = join(await javaHome(), "bin");
  const classes = join(folder, "classes");
  const jar = join(folder, "job.jar");
  await run(join(tools, "javac"), [
    ...["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-proc:none", "-nowarn", "-d", classes],
    ...["--class-path", join(sparkHome(spark), "jars", "*"), "--source-path", join(WORKLOADS, "java")],
    workloadFile(workload),
  ]);
  await run(join(tools, "jar"), ["--create", "--file", jar, "-C", classes, "."]);
  return ["--class", `com.example.${workload}`, jar];
}
