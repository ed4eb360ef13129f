import { readFileSync } from "node:fs";

/** A logistic regression for each label, over the same features. */
export interface Model<Label extends string> {
  labels: Label[];
  /** For each feature, the labels that it speaks for or against, by their places in `labels`. */
  weights: Map<string, [place: number, weight: number][]>;
}

/** Every text has it, so its weights say how common each label is. */
const CONSTANT = "";
/** Begins the name of a feature that a rule found. Such features are few, and count the same in a text of any length. */
export const BY_RULE = "rule ";
const FIXED_VALUE = 0.2;

/** The value of each feature. Together the words of a long text weigh no more than those of a short one. */
export function weighed(features: readonly string[]): [string, number][] {
  const distinct = [...new Set([CONSTANT, ...features])];
  const ofWord = 1 / Math.sqrt(distinct.length);
  return distinct.map((name) => [name, name === CONSTANT || name.startsWith(BY_RULE) ? FIXED_VALUE : ofWord]);
}

export function toProbability(sum: number): number {
  return 1 / (1 + Math.exp(-sum));
}

/** Each label's probability, the most likely first. They need not add up to 1, as a text may have several labels. */
export function classify<Label extends string>(model: Model<Label>, features: readonly string[]): Map<Label, number> {
  const sums = new Map<number, number>();
  for (const [name, value] of weighed(features)) {
    for (const [place, weight] of model.weights.get(name) ?? [])
      sums.set(place, (sums.get(place) ?? 0) + weight * value);
  }
  const all = model.labels.map((label, place) => [label, toProbability(sums.get(place) ?? 0)] as const);
  return new Map(all.sort((a, b) => b[1] - a[1]));
}

/** The build writes it. The path is the same from `src/` and from `dist/`. */
export function modelFile(name: string): URL {
  return new URL(`../../../dist/bot/classifier/${name}.json`, import.meta.url);
}

/** `inputs` is a digest of all that the model was made from. */
export function serializeModel({ labels, weights }: Model<string>, inputs: string): string {
  return JSON.stringify({ inputs, labels, weights: [...weights] });
}

/** Reads the model when it is first asked for. */
export function builtModel<Label extends string>(name: string): () => Model<Label> {
  let model: Model<Label> | undefined;
  const read = (): Model<Label> => {
    const { labels, weights } = JSON.parse(readFileSync(modelFile(name), "utf8"));
    return { labels, weights: new Map(weights) };
  };
  return () => {
    model ??= read();
    return model;
  };
}
