import { type Amounts, noAmounts, type StageTasks } from "../record/run-record.js";

const AMOUNT_NAMES = Object.keys(noAmounts()) as (keyof Amounts)[];

/** Of more tasks than this, every second is kept, then every fourth, and so on. */
const MAX_SAMPLES = 1024;
const MAX_RUN_TIMES = 100;

type Spread = Pick<StageTasks, "median" | "max" | "runTimes">;

export function addAmounts(total: Amounts, amounts: Amounts): void {
  for (const name of AMOUNT_NAMES) total[name] += amounts[name];
}

/** How the amounts of a stage's tasks are spread. The ends are exact, and what lies between comes from a sample. */
export class TaskSpread {
  private readonly max = noAmounts();
  private shortest = Infinity;
  private samples: Amounts[] = [];
  private step = 1;
  private count = 0;
  private settled: Spread | undefined;

  add(amounts: Amounts): void {
    for (const name of AMOUNT_NAMES) if (amounts[name] > this.max[name]) this.max[name] = amounts[name];
    this.shortest = Math.min(this.shortest, amounts.runTime);
    if (this.settled || this.count++ % this.step !== 0) return;
    if (this.samples.push(amounts) < MAX_SAMPLES) return;
    this.samples = this.samples.filter((_, index) => index % 2 === 0);
    this.step *= 2;
  }

  /** Frees the sample. A task that ends after its stage then moves only the ends. */
  settle(): void {
    if (this.settled || this.samples.length === 0) return;
    const sorted = (name: keyof Amounts): Float64Array =>
      new Float64Array(this.samples.map((each) => each[name])).sort();
    const median = noAmounts();
    for (const name of AMOUNT_NAMES) median[name] = sorted(name)[this.samples.length >> 1] ?? 0;
    const all = sorted("runTime");
    const length = Math.min(all.length, MAX_RUN_TIMES);
    const stride = (all.length - 1) / Math.max(1, length - 1);
    this.settled = { median, runTimes: Array.from({ length }, (_, index) => all[Math.round(index * stride)] ?? 0) };
    this.samples = [];
  }

  finish(): Spread {
    this.settle();
    if (!this.settled) return { runTimes: [] };
    const runTimes = this.settled.runTimes.with(0, this.shortest).with(-1, this.max.runTime);
    return { median: this.settled.median, max: this.max, runTimes };
  }
}
