/** The side of a Spark application on which something ran. */
export type Place = "driver" | "executor";

/** One log: a file, a paste or a container's output. It may be compressed and in any supported encoding. */
export interface LogSource {
  /** Shown beside evidence, such as `container_1734500000000_0042_01_000007/stderr`. */
  name: string;
  /** Where the log was written, if the caller knows. */
  place?: Place;
  /** `diagnostics` is YARN's own account of how the application ended, so it counts as the job's last word. */
  kind?: "log" | "diagnostics";
  /** Where to stop early. The scan then holds what was read up to there. */
  limit?: ReadLimit;
  /** What the source has to say of itself once it has been read. Its scan gets these. */
  notes?: readonly string[];
  /** Called once. A chunk may be overwritten as soon as the next one is asked for. */
  open(): AsyncIterable<Uint8Array>;
}

export interface ReadLimit {
  /** How much text a compressed source may unpack to. */
  unpackedBytes: number;
  timeUp: AbortSignal;
  /** Called before the scan ends, if a part of the source was left unread. */
  onReached(reached: LimitReached): void;
}

export interface LimitReached {
  limit: "bytes" | "time";
  /** Of text, after unpacking. */
  bytesRead: number;
}

/** Input that cannot be read as a log. The message is one line, fit to show to a user. */
export class UnreadableLogError extends Error {
  override readonly name = "UnreadableLogError";
}

/** Hidden files hold checksums, and what macOS adds to a folder or an archive. */
export function isHidden(path: string): boolean {
  return /(?:^|[\\/])(?:\.(?!\.?[\\/])|__MACOSX[\\/])/.test(path);
}

export function textSource(name: string, text: string, traits: Pick<LogSource, "place" | "kind"> = {}): LogSource {
  return {
    name,
    ...traits,
    async *open(): AsyncIterable<Uint8Array> {
      yield Buffer.from(text);
    },
  };
}
