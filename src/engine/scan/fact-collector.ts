import { anyOf } from "../logs/escape-literal.js";
import { anyWithFigures } from "../logs/figures.js";
import { FACT_ANCHORS, type JobFacts, mergeFacts, readJobFacts } from "../spark/job-facts.js";
import type { EventView } from "./event-view.js";
import { detach } from "./evidence.js";

const HOLDS_FACTS = anyOf(FACT_ANCHORS);
const MAY_HOLD_FACTS = anyWithFigures(FACT_ANCHORS);
const TIME_OF_RECORD = /^[-\d/:., T]*/;
const MAX_KNOWN_TEXTS = 2000;
const MAX_KNOWN_LENGTH = 1000;

/** Where the words after a record's time start, if they may hold facts. */
function startOfFacts({ event, words }: EventView): number | undefined {
  if (!MAY_HOLD_FACTS.test(words)) return undefined;
  return event.time === undefined ? 0 : TIME_OF_RECORD.exec(words)?.[0].length;
}

/** Gathers what a log's events show of how the job was run. Facts are figures, so only an exact repeat is not read. */
export class FactCollector {
  found: JobFacts = { conf: {} };
  private readonly byText = new Map<string, JobFacts | null>();

  note(view: EventView): void {
    const start = view.once(startOfFacts);
    if (start === undefined) return;
    const { words } = view;
    const facts = words.length > MAX_KNOWN_LENGTH ? factsIn(words) : this.knownFactsIn(words, words.slice(start));
    if (facts) this.found = mergeFacts(this.found, facts);
  }

  private knownFactsIn(words: string, key: string): JobFacts | null {
    const known = this.byText.get(key);
    if (known !== undefined) return known;
    if (this.byText.size === MAX_KNOWN_TEXTS) this.byText.clear();
    const facts = factsIn(detach(words));
    this.byText.set(detach(key), facts);
    return facts;
  }
}

function factsIn(words: string): JobFacts | null {
  if (!HOLDS_FACTS.test(words)) return null;
  const facts = readJobFacts(words);
  return Object.keys(facts).length > 1 || Object.keys(facts.conf).length > 0 ? facts : null;
}
