import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ORDERS, sample, unpacked } from "../event-log/scan-events.js";

const START_BYTES = 57_357;

describe.each([
  ["lz4", "start.lz4", START_BYTES],
  ["snappy", "start.snappy", START_BYTES],
  ["lzf", "start.lzf", START_BYTES],
  ["zstd", "orders.zstd", 635_890],
])("%s, as Spark writes it,", (codec, name, length) => {
  const bytes = sample(name);

  it("is read in pieces of any size, and where files were joined", async () => {
    const { text, notes } = await unpacked(Buffer.concat([bytes, bytes]), { chunkSizes: [1, 500, 4099] });
    expect([text.length, notes]).toEqual([2 * length, []]);
    expect(text).toBe(ORDERS.slice(0, length).repeat(2));
    for (const line of text.trim().split("\n")) expect(JSON.parse(line)).toHaveProperty("Event");
  });

  it("gives what comes before a cut, with a note", async () => {
    const { text, notes } = await unpacked(bytes.subarray(0, -100));
    expect(text.length).toBeGreaterThan(length / 2);
    expect(ORDERS.startsWith(text)).toBe(true);
    expect(notes).toEqual([expect.stringContaining(`job.log is an incomplete or damaged ${codec} file`)]);
  });

  it("gives text or a refusal, whatever byte is wrong", async () => {
    const property = fc.asyncProperty(fc.nat(3000), fc.nat(255), async (at, byte) => {
      const outcome = await unpacked(bytes.subarray(0, 14_000).with(at, byte)).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.name).toBe("UnreadableLogError");
      else expect(outcome.text.length).toBeGreaterThan(0);
    });
    await fc.assert(property, { numRuns: 60 });
  });
});

it("refuses a zstd frame that asks for a window of a gigabyte", async () => {
  await expect(unpacked(Buffer.from("28b52ffd00a009000041", "hex"))).rejects.toThrow("damaged zstd file");
});
