export interface LogFile {
  name: string;
  size: number;
}

/** A part of a file, as Hadoop counts: so many bytes from its start, or if negative from its end. Undefined is all. */
export type Extent = number | undefined;

/** One server's way to one container's logs. A failed request rejects with `ServiceError`. */
export interface LogPlace {
  /** Places with one key fail together, so that a server that is down is waited for only once. */
  readonly key: string;
  /** Undefined where the server does not have the container. */
  list(signal: AbortSignal): Promise<LogFile[] | undefined>;
  /** The file's own bytes. Throws `NoSuchLogError` where the server does not have it. */
  read(file: string, extent: Extent, signal: AbortSignal): AsyncIterable<Buffer>;
}

/** An application's logs in a store, which is asked after every server. */
export interface StoredLogs {
  /** Empty where the store does not have the application, or fails. */
  containerIds(signal: AbortSignal): Promise<string[]>;
  /** The EMR step that the request named, or where `isNeeded`, the one that submitted the application. */
  stepId(isNeeded: boolean, signal: AbortSignal): Promise<string | undefined>;
  placeOf(containerOrStep: string): LogPlace;
}

export class NoSuchLogError extends Error {
  override readonly name = "NoSuchLogError";
}

/** The server ended its answer in good order, but short of what it had announced. */
export class CutShortError extends Error {
  override readonly name = "CutShortError";
}

/** Whether a log is there. It reads no more than the first piece. */
export async function yieldsBytes(log: AsyncIterable<Uint8Array>): Promise<boolean> {
  try {
    for await (const chunk of log) if (chunk.length > 0) return true;
  } catch (error) {
    if (!(error instanceof NoSuchLogError)) throw error;
  }
  return false;
}
