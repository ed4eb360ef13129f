import { beforeAll, describe, expect, test } from "vitest";
import { composeAnswer } from "../../../src/answer/answer.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { LANGUAGES } from "../../../src/engine/knowledge/language.js";
import { replyMessage } from "../../../src/slack/blocks/reply.js";
import { CHROMIUM } from "../../chromium.js";
import { readRecording } from "../../lab/proof/recording.js";
import { readResults } from "../../lab/proof/refresh.js";
import { replay } from "../../lab/proof/replay.js";
import { measureBlocks } from "../stand-in/screenshot.js";

const PHONE = { width: 390, height: 500 };
const TIME_TO_REPLAY_ALL = 600_000;

// CI installs Chromium, so there its absence is a failure.
describe.skipIf(!CHROMIUM && !process.env.CI)("the lab's recorded replies, drawn on a phone", () => {
  const runs = [];

  beforeAll(async () => {
    const engine = await createEngine();
    for (const scenario of await readResults()) {
      for (const run of scenario.outcome.runs.keys()) {
        runs.push({
          name: `${scenario.id} ${run + 1}`,
          report: await replay(await readRecording(scenario, run), engine),
        });
      }
    }
  }, TIME_TO_REPLAY_ALL);

  test.each(LANGUAGES)("have the cause, the place and the fix on the first screen, in %s", async (language) => {
    const replies = runs.map(({ report }) => ({ bot_id: "B1", ...replyMessage(report, { reportId: "1", language }) }));
    const bottoms = await measureBlocks(replies, PHONE.width);
    const heights = runs.map(({ name, report }, index) => {
      // All that comes before "Why". A reply without a finding has only its headline and its job.
      const why = replies[index].blocks.findIndex((block) => /"text":"(Why|原因)"/.test(JSON.stringify(block)));
      expect(why > 0, name).toBe(composeAnswer(report).main !== undefined);
      return { name, height: bottoms[index][why > 0 ? why - 1 : 1] };
    });
    expect(heights.length).toBeGreaterThan(50);
    expect(heights.filter(({ height }) => !(height <= PHONE.height))).toEqual([]);
  });
});
