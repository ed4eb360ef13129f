import { mkdir, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import pLimit from "p-limit";
import { type Cluster, QUICK_START_JVM } from "./cluster.js";
import { installOnce, javaHome, PYTHON_WITH_PANDAS, run, sparkHome } from "./software.js";

const INPUTS = join(import.meta.dirname, "../workloads/inputs");
/** Scenarios that run side by side may share an input. */
const oneAtATime = pLimit(1);

export function inputSource(input: string): Promise<string> {
  return readFile(join(INPUTS, input), "utf8");
}

/** Runs a program of workloads/inputs once, in a folder of its own, and returns that folder. */
export function prepareInput(cluster: Cluster, input: string): Promise<string> {
  return oneAtATime(() => fillFolder(cluster, input));
}

async function fillFolder(cluster: Cluster, input: string): Promise<string> {
  const folder = join(cluster.stateDir, "inputs", parse(input).name.toLowerCase());
  await installOnce(folder, async (cwd) => {
    await mkdir(cwd, { recursive: true });
    if (input.endsWith(".py")) return run(PYTHON_WITH_PANDAS, [join(INPUTS, input)], { cwd });
    const options = [...QUICK_START_JVM, "--class-path", join(sparkHome("3.5"), "jars", "*")];
    return run(join(await javaHome(), "bin", "java"), [...options, join(INPUTS, input)], { cwd });
  });
  return folder;
}
