import { KIB } from "../../engine/units/size.js";
import { HOUR, MINUTE, SECOND } from "../../engine/units/time.js";

/** An operator's metric, read back from the text that Spark's UI shows. Sizes and times keep about three digits. */
export interface ShownMetric {
  total: number;
  /** These two are shown only for a size or a time that several tasks reported. */
  largest?: number;
  /** The stage of the task that reported the largest. */
  stageId?: number;
}

const SIZE_UNITS = ["B", "KiB", "MiB", "GiB", "TiB", "PiB"].map((unit, power) => [unit, KIB ** power] as const);
const UNITS = new Map([...SIZE_UNITS, ["", 1], ["ms", 1], ["s", SECOND], ["m", MINUTE], ["h", HOUR]]);

/** Such as `60.5 MiB (353.8 KiB, 358.9 KiB, 55.3 MiB (stage 2.0: task 21))`, under a heading. */
const OF_TASKS = /^([^()]+) \([^()]+, ([^()]+?)(?: \((?:stage (\d+))?[^()]*\))?\)$/;

/** Undefined for an average, which has no total. */
export function readShownMetric(text: string): ShownMetric | undefined {
  const figures = text.slice(text.lastIndexOf("\n") + 1);
  const [, sum = figures, largest, stageId] = OF_TASKS.exec(figures) ?? [];
  const total = amountOf(sum);
  if (total === undefined) return undefined;
  return { total, largest: amountOf(largest ?? ""), stageId: stageId === undefined ? undefined : Number(stageId) };
}

function amountOf(text: string): number | undefined {
  const [, digits, unit = ""] = /^(\d[\d,]*(?:\.\d+)?)(?: (\w+))?$/.exec(text) ?? [];
  const factor = UNITS.get(unit);
  return digits && factor ? Math.round(Number(digits.replaceAll(",", "")) * factor) : undefined;
}
