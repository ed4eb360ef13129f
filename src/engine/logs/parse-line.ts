import type { Frame, Level } from "./log-event.js";
import { unfold } from "./unfold.js";

type FrameFields = Omit<Frame, "number">;

export type ParsedLine =
  | { kind: "record"; text: string; level: Level; time: number | undefined }
  /** `relayHeader`: the header of another program that logs the job's output line by line. */
  | { kind: "frame"; frame: FrameFields; relayHeader?: string }
  | { kind: "text"; text: string; indented: boolean };

const LEVELS: Record<string, Level> = {
  TRACE: "debug",
  DEBUG: "debug",
  INFO: "info",
  WARN: "warn",
  WARNING: "warn",
  ERROR: "error",
  SEVERE: "error",
  FATAL: "error",
};
const LEVEL = /^(.{0,140}?)(?<![\w./=-])(TRACE|DEBUG|INFO|WARNING|WARN|ERROR|SEVERE|FATAL)(?=[\s\]:|]|$)/;
const CLOCK = /(?:(\d{2,4})[-/](\d\d)[-/](\d\d)[ T,]{1,2})?(\d\d?):(\d\d):(\d\d)/;
const CLOCK_WITH_SPANS = new RegExp(CLOCK, "dg");
const ONLY_TAGS = /^(?:\[[^\]]*\] ?)*[[|]? ?$/;

const JVM_FRAME = /^(?:at )?(?:[\w.@-]*\/\/?)*([\w$.<>/-]+\.[\w$<>-]+) ?\(([^()]*)\)(?: ?~?\[[^\]]*\])?[\s,;"']*$/;
/** Scala's shell shortens the frames of what was typed into it. */
const SHELL_FRAME = /^at ([\w$.]+)\((<(?:console|pastie)>:\d+)\)$/;
const CUT_JVM_FRAME = /^at ((?:[a-z_$][\w$]*[./]){2}\S*)(?: Source\)| Method\))?$/;
const SOURCE_FILE = /\.(?:java|scala|kt|groovy|clj)\b|^Native Method|^Unknown Source|^<console>|^command-/;
const PYTHON_FRAMES = [
  /^"?File "{1,2}([^"]+)"{1,2}, line (\d+)/,
  /^File (\S+\.py|<[^>]+>):(\d+)(?:,? in |, line |$)/,
  /^(Cell|Input) In ?\[\d+\](?:, line (\d+))?/,
  /^(\S+\.pyc?|<(?:ipython-input|command)-[^>]+>) in [\w<]/,
];
const ONLY_HEADER = /^.{0,160}[\]:|>-]$/;
const CONTINUES_TRACE = /^(?:Caused by: |\.\.\. \d+ (?:more|common frames)|Traceback \(most recent)/;

/** Tells what each of the lines that a physical line stands for is. */
export function parseLine(physicalLine: string): ParsedLine[] {
  // Most lines that are read at all are plain frames, which need none of the repairs.
  if (physicalLine.startsWith("\tat ") && physicalLine.indexOf(")") === physicalLine.length - 1) {
    const frame = physicalLine.length < 600 && parseJvmFrame(physicalLine.slice(1));
    if (frame) return [{ kind: "frame", frame }];
  }
  const lines = unfold(physicalLine).map(classify);
  const [first, second] = lines;
  // A header with nothing but a piece of a trace behind it belongs to a program that relays the job's output.
  if (first?.kind !== "record" || !second || !ONLY_HEADER.test(first.text)) return lines;
  if (second.kind === "record") return lines.slice(1);
  if (lines.length > 2) return lines;
  if (second.kind === "frame") return [{ ...second, relayHeader: first.text }];
  return CONTINUES_TRACE.test(second.text) && !/Exception|Error/.test(first.text) ? [second] : lines;
}

function classify(line: string): ParsedLine {
  const text = line.trim();
  const frame = parseFrame(text);
  if (frame) return { kind: "frame", frame };
  const [, before = "", levelName = ""] = LEVEL.exec(text) ?? [];
  const level = LEVELS[levelName];
  if (level) {
    const clock = CLOCK.exec(before.slice(0, 80));
    const isHeader = clock ? !/(?:Exception|Error): /.test(before) : ONLY_TAGS.test(before);
    if (isHeader)
      return { kind: "record", text, level, time: clock?.[1] ? toTime((part) => Number(clock[part])) : undefined };
  }
  return { kind: "text", text, indented: /^\s/.test(line) };
}

/** Reads the time of the record that starts at `start`, in any text of this one's shape. */
export function clockOf(text: string, start: number): (repeat: string) => number {
  CLOCK_WITH_SPANS.lastIndex = start;
  const spans = CLOCK_WITH_SPANS.exec(text)?.indices ?? [];
  return (repeat) =>
    toTime((part) => {
      const span = spans[part] as [number, number];
      let value = 0;
      for (let at = span[0]; at < span[1]; at++) value = value * 10 + repeat.charCodeAt(at) - 48;
      return value;
    });
}

function toTime(part: (index: number) => number): number {
  return Date.UTC(part(1) < 100 ? 2000 + part(1) : part(1), part(2) - 1, part(3), part(4), part(5), part(6));
}

export function parseFrame(text: string): FrameFields | undefined {
  return parseJvmFrame(text) ?? parsePythonFrame(text);
}

function parseJvmFrame(text: string): FrameFields | undefined {
  if (text.length > 600) return undefined;
  const [, code, location = ""] = JVM_FRAME.exec(text) ?? SHELL_FRAME.exec(text) ?? [];
  if (code && (text.startsWith("at ") || SOURCE_FILE.test(location))) return { language: "jvm", code, location, text };
  const cutCode = CUT_JVM_FRAME.exec(text)?.[1];
  return cutCode ? { language: "jvm", code: cutCode, location: "", text } : undefined;
}

function parsePythonFrame(text: string): FrameFields | undefined {
  for (const pattern of PYTHON_FRAMES) {
    const [, path, line] = pattern.exec(text) ?? [];
    if (path === undefined) continue;
    const file = /^(?:Cell|Input)$/.test(path) ? "<notebook cell>" : path;
    const name = file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
    return { language: "python", code: file, location: line ? `${name}:${line}` : name, text };
  }
  return undefined;
}
