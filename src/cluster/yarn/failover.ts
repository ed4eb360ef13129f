import type { z } from "zod";
import type { HttpClient, Request } from "../net/http-client.js";
import { InTurn } from "../net/in-turn.js";

/** Where a ResourceManager's REST API is. Knox's `resourcemanager` service leaves out the `/ws`. */
export function apiOf(resourceManagerUrl: string): string {
  const base = resourceManagerUrl.replace(/\/+$/, "");
  return /[^/]\/resourcemanager$/.test(base) ? `${base}/v1/cluster` : `${base}/ws/v1/cluster`;
}

/** A cluster's ResourceManagers. */
export class Failover extends InTurn {
  constructor(
    private readonly http: HttpClient,
    urls: readonly string[],
  ) {
    super(urls);
  }

  /**
   * A standby's redirect is never followed: Hadoop 2.7 drops the query from it, so that a poll would list every
   * application, and it names the active one by a host name that need not be the configured one.
   */
  get<Body>(
    path: string,
    schema: z.ZodType<Body>,
    options: Pick<Request, "signal" | "isAbsent">,
  ): Promise<Body | undefined> {
    return this.ask((url) =>
      this.http.json(
        { service: "resourcemanager", url: apiOf(url) + path, followsRedirects: false, ...options },
        schema,
      ),
    );
  }
}
