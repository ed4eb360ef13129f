import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { scanSources } from "../../../src/cluster/investigation/scan-sources.js";
import { MIB } from "../../../src/engine/units/size.js";
import { engine, ORDERS, sample, scanText } from "../../engine/event-log/scan-events.js";
import { tar, zip, zstd } from "../../engine/logs/make-archives.js";
import { bytesSource, DISK_FULL, healthyLines } from "../../engine/sample-logs.js";

const DRIVER = "logs/container_1772000000000_0007_01_000001";
const LOGS = {
  [`${DRIVER}/stderr`]: `${healthyLines(900)}${DISK_FULL}`,
  [`${DRIVER}/${"long-".repeat(30)}name.gz`]: gzipSync("Loaded 5 tables\n"),
  "logs/events": sample("start.lz4"),
};
const CLUTTER = {
  "logs/": "",
  [`${DRIVER}/stdout`]: "",
  [`${DRIVER}/app.jar`]: zip({ "errors.txt": "java.lang.OutOfMemoryError: Java heap space" }),
  "logs/heap.bin": Buffer.alloc(300_000, 1),
  "logs/._stderr": "Mac OS X",
  "__MACOSX/logs/stderr": "Mac OS X",
};

const sourcesOf = (files, options = {}) =>
  Object.entries(files).map(([name, content]) => bytesSource(Buffer.from(content), { name, ...options }));
const read = (files, options = {}) => scanSources(engine, sourcesOf(files, options));
const limited = (bytes, unpackedBytes, { timeUp = new AbortController().signal, onReached = () => {} } = {}) =>
  scanSources(engine, [{ ...bytesSource(bytes, { name: "logs" }), limit: { unpackedBytes, timeUp, onReached } }]);

const FORMATS = Object.entries({
  zip,
  "zip with sizes after the data": (files) => zip(files, { streamed: true }),
  "stored zip": (files) => zip(files, { stored: true }),
  "stored zip with sizes after the data": (files) => zip(files, { stored: true, streamed: true }),
  tar,
  "tar.gz": (files) => gzipSync(tar(files)),
  "tar.zst": (files) => zstd(tar(files)),
});

describe.each(FORMATS)("a %s", (_, pack) => {
  it("is read as the folder that it holds, without its clutter", async () => {
    const folder = await read(Object.fromEntries(Object.entries(LOGS).sort()));
    expect(folder.scans).toHaveLength(3);
    expect(await read({ logs: pack({ ...CLUTTER, ...LOGS }) }, { chunkSizes: [3, 1000, 70_001] })).toEqual(folder);
  });

  it("gives the files before a cut, with a note", async () => {
    const whole = pack({ first: DISK_FULL, second: healthyLines(9000) });
    const { scans, problems } = await read({ logs: whole.subarray(0, whole.length / 2) });
    expect(scans.map(({ source }) => source)).toEqual(["first", "second"]);
    expect(problems.join()).toMatch(/logs is an incomplete or damaged (zip|tar) archive/);
  });

  it("is refused where it unpacks to too much, even of what is skipped", async () => {
    expect(await limited(pack({ first: DISK_FULL, zeros: Buffer.alloc(2 * MIB) }), MIB)).toEqual({
      scans: [],
      problems: [expect.stringMatching(/^logs was not read, because it unpacks to more than 1 MB\./)],
    });
  });

  it("passes on a broken download, to be tried again", async () => {
    const whole = pack({ first: healthyLines(30_000) });
    async function* open() {
      yield whole.subarray(0, -2000);
      throw new Error("The connection was reset.");
    }
    await expect(scanSources(engine, [{ name: "logs", open }])).rejects.toThrow("connection was reset");
  });
});

it.each([
  [
    "has too many entries",
    tar(Object.fromEntries(Array.from({ length: 10_001 }, (_, n) => [`${n}/`, ""]))),
    /over 10,000 entries/,
  ],
  ["has a password", zip({ stderr: DISK_FULL }, { flags: 1 }), /protected by a password/],
  ["holds no log", zip(CLUTTER), /^logs contains no log files\.$/],
  [
    "is nested too deeply",
    zip({ a: tar({ b: zip({ c: DISK_FULL }) }) }),
    /^a\/b was not read, because it is an archive within two/,
  ],
])("says so where an archive %s", async (_, logs, problem) => {
  expect(await read({ logs })).toEqual({ scans: [], problems: [expect.stringMatching(problem)] });
});

