export type Trust = "endpoint" | "node";

/** Where requests may go: below the configured URLs, and to the nodes that the ResourceManager has named. */
export class AllowedHosts {
  private readonly endpoints: URL[];
  private readonly nodes = new Set<string>();

  constructor(endpoints: readonly string[]) {
    this.endpoints = endpoints.map((endpoint) => new URL(endpoint.replace(/\/*$/, "/")));
  }

  addNode(origin: string): void {
    this.nodes.add(new URL(origin).origin);
  }

  /** The path counts too, because one gateway serves many services under one origin. */
  trustIn(url: URL): Trust | undefined {
    if (url.username || url.password) return undefined;
    const isBelow = ({ origin, pathname }: URL): boolean =>
      url.origin === origin && `${url.pathname}/`.startsWith(pathname);
    if (this.endpoints.some(isBelow)) return "endpoint";
    return this.nodes.has(url.origin) ? "node" : undefined;
  }

  /** A NameNode names a DataNode by its redirect. Only an endpoint can do so, and not from HTTPS to HTTP. */
  trustInRedirect(from: URL, to: URL, isNode?: (target: URL) => boolean): Trust | undefined {
    const mayName = this.trustIn(from) === "endpoint" && [from.protocol, "https:"].includes(to.protocol);
    return this.trustIn(to) ?? (mayName && !to.username && !to.password && isNode?.(to) ? "node" : undefined);
  }
}
