import { CODE_AND_DATA_FAILURES } from "./code-and-data.js";
import { HEALTHY_JOBS } from "./healthy.js";
import { HIDDEN_CAUSES } from "./hidden-causes.js";
import { MEMORY_FAILURES } from "./memory.js";
import { PLATFORM_FAILURES } from "./platform.js";
import type { Scenario } from "./scenario.js";
import { HANGING_JOBS, SLOW_JOBS } from "./slow.js";

export const SCENARIOS: readonly Scenario[] = [
  ...MEMORY_FAILURES,
  ...CODE_AND_DATA_FAILURES,
  ...PLATFORM_FAILURES,
  ...HIDDEN_CAUSES,
  ...SLOW_JOBS,
  ...HANGING_JOBS,
  ...HEALTHY_JOBS,
];
