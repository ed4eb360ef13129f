import type { ChangeSpec } from "../knowledge/rule.js";
import { findSetting, scopeOf } from "../spark/catalogue/catalogue.js";
import { amountOf, isNumeric, spell } from "../spark/catalogue/setting.js";
import type { JobProfile } from "../spark/job-profile.js";
import { isSameValue, JobSettings } from "../spark/job-settings.js";
import { splitOptions } from "../spark/values/jvm-options.js";
import { versionSatisfies } from "../spark/values/version.js";
import { dependsOnUnseenHeap, isAccepted } from "./append-values.js";
import { candidatesFor, isSwitch, settingFor, upperBoundFor } from "./candidates.js";
import { companionSets, type Edit } from "./companions.js";
import { brokenConstraint, doubtAbout } from "./constraints.js";
import { dataRiskIn, withRisk } from "./data-risks.js";
import { keyForJob } from "./key-for-job.js";
import { listed } from "./listed.js";
import { memoryCost } from "./memory-cost.js";
import { type UnseenAddition, type UnseenNumber, wordUnseenAdditions, wordUnseenNumbers } from "./unseen-steps.js";

export interface Change {
  key: string;
  /** Null where the job's value is not known. */
  from: string | null;
  to: string;
  why: string;
  /** `set`: the job has this value. `default`: the job leaves it unset. `unknown`: the job's settings were not seen. */
  origin: "set" | "default" | "unknown";
  /** `session`: a running job can set it. `submit`: only at submission. `admin`: only in the cluster's own files. */
  scope: "session" | "submit" | "admin";
}

export interface Proposal {
  changes: Change[];
  /** What is not safe to offer as a flag, and what the rule's own steps cannot know, such as that a limit is reached. */
  steps: string[];
  cost?: string;
}

const MAX_CHANGES = 4;

/** How the History Server shows a value that it withholds. */
const WITHHELD = "(redacted)";

/**
 * Turns a rule's changes into real values for one job, legal together on its version and cluster.
 * A team knows its own jobs and data, so a value that its rule states is offered as it is.
 */
export function proposeChanges(specs: readonly ChangeSpec[], job: JobProfile, isTeamRule = false): Proposal {
  const plan = new Plan(new JobSettings(job), isTeamRule);
  for (const spec of specs) plan.consider(spec);
  return plan.finish();
}

/** An edit with its companions, and the job as they would leave it. */
interface Trial {
  edits: Edit[];
  /** Companions whose value was not seen, so that a flag might lower them. */
  unseen: Edit[];
  after: JobSettings;
}

/** The changes so far. Each further one is checked against the job as they leave it. */
class Plan {
  private after: JobSettings;
  private readonly edits = new Map<string, Edit>();
  /** Keys that a rule has named, as opposed to companions, which a later change may still move. */
  private readonly decided = new Set<string>();
  /** Keys that the job already has as high, as low or exactly as the rule would set them. */
  private readonly exhausted = new Set<string>();
  private readonly unseenNumbers: UnseenNumber[] = [];
  private readonly unseenAdditions: UnseenAddition[] = [];
  private readonly steps = new Set<string>();
  /** What first blocked the option that is being considered. */
  private limit: string | undefined;

  constructor(
    private readonly before: JobSettings,
    private readonly isTeamRule: boolean,
  ) {
    this.after = before;
  }

  consider(spec: ChangeSpec): void {
    this.limit = undefined;
    if (this.applyInFull(spec)) return;
    if (this.limit) this.steps.add(this.limit);
    for (const next of spec.otherwise ?? []) this.consider(next);
  }

  finish(): Proposal {
    const changes = [...this.edits.values()].map((edit) => this.asChange(edit));
    const steps = [
      ...wordUnseenAdditions(this.unseenAdditions),
      ...wordUnseenNumbers(this.unseenNumbers),
      ...this.steps,
    ];
    if (this.decided.size === 0 && this.exhausted.size > 0) {
      const keys = [...this.exhausted].map((key) => this.before.nameOf(key)).join(" or ");
      steps.unshift(`It will not help to change ${keys}, so the code or the data must change.`);
    }
    const cost = memoryCost(this.before, this.after);
    return { changes, steps, ...(cost && { cost }) };
  }

