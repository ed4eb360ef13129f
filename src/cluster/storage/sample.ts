import { ServiceError } from "../net/service-error.js";
import { findApplicationIds } from "../yarn/application-id.js";
import type { StorageReader } from "./storage-reader.js";
import type { Folder } from "./store.js";

/** The deepest layout is `<user>/bucket-logs-tfile/0042/<application>`. */
const MAX_DEPTH = 4;
const MAX_LISTINGS = 100;
/** The folders of an EMR cluster that have no containers. */
const OTHER_EMR_LOGS = /^(?:node|steps|hadoop-mapreduce)$/;

/** The id of some application that has logs below a configured address, for `doctor` to try. */
export async function someApplicationIn(
  root: Folder,
  reader: StorageReader,
  signal: AbortSignal,
): Promise<string | undefined> {
  const waiting = (await reader.expand(root, signal)).map((folder) => ({ folder, depth: 1 }));
  let denial: ServiceError | undefined;
  for (let listings = 0, next = waiting.pop(); next && listings < MAX_LISTINGS; listings++, next = waiting.pop()) {
    const entries = await reader.list(next.folder, signal).catch((error) => {
      // The bot may be meant to read the folders of only some users.
      if (!(error instanceof ServiceError && error.kind === "denied")) throw error;
      denial = error;
      return [];
    });
    const ids = entries.flatMap(({ name }) => findApplicationIds(name));
    // The latest may still be running, and an early one may have been archived.
    if (ids.length > 0) return ids.at(-2) ?? ids[0];
    const depth = next.depth + 1;
    const folders = entries.filter(
      ({ isFolder, name }) => isFolder && depth <= MAX_DEPTH && !OTHER_EMR_LOGS.test(name),
    );
    for (const folder of folders) waiting.push({ folder, depth });
  }
  if (denial) throw denial;
  return undefined;
}
