import type { Operator } from "../../record/run-record.js";
import { withoutIds } from "./expressions.js";
import { asGrouping, asJoin, asSource, asWrite, generatorCall, rowUdfCall } from "./operators.js";

const MAX_LABEL_LENGTH = 80;

/** The kinds of operator that tend to take a stage's time, the most likely first. */
const BY_WEIGHT = [
  /NestedLoop|Cartesian/,
  /Python|Pandas|InArrow/,
  /Window(?!GroupLimit)/,
  /SortMergeJoin|ShuffledHashJoin/,
  /Generate$/,
  /ObjectHashAggregate|SortAggregate/,
  /Join/,
  /Aggregate/,
  /Scan (?!ExistingRDD)|BatchScan/,
  /Sort$/,
  /^Execute |WriteFiles/,
  /Exchange/,
];

export function mainOperator(operators: readonly Operator[]): Operator | undefined {
  // A total over all rows is cheap, and says less of a stage than what it reads.
  const telling = operators.filter(({ line }) => !line.startsWith("HashAggregate(keys=[],"));
  return BY_WEIGHT.map((kind) => telling.find(({ name }) => kind.test(name))).find(Boolean);
}

/** An operator in the job's own terms, such as `SortMergeJoin on user_id` or `collect_list(url) by user_id`. */
export function labelOf(operator: Operator): string {
  return shortened(wholeLabel(operator));
}

export function shortened(text: string): string {
  return text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH - 1)}…` : text;
}

/** The end of a path, which is the part that tells it from others. */
export function shortPath(path: string): string {
  const parts = path.replace(/\/+$/, "").split("/");
  return path.length > MAX_LABEL_LENGTH / 2 && parts.length > 3 ? `…/${parts.slice(-2).join("/")}` : path;
}

function wholeLabel(operator: Operator): string {
  const name = operator.name.trim();
  if (operator.line === "") return name;
  const join = asJoin(operator);
  if (join) return phrase(name, "on", join.keys.join(", ") || withoutIds(join.condition ?? ""));
  const grouping = asGrouping(operator);
  if (grouping) {
    const call = grouping.kind === "window" ? `Window ${grouping.call}` : grouping.call;
    const { keys, order } = grouping;
    return keys.length > 0 ? phrase(call, "by", keys.join(", ")) : phrase(call, "ordered by", order.join(", "));
  }
  const source = asSource(operator);
  if (source) return `Scan ${source.format} ${shortPath(source.name)}`;
  const write = asWrite(operator);
  if (write) return `Write ${shortPath(write.path)}`;
  const udf = rowUdfCall(operator);
  return udf
    ? `${name} ${withoutIds(/\(.*\(/.test(udf) ? udf.replace(/\(.*/, "") : udf)}`
    : (generatorCall(operator) ?? name);
}

function phrase(subject: string, preposition: string, object: string): string {
  return object ? `${subject} ${preposition} ${object}` : subject;
}
