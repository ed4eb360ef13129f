/** A file or folder in a listing. */
export interface Entry {
  name: string;
  isFolder: boolean;
  size: number;
  /** Epoch milliseconds; 0 where the store does not say. */
  modifiedAt: number;
  /** Changes when the file is replaced, in a store that can tell. */
  version?: string;
}

/** The names that lead from the top of a store to a file or folder. */
export type Path = readonly string[];

/** A place that keeps files. Its requests reject with `ServiceError`, or with the reason of the signal. */
export interface Store {
  /** What is directly in a folder and has a name that starts so, page by page. A folder that is not there is empty. */
  list(folder: Path, startsWith: string, signal: AbortSignal): AsyncIterable<Entry[]>;
  /** A range of a listed file. Undefined where the file is gone, and shorter where it has shrunk. */
  read(file: Path, range: Range, signal: AbortSignal): Promise<Buffer | undefined>;
  close?(): void;
}

export interface Range extends Pick<Entry, "version"> {
  start: number;
  length: number;
}

export interface Folder {
  store: Store;
  path: Path;
  name: string;
}

/** What a listing has found. */
export interface Listed extends Entry, Folder {}

/** False for a name that would lead anywhere but one step down. */
export function isPlainName(name: string): boolean {
  return name !== "" && name !== "." && name !== ".." && !/[/\\\0]/.test(name);
}

/** The only way to a path that is not configured, so that every path is below one that is. */
export function below({ store, path, name }: Folder, ...names: string[]): Folder {
  if (!names.every(isPlainName)) throw new Error(`${names.join("/")} is not a path below ${path.join("/")}.`);
  return { store, path: [...path, ...names], name: names.at(-1) ?? name };
}

/** For a server that may ignore the range and send the whole file. Undefined where it sends more than was asked for. */
export async function atMost(length: number, body: AsyncIterable<Uint8Array>): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > length) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
