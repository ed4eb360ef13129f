import { pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import { describeSize, MIB } from "../../units/size.js";
import { type Chunks, copiesOf, peekHead } from "../byte-reader.js";
import { codecOf } from "../codecs/codecs.js";
import { ArchiveRefusedError } from "./entry.js";

/** Enough for about 3 GB of events. */
const MAX_HELD_BYTES = 128 * MIB;

/** An archive has the parts of a rolling event log in any order, so they wait in memory, compressed, until its end. */
export class HeldParts {
  readonly byName = new Map<string, Buffer[]>();
  private bytes = 0;

  async hold(name: string, content: Chunks): Promise<void> {
    const { head, chunks } = await peekHead(content);
    const held: Buffer[] = [];
    this.byName.set(name, held);
    // The loop meets the same error as the callback would.
    for await (const chunk of codecOf(head) ? chunks : pipeline(copiesOf(chunks), createGzip({ level: 1 }), () => {})) {
      this.bytes += chunk.length;
      if (this.bytes > MAX_HELD_BYTES)
        throw new ArchiveRefusedError(
          `its rolling event logs take over ${describeSize(MAX_HELD_BYTES)} when compressed; unpack it and give the folder`,
        );
      held.push(Buffer.from(chunk));
    }
  }
}
