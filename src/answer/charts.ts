import type { Language } from "../engine/knowledge/language.js";
import type { StageTime, TaskSpread, TimeAccount } from "../engine/run/time-account.js";
import { describeDuration } from "../engine/units/time.js";
import { CHARTS } from "./phrases/time.js";
import { widthOf } from "./prose.js";
import { say } from "./say.js";

/** Bars on one scale of time. */
export interface Chart {
  heading: string;
  bars: Bar[];
}

export interface Bar {
  label: string;
  /** Shares of the chart's width. */
  start: number;
  length: number;
  status: StageTime["status"];
  duration: string;
  /** Such as a stage's operator. */
  detail?: string;
}

const SHADES: Record<Bar["status"], string> = { succeeded: "█", failed: "▒", running: "░" };

/** The stages' timeline, and the tasks' spread for the stage at fault. */
export function chartsOf(time: TimeAccount, language: Language): Chart[] {
  const timeline = timelineChart(time, language);
  const spread = time.taskSpread && spreadChart(time.taskSpread, language);
  // One task has no spread.
  return [...(timeline.bars.length > 0 ? [timeline] : []), ...(spread && spread.bars.length > 1 ? [spread] : [])];
}

/** A line for each bar, in a font of fixed width. */
export function barsAsText({ bars }: Chart, columns: number): string[] {
  const labelWidth = Math.max(...bars.map(({ label }) => widthOf(label)));
  const durationWidth = Math.max(...bars.map(({ duration }) => duration.length));
  const width = Math.max(1, columns - labelWidth - durationWidth - 2);
  return bars.map(({ label, start, length, status, duration }) => {
    const offset = Math.min(Math.round(start * width), width - 1);
    const bar = SHADES[status].repeat(Math.max(1, Math.min(Math.round(length * width), width - offset)));
    const track = `${"·".repeat(offset)}${bar}`.padEnd(width, "·");
    // The label comes last, since only a terminal gives a Chinese character exactly two columns.
    return `${track} ${duration.padStart(durationWidth)} ${label}`;
  });
}

function timelineChart({ total, timeline }: TimeAccount, language: Language): Chart {
  const scale = Math.max(1, total, ...timeline.map(({ start, duration }) => start + duration));
  return {
    heading: say(CHARTS.timeline, language, { total: describeDuration(total) }),
    bars: timeline.map(({ stage, operator, start, duration, status }) => ({
      label: status === "succeeded" ? `stage ${stage}` : `stage ${stage} ${say(CHARTS[status], language)}`,
      start: Math.max(0, start) / scale,
      length: Math.max(0, duration) / scale,
      status,
      duration: describeDuration(duration),
      detail: operator,
    })),
  };
}

/** The quartiles of the tasks that succeeded, as Spark's UI gives them, and the longest of the others. */
function spreadChart({ stage, succeeded, failed, unfinished }: TaskSpread, language: Language): Chart {
  const labels = [
    say(CHARTS.shortest, language),
    "25%",
    say(CHARTS.median, language),
    "75%",
    say(CHARTS.longest, language),
  ];
  const quartiles = labels.map((label, quarter) => ({
    label,
    status: "succeeded" as const,
    time: succeeded[Math.round(((succeeded.length - 1) * quarter) / 4)],
  }));
  const longestOf = (times: number[], status: Bar["status"]) => ({
    label: say(CHARTS[status], language),
    status,
    time: times.toSorted((a, b) => a - b).at(-1),
  });
  // Too few tasks have no quartiles.
  const ofSucceeded =
    succeeded.length >= labels.length ? quartiles : succeeded.map((time) => longestOf([time], "succeeded"));
  const rows = [...ofSucceeded, longestOf(failed, "failed"), longestOf(unfinished, "running")];
  const scale = Math.max(1, ...rows.map(({ time = 0 }) => time));
  return {
    heading: say(CHARTS.spread, language, { stage }),
    bars: rows.flatMap(({ label, status, time }) =>
      time === undefined
        ? []
        : { label, status, start: 0, length: Math.max(0, time) / scale, duration: describeDuration(time) },
    ),
  };
}
