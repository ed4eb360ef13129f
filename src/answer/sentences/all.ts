import type { Phrase } from "../say.js";
import { ADVICE } from "./advice.js";
import { DIAGNOSIS } from "./diagnosis.js";
import { INPUTS } from "./inputs.js";
import { MEASUREMENTS } from "./measurements.js";
import { NOTES } from "./notes.js";
import { RISKS } from "./risks.js";
import { SETTING_SENTENCES } from "./settings.js";

/** The English that other parts write into a report or an error, with its translations. */
export const SENTENCES: readonly Phrase[] = [
  ...ADVICE,
  ...DIAGNOSIS,
  ...INPUTS,
  ...MEASUREMENTS,
  ...NOTES,
  ...RISKS,
  ...SETTING_SENTENCES,
];
