import { type Model, toProbability, weighed } from "./model.js";
import { seededRandom } from "./seeded-random.js";

export interface Sample<Label extends string> {
  features: string[];
  labels: Label[];
}

/** One feature's weight for each label. */
interface Weights {
  weights: Float32Array;
  squaredSlopes: Float32Array;
}

const PASSES = 10;
const STEP = 0.7;
/** Each pass hides this share of a sample's features, so that no label rests on one word. */
const HIDDEN = 0.3;
/** Keeps a feature's first steps small. */
const FIRST_SQUARED_SLOPE = 0.01;
const SMALLEST_ERROR = 0.005;
const SMALLEST_WEIGHT = 0.4;

/** Stochastic gradient descent with AdaGrad's step sizes. The same samples always give the same model. */
export function train<Label extends string>(samples: readonly Sample<Label>[]): Model<Label> {
  const labels = [...new Set(samples.flatMap((sample) => sample.labels))].sort();
  const byFeature = new Map<string, Weights>();
  for (const name of repeatedFeatures(samples)) {
    const squaredSlopes = new Float32Array(labels.length).fill(FIRST_SQUARED_SLOPE);
    byFeature.set(name, { weights: new Float32Array(labels.length), squaredSlopes });
  }
  const rows = samples.map((sample) => ({
    inputs: weighed(sample.features).flatMap(([name, value]) => {
      const known = byFeature.get(name);
      return known ? { weights: known.weights, squaredSlopes: known.squaredSlopes, value } : [];
    }),
    targets: labels.map((label) => Number(sample.labels.includes(label))),
  }));
  const random = seededRandom(1);
  for (let pass = 0; pass < PASSES; pass++) {
    const shuffled = rows.map((row) => ({ row, order: random() })).sort((a, b) => a.order - b.order);
    for (const { row } of shuffled) {
      // The first input is the constant.
      const shown = row.inputs.filter((_, index) => index === 0 || random() > HIDDEN);
      learn(shown, row.targets);
    }
  }
  const kept = [...byFeature].map(([name, { weights }]) => [name, worthKeeping(weights)] as const);
  return { labels, weights: new Map(kept.filter(([, weights]) => weights.length > 0)) };
}

/** A feature of one sample alone would only let the model remember that sample. */
function repeatedFeatures(samples: readonly Sample<string>[]): Set<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const { features } of samples) {
    for (const [name] of weighed(features)) (seen.has(name) ? repeated : seen).add(name);
  }
  return repeated;
}

function learn(inputs: (Weights & { value: number })[], targets: number[]): void {
  const sums = targets.map(() => 0);
  for (const { weights, value } of inputs) {
    for (let place = 0; place < sums.length; place++) sums[place] = (sums[place] ?? 0) + (weights[place] ?? 0) * value;
  }
  for (const [place, sum] of sums.entries()) {
    const error = toProbability(sum) - (targets[place] ?? 0);
    if (Math.abs(error) < SMALLEST_ERROR) continue;
    for (const { weights, squaredSlopes, value } of inputs) {
      const slope = error * value;
      const squared = (squaredSlopes[place] ?? 0) + slope * slope;
      squaredSlopes[place] = squared;
      weights[place] = (weights[place] ?? 0) - (STEP * slope) / Math.sqrt(squared);
    }
  }
}

function worthKeeping(weights: Float32Array): [number, number][] {
  const rounded = [...weights].map((weight, place): [number, number] => [place, Math.round(weight * 100) / 100]);
  return rounded.filter(([, weight]) => Math.abs(weight) >= SMALLEST_WEIGHT);
}
