import { redact } from "../../logs/redact.js";
import { findSetting, newestName } from "../../spark/catalogue/catalogue.js";
import { amountOf, isNumeric } from "../../spark/catalogue/setting.js";
import type { JobProfile } from "../../spark/job-profile.js";
import { JobSettings } from "../../spark/job-settings.js";
import type { Difference } from "./run-comparison.js";
import { jobIdentity } from "./same-job.js";

/** Settings that differ between any two runs, or that change nothing about how the job runs. */
const INCIDENTAL =
  /^spark\.(app\.|job\.|org\.apache\.|ui\.(filters|port|proxy)|eventLog\.|executor\.id$|driver\.(host|port|appUIAddress)$|repl\.|yarn\.(app\.|tags$|secondary\.jars$|cache\.|credentials\.|historyServer\.|keytab$)|executorEnv\.(PYTHONPATH|PYTHONHASHSEED)$|sql\.warehouse\.dir$|livy\.)/;

const VERSIONS = [
  { what: "Spark version", kind: "spark-version", field: "sparkVersion" },
  { what: "Java version", kind: "java-version", field: "javaVersion" },
] as const;

const MAX_VALUE_LENGTH = 200;
const MAX_DIFFERENCES = 10;

/** Versions, then the settings whose value in force differs: those of the catalogue before the rest. */
export function settingDifferences(before: JobProfile, after: JobProfile): Difference[] {
  const versions = VERSIONS.flatMap(({ what, kind, field }): Difference[] => {
    const [was, is] = [before[field], after[field]];
    return was && is && was !== is ? [{ what, before: was, after: is, kind }] : [];
  });
  const [earlier, later] = [new JobSettings(before), new JobSettings(after)];
  const keys = [...new Set(Object.keys({ ...before.conf, ...after.conf }).map(newestName))]
    .filter((key) => !INCIDENTAL.test(key) && !isEquivalent(key, earlier.value(key), later.value(key)))
    .sort((a, b) => Number(!findSetting(a)) - Number(!findSetting(b)) || a.localeCompare(b));
  const settings = keys.map(
    (key): Difference => ({ what: key, ...shown(key, inForce(key, earlier), inForce(key, later)), kind: "setting" }),
  );
  return [...versions, ...settings].slice(0, MAX_DIFFERENCES);
}

function inForce(key: string, settings: JobSettings): string | undefined {
  const fallback = settings.defaultOf(key);
  return settings.own(key) ?? (fallback && `${fallback} (default)`);
}

function isEquivalent(key: string, before: string | undefined, after: string | undefined): boolean {
  if (before === undefined || after === undefined) return before === after;
  const setting = findSetting(key);
  if (setting && isNumeric(setting))
    return (amountOf(setting, before) ?? before) === (amountOf(setting, after) ?? after);
  // Paths hold the run's date, or its staging folder.
  const steady = (value: string): string => (value.includes("/") ? jobIdentity(value) : value).toLowerCase();
  return steady(before) === steady(after);
}

function shown(key: string, before: string | undefined, after: string | undefined): Omit<Difference, "what"> {
  // Spark puts some thirty options of its own before the job's, so what both runs share is left out.
  const separator =
    findSetting(key)?.kind === "jvm-options" ? " " : findSetting(key)?.kind === "list" ? "," : undefined;
  const show = (value: string | undefined, other: string | undefined): string | null => {
    const shared = separator === undefined ? [] : (other?.split(separator) ?? []);
    const own =
      separator === undefined
        ? value
        : value
            ?.split(separator)
            .filter((item) => !shared.includes(item))
            .join(separator);
    if (!own) return null;
    // The key is what tells the redactor that a value is a secret.
    const safe = redact(`${key}=${own}`).slice(key.length + 1);
    return safe.length > MAX_VALUE_LENGTH ? `${safe.slice(0, MAX_VALUE_LENGTH - 1)}…` : safe;
  };
  return { before: show(before, after), after: show(after, before) };
}
