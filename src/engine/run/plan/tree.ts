import type { Operator } from "../../record/run-record.js";
import { columnsIn, enclosedBy, splitOutsideBrackets } from "./expressions.js";

/** The operator and all below it, from the top. */
export function subtree(operator: Operator | undefined): Operator[] {
  return operator ? [operator, ...operator.children.flatMap(subtree)] : [];
}

/** Without the copies below a `ReusedExchange`, which ran only once, in their first place. */
export function executed(operator: Operator | undefined): Operator[] {
  if (operator === undefined) return [];
  return [operator, ...(operator.name === "ReusedExchange" ? [] : operator.children.flatMap(executed))];
}

/** Spark lists an expression's subqueries among an operator's children, though it reads no rows of theirs. */
export function inputsOf({ children }: Operator): Operator[] {
  return children.filter(({ name }) => !/Subquery/.test(name));
}

/** Undefined where it was not counted. An operator that keeps its rows counts none, so its input's count stands. */
export function rowsOut(operator: Operator | undefined): number | undefined {
  if (operator === undefined) return undefined;
  const counted = operator.metrics["number of output rows"] ?? operator.metrics["shuffle records written"];
  if (counted !== undefined || /Filter|Join|Aggregate|Generate|Expand|Cartesian/.test(operator.name)) return counted;
  const inputs = inputsOf(operator).map(rowsOut);
  if (inputs.length === 0 || inputs.includes(undefined)) return undefined;
  return inputs.reduce((total = 0, rows = 0) => total + rows);
}

export function isShuffle({ name }: Operator): boolean {
  return /^(Gpu)?(Columnar|Shuffle)?Exchange$/.test(name);
}

/** The nearest shuffles below an operator. */
export function shufflesInto(operator: Operator): Operator[] {
  return inputsOf(operator).flatMap((input) => {
    if (isShuffle(input)) return [input];
    return /Broadcast(Exchange|QueryStage)/.test(input.name) ? [] : shufflesInto(input);
  });
}

/** Where a column is computed, at or below an operator, such as `(id#0L % 10) AS bucket#4L`. */
export function definitionOf(column: string | undefined, operator: Operator): string | undefined {
  const definitions = subtree(operator).flatMap(({ line }) => splitOutsideBrackets(enclosedBy("[", line) ?? ""));
  return definitions.find((each) => each.endsWith(` AS ${column}`));
}

/** The columns of a list of keys. Spark's own names for computed keys give way to the columns that they come from. */
export function keyColumns(keys: string, operator: Operator): string[] {
  const expanded = keys.replace(
    /\b_(?:groupingexpression|w\d+)#\d+L?/g,
    (alias) => definitionOf(alias, operator)?.replace(/ AS \S+$/, "") ?? alias,
  );
  return columnsIn(expanded);
}

/** The columns that a plan gives, where it ends in a projection or a scan. */
export function outputColumns(plan: Operator | undefined): string[] {
  const top = subtree(plan).find(({ name }) => /^Project$|Scan|Join|Aggregate|Window|Generate|Union/.test(name));
  if (top === undefined || !/^Project$|Scan/.test(top.name)) return [];
  return splitOutsideBrackets(enclosedBy("[", top.line.replace(/\[numPartitions=\d+\]/, "")) ?? "", ",").flatMap(
    (item) => columnsIn(item.split(" AS ").at(-1) ?? ""),
  );
}
