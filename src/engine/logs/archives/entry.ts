import type { Chunks } from "../byte-reader.js";

/** One member of an archive. Its content must be read to the end before the next is asked for. */
export interface ArchiveEntry {
  path: string;
  /** False for a folder, a link and the like. */
  isFile: boolean;
  /** Unpacked, where the archive says it in advance. */
  size?: number;
  content: Chunks;
}

/** An archive of which nothing is used. The message completes "… was not read, because". */
export class ArchiveRefusedError extends Error {}
