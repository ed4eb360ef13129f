import type { Operator, RunRecord } from "../../record/run-record.js";
import { subtree } from "../plan/tree.js";
import type { Difference, Omission } from "./run-comparison.js";
import { jobIdentity } from "./same-job.js";

export interface ComparedRun {
  record: RunRecord;
  /** Only a run that succeeded has done all its work. */
  ending: "succeeded" | "failed" | "running";
}

/** The outcome for one part of the runs. */
export interface PartCompared {
  differences: Difference[];
  /** Why there may be more. */
  gap?: Omission["reason"];
}

/** `isFinal` is false where the work stopped partway, or still goes on. */
export interface Figure {
  value: number;
  isFinal: boolean;
}

/** A part of a figure can show growth, but no other change. */
export function changeOf(
  before: Figure,
  after: Figure,
  least: { factor: number; amount: number },
  describe: (value: number) => string,
): Omit<Difference, "what"> | undefined {
  const exceeds = (a: Figure, b: Figure): boolean =>
    b.isFinal && a.value >= b.value * least.factor && a.value - b.value >= least.amount;
  if (!before.isFinal || !(exceeds(after, before) || exceeds(before, after))) return undefined;
  return {
    before: describe(before.value),
    after: `${after.isFinal ? "" : "at least "}${describe(after.value)}`,
    figures: { before: before.value, after: after.value },
    ...(!after.isFinal && { isAtLeast: true }),
  };
}

export function largestChanges(differences: Difference[], count: number): Difference[] {
  const size = ({ figures }: Difference): number => Math.abs((figures?.after ?? 0) - (figures?.before ?? 0));
  return differences.toSorted((a, b) => size(b) - size(a)).slice(0, count);
}

/** Pairs items that have an equal key, in their order. Each key is tried on what the earlier keys left. */
export function pairUp<Item>(before: Item[], after: Item[], keys: ((item: Item) => string)[]): [Item, Item][] {
  const [unpaired, pairs] = [new Set(before), new Map<Item, Item>()];
  for (const keyOf of keys) {
    for (const item of after.filter((each) => !pairs.has(each))) {
      const key = keyOf(item);
      const partner = key === "" ? undefined : [...unpaired].find((other) => keyOf(other) === key);
      if (partner === undefined) continue;
      unpaired.delete(partner);
      pairs.set(item, partner);
    }
  }
  return [...pairs].map(([later, earlier]) => [earlier, later]);
}

export function operatorsOf({ record }: ComparedRun): Operator[] {
  return record.queries.flatMap(({ plan }) => subtree(plan));
}

export function allSucceeded(...runs: ComparedRun[]): boolean {
  return runs.every(({ ending }) => ending === "succeeded");
}

/** Paths differ from run to run by their dates and working folders. */
export function withSteadyPaths(text: string): string {
  return jobIdentity(text).replace(/\S*\/(?=[^\s/#=]+(\/[^\s/]*[#=][^\s/]*)*\/?(\s|$))/g, "");
}
