/** What differs from another run of the same job. */
export interface RunComparison {
  /** The other run. For an event log that does not name its application, the file's name. */
  applicationId: string;
  /** The most telling first: the input, the plan, versions and settings, then time. */
  differences: Difference[];
  /** True where the user chose the other run. Otherwise it is the job's last good run. */
  isRequested?: boolean;
  /** The parts of which `differences` says nothing. Absent in a report of release 0.1.0. */
  notCompared?: Omission[];
}

export interface Difference {
  /** In English, or a setting's key. `before` is the other run's value, and null is unset. */
  what: string;
  before: string | null;
  after: string | null;
  /** Absent in a report of release 0.1.0. */
  kind?: DifferenceKind;
  /** The table or path that was read, a join's keys, or a stage's operators. Absent for the whole run. */
  subject?: string;
  /** Bytes, rows, files or milliseconds, by `kind`. */
  figures?: { before: number; after: number };
  /** True where the run stopped partway, so that its full figure is at least `figures.after`. */
  isAtLeast?: boolean;
}

export type DifferenceKind =
  | "input-bytes"
  | "input-rows"
  | "input-files"
  /** `before` and `after` are operators' names, such as `BroadcastHashJoin`. */
  | "join-strategy"
  /** `before` and `after` are the partition columns that the scan filters by. */
  | "partition-filter"
  /** `before` lists the operators that only the other run has, and `after` those that only this one has. */
  | "operators"
  | "spark-version"
  | "java-version"
  | "setting"
  | "run-time"
  | "stage-time";

export interface Omission {
  part: "settings" | "input" | "files" | "plan" | "stage-time";
  /** Spark did not record that part for one of the runs, this run stopped too early, or the runs have no work in common. */
  reason: "not-recorded" | "stopped-early" | "no-match";
}
