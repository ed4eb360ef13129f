import type { Auth } from "../net/connection-settings.js";
import type { FailureKind, Service, ServiceError } from "../net/service-error.js";
import type { ClusterSettings } from "./cluster-settings.js";

const USUAL_PORTS: Partial<Record<Service, string>> = {
  resourcemanager: "8088, or 8090 with HTTPS",
  jobhistory: "19888, or 19890 with HTTPS",
  sparkhistory: "18080",
};

export const VIEW_RIGHTS = "Add the bot's user to yarn.admin.acl, or to spark.ui.view.acls in spark-defaults.conf.";

const CREDENTIALS: Record<Auth["type"] | "none", string> = {
  none: "Set the cluster's `auth` in the config file: simple, basic or kerberos.",
  simple: "The server does not accept user.name alone. Set `auth` to kerberos, or to basic behind a gateway.",
  basic: "Check auth.user and auth.password, and that the gateway lets this user reach the service.",
  kerberos: "Run kinit or set KRB5_CLIENT_KTNAME, and use the same host name as in the principal HTTP/<host>.",
};

const STORAGE_FIXES: Record<"s3" | "hdfs" | "folder", Partial<Record<FailureKind, string>>> = {
  s3: {
    denied:
      "Give the bot AWS credentials that allow s3:ListBucket and s3:GetObject there, and kms:Decrypt for SSE-KMS.",
    unexpected: "Check the bucket's name, and the endpoint, region and pathStyle in storage.s3.",
    archived: "Restore the objects, or let the bucket's lifecycle rule archive logs later.",
    "server-error": "Try again later.",
  },
  hdfs: {
    denied: "Set the cluster's `auth`, and put the bot's user into the group that may read the logs in HDFS.",
    unexpected: "Check webHdfsUrls. A NameNode's web port is usually 9870, or 9871 with HTTPS.",
    "server-error": "List every NameNode in webHdfsUrls, and see the active one's own log.",
  },
  folder: {
    denied: "Let the bot's user read the folder.",
    unexpected: "Check that the folder holds logs in a layout and format that docs/log-storage.md lists.",
    "server-error": "Check that the folder is mounted.",
  },
};

/** What an operator can do about a failed request. */
export function fixFor({ kind, service, problem, url }: ServiceError, { auth, proxyUrl }: ClusterSettings): string {
  const inStorage =
    service === "storage" && STORAGE_FIXES[url?.protocol.startsWith("http") ? "hdfs" : url ? "s3" : "folder"][kind];
  if (inStorage && !problem.includes("proxy")) return inStorage;
  switch (kind) {
    case "certificate":
      return "Give the cluster's certificate authority as `caFile`, and use a host name that is in the certificate.";
    case "denied":
      if (problem.includes("proxy")) return "Put the proxy's user and password into proxyUrl.";
      return problem.includes("not authorized") ? VIEW_RIGHTS : CREDENTIALS[auth?.type ?? "none"];
    case "not-allowed":
      return "Configure the address that it redirects to. For a sign-in page, use a gateway topology with Basic auth.";
    case "unexpected":
      return `Check the URL's scheme, path and port${USUAL_PORTS[service] ? ` (usually ${USUAL_PORTS[service]})` : ""}.`;
    case "server-error":
      return "See that server's own log.";
    default:
      return proxyUrl
        ? "Check that the server and the proxy in proxyUrl are running, and that the proxy can reach the server."
        : "Check that the server is running and that this machine can reach it. Behind a proxy, set proxyUrl.";
  }
}