  /** Returns false where the next option is needed, beside this one or instead of it. */
  private applyInFull(spec: ChangeSpec): boolean {
    const key = keyForJob(spec.key, this.before);
    if (key === undefined || (spec.versions && !versionSatisfies(spec.versions, this.before.job.sparkVersion))) {
      return false;
    }
    if (key === "" || spec.set === "" || spec.append === "") return false;
    if (this.decided.has(key) && spec.append === undefined) return true;
    const ceiling = this.before.job.ceilings?.[key];
    // A value that was not seen is taken to be at its ceiling.
    if (ceiling === null || (ceiling !== undefined && !this.before.isKnown(key))) return false;
    // Few jobs move a switch from its default, so the next option is more likely to help.
    if (spec.set && spec.otherwise?.length && isSameValue(key, spec.set, this.after.value(key))) return false;
    const addition = this.additionToUnseen(key, spec);
    if (addition !== undefined) return this.askToAdd(key, addition);
    if (this.isUnseenNumber(key, spec)) return this.askToMove(key, spec);

    const { values, fallsShort } = candidatesFor(key, { ...spec, atMost: ceiling ?? spec.atMost }, this.after);
    const trial = this.firstLegal(key, values, spec.why);
    if (trial === undefined) {
      // A bound that leaves no room says nothing of the value itself.
      if (!this.before.isKnown(key)) return spec.grow !== undefined && !this.limit && this.askToMove(key, spec);
      if (spec.set === undefined || values.length > 1) this.exhausted.add(key);
      return false;
    }
    this.decided.add(key);
    this.take(trial, spec);
    return spec.shrink !== undefined || (trial.edits[0]?.to === values[0] && !fallsShort);
  }

  /** What the rule adds to a list or to JVM options, where a flag might replace or lower what the job has. */
  private additionToUnseen(key: string, spec: ChangeSpec): string | undefined {
    const { kind } = settingFor(key, spec, this.before);
    const isWhole = kind === "jvm-options" || (kind === "list" && !this.isTeamRule);
    const addition = spec.append ?? (isWhole ? spec.set : undefined);
    if (addition === undefined) return undefined;
    const isUnseen = !this.before.isKnown(key) || this.before.own(key)?.includes(WITHHELD);
    return isUnseen || dependsOnUnseenHeap(key, addition, this.before) ? addition : undefined;
  }

  private askToAdd(key: string, addition: string): boolean {
    const accepted = splitOptions(addition).filter((option) => isAccepted(option, this.before.job));
    if (accepted.length === 0) return false;
    this.decided.add(key);
    this.unseenAdditions.push({ name: this.before.nameOf(key), addition: accepted.join(" ") });
    return true;
  }

  private isUnseenNumber(key: string, spec: ChangeSpec): boolean {
    if (this.before.isKnown(key) || spec.append !== undefined) return false;
    if (spec.set === undefined) return upperBoundFor(key, spec, this.after) === undefined;
    return !this.isTeamRule && isNumeric(settingFor(key, spec, this.before)) && !isSwitch(key, spec.set);
  }

  private askToMove(key: string, spec: ChangeSpec): boolean {
    const { values } = candidatesFor(key, spec, this.after);
    const ifUnset = this.firstLegal(key, values, spec.why)?.edits[0]?.to;
    // Even the least that the job can have leaves no room.
    if (ifUnset === undefined && this.limit) return false;
    this.decided.add(key);
    this.unseenNumbers.push({ name: this.before.nameOf(key), spec, ifUnset });
    return true;
  }

