import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadCatalogue } from "../../../src/engine/knowledge/load-catalogue.js";
import { builtInTables } from "../../../src/engine/logs/anchor-tables.js";
import { createEventSearch, EventReader } from "../../../src/engine/logs/event-reader.js";
import { namesFigures } from "../../../src/engine/logs/figures.js";
import { Matcher } from "../../../src/engine/scan/matcher.js";
import { Observer } from "../../../src/engine/scan/observer.js";
import { recordedLog, repeatsOf } from "../../bench/failing-logs.js";
import { FAILURES, healthyLines } from "../sample-logs.js";

const catalogue = await loadCatalogue();
const matcher = await Matcher.create(catalogue);
const search = createEventSearch(builtInTables());
const ORIGIN = { container: "container_1734500000000_0042_01_000001" };
/** The start of a log is always read line by line. */
const HEAD = healthyLines(80);
const RECORD = "26/03/01 02:14:07 WARN TaskSetManager: ";

function read(log, rememberedBytes?) {
  const observer = new Observer({ name: "stderr" }, matcher);
  const events = [];
  const take = (event) => {
    events.push(event);
    observer.take(event);
  };
  const reader = new EventReader(search, ORIGIN, take, rememberedBytes);
  reader.write(Buffer.concat([Buffer.from(HEAD), Buffer.from(log)]));
  reader.end();
  const shapes = events.flatMap(({ shape }) => shape ?? []);
  return {
    scan: observer.finish(0, []),
    events: events.map(({ level, time, origin, messages }) => ({
      level,
      time,
      origin,
      messages: messages.map(({ lines, text, exception, frames, depth, suppressed }) => {
        return { lines, text, exception, frames, depth, suppressed };
      }),
    })),
    repeats: shapes.length - new Set(shapes).size,
  };
}

/** Gives the number of repeats that were not parsed. */
function expectSameWithoutShortcut(log, rememberedBytes?) {
  const { repeats, ...withShortcut } = read(log, rememberedBytes);
  const { repeats: none, ...without } = read(log, 0);
  expect(none).toBe(0);
  // As text, because comparing thousands of objects is slow.
  if (JSON.stringify(withShortcut) !== JSON.stringify(without)) expect(withShortcut).toEqual(without);
  return repeats;
}

/** Replaces some of the digits. Where the seed is 0, it replaces none. */
function withOtherDigits(text, seed) {
  let state = seed;
  return text.replace(/\d/g, (digit) => {
    state = Math.imul(state, 48_271) >>> 0;
    return state >>> 30 === 3 ? String((state >>> 8) % 10) : digit;
  });
}

