const ENTRY = /^\{ ?"Event" ?: ?"/;

/**
 * A whole log is known by its first entry, and a later part of one by holding nothing but entries.
 * A few entries in a paste are read as any other text is.
 */
export function isEventLog(head: Buffer, isAll: boolean): boolean {
  const lines = head.toString().trimStart().split("\n");
  const [first = ""] = lines;
  if (!ENTRY.test(first)) return false;
  if (/^[^,]*(?:SparkListenerLogStart|DBCEventLoggingListenerMetadata)"/.test(first)) return true;
  return !isAll && /^[^,]*Listener/.test(first) && lines.slice(1, -1).every((line) => ENTRY.test(line));
}
