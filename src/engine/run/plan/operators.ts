import type { Operator } from "../../record/run-record.js";
import { argumentsOf, columnsIn, enclosedBy, splitOutsideBrackets, withoutIds } from "./expressions.js";
import { inputsOf, isShuffle, keyColumns } from "./tree.js";

// Each reader gives undefined for an operator of another kind.

export interface Join {
  operator: Operator;
  /** Of the left side. Empty for a nested-loop or cartesian join. */
  keys: string[];
  rightKeys: string[];
  /** What it checks beyond equal keys, with column ids. */
  condition?: string;
  /** As `join` takes it, such as `inner` or `left`. */
  type: string;
  isShuffled: boolean;
  isNestedLoop: boolean;
}

const JOIN_TYPES: Record<string, string> = {
  LeftOuter: "left",
  RightOuter: "right",
  FullOuter: "full",
  LeftSemi: "semi",
  LeftAnti: "anti",
};

export function asJoin(operator: Operator): Join | undefined {
  const { name, line } = operator;
  if (!/Join|CartesianProduct/.test(name)) return undefined;
  const parts = argumentsOf(line);
  const [keys = [], rightKeys = []] = parts
    .filter((part) => part.startsWith("["))
    .map((list) => keyColumns(list, operator));
  return {
    operator,
    keys,
    rightKeys,
    condition: parts.find((part) => !/^\[|^ExistenceJoin/.test(part) && columnsIn(part).length > 0),
    type: JOIN_TYPES[parts.find((part) => Object.hasOwn(JOIN_TYPES, part)) ?? ""] ?? "inner",
    isShuffled: /SortMerge|Shuffled/.test(name),
    isNestedLoop: /NestedLoop|Cartesian/.test(name),
  };
}

/** An operator that needs all rows of a key in one task. */
export interface Grouping {
  operator: Operator;
  kind: "aggregate" | "window" | "pandas";
  keys: string[];
  /** Such as `collect_list(url)`, `row_number()` or `applyInPandas`. */
  call: string;
  /** It holds a whole group in memory at once. */
  keepsGroup: boolean;
  /** A window's order, such as `ts DESC`. */
  order: string[];
}

const KEEPS_VALUES = /^(collect_list|collect_set|array_agg|listagg|percentile|median|mode)\(/;

export function asGrouping(operator: Operator): Grouping | undefined {
  const { name, line } = operator;
  if (/^Flat[mM]ap(Co)?GroupsIn|^(Arrow)?Aggregate(InPandas|Python)/.test(name)) {
    const call = name.includes("Aggregate") ? "pandas_udf" : `applyIn${name.endsWith("Arrow") ? "Arrow" : "Pandas"}`;
    const keys = keyColumns(enclosedBy("[", line) ?? "", operator);
    return { operator, kind: "pandas", keys, call, keepsGroup: true, order: [] };
  }
  if (/Aggregate$/.test(name)) {
    const calls = splitOutsideBrackets(enclosedBy("functions=[", line) ?? "").map(plainCall);
    const keeper = calls.find((call) => KEEPS_VALUES.test(call));
    const keys = keyColumns(enclosedBy("keys=[", line) ?? enclosedBy("key=[", line) ?? "", operator);
    const call = keeper ?? calls[0] ?? "distinct";
    return { operator, kind: "aggregate", keys, call, keepsGroup: keeper !== undefined, order: [] };
  }
  if (!/Window(InPandas|Python)?$/.test(name)) return undefined;
  const definition = splitOutsideBrackets(enclosedBy("windowspecdefinition(", line) ?? "").slice(0, -1);
  const order = definition.filter((part) => / NULLS (FIRST|LAST)$/.test(part));
  const call = plainCall((enclosedBy("[", line) ?? "").split(" windowspecdefinition")[0] ?? "");
  return {
    operator,
    kind: "window",
    keys: keyColumns(definition.filter((part) => !order.includes(part)).join(), operator),
    call,
    keepsGroup: KEEPS_VALUES.test(call) || name !== "Window",
    order: order.flatMap((part) =>
      keyColumns(part, operator).map((key) => (/ DESC /.test(part) ? `${key} DESC` : key)),
    ),
  };
}

/** Without the phase, the ids and the buffer offsets that Spark adds, and its own names for computed arguments. */
function plainCall(call: string): string {
  // A struct lists each field's name before its column.
  return withoutIds(call.replace(/\b(\w+), (?=\1#)/g, ""))
    .replace(/\b_we?\d+\b/g, "value")
    .replace(/^(partial|merge|finalmerge)_/, "")
    .replace(/, 0, 0(, (true|false))?\)$/, ")");
}

export interface Source {
  operator: Operator;
  /** A table or a path. */
  name: string;
  /** In lower case, such as `parquet`, `csv` or `jdbc`. */
  format: string;
  columns: string[];
  files?: number;
  bytes?: number;
}

export function asSource(operator: Operator): Source | undefined {
  const { name, line, metadata = {}, metrics } = operator;
  if (!/^(Gpu)?(Scan|BatchScan|HiveTableScan)\b/.test(name) || /ExistingRDD|OneRowRelation/.test(name))
    return undefined;
  const [, format = "", table = ""] = name.split(" ");
  const relation = enclosedBy("JDBCRelation(", line || name);
  const path = enclosedBy("[", metadata.Location ?? line.split("Location: ")[1] ?? "")?.split(", ")[0];
  return {
    operator,
    name: relation ?? (table.replace(/^spark_catalog\./, "") || path || format),
    format: relation === undefined ? (metadata.Format ?? format).toLowerCase() : "jdbc",
    columns: columnsIn(enclosedBy("[", line.replace(/^.*\[(numPartitions|limit)=\d+\]/, "")) ?? ""),
    files: metrics["number of files read"] ?? metrics["number of files"],
    bytes: metrics["size of files read"],
  };
}

export interface Write {
  operator: Operator;
  path: string;
  partitionColumns: string[];
}

export function asWrite(operator: Operator): Write | undefined {
  if (!/^Execute Insert/.test(operator.name)) return undefined;
  const [path = "", , third = ""] = argumentsOf(operator.line.replace("Execute ", ""));
  return { operator, path, partitionColumns: third.startsWith("[") ? columnsIn(third) : [] };
}

/** Such as `explode(sequence(first, last))`. */
export function generatorCall({ name, line }: Operator): string | undefined {
  if (!name.endsWith("Generate")) return undefined;
  const [call = "explode"] = argumentsOf(line);
  const ends = splitOutsideBrackets(enclosedBy("sequence(", call) ?? "").slice(0, 2);
  const plain = ends.map((end) => columnsIn(end)[0] ?? end).join(", ");
  return plain ? `${call.split("(")[0]}(sequence(${plain}))` : withoutIds(call);
}

/** The first call of a Python UDF that is given one row at a time, with column ids. */
export function rowUdfCall({ name, line }: Operator): string | undefined {
  // Evaluation type 101 sends batches by Arrow, but still calls the function for each row.
  const isByRow = name === "BatchEvalPython" || (name === "ArrowEvalPython" && /, 101$/.test(line));
  return isByRow ? (splitOutsideBrackets(enclosedBy("[", line) ?? "")[0] ?? "udf()") : undefined;
}

/** The columns by which a shuffle places its rows. */
export function shuffleKeys(operator: Operator): string[] {
  const keys = enclosedBy("hashpartitioning(", operator.line) ?? enclosedBy("rangepartitioning(", operator.line);
  return isShuffle(operator) ? keyColumns(keys ?? "", operator) : [];
}

/** The tables and paths that an operator's rows come from. */
export function sourcesOf(operator: Operator): Source[] {
  const own = asSource(operator);
  return own ? [own] : inputsOf(operator).flatMap(sourcesOf);
}

/** What a reader makes of the operators that it knows. */
export function allAs<Kind>(operators: readonly Operator[], read: (operator: Operator) => Kind | undefined): Kind[] {
  return operators.flatMap((operator) => read(operator) ?? []);
}
