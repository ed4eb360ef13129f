import { join } from "node:path";
import type { ConnectionSettings } from "../net/connection-settings.js";
import type { HttpClient } from "../net/http-client.js";
import type { ErrorListener } from "../net/service-error.js";
import { FolderStore } from "./folder-store.js";
import { type Address, ANY_FOLDER, parseAddress, type S3Settings, type StorageSettings } from "./storage-settings.js";
import type { Folder, Store } from "./store.js";
import { WebHdfsStore } from "./webhdfs-store.js";

/** A configured address, with the store that it is in. */
export interface Root extends Folder {
  address: string;
}

export interface Reach {
  connection: ConnectionSettings;
  http: HttpClient;
  onError?: ErrorListener;
}

/** Google Cloud Storage answers S3's requests here, for HMAC keys. */
const GOOGLE: S3Settings = { endpoint: "https://storage.googleapis.com", region: "auto", pathStyle: true };

/** Makes no request. Addresses in one bucket, or in HDFS, share a store. */
export async function connectStores(
  settings: StorageSettings,
  reach: Reach,
): Promise<{ containerLogs: Root[]; eventLogs: Root[] }> {
  const stores = new Map<string, Promise<Store>>();
  const rootAt = async (address: string): Promise<Root> => {
    const parsed = parseAddress(address);
    if (!parsed) throw new Error(`${address} is not an address of a bucket, of HDFS or of a folder.`);
    const narrowed = parsed.kind === "folder" ? fromFixedFolder(parsed) : parsed;
    const key = `${narrowed.kind} ${narrowed.top}`;
    const store = stores.get(key) ?? storeFor(narrowed, settings, reach);
    stores.set(key, store);
    return { store: await store, path: narrowed.path, name: parsed.path.at(-1) ?? "", address };
  };
  const { containerLogs = [], eventLogs = [] } = settings;
  return {
    containerLogs: await Promise.all(containerLogs.map(rootAt)),
    eventLogs: await Promise.all(eventLogs.map(rootAt)),
  };
}

/** The store starts at the configured folder, so that links above that are followed and links below it are not. */
function fromFixedFolder({ kind, top, path }: Address): Address {
  const fixed = path.includes(ANY_FOLDER) ? path.indexOf(ANY_FOLDER) : path.length;
  return { kind, top: join(top, ...path.slice(0, fixed)), path: path.slice(fixed) };
}

async function storeFor({ kind, top }: Address, settings: StorageSettings, reach: Reach): Promise<Store> {
  const { s3, webHdfsUrls = [] } = settings;
  if (kind === "folder") return new FolderStore(top, reach.onError);
  if (kind === "hdfs") {
    if (webHdfsUrls.length === 0) throw new Error("An hdfs:// address needs webHdfsUrls.");
    return new WebHdfsStore(reach.http, webHdfsUrls);
  }
  // AWS's SDK is large, and so is loaded only for a bucket.
  const { S3Store } = await import("./s3-store.js");
  const own = kind === "gs" && !s3?.endpoint ? { ...s3, ...GOOGLE } : (s3 ?? {});
  return S3Store.create(top, own, reach.connection, reach.onError);
}