  /** Makes a trial's edits changes, or a step where they might be refused or give wrong results. */
  private take({ edits, unseen, after }: Trial, spec: ChangeSpec): void {
    const keys = edits.map(({ key }) => key);
    const pairs = listed(edits.map(({ key, to }) => `${after.nameOf(key)}=${to}`));
    const needs = unseen.map(
      ({ key, to }) => `For this change, ${after.nameOf(key)} should be at least ${to}. I could not see its value.`,
    );
    const isOnlyLegalWithUnseen = unseen.length > 0 && brokenConstraint(after, keys) !== undefined;
    const doubt = isOnlyLegalWithUnseen ? needs[0] : doubtAbout(this.after, after, keys);
    const risk = this.isTeamRule ? undefined : dataRiskIn(pairs);
    if (risk && !risk.keepsResults) {
      this.steps.add(withRisk(`Set ${pairs}. ${spec.why}`, risk.risk));
    } else if (doubt && !(this.isTeamRule && spec.set)) {
      this.steps.add(`Set ${pairs}, but check one thing first. ${doubt}`);
    } else {
      this.after = after;
      for (const edit of edits) this.edits.set(edit.key, edit);
      for (const need of needs) this.steps.add(need);
    }
  }

  private firstLegal(key: string, values: readonly string[], why: string): Trial | undefined {
    for (const to of values) {
      if (this.isPresent({ key, to, why })) continue;
      for (const companions of companionSets(key, this.after.with(key, to))) {
        const trial = this.tryTogether(
          { key, to, why },
          companions.filter((companion) => !this.isPresent(companion)),
        );
        if (trial) return trial;
      }
    }
    return undefined;
  }

  private tryTogether(edit: Edit, companions: Edit[]): Trial | undefined {
    const isUnseen = ({ key, to }: Edit): boolean => !this.after.isKnown(key) && !isSwitch(key, to);
    const edits = [edit, ...companions.filter((companion) => !isUnseen(companion))];
    // A smaller value needs no more of the others than the job ran with.
    const isCut = (this.after.with(edit.key, edit.to).amount(edit.key) ?? 0) < (this.after.knownAmount(edit.key) ?? 0);
    const unseen = isCut ? [] : companions.filter(isUnseen);
    const keys = new Set([...this.edits.keys(), ...edits.map(({ key }) => key)]);
    if (keys.size > MAX_CHANGES || edits.some(({ key }) => this.before.job.ceilings?.[key] === null)) return undefined;
    const apply = (all: Edit[]): JobSettings => all.reduce((job, { key, to }) => job.with(key, to), this.after);
    const withUnseen = apply([...edits, ...unseen]);
    const broken = brokenConstraint(withUnseen, [...keys, ...unseen.map(({ key }) => key)]);
    if (broken === undefined) return { edits, unseen, after: apply(edits) };
    this.limit ??= broken.limit?.(withUnseen);
    return undefined;
  }

  private isPresent({ key, to }: Edit): boolean {
    return this.before.has(key, to) || this.after.has(key, to);
  }

  private asChange({ key, to, why }: Edit): Change {
    const { before } = this;
    const origin = before.own(key) !== undefined ? "set" : before.isKnown(key) ? "default" : "unknown";
    const value = origin === "unknown" ? undefined : before.value(key);
    const from = value === undefined ? null : asSetting(key, value, before.job.sparkVersion);
    const risk = dataRiskIn(`${key}=${to}`)?.risk;
    return { key: before.nameOf(key), from, to, why: withRisk(why, risk), origin, scope: scopeOf(key) };
  }
}

/** An error shows a value as `1024.0 MiB` or `120000ms`; its owner knows it as `1g` or `120s`. */
function asSetting(key: string, value: string, version: string | undefined): string {
  const setting = findSetting(key);
  const amount = setting?.unit && /[ .,]|\d{6}[a-z]/.test(value) ? amountOf(setting, value) : undefined;
  return setting && amount !== undefined ? spell(setting, amount, version) : value;
}
