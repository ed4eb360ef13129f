/** Why YARN has not given an application its containers. Memory is in MB. */
export interface Waiting {
  /** `master`: the application is ACCEPTED. `executors`: it runs, and has none. */
  needs: "master" | "executors";
  /** In milliseconds. */
  duration: number;
  queue: string;
  /** Absent where the scheduler shows no limit that is reached. */
  limit?: ReachedLimit;
  /** The applications that hold what the limit counts, the largest first. Only a few, and only those that the reader may see. */
  holders: Holder[];
  /** The rest of them. */
  otherHolders: { count: number; memoryMb: number };
  /** How many older applications wait in the same queue. */
  ahead: number;
}

export interface ReachedLimit {
  kind: /** The queue's share for ApplicationMasters. */
    | "master-share"
    /** One user's part of that share. */
    | "user-master-share"
    | "user-limit"
    | "queue-capacity"
    /** The number of applications that may run at once. It has no figures. */
    | "running-applications"
    /** The queue may grow, but no node has room. */
    | "cluster-capacity"
    /** No NodeManager is usable. It has no figures. */
    | "no-nodes";
  usedMb?: number;
  limitMb?: number;
  /** The scheduler's setting that an administrator would raise. */
  setting?: string;
}

export interface Holder {
  id: string;
  name: string;
  user: string;
  queue: string;
  /** Under a limit on ApplicationMasters too, this is all that the application holds. */
  memoryMb: number;
  startedAt: number;
}
