import { isEventLog } from "../event-log/recognise.js";
import type { Catalogue } from "../knowledge/catalogue.js";
import { AnchorSearch } from "../logs/anchor-search.js";
import { builtInTables } from "../logs/anchor-tables.js";
import { peekHead } from "../logs/byte-reader.js";
import { decodedBytes } from "../logs/decode.js";
import { createEventSearch, EventReader } from "../logs/event-reader.js";
import type { LogSource } from "../logs/log-source.js";
import { findContainer } from "./circumstances.js";
import { Matcher } from "./matcher.js";
import { Observer } from "./observer.js";
import type { LogScan, Scan } from "./scan.js";

/** Far above any real log; it is there to end a compressed file that unpacks without end. */
const MAX_LOG_GIB = 100;
const MAX_SPARE_SEARCHES = 8;

/** `giveWay` is awaited before each chunk of text, so that scans which share a thread can take turns. */
export type Scanner = (source: LogSource, giveWay?: () => Promise<void>) => Promise<Scan>;

/** Scans on the calling thread, in one streaming pass. */
export async function createScanner(catalogue: Catalogue): Promise<Scanner> {
  const teamAnchors = catalogue.flatMap(({ builtIn, anchors }) => (builtIn ? [] : anchors));
  const tables = AnchorSearch.extend(builtInTables(), teamAnchors);
  const matcher = await Matcher.create(catalogue);
  // Making one takes longer than reading a paste, so a search is used again.
  const spare: AnchorSearch[] = [];

  function startTextScan(name: string, observer: Observer): LogScan {
    const search = spare.pop() ?? createEventSearch(tables);
    const reader = new EventReader(search, { container: findContainer(name) }, (event) => observer.take(event));
    return {
      write: (chunk) => reader.write(chunk),
      end(bytes, notes) {
        reader.end();
        if (spare.length < MAX_SPARE_SEARCHES) spare.push(search);
        return observer.finish(bytes, [...notes, ...notesOnCuts(name, reader.linesCutShort)]);
      },
    };
  }

  return async (source, giveWay) => {
    const notes: string[] = [];
    const { head, chunks } = await peekHead(decodedBytes(source, (note) => notes.push(note)));
    const start = isEventLog(source.name, head)
      ? (await import("./scan-event-log.js")).startEventLogScan
      : startTextScan;
    const scan = start(source.name, new Observer(source, matcher));
    let bytes = 0;
    for await (const chunk of chunks) {
      if (giveWay) await giveWay();
      scan.write(chunk);
      bytes += chunk.length;
      if (bytes > MAX_LOG_GIB * 2 ** 30) {
        notes.push(`${source.name} is larger than ${MAX_LOG_GIB} GiB; the rest of it was skipped.`);
        break;
      }
    }
    return scan.end(bytes, [...notes, ...(source.notes ?? [])]);
  };
}

function notesOnCuts(name: string, [firstCut, ...otherCuts]: readonly number[]): string[] {
  if (!firstCut) return [];
  const others = otherCuts.length > 0 ? `, and ${otherCuts.length} more like it,` : "";
  return [
    `Line ${firstCut} of ${name}${others} is too long; only 1 MB around its first errors, and its end, were read.`,
  ];
}
