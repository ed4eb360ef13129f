import type { RangeFile } from "../../engine/logs/aggregated/range-file.js";
import { describeSize, KIB, MIB } from "../../engine/units/size.js";
import { ServiceError } from "../net/service-error.js";
import { NoSuchLogError } from "../yarn/logs/log-place.js";
import { ANY_FOLDER } from "./storage-settings.js";
import { below, type Folder, isPlainName, type Listed, type Store } from "./store.js";

const MAX_ENTRIES = 200_000;
/** Indexes are read in many small steps. Each is widened to whole pages, which are kept for the next. */
const PAGE = 64 * KIB;
const LONGEST_KEPT = 4 * PAGE;
const MAX_KEPT_BYTES = 32 * MIB;
const NEVER = new AbortController().signal;

/** Lists and reads for one application, and limits what is downloaded for it. */
export class StorageReader {
  private downloaded = 0;
  private reserved = 0;
  private keptBytes = 0;
  private readonly kept = new Map<string, Buffer>();
  private openedCount = 0;
  /** A store that did not answer is not waited for again. */
  private readonly outages = new Map<Store, ServiceError>();

  constructor(private readonly maxBytes: number) {}

  /** Sorted by name. Hidden files, such as Hadoop's checksums, are left out. */
  async list(folder: Folder, signal: AbortSignal, startsWith = ""): Promise<Listed[]> {
    const listed: Listed[] = [];
    await this.asking(folder.store, signal, async () => {
      let count = 0;
      for await (const page of folder.store.list(folder.path, startsWith, signal)) {
        signal.throwIfAborted();
        count += Math.max(1, page.length);
        if (count > MAX_ENTRIES) {
          throw new ServiceError("storage", "unexpected", `has a folder with more than ${MAX_ENTRIES} entries`);
        }
        for (const entry of page) {
          if (isPlainName(entry.name) && entry.name[0] !== ".") listed.push({ ...entry, ...below(folder, entry.name) });
        }
      }
    });
    return listed.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  }

  /** The folders that a configured address stands for. */
  async expand(address: Folder, signal: AbortSignal): Promise<Folder[]> {
    const { path } = address;
    const at = path.indexOf(ANY_FOLDER);
    if (at < 0) return [address];
    const folders: Folder[] = [];
    for (const each of await this.list({ ...address, path: path.slice(0, at) }, signal)) {
      if (!each.isFolder || each.name === ANY_FOLDER) continue;
      folders.push(...(await this.expand(below(each, ...path.slice(at + 1)), signal)));
    }
    return folders;
  }

  /** Keeps half of the limit back for what follows this work. */
  withHalf<Value>(work: () => Promise<Value>): Promise<Value> {
    this.reserved = this.maxBytes / 2;
    return work().finally(() => {
      this.reserved = 0;
    });
  }

  /** Its reads throw `NoSuchLogError` where the file has been removed since it was listed. */
  open(file: Listed): RangeFile {
    const { name, size } = file;
    const fileNumber = this.openedCount++;
    return {
      name,
      size,
      read: async (start, length, signal = NEVER) => {
        if (length === 0) return Buffer.alloc(0);
        if (length > LONGEST_KEPT) return this.download(file, start, length, signal);
        const page = size <= LONGEST_KEPT ? size : PAGE;
        const [from, to] = [start - (start % page), Math.min(size, Math.ceil((start + length) / page) * page)];
        const key = `${fileNumber} ${from} ${to}`;
        const bytes = this.kept.get(key) ?? this.keep(key, await this.download(file, from, to - from, signal));
        return bytes.subarray(start - from, start - from + length);
      },
    };
  }

  private async download(file: Listed, start: number, length: number, signal: AbortSignal): Promise<Buffer> {
    const { store, path, version } = file;
    const limit = this.maxBytes - this.reserved;
    if (this.downloaded + length > limit) {
      throw new ServiceError("storage", "unexpected", `would have to send more than ${describeSize(limit)}`);
    }
    this.downloaded += length;
    const bytes = await this.asking(store, signal, () => store.read(path, { start, length, version }, signal));
    if (!bytes) throw new NoSuchLogError();
    if (bytes.length < length) throw new ServiceError("storage", "broken", `sent only a part of ${file.name}`);
    return bytes;
  }

  private keep(key: string, bytes: Buffer): Buffer {
    if (!this.kept.has(key)) this.keptBytes += bytes.length;
    this.kept.set(key, bytes);
    for (const [oldest, { length }] of this.kept) {
      if (this.keptBytes <= MAX_KEPT_BYTES) break;
      this.kept.delete(oldest);
      this.keptBytes -= length;
    }
    return bytes;
  }

  /** Stops waiting at the signal, because a mount that hangs does not. */
  private async asking<Value>(store: Store, signal: AbortSignal, request: () => Promise<Value>): Promise<Value> {
    signal.throwIfAborted();
    const outage = this.outages.get(store);
    if (outage) throw outage;
    const stop = AbortSignal.any([signal]);
    let giveUp = (): void => {};
    try {
      return await new Promise<Value>((resolve, reject) => {
        giveUp = (): void => reject(signal.reason);
        stop.addEventListener("abort", giveUp);
        request().then(resolve, reject);
      });
    } catch (error) {
      if (error instanceof ServiceError && error.kind === "unreachable") this.outages.set(store, error);
      throw error;
    } finally {
      stop.removeEventListener("abort", giveUp);
    }
  }
}
