/** Names that Spark and its gateways give to unrelated sessions. */
const SESSION_NAME =
  /^(Spark shell|PySparkShell|pyspark-shell|SparkSQL::|SparkR$|sparklyr$|livy-session-|Hive on Spark|Zeppelin$)/;

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
const DATE_OR_SERIAL = /\d{4,}(?:[-_/:.T +]\d+)*Z?/g;

/** A job's name without the dates and ids that differ from run to run. Short numbers, such as a shard's, stay. */
export function jobIdentity(name: string): string {
  return name.replace(UUID, "#").replace(DATE_OR_SERIAL, "#");
}

export function isSameJob(name: string, other: string): boolean {
  return !SESSION_NAME.test(name) && jobIdentity(name) === jobIdentity(other);
}
