import { firstProblems, scanSources } from "../../cluster/investigation/scan-sources.js";
import { findEmrStep } from "../../cluster/storage/emr-target.js";
import { findApplicationIds } from "../../cluster/yarn/application-id.js";
import { type LogSource, textSource } from "../../engine/logs/log-source.js";
import { redactData } from "../../engine/logs/redact-data.js";
import { groupRollingParts } from "../../engine/logs/rolling-parts.js";
import type { Scan } from "../../engine/scan/scan.js";
import { KIB, MIB } from "../../engine/units/size.js";
import type { SharedFile } from "../../slack/read-message.js";
import type { Bot } from "./bot.js";
import { UploadBudget } from "./upload-budget.js";

/** A log names its application as it starts. */
const SEARCHED_FOR_ID = 256 * KIB;
const SEND_INSTEAD = "Send the application id, or only the end of the log. The failure is usually there.";

export interface Scanned {
  scans: Scan[];
  /** Why a file was not read, or not to its end. */
  notes: string[];
  /** The limit on size or time left a part of the files unread. */
  isPartial: boolean;
  applicationId?: string;
}

/** Scans a message's text and files into what may be stored. A download that breaks rejects, and is worth a retry. */
export async function scanPaste(bot: Bot, name: string, text: string, files: SharedFile[] = []): Promise<Scanned> {
  const hasStorage = bot.clusters.some(({ storage }) => storage);
  const applicationId = findApplicationIds(text)[0] ?? (hasStorage ? findEmrStep(text) : undefined);
  const result: Scanned = { scans: [], notes: [], isPartial: false, applicationId };
  const read = async (sources: LogSource[]): Promise<number> => {
    const { scans, problems } = await scanSources(bot.engine, sources);
    // The engine redacts what it quotes, but keeps the job's settings as they are.
    result.scans.push(...scans.map((scan) => ({ ...scan, facts: redactData(scan.facts) })));
    result.applicationId ??= findApplicationIds(scans.map(({ record }) => record?.applicationId).join(" "))[0];
    for (const reason of firstProblems(problems)) {
      bot.logger.info({ reason }, "A file was not read");
      result.notes.push(reason);
    }
    return scans.reduce((bytes, scan) => bytes + scan.bytes, 0);
  };
  if (text.trim()) await read([textSource(name, text)]);

  const { limits } = bot.config;
  const allowance = { bytes: limits.uploadMb * MIB, limitMb: limits.uploadMb };
  const budget = new UploadBudget(limits);
  const downloads = files.map((file) =>
    watchingHead(bot.slack.files.source(file, allowance), (head) => {
      result.applicationId ??= findApplicationIds(head)[0];
    }),
  );
  const unread = groupRollingParts(downloads);
  for (let log = unread.shift(); log; log = unread.shift()) {
    budget.countBytes(await budget.spendOn(log, read));
    if (!budget.whyStopped) continue;
    const names = unread.flat().map((each) => each.name);
    const others = names.length > 0 ? ` Not read: ${names.join(", ")}.` : "";
    return { ...result, isPartial: true, notes: [`${budget.whyStopped}${others} ${SEND_INSTEAD}`, ...result.notes] };
  }
  return result;
}

function watchingHead(source: LogSource, onHead: (text: string) => void): LogSource {
  return {
    ...source,
    async *open(): AsyncIterable<Uint8Array> {
      let head = "";
      for await (const chunk of source.open()) {
        if (head.length < SEARCHED_FOR_ID) {
          head += Buffer.from(chunk.subarray(0, SEARCHED_FOR_ID)).toString("latin1");
          if (head.length >= SEARCHED_FOR_ID) onHead(head);
        }
        yield chunk;
      }
      if (head.length < SEARCHED_FOR_ID) onHead(head);
    },
  };
}
