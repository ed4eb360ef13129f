import type { Operator } from "../../record/run-record.js";
import { columnsIn } from "../plan/expressions.js";
import { shortPath } from "../plan/labels.js";
import { allAs, asJoin, type Join, sourcesOf } from "../plan/operators.js";
import {
  allSucceeded,
  type ComparedRun,
  operatorsOf,
  type PartCompared,
  pairUp,
  withSteadyPaths,
} from "./compared-run.js";
import { pairedInputs } from "./inputs.js";
import type { Difference } from "./run-comparison.js";

/** Operators whose coming or going changes what a job costs. */
const COSTLY = /Join$|Cartesian|Python|Pandas|InArrow|^Window$|^Generate$|^Coalesce$|^InMemoryTableScan$/;
const MAX_PER_KIND = 2;

export function comparePlans(before: ComparedRun, after: ComparedRun): PartCompared {
  const [earlier, later] = [operatorsOf(before), operatorsOf(after)];
  if ([before, after].some(lacksPlans)) return { differences: [], gap: "not-recorded" };
  const joins = pairUp(allAs(earlier, asJoin), allAs(later, asJoin), [
    (join) => `${keysOf(join)} ${tablesOf(join)}`.trim(),
    keysOf,
    tablesOf,
  ]);
  const paired = new Set(joins.flat().map(({ operator }) => operator));
  const costly = (operators: Operator[]): string[] =>
    operators.filter((operator) => COSTLY.test(operator.name) && !paired.has(operator)).map(({ name }) => name);
  // A run that stopped may not have reached an operator.
  const lackedBy = (run: ComparedRun, own: Operator[], other: Operator[]): string | null =>
    (allSucceeded(run) &&
      [...new Set(costly(other))].filter((name) => !own.some((each) => each.name === name)).join(", ")) ||
    null;
  const operators = { before: lackedBy(after, later, earlier), after: lackedBy(before, earlier, later) };
  const differences: Difference[] = [
    ...distinct(joins.filter((pair) => pair.every(isSettled)).flatMap(strategyChange)),
    ...distinct(filterChanges(before, after)),
    ...(operators.before || operators.after ? [{ what: "Operators", ...operators, kind: "operators" as const }] : []),
  ];
  const queryCount = ({ record }: ComparedRun): number => record.queries.length;
  const isWhole =
    allSucceeded(before, after) || (queryCount(after) >= queryCount(before) && joins.flat().every(isSettled));
  return { differences, gap: isWhole ? undefined : "stopped-early" };
}

/** A job of RDDs has no plan to lack. */
function lacksPlans({ record: { queries, stages } }: ComparedRun): boolean {
  const usesSql = queries.length > 0 || stages.some(({ stack }) => stack.includes("org.apache.spark.sql."));
  return usesSql && !queries.some(({ plan }) => plan);
}

/** Adaptive execution may still turn a join that has not started into a broadcast. */
function isSettled({ isShuffled, operator }: Join): boolean {
  return !isShuffled || operator.stageIds.length > 0;
}

function keysOf({ keys, rightKeys, condition = "" }: Join): string {
  return [...new Set(keys.length > 0 ? [...keys, ...rightKeys] : columnsIn(condition))].sort().join(", ");
}

function tablesOf({ operator }: Join): string {
  return sourcesOf(operator)
    .map(({ name }) => withSteadyPaths(name))
    .sort()
    .join();
}

function strategyChange([earlier, later]: [Join, Join]): Difference[] {
  const [before, after] = [strategyOf(earlier), strategyOf(later)];
  const subject = keysOf(later) || keysOf(earlier);
  if (before === after) return [];
  return [
    {
      what: subject ? `Join on ${subject}` : "Join",
      before,
      after,
      kind: "join-strategy",
      ...(subject && { subject }),
    },
  ];
}

/** Adaptive execution adds `(skew=true)` to the name. */
function strategyOf({ operator }: Join): string {
  return operator.name.replace(/\(.*/, "");
}

function filterChanges(earlier: ComparedRun, later: ComparedRun): Difference[] {
  return pairedInputs(earlier, later).flatMap(
    ([{ partitionFilter: before }, { partitionFilter: after, name = "" }]) => {
      if (before === undefined || after === undefined || before === after) return [];
      const subject = shortPath(name);
      const what = `Partition filter of ${subject}`;
      return [{ what, before: before || null, after: after || null, kind: "partition-filter", subject }];
    },
  );
}

/** A loop runs one query many times. */
function distinct(differences: Difference[]): Difference[] {
  return [...new Map(differences.map((difference) => [difference.what, difference])).values()].slice(0, MAX_PER_KIND);
}
