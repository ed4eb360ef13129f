import { constants } from "node:fs";
import { lstat, open, readdir, realpath } from "node:fs/promises";
import { join } from "node:path";
import { type ErrorListener, type FailureKind, ServiceError } from "../net/service-error.js";
import type { Entry, Path, Range, Store } from "./store.js";

const PAGE = 256;
const ABSENT = new Set(["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"]);
const KINDS: Record<string, FailureKind> = { EACCES: "denied", EPERM: "denied" };

/**
 * A folder of this machine. The folder itself may be a link, but no link inside it is followed: a job can put one among
 * its logs, and it could lead to a secret or to the logs of another team.
 */
export class FolderStore implements Store {
  constructor(
    private readonly root: string,
    private readonly onError?: ErrorListener,
  ) {}

  async *list(folder: Path, startsWith: string): AsyncIterable<Entry[]> {
    const path = await this.asking(this.withoutLinks(folder));
    const names = (path && (await this.asking(readdir(path)))) || [];
    const wanted = names.filter((name) => name.startsWith(startsWith));
    for (let start = 0; path && start < wanted.length; start += PAGE) {
      yield (await Promise.all(wanted.slice(start, start + PAGE).map((name) => this.entries(path, name)))).flat();
    }
  }

  read(file: Path, range: Range): Promise<Buffer | undefined> {
    return this.asking(this.readRange(file, range));
  }

  private async entries(folder: string, name: string): Promise<Entry[]> {
    const stats = await this.asking(lstat(join(folder, name)));
    if (!stats?.isFile() && !stats?.isDirectory()) return [];
    return [{ name, isFolder: stats.isDirectory(), size: stats.size, modifiedAt: Math.floor(stats.mtimeMs) }];
  }

  private async readRange(file: Path, { start, length }: Range): Promise<Buffer | undefined> {
    const path = await this.withoutLinks(file);
    if (!path) return undefined;
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    const handle = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      // A link may have been put in place of a folder while the file was opened.
      const [opened, named] = [await handle.stat(), (await this.withoutLinks(file)) && (await lstat(path))];
      if (!named || !opened.isFile() || opened.ino !== named.ino || opened.dev !== named.dev) return undefined;
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, start);
      return buffer.subarray(0, bytesRead);
    } finally {
      await handle.close();
    }
  }

  private async withoutLinks(names: Path): Promise<string | undefined> {
    const path = join(await realpath(this.root), ...names);
    return (await realpath(path)) === path ? path : undefined;
  }

  private async asking<Value>(request: Promise<Value>): Promise<Value | undefined> {
    try {
      return await request;
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code === undefined) throw cause;
      if (ABSENT.has(code)) return undefined;
      const error = new ServiceError("storage", KINDS[code] ?? "server-error", `cannot be read (${code})`);
      this.onError?.("storage", error);
      throw error;
    }
  }
}
