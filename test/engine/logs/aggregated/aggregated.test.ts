import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { aggregatedSources } from "../../../../src/engine/logs/aggregated/aggregated-sources.js";
import type { AggregatedLog } from "../../../../src/engine/logs/aggregated/block.js";
import { joinUploads } from "../../../../src/engine/logs/aggregated/container-files.js";
import { openAggregated } from "../../../../src/engine/logs/aggregated/open-aggregated.js";
import type { RangeFile } from "../../../../src/engine/logs/aggregated/range-file.js";
import { fileSources } from "../../../../src/engine/logs/file-source.js";
import { UnreadableLogError } from "../../../../src/engine/logs/log-source.js";
import { temporaryFolder } from "../../../temporary-folder.js";
import { container, SAMPLE_LOGS, SAMPLES, sampleBytes } from "./sample-logs.js";

function inMemory(bytes: Buffer): RangeFile & { fetched: number } {
  return {
    name: "node-1_8041",
    size: bytes.length,
    fetched: 0,
    async read(start, length) {
      expect(start >= 0 && length >= 0 && start + length <= bytes.length).toBe(true);
      this.fetched += length;
      return bytes.subarray(start, start + length);
    },
  };
}

async function textOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all).toString();
}

async function contentOf(bytes: Buffer) {
  const file = await openAggregated(inMemory(bytes));
  const content: typeof SAMPLE_LOGS = {};
  for (const [id, list] of file?.containers ?? []) {
    content[id] = {};
    for (const log of joinUploads(await list())) content[id][log.name] = await textOf(log.read(0));
  }
  return { owner: file?.owner, content };
}

async function driverLog(file: RangeFile): Promise<AggregatedLog> {
  const logs = await (await openAggregated(file))?.containers.get(container(1))?.();
  return joinUploads(logs ?? []).find(({ name }) => name === "stderr") as AggregatedLog;
}

describe.each(SAMPLES)("%s, as Hadoop wrote it", (sample) => {
  const bytes = sampleBytes(sample);
  const uploads = sample.endsWith("rolling") ? 2 : 1;

  test("gives the owner and every byte of every log", async () => {
    const { owner, content } = await contentOf(bytes);
    expect(owner).toBe("etl");
    expect(Object.keys(content).sort()).toEqual(Object.keys(SAMPLE_LOGS));
    for (const [id, files] of Object.entries(SAMPLE_LOGS)) {
      expect(Object.keys(content[id] ?? {}).sort()).toEqual(Object.keys(files).sort());
      // Not toEqual, whose report on 2 MB of text would take minutes.
      for (const [name, text] of Object.entries(files)) expect(content[id]?.[name] === text.repeat(uploads)).toBe(true);
    }
  });

  test("reads from any offset", async () => {
    const expected = (SAMPLE_LOGS[container(1)]?.stderr ?? "").repeat(uploads);
    const log = await driverLog(inMemory(bytes));
    expect(log.size).toBe(expected.length);
    const offset = fc.oneof(fc.nat(expected.length), fc.constantFrom(expected.length - 1, expected.length / uploads));
    await fc.assert(
      fc.asyncProperty(offset, async (from) => (await textOf(log.read(from))) === expected.slice(from)),
      { numRuns: 8 },
    );
  });

  test("damage near either end gives a clear error or some logs, and never a crash", async () => {
    const place = fc.integer({ min: -1800, max: 200 }).map((at) => (at < 0 ? Math.max(0, bytes.length + at) : at));
    await fc.assert(
      fc.asyncProperty(place, fc.nat(255), async (at, byte) => {
        const damaged = Buffer.from(bytes).fill(byte, at, at + 1);
        await contentOf(damaged).catch((error) => expect(error).toBeInstanceOf(UnreadableLogError));
      }),
      { numRuns: 40 },
    );
  });
});

test.each(["TFile-none", "IFile-none"] as const)(
  "the end of a log in a %s costs a small part of it",
  async (sample) => {
    const file = inMemory(sampleBytes(sample));
    const log = await driverLog(file);
    expect(await textOf(log.read(log.size - 21))).toBe("FAILED, exitCode: 15\n");
    expect(file.fetched).toBeLessThan(file.size / 4);
  },
);

test.each(["TFile-none", "IFile-none"] as const)("another codec in a %s is named", async (sample) => {
  const other = Buffer.from(sampleBytes(sample).toString("latin1").replaceAll("\x04none", "\x04zstd"), "latin1");
  await expect(contentOf(other)).rejects.toThrow(/^node-1_8041 is compressed with zstd, .* use `yarn logs` for it\.$/);
});

test("a TFile that is cut off is said to be incomplete", async () => {
  await expect(contentOf(sampleBytes("TFile-gz").subarray(0, 500))).rejects.toThrow("is incomplete or damaged");
});

test.each(["", "short", "=".repeat(200), "\0".repeat(200)])("%j is not an aggregated file", async (text) => {
  expect(await openAggregated(inMemory(Buffer.from(text)))).toBeUndefined();
});

test("a file on this machine gives one source for each log that has content", async () => {
  const bytes = sampleBytes("IFile-gz");
  const sources = (await aggregatedSources(join(temporaryFolder({ node: bytes }), "node"), "node", bytes.length)) ?? [];
  expect(sources.map(({ name }) => name.slice(-20).replace(/^.*_0+/, ""))).toEqual([
    "/launch_container.sh",
    ...["1/stderr", "1/stdout", "2/stderr", "3/stderr", "3/stdout"],
  ]);
  expect(await textOf(sources[5]?.open() as AsyncIterable<Uint8Array>)).toBe(SAMPLE_LOGS[container(3)]?.stdout);
});

test("in a folder, a damaged aggregated file fails by itself", async () => {
  const folder = temporaryFolder({ good: sampleBytes("TFile-gz"), cut: sampleBytes("TFile-gz").subarray(0, 500) });
  const [cut, ...others] = await fileSources(folder);
  await expect(textOf(cut?.open() as AsyncIterable<Uint8Array>)).rejects.toThrow("cut is incomplete or damaged.");
  expect(others.map(({ name }) => name)).toContain(`${container(3)}/stderr`);
});
