import { IMPACTS, type References } from "./circumstances.js";
import { detach } from "./evidence.js";
import type { Observation } from "./scan.js";

/** Kinds of event kept for each impact, so that a flood of lesser errors cannot crowd out the last one. */
export const MAX_KINDS = 300;
const MAX_REFERENCES = 500;

export type Circumstances = Pick<
  Observation,
  "impact" | "place" | "duringShutdown" | "attempt" | "process" | "traceback" | "isMention"
>;

/** What is known of an event before the work of quoting it. Its first three fields are equal for repeats. */
export interface EventSummary {
  rules: string;
  thrown: string;
  circumstances: Circumstances;
  isExact: boolean;
  isFromInfoLine: boolean;
  time: number | undefined;
  refersTo: References;
  position: number;
  /** Differs between two events if the job did any work between them. */
  progress: number;
}

type Tally = Pick<
  Observation,
  "isFromInfoLine" | "firstTime" | "lastTime" | "count" | "firstPosition" | "lastPosition"
>;

/** Gives an event's quotes. It is called at the end, and only if no later event has taken the place of this one. */
export type Quoter = () => Omit<Observation, keyof Circumstances | keyof Tally | "refersTo">;

interface Entry {
  circumstances: Circumstances;
  quoter: Quoter;
  /** Of a later event that says the same more plainly. Only its matches are taken. */
  plainer: Quoter | undefined;
  tally: Tally;
  refersTo: Record<keyof References, ReferenceList>;
  progress: number;
}

/** Folds repeats into a count, within a bounded space. */
export class ObservationTable {
  eventsLeftOut = 0;
  private readonly kept: Entry[] = [];
  /** By rules, and then by what was thrown. One joined key would cost more than all else that a repeat does. */
  private readonly byCause = new Map<string, Map<string, Entry[]>>();
  private readonly kindsByRow = new Map<string, number>();

  finish(): Observation[] {
    return this.kept.map(({ circumstances, quoter, plainer, tally, refersTo: { executors, hosts, tasks } }) => ({
      ...circumstances,
      ...quoter(),
      ...(plainer && { matches: plainer().matches }),
      ...tally,
      refersTo: { executors: executors.values, hosts: hosts.values, tasks: tasks.values },
    }));
  }

  /** `keep` is called only for an event that may be quoted. */
  add(summary: EventSummary, keep: () => Quoter): void {
    const { rules, thrown, circumstances, isFromInfoLine, time, refersTo, position, progress } = summary;
    let entry = this.byCause
      .get(rules)
      ?.get(thrown)
      ?.findLast((each) => areEqual(each.circumstances, circumstances));
    if (!entry) {
      if (!this.takeRoom(summary)) return;
      entry = {
        circumstances,
        quoter: keep(),
        plainer: undefined,
        tally: {
          isFromInfoLine,
          firstTime: time,
          count: 0,
          firstPosition: position,
          lastPosition: position,
          lastTime: time,
        },
        refersTo: { executors: new ReferenceList(), hosts: new ReferenceList(), tasks: new ReferenceList() },
        progress,
      };
      this.kept.push(entry);
      const byThrown = this.byCause.get(rules) ?? new Map<string, Entry[]>();
      this.byCause.set(rules, byThrown.set(thrown, [...(byThrown.get(thrown) ?? []), entry]));
    } else if (entry.progress !== progress && IMPACTS.indexOf(circumstances.impact) >= IMPACTS.indexOf("job")) {
      // The job went on after the earlier one, which may have been about another column or path.
      Object.assign(entry, { quoter: keep(), plainer: undefined });
      Object.assign(entry.tally, { isFromInfoLine, firstPosition: position });
    } else if (entry.tally.isFromInfoLine && !isFromInfoLine) {
      entry.plainer = keep();
      entry.tally.isFromInfoLine = false;
    }
    entry.progress = progress;
    entry.tally.lastPosition = position;
    entry.tally.count++;
    entry.tally.lastTime = time ?? entry.tally.lastTime;
    entry.refersTo.executors.add(refersTo.executors);
    entry.refersTo.hosts.add(refersTo.hosts);
    entry.refersTo.tasks.add(refersTo.tasks);
  }

  private takeRoom({ circumstances, isExact }: EventSummary): boolean {
    const row = `${circumstances.impact} ${isExact}`;
    const kinds = (this.kindsByRow.get(row) ?? 0) + 1;
    this.kindsByRow.set(row, kinds);
    if (kinds > MAX_KINDS) this.eventsLeftOut++;
    return kinds <= MAX_KINDS;
  }
}

function areEqual(a: Circumstances, b: Circumstances): boolean {
  return (
    a.process === b.process &&
    a.impact === b.impact &&
    a.place === b.place &&
    a.duringShutdown === b.duringShutdown &&
    a.attempt === b.attempt &&
    a.traceback === b.traceback &&
    a.isMention === b.isMention
  );
}

/** When it is full one more place goes to the newest, since the last failures are the ones that end a job. */
class ReferenceList {
  private readonly first = new Set<string>();
  private newest: string | undefined;

  get values(): string[] {
    return this.newest === undefined ? [...this.first] : [...this.first, detach(this.newest)];
  }

  add(found: readonly string[]): void {
    for (const value of found) {
      if (this.first.has(value)) continue;
      if (this.first.size < MAX_REFERENCES) this.first.add(detach(value));
      else this.newest = value;
    }
  }
}
