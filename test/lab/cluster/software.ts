import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const HADOOP_VERSION = "3.4.2";
export const SPARK_RELEASES = { "3.5": "3.5.10", "4": "4.3.0" } as const;
export type SparkLine = keyof typeof SPARK_RELEASES;
export const SPARK_LINES: readonly SparkLine[] = ["3.5", "4"];

export const LAB_HOME = process.env.LAB_HOME ?? join(tmpdir(), "spark-diagnose-lab");
const SOFTWARE = join(LAB_HOME, "software");

export const HADOOP_JARS = join(SOFTWARE, `hadoop-${HADOOP_VERSION}`);
const PYTHON_HOME = join(SOFTWARE, "python");
/** An interpreter with no packages, so that what a job finds does not depend on the machine. */
export const PYTHON = join(PYTHON_HOME, "bin", "python");
const PANDAS_HOME = join(SOFTWARE, "python-with-pandas");
export const PYTHON_WITH_PANDAS = join(PANDAS_HOME, "bin", "python");
/** Spark 3.5 imports distutils, which from Python 3.12 comes only with setuptools. */
const PANDAS_PACKAGES = ["pandas==2.2.3", "pyarrow==18.1.0", "setuptools"];

export const run = promisify(execFile);

export function sparkHome(line: SparkLine): string {
  return join(sparkFolder(line), "pyspark");
}

function sparkFolder(line: SparkLine): string {
  return join(SOFTWARE, `spark-${SPARK_RELEASES[line]}`);
}

export async function javaHome(): Promise<string> {
  if (process.env.JAVA_HOME) return process.env.JAVA_HOME;
  const { stderr } = await run("java", ["-XshowSettings:properties", "-version"]);
  const home = /java\.home = (.+)/.exec(stderr)?.[1];
  if (!home) throw new Error("Java did not say where it is installed. Set JAVA_HOME to a JDK 17.");
  return home;
}

/** Downloads whatever is missing. */
export async function installSoftware(): Promise<void> {
  await mkdir(SOFTWARE, { recursive: true });
  await installOnce(HADOOP_JARS, (target) =>
    run("mvn", [
      "--batch-mode",
      "--quiet",
      `--file=${fileURLToPath(new URL("pom.xml", import.meta.url))}`,
      `-Dhadoop.version=${HADOOP_VERSION}`,
      "-DincludeScope=runtime",
      `-DoutputDirectory=${target}`,
      "dependency:copy-dependencies",
    ]),
  );
  for (const line of SPARK_LINES) {
    await installOnce(sparkFolder(line), (target) =>
      run("python3", ["-m", "pip", "install", "--no-deps", "--target", target, `pyspark==${SPARK_RELEASES[line]}`]),
    );
  }
  await installOnce(PYTHON_HOME, (target) => run("python3", ["-m", "venv", "--without-pip", target]));
  await installOnce(PANDAS_HOME, async (target) => {
    await run("python3", ["-m", "venv", "--without-pip", target]);
    await run("python3", ["-m", "pip", "--python", join(target, "bin", "python"), "install", ...PANDAS_PACKAGES]);
  });
}

/** Installs beside the folder and renames, so that a broken download is not taken for a whole one. */
export async function installOnce(folder: string, install: (target: string) => Promise<unknown>): Promise<void> {
  if (existsSync(folder)) return;
  console.error(`Installing ${folder}`);
  const partial = `${folder}.partial`;
  await rm(partial, { recursive: true, force: true });
  await install(partial);
  await rename(partial, folder);
}