describe("the shortcut for repeats changes no event and no scan", () => {
  it("of the examples of rules that name a figure, met among the same with other figures", () => {
    const examples = catalogue.flatMap(({ rule, match, requires, unless, thrownBy }) => {
      const patterns = [...match, ...requires, ...unless, ...thrownBy].filter(({ source }) => namesFigures(source));
      return patterns.flatMap(({ source }) => rule.examples.find((text) => new RegExp(source, "m").test(text)) ?? []);
    });
    const turns = [...new Set(examples)].flatMap((example) => {
      const shifted = example.replace(/(?<![A-Za-z])\d/g, (digit) => String((Number(digit) + 3) % 10));
      return [shifted, shifted, example, shifted].map((text) => `${RECORD}Error\n${text}\n${healthyLines(1)}`);
    });
    expect(turns.length).toBeGreaterThan(200);
    expect(expectSameWithoutShortcut(turns.join(""))).toBeGreaterThan(turns.length / 2);
  });

  it("of any mix of failures, successes and endings, in any layout", () => {
    const recorded = ["heap-mid-shuffle", "healthy-after-retry", "python-udf-error", "caught-then-other"]
      .flatMap((scenario) => recordedLog(scenario).split(/^(?=\d\d\/\d\d\/\d\d )/m))
      .filter((record) => !/ INFO (?:Memory|Block|Torrent|Security|Shuffle)|Error deleting/.test(record));
    const piece = fc.oneof(
      fc.nat(recorded.length).map((from) => recorded.slice(from, from + 8).join("")),
      fc.constantFrom(...FAILURES.map(({ log }) => `${log}\n`)),
      fc.constantFrom(
        `${RECORD}Finished task 3.1 in stage 5.0 (TID 413) in 20 ms on node-7.example.com (executor 4) (1/9)\n`,
        `${RECORD}Completed container container_1734500000000_0042_01_000001 (state: COMPLETE, exit status: 0)\n`,
        `${RECORD}Container [pid=7,containerID=container_1734500000000_0042_01_000001] is running beyond physical memory limits. Current usage: 2.1 GB of 2 GB physical memory used\n`,
        `${RECORD}Job 3 finished: count at etl.py:18, took 1.5 s\nProcess finished with exit code 0\n`,
        `${RECORD}Error: 文件 part-00012 不存在#012Caused by: java.io.IOException: Broken pipe\n`,
        "--conf spark.executor.cores=1 --executor-memory 10g\n",
      ),
    );
    const layout = fc.constantFrom(
      (log) => log,
      (log) => log.replaceAll("\n", "\r\n"),
      (log) => log.replace(/^(?=.)/gm, "[2026-03-01T02:14:07.120+0000] {spark_submit.py:495} INFO - "),
      (log) => log.replace(/^(?=.)/gm, "01-03-2026 02:14:07 UTC orders INFO - "),
    );
    const turn = fc.tuple(fc.nat(), fc.oneof(fc.constant(0), fc.nat()), fc.constantFrom(0, 0, 0, 1, 400));
    let repeats = 0;
    fc.assert(
      fc.property(
        fc.array(piece, { minLength: 1, maxLength: 5 }),
        fc.array(turn, { minLength: 10, maxLength: 25 }),
        layout,
        fc.constantFrom(undefined, 20_000),
        (pieces, turns, layOut, rememberedBytes) => {
          const texts = turns.map(
            ([index, seed, gap]) => withOtherDigits(pieces[index % pieces.length], seed) + healthyLines(gap),
          );
          repeats += expectSameWithoutShortcut(layOut(texts.join("")), rememberedBytes);
        },
      ),
      { numRuns: 30 },
    );
    expect(repeats).toBeGreaterThan(300);
  });

  it("of a recorded run that is repeated with other ids, hosts, sizes and times", () => {
    const repeat = repeatsOf(recordedLog("hot-key-collect-list"));
    const log = Array.from({ length: 8 }, (_, number) => repeat(number + 20)).join("");
    expect(expectSameWithoutShortcut(log)).toBeGreaterThan(read(log).events.length / 2);
  });

  it("of a log with more shapes than are kept", () => {
    const word = (number) => number.toString(8).replace(/\d/g, (digit) => "ghijklmn"[digit]);
    const routine = (number) => `26/03/01 02:14:07 INFO Job: ${word(number)} ${"- ".repeat(1950)}\n`;
    const log = Array.from({ length: 1100 }, (_, number) => `${RECORD}Error ${number}\n${routine(number)}`).join("");
    expect(expectSameWithoutShortcut(log)).toBeGreaterThan(1000);
  });
});

it.each([
  ["times, ids and sizes", "task 12.0 failed after 3.5 s", "task 47.1 failed after 9.0 s", 1],
  ["UUIDs", "temp_03f2dd93-5194-4468-97ab-0e1c2d3f4a5b", "temp_12345678-abcd-ef01-2345-fedcba987654", 1],
  ["hashes of objects", "Loader@28a81d0a", "Loader@f1fd9e55", 1],
  ["the length of a number", "task 9", "task 10", 0],
  ["a digit in a name", "s3a://logs", "s4a://logs", 0],
  ["a word", "task 12 added", "task 12 faded", 0],
])("knows whether errors that differ in %s are repeats", (_, first, second, repeats) => {
  expect(read(`${RECORD}Error: ${first}\n${RECORD}Error: ${second}\n`).repeats).toBe(repeats);
});
