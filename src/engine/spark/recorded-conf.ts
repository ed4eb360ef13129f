import { withoutSparksOptions } from "./values/jvm-options.js";

/** Spark records JVM options with its own and the administrator's in front, and would add those again on a rerun. */
export function asSubmitted(recorded: Record<string, string>): Record<string, string> {
  const conf = { ...recorded };
  for (const jvm of ["spark.driver", "spark.executor"]) {
    const key = `${jvm}.extraJavaOptions`;
    conf[key] = withoutSparksOptions((conf[key] ?? "").replaceAll(conf[`${jvm}.defaultJavaOptions`] ?? "", ""));
  }
  return conf;
}
