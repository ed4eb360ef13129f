import { expect, it } from "vitest";
import { namesFigures, withAnyFigures } from "../../../src/engine/logs/figures.js";

it.each([/code 137/, /\s0/, /[1-4]\d/, /[^5]/, /[a5]/, /s3+/, /(\d)\1/, /(?<n>\d)\k<n>/, /base64/])(
  "%s names a figure",
  ({ source }) => expect(namesFigures(source)).toBe(true),
);

it.each([/code \d{1,3}/, /[0-9a-f]+/, /py4j|s3a/, /(?<part12>\w+)/, /.{0,300}/])("%s names no figure", ({ source }) =>
  expect(namesFigures(source)).toBe(false),
);

it("widens a pattern to any figures, and to nothing else", () => {
  const wider = new RegExp(withAnyFigures(/^s3a: 40[13] x{2}$/.source));
  expect(["s3a: 401 xx", "s3a: 529 xx"].filter((text) => !wider.test(text))).toEqual([]);
  expect(["s4a: 401 xx", "s3a: 52 xx", "s3a: 401 xxx"].filter((text) => wider.test(text))).toEqual([]);
});

it.each([/code (?!0)\d/, /(\d)\1/])("does not widen %s", ({ source }) =>
  expect(withAnyFigures(source)).toBeUndefined(),
);
