import type { Difference } from "../../engine/run/comparison/run-comparison.js";
import { settingDifferences } from "../../engine/run/comparison/setting-differences.js";
import type { HistoryClient } from "./history-client.js";

/** The versions and settings that differ between two applications. Undefined where the server lacks either. */
export async function changedSettings(
  history: HistoryClient,
  beforeId: string,
  afterId: string,
  signal?: AbortSignal,
): Promise<Difference[] | undefined> {
  const profiles = [beforeId, afterId].map(async (id) => (await history.run(id, signal))?.profile());
  const [before, after] = await Promise.all(profiles);
  return before && after && settingDifferences(before, after);
}
