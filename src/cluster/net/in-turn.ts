import { ServiceError } from "./service-error.js";

/** Asks the servers of a highly available service in turn, starting with the one that answered last. */
export class InTurn {
  private activeIndex = 0;

  constructor(private readonly urls: readonly string[]) {}

  get activeUrl(): string {
    return this.urls[this.activeIndex] ?? "";
  }

  async ask<Value>(request: (url: string) => Promise<Value>): Promise<Value> {
    const failures: ServiceError[] = [];
    const first = this.activeIndex;
    for (let turn = 0; turn < this.urls.length; turn++) {
      const index = (first + turn) % this.urls.length;
      try {
        const value = await request(this.urls[index] as string);
        this.activeIndex = index;
        return value;
      } catch (error) {
        if (!(error instanceof ServiceError)) throw error;
        failures.push(error);
      }
    }
    throw combined(failures);
  }
}

/** One that is down or standing by may yet become the active one, unless another has refused outright. */
function combined(failures: ServiceError[]): ServiceError {
  const [first, ...others] = failures as [ServiceError, ...ServiceError[]];
  const refusal = failures.find(({ kind }) => kind === "denied" || kind === "not-allowed");
  const decisive = refusal ?? failures.find(({ isPassing }) => isPassing);
  const problem = [first.problem, ...others.map(({ url, problem }) => `the one at ${url?.host} ${problem}`)];
  return new ServiceError(first.service, (decisive ?? first).kind, problem.join(", and "), first.url);
}
