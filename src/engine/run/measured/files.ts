import { describeSize, MIB } from "../../units/size.js";
import { describeDuration } from "../../units/time.js";
import { columnsIn, enclosedBy, splitOutsideBrackets, withoutIds } from "../plan/expressions.js";
import { shortened } from "../plan/labels.js";
import { allAs, asJoin, asSource, asWrite, type Source } from "../plan/operators.js";
import { rowsOut, subtree } from "../plan/tree.js";
import { isListing, type MeasuredRun, type MeasuredStage, sum } from "./measured-run.js";
import { count, inputValues, type Problem, percent, stageProblem } from "./measurement.js";
import { IDEAL_PARTITION } from "./sizing.js";

const MANY_FILES = 500;
const SMALL_FILE = MIB;
const FILES_PER_FOLDER = 2;
const LEAST_PARTITIONS = 8;
const LEAST_SCANNED_ROWS = 100_000;
/** A query that keeps no more than this of a table could have read less of it. */
const SMALL_PART = 0.25;
/** Few tables have rows this large, so a scan that gives one row for so many bytes has dropped most. */
const SPARSE_ROW_BYTES = 1000;

/** The time also goes into the stages before the scan, which list the files and work out their schema. */
export function smallFilesRead(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const scans = run.stages.flatMap((each) => allAs(each.operators, asSource).map((source) => ({ each, source })));
  const prepares = (other: MeasuredStage): boolean => isListing(other.id, run.record) || infersSchema(other);
  const scan = scans.find(
    ({ each, source }) => areSmall(source) && (each === stage || (prepares(stage) && each.id > stage.id)),
  );
  if (scan === undefined) return undefined;
  const { source } = scan;
  const readers = scans.filter((other) => other.source.name === source.name).map(({ each }) => each);
  const stages = [...new Set([...readers, ...run.stages.filter((each) => each.id < scan.each.id && prepares(each))])];
  const time = describeDuration(sum(stages.map(({ elapsed }) => elapsed)));
  const values = {
    ...fileValues(source.files ?? 0, source.bytes ?? 0),
    time,
    format: source.format,
    ...schemaOf(source),
  };
  const figures = `${values.files} files of ${values.average} on average took ${time} to list and read`;
  const problem = stageProblem("measured-small-files-read", scan.each, run, { figures, ...source, values });
  return { ...problem, stages };
}

export function smallFilesWritten(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const [write] = allAs(subtree(stage.query?.plan), asWrite);
  const isLast = !run.stages.some(({ id, queryId }) => queryId === stage.queryId && id > stage.id);
  if (write === undefined || !isLast) return undefined;
  const { operator, path, partitionColumns: keys } = write;
  const { "number of written files": files = 0, "written output": bytes = 0 } = operator.metrics;
  if (!areSmall({ files, bytes })) return undefined;
  const folders = operator.metrics["number of dynamic part"] ?? 0;
  const values = { ...fileValues(files, bytes), folders: count(folders), output: inputValues(path).input };
  const place = keys.length > 0 ? ` in ${values.folders} partition folders` : "";
  const figures = `${count(stage.taskCount)} tasks wrote ${values.files} files of ${values.average} on average${place}`;
  const partitioned = files >= folders * FILES_PER_FOLDER ? "measured-files-per-partition" : "measured-fine-partitions";
  const ruleId = keys.length > 0 ? partitioned : "measured-small-files-written";
  return stageProblem(ruleId, stage, run, { figures, operator, keys, values });
}

/** A scan of every partition of a table, most of whose rows the query then drops. */
export function noPartitionFilter(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  for (const source of allAs(stage.operators, asSource).filter(readsAllPartitions)) {
    const { operator, bytes = 0 } = source;
    const rows = rowsOut(operator) ?? 0;
    const above = stage.operators.filter(
      (each) => (each.name === "Filter" || asJoin(each)) && subtree(each).includes(operator),
    );
    const dropper = above.findLast(
      (each) => rows >= LEAST_SCANNED_ROWS && (rowsOut(each) ?? rows) <= rows * SMALL_PART,
    );
    // A reader that takes the filter over does not count the rows that it drops.
    const isPushed = /\b(?!IsNotNull)[A-Z]\w+\(/.test(operator.metadata?.PushedFilters ?? "");
    const filter = dropper ?? (isPushed && bytes >= Math.max(rows, 1) * SPARSE_ROW_BYTES ? above.at(-1) : undefined);
    if (filter === undefined) continue;
    const kept = rowsOut(filter) ?? 0;
    const values = {
      partitions: count(operator.metrics["number of partitions read"] ?? 0),
      kept: dropper && percent(kept / rows),
      filterColumns: columnsIn(filter.line).join(", "),
      column: source.columns.find((name) => !(name in columnTypes(source))),
    };
    const condition = shortened(withoutIds(filter.line));
    const read = dropper ? `${count(rows)} rows` : describeSize(bytes);
    const figures = `read ${read} from all ${values.partitions} partitions; ${count(kept)} passed ${condition}`;
    return stageProblem("measured-no-partition-filter", stage, run, { figures, operator, values });
  }
  return undefined;
}

function readsAllPartitions({ operator: { metrics, metadata } }: Source): boolean {
  const filters = splitOutsideBrackets(enclosedBy("[", metadata?.PartitionFilters ?? "") ?? "");
  const isPruned = filters.some((filter) => !/^isnotnull\(|^dynamicpruningexpression\(true\)/.test(filter));
  return (metrics["number of partitions read"] ?? 0) >= LEAST_PARTITIONS && !isPruned;
}

function areSmall({ files = 0, bytes = 0 }: Pick<Source, "files" | "bytes">): boolean {
  return files >= MANY_FILES && bytes / files < SMALL_FILE;
}

function infersSchema({ queryId, action }: MeasuredStage): boolean {
  return queryId === undefined && /^(json|csv|load|parquet|orc|xml)$/.test(action ?? "");
}

function fileValues(files: number, bytes: number): Record<"files" | "average" | "wanted", string> {
  const wanted = String(Math.max(1, Math.ceil(bytes / IDEAL_PARTITION)));
  return { files: count(files), average: describeSize(bytes / files), wanted };
}

/** The columns that the scan reads from its files, which leaves out those of the partition folders. */
function columnTypes({ operator }: Source): Record<string, string> {
  const fields = /^struct<(.*)>$/.exec(operator.metadata?.ReadSchema ?? "")?.[1] ?? "";
  const asBrackets = fields.replaceAll("<", "[").replaceAll(">", "]");
  return Object.fromEntries(splitOutsideBrackets(asBrackets, ",").map((field) => field.split(/:(.*)/, 2)));
}

function schemaOf(source: Source): { schema?: string } {
  const fields = Object.entries(columnTypes(source)).map(([name, type]) => `${name} ${type}`);
  const schema = fields.join(", ").replaceAll("[", "<").replaceAll("]", ">");
  return /^[\w ,:<>()]+$/.test(schema) ? { schema } : {};
}
