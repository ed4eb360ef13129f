import { isUtf8 } from "node:buffer";
import { type Chunks, peekHead } from "./byte-reader.js";
import { codecOf, MAX_LAYERS, unpack } from "./codecs/codecs.js";
import { type LimitReached, type LogSource, UnreadableLogError } from "./log-source.js";

const EMPTY = "empty";
const BINARY = "binary, not a text log";
const IMAGE = "an image; send the log as text";

const OTHER_FORMATS: [magic: string, description: string][] = [
  ["504b0304", "a zip archive; unpack it and give the folder"],
  ["fd377a58", "compressed with xz; unpack it first"],
  ["425a6839", "compressed with bzip2; unpack it first"],
  ["d111d368", "one of YARN's aggregated files; turn it into text with `yarn logs -applicationId <id>`"],
  ["04224d18", "compressed with the lz4 command; unpack it first"],
  ["377abcaf", "a 7-Zip archive; unpack it and give the folder"],
  ["52617221", "a RAR archive; unpack it and give the folder"],
  ["89504e47", IMAGE],
  ["ffd8ff", IMAGE],
];

/** Ends every layer of decoding at once, so that none takes the end for damage. */
class StoppedAtLimit extends Error {
  constructor(readonly limit: LimitReached["limit"]) {
    super(`The limit on ${limit} is reached.`);
  }
}

/** The source's bytes up to its limit, unpacked, with UTF-16 turned into UTF-8 and CR-only line ends into LF. Other encodings are left to `decodeLine`. */
export async function* decodedBytes(source: LogSource, note: (text: string) => void): Chunks {
  let bytesRead = 0;
  try {
    for await (const chunk of decode(source, note)) {
      bytesRead += chunk.length;
      yield chunk;
    }
  } catch (error) {
    if (!(error instanceof StoppedAtLimit)) throw error;
    source.limit?.onReached({ limit: error.limit, bytesRead });
  }
}

async function* decode(source: LogSource, note: (text: string) => void): Chunks {
  const { timeUp, unpackedBytes } = source.limit ?? {};
  let { head, isAll, chunks } = await peekHead(timeUp ? until(timeUp, source.open()) : source.open());
  let layers = 0;
  for (let codec = codecOf(head); codec && layers < MAX_LAYERS; codec = codecOf(head), layers++) {
    const unpacked = unpack(codec, chunks, source.name, note);
    // Each layer watches the time, because the one inside it may take any amount and give out nothing.
    ({ head, isAll, chunks } = await peekHead(timeUp ? until(timeUp, unpacked) : unpacked));
  }
  if (layers > 0 && unpackedBytes !== undefined) chunks = upTo(unpackedBytes, chunks);
  const utf16 = utf16Variant(head);
  const problem = utf16 ? undefined : whyUnreadable(head, isAll);
  if (problem) {
    // Starting and leaving the loop closes the file or download behind it.
    for await (const _ of chunks) break;
    throw new UnreadableLogError(`${source.name} is ${problem}.`);
  }
  if (utf16) ({ head, chunks } = await peekHead(transcode(chunks, utf16)));
  yield* endsLinesWithReturns(head) ? withNewlines(chunks) : chunks;
}

async function* until(timeUp: AbortSignal, input: Chunks): Chunks {
  for await (const chunk of input) {
    if (timeUp.aborted) throw new StoppedAtLimit("time");
    yield chunk;
  }
}

async function* upTo(bytes: number, input: Chunks): Chunks {
  let left = bytes;
  for await (const chunk of input) {
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left < 0) throw new StoppedAtLimit("bytes");
  }
}

let gbk: InstanceType<typeof TextDecoder> | undefined;

/** Decided line by line, because one `yarn logs` output can mix nodes with different charsets. */
export function decodeLine(block: Buffer, start: number, end: number): string {
  const text = block.toString("utf8", start, end);
  if (!text.includes("\ufffd")) return text;
  const bytes = block.subarray(start, end);
  if (isUtf8(bytes)) return text;
  gbk ??= new TextDecoder("gbk");
  const chinese = gbk.decode(bytes);
  // An accented Latin letter and the letter after it also make a valid GBK pair, but never two such pairs in a row.
  const isChinese = !chinese.includes("\ufffd") && /[\u3000-\u9fff\uff00-\uffef]{2}/.test(chinese);
  return isChinese ? chinese : bytes.toString("latin1");
}

function utf16Variant(head: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (head.length <= 2) return undefined;
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const zeroShare = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length / (head.length / 2);
  const [even, odd] = [zeroShare(0), zeroShare(1)];
  if (odd > 0.6 && even < 0.05) return "utf-16le";
  return even > 0.6 && odd < 0.05 ? "utf-16be" : undefined;
}

/** True for what is no log in any form, as opposed to a log in a form that cannot be read. */
export function holdsNoLog(head: Buffer, isAll: boolean): boolean {
  return !utf16Variant(head) && [EMPTY, BINARY, IMAGE].includes(whyUnreadable(head, isAll) ?? "");
}

function whyUnreadable(head: Buffer, isAll: boolean): string | undefined {
  if (isAll && /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*$/.test(head.toString("latin1"))) return EMPTY;
  const magic = head.toString("hex", 0, 4);
  const format = OTHER_FORMATS.find(([prefix]) => magic.startsWith(prefix));
  if (format) return format[1];
  if (head.toString("latin1", 257, 263) === "ustar\0") return "a tar archive; unpack it and give the folder";
  const controls = head.filter((byte) => byte < 7 || (byte > 13 && byte < 27)).length;
  return controls > head.length / 25 ? BINARY : undefined;
}

/** A progress bar also returns without a new line, but redraws the same one. */
function endsLinesWithReturns(head: Buffer): boolean {
  return head.subarray(0, -1).includes("\r") && !head.includes("\n") && !/\[Stage \d|\d%/.test(head.toString("latin1"));
}

async function* withNewlines(input: Chunks): Chunks {
  for await (const chunk of input) yield chunk.map((byte) => (byte === 13 ? 10 : byte));
}

async function* transcode(input: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of input) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}
