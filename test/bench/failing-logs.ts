// The logs of the scan's benchmark. Each is a sample that is repeated, with other ids, hosts, sizes and times each time.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { RECORDINGS } from "../lab/proof/outcome.js";
import type { Recording } from "../lab/proof/recording.js";

/** The lab's scenarios whose first run fails for want of heap. */
export const OUT_OF_HEAP = [
  "driver-heap",
  "executor-heap",
  "executor-heap-after-success",
  "executor-heap-skewed-task",
  "executor-heap-spark4",
  "explode-sequence",
  "heap-mid-shuffle",
  "hot-key-collect-list",
  "input-growth",
  "largest-heap-few-partitions",
  "largest-heap-many-cores",
  "to-pandas-on-driver",
];

/** What spark-submit and the containers of a scenario's first run printed, as `yarn logs` gives it. */
export function recordedLog(scenario: string): string {
  const file = join(RECORDINGS, scenario, "run-1.json.gz");
  const { driverLog = "", exchanges }: Recording = JSON.parse(gunzipSync(readFileSync(file)).toString());
  const logs = exchanges.filter(({ url, status }) => status === 200 && /\/containerlogs\/.*\/std(?:err|out)/.test(url));
  return [driverLog, ...logs.map(({ body }) => body)].join("");
}

type Random = (below: number) => number;
type Variation = (found: string, repeat: number, random: Random) => string;

const hex = (found: string, _: number, random: Random) => found.replace(/[\da-f]/g, () => random(16).toString(16));
const shifted = (step: number, range: number) => (found: string, repeat: number) =>
  String((Number(found) + repeat * step) % range);

function laterTime(found: string, repeat: number): string {
  const time = Date.parse(`20${found.replaceAll("/", "-").replace(" ", "T")}Z`) + repeat * 97_000;
  return new Date(time).toISOString().slice(2, 19).replaceAll("-", "/").replace("T", " ");
}

/** Ids move together within a repeat, so that a task's lines still name one task. All else is drawn anew at each place. */
const VARIATIONS: [RegExp, Variation][] = [
  [/\b\d\d\/\d\d\/\d\d \d\d:\d\d:\d\d/, laterTime],
  [/(?<=\d{13}_)\d{4}/, (found, repeat) => shifted(101, 100_000)(found, repeat).padStart(4, "0")],
  [/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?<=\w@)[\da-f]{6,8}\b/, hex],
  [/localhost/, (_, repeat) => `node-${(repeat * 7) % 400}.example.com`],
  [/127\.0\.0\.1/, (_, repeat) => `192.0.2.${(repeat * 7) % 250}`],
  [
    /(?<=(?:localhost|127\.0\.0\.1)(?::|, )|port |kill |name: )\d{4,6}/,
    (_, __, random) => String(1024 + random(64_000)),
  ],
  [/(?<=TID |assigned task )\d+/, shifted(211, 10_000_000)],
  [/(?<=[Tt]ask |partition )\d+/, shifted(13, 2000)],
  [/(?<=[Ss]tage |[Jj]ob |TaskSet |task set |broadcast(?:_| variable | )|shuffle )\d+/, shifted(3, 5000)],
  [/(?<=[Ee]xecutor (?:ID |with ID |lost: )?|BlockManagerId\()\d+/, shifted(5, 900)],
  [/\d+\.\d+(?= (?:[KMG]i?B|B|ms|s)\b)/, (_, __, random) => `${random(1000)}.${random(10)}`],
  [/(?<![\d.])\d+(?= (?:ms|bytes)\b(?! of ))/, (_, __, random) => String(random(10 ** (1 + random(5))))],
];
const VARYING = new RegExp(VARIATIONS.map(([{ source }]) => `(${source})`).join("|"), "g");

/** Gives the sample's repeat of any number. The same number always gives the same text. */
export function repeatsOf(sample: string): (repeat: number) => string {
  const places = [...sample.matchAll(VARYING)].map((match, index, all) => ({
    before: sample.slice(index === 0 ? 0 : all[index - 1].index + all[index - 1][0].length, match.index),
    found: match[0],
    end: match.index + match[0].length,
    vary: VARIATIONS[match.slice(1).findIndex(Boolean)][1],
  }));
  const rest = sample.slice(places.at(-1)?.end ?? 0);
  return (repeat) => {
    let state = repeat + 1;
    const random: Random = (below) => {
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
      return Math.floor((state / 2 ** 32) * below);
    };
    return places.map(({ before, found, vary }) => before + vary(found, repeat, random)).join("") + rest;
  };
}
