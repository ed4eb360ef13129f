import { describeSize, MIB } from "../../units/size.js";
import { describeDuration } from "../../units/time.js";
import { allAs, asGrouping, asSource, type Source } from "../plan/operators.js";
import { rowsOut } from "../plan/tree.js";
import { groupingValues } from "./hot-keys.js";
import { callSiteOf, type MeasuredRun, type MeasuredStage, slotsDuring, spreadsItsRows } from "./measured-run.js";
import { count, dataRead, inputValues, type Problem, stageProblem } from "./measurement.js";
import { goodTaskCount, heapToHold, shuffledTo, shufflesRead } from "./sizing.js";

// The ways in which a job gives all of a stage's work to one task.

/** With fewer rows, one task is enough. */
const MANY_ROWS = 100_000;
/** Spark would have split a larger file, if it could. */
const LEAST_SPLIT = 4 * MIB;
const LARGE_FILE = 32 * MIB;
/** How much larger text is once it is parsed. */
const PARSED_SIZE = 3;
const MOST_OF_STAGE = 0.6;
const UNSPLITTABLE = /\.(gz|gzip|zip|zst|zstd|lz4|snappy|deflate|xz)$/;

export function windowWithoutPartition(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const window = allAs(stage.operators, asGrouping).find(({ kind, keys }) => kind === "window" && keys.length === 0);
  const rows = Math.max(dataRead(stage.total).rows, shuffledTo(stage, run).rows);
  if (window === undefined || stage.taskCount > 1 || rows < MANY_ROWS) return undefined;
  const ruleId = window.order.length > 0 ? "measured-window-without-partition" : "measured-window-over-all-rows";
  return alone(ruleId, stage, run, rows, { ...groupingValues(window) }, window);
}

export function jdbcInOneTask(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const source = allAs(stage.operators, asSource).find(({ format }) => format === "jdbc");
  const isJdbc = source !== undefined || stage.rdds?.some(({ name }) => name === "JDBCRDD");
  const isPartitioned = /numPartitions=(?!1\])/.test(source?.operator.line ?? "");
  if (!isJdbc || isPartitioned || stage.taskCount > 1) return undefined;
  const column = source?.columns.find((name) => /(^|_)id$/i.test(name)) ?? source?.columns[0];
  return alone("measured-jdbc-one-task", stage, run, rowsOut(source?.operator), { column }, source);
}

export function coalescedToOne(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const operator = stage.operators.find(({ name }) => name === "Coalesce");
  const rdd = stage.rdds?.find(({ name, operation }) => name === "CoalescedRDD" && operation !== "repartition");
  const isRepartitioned = shufflesRead(stage).some(({ line }) => /(SinglePartition|ing\(1\)), REPARTITION/.test(line));
  if (!operator && !rdd && !isRepartitioned) return undefined;
  if (stage.taskCount > Math.max(1, slotsDuring(stage, run) / 4)) return undefined;
  const rows = Math.max(dataRead(stage.total).rows, rowsOut(operator) ?? 0);
  const call = `${operator || rdd ? "coalesce" : "repartition"}(${stage.taskCount})`;
  const userFrame = callSiteOf([rdd?.callSite ?? ""]).userLine ?? stage.userLine;
  return alone("measured-coalesced-work", stage, run, rows, { call, planOperator: call, userFrame });
}

export function unsplittableFile(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const source = allAs(stage.operators, asSource).find(({ files }) => files !== undefined);
  const path = source?.name ?? stage.rdds?.find(({ operation }) => operation === "textFile")?.name;
  const [task] = stage.tasks?.slowest ?? [];
  if (path === undefined || spreadsItsRows(stage)) return undefined;
  const bytes = task ? task.amounts.inputBytes : (source?.bytes ?? 0) / stage.taskCount;
  const isMost = task ? task.amounts.inputRows >= stage.total.inputRows * MOST_OF_STAGE : stage.taskCount === 1;
  if (!isMost || !(UNSPLITTABLE.test(path) || (bytes >= LEAST_SPLIT && isWholeFile(bytes, stage, source, run))))
    return undefined;
  const values = { ...inputValues(path), size: bytes > 0 && describeSize(bytes), format: source?.format };
  return alone("measured-unsplittable-file", stage, run, task?.amounts.inputRows, values, source);
}

/** A stage that died with a large file for each task, in a format in which one value can fill a whole file. */
export function wholeFile(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const source = allAs(stage.operators, asSource).find(({ format }) => /^(json|xml|text|binaryfile)$/.test(format));
  const { files = 0, bytes = 0 } = source ?? {};
  if (source === undefined || stage.taskCount > files || bytes / files < LARGE_FILE) return undefined;
  const values = { size: describeSize(bytes / files), heap: heapToHold((bytes / files) * PARSED_SIZE, run) };
  const figures = `${stage.succeededTaskCount} of ${stage.taskCount} tasks finished, with files of ${values.size} on average`;
  return stageProblem("measured-whole-file", stage, run, { figures, operator: source.operator, values });
}

/** One task for several cores, or one task with most of the bytes. */
function isWholeFile(bytes: number, stage: MeasuredStage, source: Source | undefined, run: MeasuredRun): boolean {
  if (stage.taskCount > 1) return bytes >= stage.total.inputBytes * (stage.taskCount > 2 ? MOST_OF_STAGE : 0.9);
  return (source?.files ?? 1) === 1 && slotsDuring(stage, run) > 1;
}

function alone(
  ruleId: string,
  stage: MeasuredStage,
  run: MeasuredRun,
  rows: number | undefined,
  values: Record<string, string | undefined | false>,
  { operator }: Partial<Pick<Source, "operator">> = {},
): Problem {
  const time = describeDuration(stage.elapsed);
  const slots = slotsDuring(stage, run);
  const room = slots > 1 ? `, with room for ${slots} tasks at once` : "";
  return stageProblem(ruleId, stage, run, {
    figures: `one task ${rows ? `had ${count(rows)} rows and ` : ""}ran for ${time}${room}`,
    operator,
    values: {
      rows: rows ? count(rows) : undefined,
      time,
      wanted: String(goodTaskCount(stage, run)),
      ...values,
    },
  });
}
