import { on } from "node:events";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Catalogue } from "../knowledge/catalogue.js";
import { type LogSource, UnreadableLogError } from "../logs/log-source.js";
import type { Scan } from "./scan.js";
import type { FromScanner, ScanRequest, ToScanner } from "./scan-protocol.js";

const THREAD_ENTRY = new URL("../../../dist/engine/scan/scan-thread.js", import.meta.url);
/** Small enough that a paste which shares a thread with a huge log waits a few milliseconds at most. */
const MAX_CHUNK_BYTES = 1 << 18;

interface Thread {
  worker: Worker;
  scans: number;
}

/** Scans on worker threads. The caller's thread only passes bytes on, one chunk ahead of the scanner. */
export class ScanPool {
  private readonly threads = new Set<Thread>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly size: number,
  ) {
    this.fill();
  }

  async scan(log: LogSource): Promise<Scan> {
    const source = { name: log.name, place: log.place, kind: log.kind };
    this.fill();
    const thread = [...this.threads].reduce((idlest, other) => (other.scans < idlest.scans ? other : idlest));
    const { port1: port, port2 } = new MessageChannel();
    const threadEnded = new AbortController();
    port.once("close", () => threadEnded.abort());
    const chunks = copiesOf(log);
    thread.scans++;
    const { limit } = log;
    const request: ScanRequest = { source, unpackedBytes: limit?.unpackedBytes, port: port2 };
    thread.worker.postMessage(request, [port2]);
    const sayTimeUp = (): void => port.postMessage("time-up" satisfies ToScanner);
    if (limit?.timeUp.aborted) sayTimeUp();
    limit?.timeUp.addEventListener("abort", sayTimeUp);
    try {
      for await (const [reply] of on(port, "message", { signal: threadEnded.signal }) as AsyncIterable<[FromScanner]>) {
        if (reply.kind === "done") return { ...reply.scan, notes: [...reply.scan.notes, ...(log.notes ?? [])] };
        if (reply.kind === "failed")
          throw reply.unreadable ? new UnreadableLogError(reply.message) : new Error(reply.message);
        if (reply.kind === "limit") {
          limit?.onReached(reply.reached);
          continue;
        }
        const { value } = await chunks.next();
        port.postMessage((value ?? null) satisfies ToScanner, value ? [value.buffer] : []);
      }
    } catch (error) {
      if (!threadEnded.signal.aborted) throw error;
    } finally {
      thread.scans--;
      limit?.timeUp.removeEventListener("abort", sayTimeUp);
      port.close();
      await chunks.return(undefined);
    }
    throw new Error(`The thread that was scanning ${source.name} stopped.`);
  }

  async close(): Promise<void> {
    await Promise.all([...this.threads].map(({ worker }) => worker.terminate()));
  }

  /** Also replaces a thread that died; its scans fail when their ports close. */
  private fill(): void {
    while (this.threads.size < this.size) {
      const thread = { worker: new Worker(THREAD_ENTRY, { workerData: this.catalogue, execArgv: [] }), scans: 0 };
      const forget = (): boolean => this.threads.delete(thread);
      thread.worker.on("error", forget).on("exit", forget).unref();
      this.threads.add(thread);
    }
  }
}

async function* copiesOf(log: LogSource): AsyncGenerator<Uint8Array<ArrayBuffer>, undefined> {
  for await (const chunk of log.open()) {
    for (let start = 0; start < chunk.length; start += MAX_CHUNK_BYTES) {
      yield new Uint8Array(chunk.subarray(start, start + MAX_CHUNK_BYTES));
    }
  }
}
