const LOG_START = /^\s*\{ ?"Event" ?: ?"SparkListenerLogStart"/;
const ENTRY = /^\{"Event":"/;
const ROLLING_LOG = /(?:^|[\\/])eventlog_v2_[^\\/]+$/;

/** Known by its first entry, unless it is a rolling log without its first part. Other entries are read as text is. */
export function isEventLog(name: string, head: Buffer): boolean {
  const start = head.toString("utf8", 0, 100);
  return LOG_START.test(start) || (ROLLING_LOG.test(name) && ENTRY.test(start));
}
