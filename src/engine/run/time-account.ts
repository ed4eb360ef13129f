/** Where a run's time went. Times are milliseconds; those of `timeline` count from the run's start. */
export interface TimeAccount {
  total: number;
  /** From submission until the driver started, where YARN says. It is not part of `total`. */
  queued?: number;
  /** Stages were ready, and no executor had started. */
  waitingForExecutors: number;
  /** No stage was ready or running. */
  driverAlone: number;
  /** The longest first, at most three. */
  topStages: StageTime[];
  /** In the order of their start; of a long run, the 40 that matter most. */
  timeline: StageTime[];
  /** Of the stage at fault, or else of the longest. */
  taskSpread?: TaskSpread;
}

export interface StageTime {
  stage: number;
  /** Its main operator, such as `SortMergeJoin on user_id`, or else its call site. */
  operator: string;
  start: number;
  duration: number;
  taskCount: number;
  status: "running" | "succeeded" | "failed";
}

export interface TaskSpread {
  stage: number;
  /** Of the tasks that succeeded, in rising order; of more than 100, a sample at even steps. */
  succeeded: number[];
  failed: number[];
  unfinished: number[];
}
