import { unescape as unescapePath } from "node:querystring";
import { z } from "zod";
import type { HttpClient, Request } from "../net/http-client.js";
import { InTurn } from "../net/in-turn.js";
import { atMost, type Entry, type Path, type Range, type Store } from "./store.js";

const listingSchema = z.object({
  FileStatuses: z.object({
    FileStatus: z.array(
      z.object({ pathSuffix: z.string(), type: z.string(), length: z.number(), modificationTime: z.number() }),
    ),
  }),
});
const batchSchema = z.object({
  DirectoryListing: z.object({ partialListing: listingSchema, remainingEntries: z.number() }),
});

/** A 404 without this is from a server that is not WebHDFS. */
const NO_SUCH_PATH = /FileNotFoundException|ParentNotDirectoryException|is not a directory/;
/** Hadoop 2.7 and older versions of HttpFS have no listing in batches. */
const NO_SUCH_OPERATION = /LISTSTATUS_BATCH|UnsupportedOperation/;

/** HDFS through its REST API, at the NameNodes, at HttpFS or behind a gateway. */
export class WebHdfsStore implements Store {
  private readonly nameNodes: InTurn;
  private listsInBatches = true;

  constructor(
    private readonly http: HttpClient,
    urls: readonly string[],
  ) {
    this.nameNodes = new InTurn(urls);
  }

  /** HDFS lists in the order of the names, so the batches before and after `startsWith` are not asked for. */
  async *list(folder: Path, startsWith: string, signal: AbortSignal): AsyncIterable<Entry[]> {
    let startAfter = justBefore(startsWith);
    while (this.listsInBatches) {
      const isAbsent = (status: number, body: string): boolean => {
        if (status === 400 && NO_SUCH_OPERATION.test(body)) this.listsInBatches = false;
        return !this.listsInBatches || NO_SUCH_PATH.test(body);
      };
      const query = { op: "LISTSTATUS_BATCH", ...(startAfter && { startAfter }) };
      const batch = await this.ask(folder, query, (to) => this.http.json({ ...to, signal, isAbsent }, batchSchema));
      if (!batch) break;
      const { partialListing, remainingEntries } = batch.DirectoryListing;
      yield entriesOf(partialListing, startsWith);
      const last = partialListing.FileStatuses.FileStatus.at(-1)?.pathSuffix;
      const isPast = last !== undefined && last.slice(0, startsWith.length) > startsWith;
      if (remainingEntries === 0 || !last || last === startAfter || isPast) return;
      startAfter = last;
    }
    if (this.listsInBatches) return;
    const all = await this.ask(folder, { op: "LISTSTATUS" }, (to) => this.http.json({ ...to, signal }, listingSchema));
    if (all) yield entriesOf(all, startsWith);
  }

  read(file: Path, { start, length }: Range, signal: AbortSignal): Promise<Buffer | undefined> {
    return this.ask(file, { op: "OPEN", offset: String(start), length: String(length) }, async (request) => {
      const body = await this.http.open({ ...request, signal, isNode: (target) => isDataNode(target, file) });
      if (!body) return undefined;
      const bytes = await atMost(length, body);
      if (!bytes) throw this.http.fail(request, ["unexpected", "sent more than the range that was asked for"]);
      return bytes;
    });
  }

  private ask<Value>(
    path: Path,
    query: Record<string, string>,
    send: (request: Request) => Promise<Value>,
  ): Promise<Value> {
    return this.nameNodes.ask((base) =>
      send({
        service: "storage",
        url: `${base}/webhdfs/v1/${path.map(encodeURIComponent).join("/")}?${new URLSearchParams(query)}`,
        isAbsent: (_, body) => NO_SUCH_PATH.test(body),
      }),
    );
  }
}

/** A NameNode sends a reader to a DataNode that has the file. Any other redirect is held to the configured URLs. */
function isDataNode({ pathname, searchParams }: URL, file: Path): boolean {
  return searchParams.get("op") === "OPEN" && unescapePath(pathname) === `/webhdfs/v1/${file.join("/")}`;
}

/** No name of a log sorts between the result and `name`. */
function justBefore(name: string): string {
  return name && `${name.slice(0, -1)}${String.fromCharCode(name.charCodeAt(name.length - 1) - 1)}~`;
}

/** The listing of a file has one entry with no name. Links are left out. */
function entriesOf({ FileStatuses }: z.infer<typeof listingSchema>, startsWith: string): Entry[] {
  return FileStatuses.FileStatus.filter(
    ({ pathSuffix, type }) => pathSuffix.startsWith(startsWith) && type !== "SYMLINK",
  ).map(({ pathSuffix, type, length, modificationTime }) => ({
    name: pathSuffix,
    isFolder: type === "DIRECTORY",
    size: length,
    modifiedAt: modificationTime,
  }));
}
