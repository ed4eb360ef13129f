/** The outside systems of a cluster, as they are labelled in metrics. */
export type Service = "resourcemanager" | "jobhistory" | "nodemanager" | "sparkhistory" | "logs-command" | "storage";

const SERVICE_NAMES: Record<Service, string> = {
  resourcemanager: "ResourceManager",
  jobhistory: "JobHistoryServer",
  nodemanager: "NodeManager",
  sparkhistory: "Spark History Server",
  "logs-command": "logs command",
  storage: "log storage",
};

export type FailureKind =
  /** No connection, or no answer in time. */
  | "unreachable"
  /** The answer began and did not end. */
  | "broken"
  | "certificate"
  /** The server wants other credentials. */
  | "denied"
  /** A request or redirect to a host that is neither configured nor a node. */
  | "not-allowed"
  | "server-error"
  /** An object that must be restored before it can be read. */
  | "archived"
  /** An answer that this kind of server does not give. */
  | "unexpected";

export type ErrorListener = (service: Service, error: Error) => void;

/** A failed request. The message is a clause without a full stop, and holds no credentials. */
export class ServiceError extends Error {
  override readonly name = "ServiceError";

  constructor(
    readonly service: Service,
    readonly kind: FailureKind,
    /** What the server did, such as `refused the connection`. */
    readonly problem: string,
    readonly url?: URL,
  ) {
    super(`the ${SERVICE_NAMES[service]}${url ? ` at ${url.host}` : ""} ${problem}`);
  }

  /** Whether the same request may succeed later, with no change of settings. */
  get isPassing(): boolean {
    return this.kind === "unreachable" || this.kind === "broken" || this.kind === "server-error";
  }
}

/** For what an answer can do without. The failure has been counted already. */
export async function orNothing<Value>(request: Promise<Value> | undefined): Promise<Value | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ServiceError) return undefined;
    throw error;
  }
}
