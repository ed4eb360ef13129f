import { isAbsolute, parse, sep } from "node:path";
import { isPlainName, type Path } from "./store.js";

/** Where a cluster's logs are kept, and how those places are reached. docs/log-storage.md describes it. */
export interface StorageSettings {
  containerLogs?: string[];
  eventLogs?: string[];
  s3?: S3Settings;
  /** The web addresses of the NameNodes, or of HttpFS or a gateway. Every `hdfs://` address is read through them. */
  webHdfsUrls?: string[];
}

export interface S3Settings {
  endpoint?: string;
  region?: string;
  /** Puts the bucket into the path instead of the host name. */
  pathStyle?: boolean;
  /** A profile in AWS's shared credentials and config files. */
  profile?: string;
}

/** In `path`, a name that is `*` stands for every folder there. */
export interface Address {
  kind: "s3" | "gs" | "hdfs" | "folder";
  /** The bucket, or the top of the file system, such as `/`. */
  top: string;
  path: Path;
}

export const ANY_FOLDER = "*";

const REMOTE = /^(s3[an]?|gs|hdfs):\/\/([\w.:-]*)(\/.*)?$/;

/** Takes an address as Hadoop's and Spark's settings write it. Undefined for anything else. */
export function parseAddress(text: string): Address | undefined {
  const [, scheme, top = "", rest = ""] = REMOTE.exec(text) ?? [];
  if (scheme === "hdfs") return checked("hdfs", "", rest.split("/"));
  if (scheme) return /^[\w.-]+$/.test(top) ? checked(scheme === "gs" ? "gs" : "s3", top, rest.split("/")) : undefined;
  const path = text.replace(/^file:(?:\/\/)?(?=\/)/, "");
  const { root } = parse(path);
  return isAbsolute(path)
    ? checked("folder", root, path.slice(root.length).replaceAll(sep, "/").split("/"))
    : undefined;
}

function checked(kind: Address["kind"], top: string, names: string[]): Address | undefined {
  const path = names.filter(Boolean);
  const isValid = path.every((name) => name === ANY_FOLDER || (isPlainName(name) && !name.includes(ANY_FOLDER)));
  return isValid ? { kind, top, path } : undefined;
}