it("reads an archive within another", async () => {
  const { scans } = await read({ logs: zip({ "driver.tgz": gzipSync(tar({ "./stderr": DISK_FULL })) }) });
  expect(scans.map(({ source }) => source)).toEqual(["driver.tgz/stderr"]);
});

it("counts what the compressed files of an archive unpack to", async () => {
  const part = gzipSync(healthyLines(5000));
  expect((await limited(tar({ a: part }), MIB)).problems).toEqual([]);
  expect((await limited(tar({ a: part, b: part }), MIB)).problems).toEqual([expect.stringContaining("more than 1 MB")]);
});

it("stops an archive when the time is up, and does not call that damage", async () => {
  const reached = [];
  const result = await limited(zip(LOGS), MIB, {
    timeUp: AbortSignal.abort(),
    onReached: (each) => reached.push(each),
  });
  expect([result, reached]).toEqual([{ scans: [], problems: [] }, [{ limit: "time", bytesRead: 0 }]]);
});

describe("a rolling event log", async () => {
  const ID = "application_1772000000000_0007_1";
  const FOLDER = `eventlog_v2_${ID}`;
  const { record } = await scanText(ORDERS, FOLDER);
  const lines = ORDERS.split(/(?<=\n)/);
  const size = Math.ceil(lines.length / 12);
  const part = (number) => lines.slice((number - 1) * size, number * size).join("");
  const parts = (numbers, folder = `${FOLDER}/`) =>
    Object.fromEntries(
      numbers.map((n) =>
        n % 2
          ? [`${folder}events_${n}_${ID}`, part(n)]
          : [`${folder}events_${n}_${ID}.zstd`, zstd(Buffer.from(part(n)))],
      ),
    );
  const SHUFFLED = [10, 11, 12, 1, 3, 2, 4, 9, 8, 7, 6, 5];
  const marker = { [`${FOLDER}/appstatus_${ID}`]: "" };

  it.each([
    ["a folder", { ...marker, ...parts(SHUFFLED) }],
    ["loose files", parts(SHUFFLED, "")],
    [
      "the History Server's zip",
      { logs: zip({ [`${FOLDER}/`]: "", ...marker, ...parts(SHUFFLED) }, { streamed: true }) },
    ],
  ])("is one log, from %s", async (_, files) => {
    expect(await read(files)).toMatchObject({ scans: [{ record, notes: [] }], problems: [] });
  });

  it("starts at its compacted part", async () => {
    const compact = { [`${FOLDER}/events_2_${ID}.compact`]: part(1) + part(2) };
    const { scans } = await read({ ...parts(SHUFFLED), ...compact });
    expect(scans).toMatchObject([{ record, notes: [expect.stringContaining("was compacted")] }]);
  });

  it("goes on after a part that is missing or damaged, and says so", async () => {
    const damaged = { [`${FOLDER}/events_11_${ID}.gz`]: gzipSync(part(11)).subarray(0, 12) };
    const [scan] = (await read({ ...parts([2, 4, 5, 6, 7, 8, 9, 10, 12]), ...damaged })).scans;
    expect(scan.record.isComplete).toBe(true);
    expect(scan.notes.join()).toMatch(/Part 3 of \S+ is missing.*events_11\S+ is a damaged gzip file.*lacks the start/);
  });

  it("keeps attempts apart", async () => {
    const second = { "eventlog_v2_application_1772000000000_0007_2/events_1_application_1772000000000_0007_2": ORDERS };
    expect((await read({ logs: zip({ ...parts(SHUFFLED), ...second }) })).scans).toHaveLength(2);
  });

  it("has one limit for all its parts", async () => {
    const reached = [];
    const limit = {
      unpackedBytes: 200_000,
      timeUp: new AbortController().signal,
      onReached: (each) => reached.push(each),
    };
    const packed = Object.fromEntries(SHUFFLED.map((n) => [`events_${n}_${ID}.gz`, gzipSync(part(n))]));
    await scanSources(
      engine,
      sourcesOf(packed).map((source) => ({ ...source, limit })),
    );
    expect(reached).toEqual([{ limit: "bytes", bytesRead: 200_000 }]);
  });
});
