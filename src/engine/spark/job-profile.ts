/** All that is known about how a job was run, from every source. */
export interface JobProfile {
  sparkVersion?: string;
  javaVersion?: string;
  /** An empty value is one known to be unset. */
  conf: Readonly<Record<string, string>>;
  /** True where `conf` is all that the job set, so that a missing key has its default. */
  confIsComplete: boolean;
  /** The largest container that YARN grants. */
  maxContainerMb?: number;
  /** The most that the job's owner can give each of these settings. Null for one that must stay as it is. */
  ceilings?: Readonly<Record<string, string | null>>;
  /** The sizes of the job's containers, which bound a heap or an overhead that was not seen. */
  executorContainerMb?: number;
  driverContainerMb?: number;
}
