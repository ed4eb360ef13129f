import type { Place } from "../logs/log-source.js";
import type { ClusterManager } from "../spark/values/cluster-manager.js";

export const CATEGORIES = [
  "driver-memory",
  "executor-memory",
  "container-memory",
  "shuffle",
  "network",
  "disk",
  "serialization",
  "classpath",
  "python-env",
  "user-code",
  "sql",
  "data",
  "storage",
  "auth",
  "resources",
  "config",
  "external",
  "jvm-limit",
  "performance",
  "killed",
] as const;
export type Category = (typeof CATEGORIES)[number];

export const ROLES = ["cause", "consequence", "warning", "harmless"] as const;
export type Role = (typeof ROLES)[number];

/** How much a match says, from most to least. A narrower rule wins over a broader one on the same error. */
export const BREADTHS = ["exact", "general", "family", "fallback", "hint"] as const;
export type Breadth = (typeof BREADTHS)[number];

/** How far to trust an answer, from most to least. docs/diagnosis.md says what each level promises. */
export const CONFIDENCES = ["high", "medium", "low"] as const;
export type Confidence = (typeof CONFIDENCES)[number];

/** What a job can stand waiting for: its application to start, or its first executors. */
export const WAITS = ["application", "executors"] as const;
export type Wait = (typeof WAITS)[number];

/** The processes whose end another one reports. */
export const PROCESSES = ["driver", "worker"] as const;
export type Process = (typeof PROCESSES)[number];

/** How to compute one setting. It has exactly one of `set`, `grow`, `shrink` and `append`. */
export interface ChangeSpec {
  /** The setting's newest name; the job is given the name that its version reads. */
  key: string;
  why: string;
  set?: string;
  /** Multiplies the job's value. */
  grow?: number;
  /** Divides the job's value. */
  shrink?: number;
  /** Adds a JVM option or a list item to what the job already has. */
  append?: string;
  atLeast?: string;
  atMost?: string;
  /** A bound that the message gives for the job's value, from which it can grow even where it was not seen. */
  nowAtMost?: string;
  /** A placeholder without whose value the change is left out. */
  onlyWith?: string;
  /** Spark versions on which it helps, such as `>=3.0 <4.1`. */
  versions?: string;
  /** The next option, for when this one is at a limit or already set. */
  otherwise?: ChangeSpec[];
}

export interface StepSpec {
  text: string;
  versions?: string;
  /** The cluster managers on which it applies. */
  on?: ClusterManager[];
  /** How it can change, drop or overwrite data. It is shown beside the step. */
  risk?: string;
}

/** The same few lines in each language. `jvm` must be valid as Scala and as Java. */
export interface CodeSpec {
  python?: string;
  jvm?: string;
  sql?: string;
}

export interface Link {
  title: string;
  url: string;
}

/** One entry of the knowledge base. docs/writing-rules.md describes each field. */
export interface Rule {
  id: string;
  category: Category;
  title: string;
  role: Role;
  breadth: Breadth;
  /** Where it is absent, it follows from the breadth. */
  confidence?: Confidence;
  /** Ids of rules that were merged into this one. Teams' rules and stored scans may still name them. */
  formerIds: string[];
  /** The software whose messages the patterns match. */
  printedBy: string[];
  /** Empty for an entry that is found by words or by metrics only. */
  match: string[];
  requires: string[];
  unless: string[];
  thrownBy: string[];
  where?: Place;
  /** The message reports a wait, which fails the job only if the log never shows its end. */
  waitsFor?: Wait;
  /** The message only says that a process ended, so the cause is in what that process wrote last. */
  endsProcess?: Process;
  explains: string[];
  cause: string;
  /** What would show that this is the cause, where it is only the most likely of a few. */
  confirm?: string;
  /** Settings whose value the message shows, as templates. */
  reveals: Record<string, string>;
  changes: ChangeSpec[];
  steps: StepSpec[];
  /** Shows the first step. */
  code?: CodeSpec;
  /** The first step is the fix, and `changes` only help until it is made. */
  codeFirst?: boolean;
  links: Link[];
  keywords: string[];
  examples: string[];
  counterexamples: string[];
}

/** In `thrownBy`, stands for the job's own code. */
export const THROWN_BY_USER = "user";
