import type { Category } from "../../../src/engine/knowledge/rule.js";
import type { Moment } from "../cluster/applications.js";
import type { Properties } from "../cluster/cluster.js";
import type { Job } from "../cluster/submit.js";

/** What a scenario plants, stated without reference to any rule. */
export interface Planted {
  /** The first finding must be in one of these. */
  categories: Category[];
  /** The first finding's title or evidence must show this. */
  shows: RegExp;
  /**
   * The job's own file and line, wherever the logs hold them for the failure. An executor that runs out of memory
   * does not always log a stack, so there it is a pair: the line that allocates, and the action.
   */
  line?: string | [string, string];
  /** The operator at fault. The first finding's title or `where` must name it, as they must the next two. */
  operator?: RegExp;
  /** The column that the operator joins, groups, orders or partitions by. */
  key?: string;
  /** The name of the file, folder or table. */
  file?: string;
  /** True where the logs hold only a symptom, so that the answer must not claim to know the cause. */
  symptomOnly?: boolean;
  /** Where the error is not the whole cause: the first finding's words must say this. */
  says?: RegExp;
  /** Other errors in the logs, which did not make the job fail. No finding may call them a cause. */
  notTheCause?: RegExp;
  /** Settings that cannot help, and must not be proposed. */
  uselessSettings?: string[];
  /** What the comparison with the earlier run must report, apart from settings. */
  differs?: RegExp;
}

/** A second version of a workload, which follows the product's advice on its code. */
export interface Rewrite {
  workload: string;
  /** Where the advice is to store the input in another way. */
  input?: string;
  /** The first finding's snippet, or one of its steps, must say this. Otherwise the second version is not run. */
  advice: RegExp;
}

export interface Scenario {
  id: string;
  job: Job;
  /** A `healthy` job must get no cause. The others have a planted problem. */
  kind: "fails" | "slow" | "hangs" | "healthy";
  planted?: Planted;
  /** Text that the job only prints. No finding may rest on it. */
  prints?: RegExp;
  /**
   * Present where a setting that cannot alter data, or a `rewrite`, makes the job succeed or lose its problem.
   * `result` is what the job must then write. Work it out from the workload's data, and never copy it from a run.
   */
  fixable?: { result: string; rewrite?: Rewrite };
  /** What differs in a run of the same job that comes first, and succeeds. */
  earlier?: Pick<Job, "conf" | "args">;
  /** Present where its owner kills the job while it runs. */
  killed?: Moment;
  /** When the product is asked about a job that `hangs`. The job is killed after the answer. */
  asked?: Moment;
}

/** A scenario as it is written down. The job is named after its workload, so the name gives nothing away. */
export interface Plan extends Omit<Scenario, "job" | "kind"> {
  workload: string;
  /** Tells apart the jobs of scenarios that share a workload. */
  name?: string;
  mode: Job["mode"];
  spark: Job["spark"] | "both";
  conf?: Properties;
  input?: string;
  args?: string[];
}

/** As most real executors have more than one core, a stage of one task leaves some idle. */
export const TWO_CORES = { "spark.executor.cores": "2" };

export function scenarios(kind: Scenario["kind"], plans: Plan[]): Scenario[] {
  return plans.flatMap(({ workload, name = jobName(workload), mode, spark, conf = {}, input, args, ...plan }) => {
    const job = { name, workload, mode, conf, input, args };
    if (spark !== "both") return [{ ...plan, kind, job: { ...job, spark } }];
    return [
      { ...plan, kind, job: { ...job, spark: "3.5" } },
      { ...plan, kind, id: `${plan.id}-spark4`, job: { ...job, name: `${name}-next`, spark: "4" } },
    ];
  });
}

function jobName(workload: string): string {
  return workload
    .replace(/\.py$/, "")
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, "-")
    .toLowerCase();
}
