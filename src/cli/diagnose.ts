import { existsSync } from "node:fs";
import { describeCoverage } from "../answer/answer.js";
import { reportAsText } from "../answer/terminal.js";
import { translateReport } from "../answer/translate.js";
import { createInvestigator } from "../cluster/investigation/investigator.js";
import type { InvestigationRequest, Report } from "../cluster/investigation/report.js";
import { parseEmrTarget } from "../cluster/storage/emr-target.js";
import { parseApplicationId } from "../cluster/yarn/application-id.js";
import { createEngine } from "../engine/create-engine.js";
import type { DiagnosisContext } from "../engine/diagnosis/diagnosis.js";
import type { Engine } from "../engine/engine.js";
import type { Language } from "../engine/knowledge/language.js";
import { fileSources } from "../engine/logs/file-source.js";
import type { LogSource } from "../engine/logs/log-source.js";
import { SECOND } from "../engine/units/time.js";
import type { CommandResult } from "./output.js";
import { terminalOptions } from "./output.js";
import { showProgress } from "./progress.js";

export interface DiagnoseOptions extends Pick<DiagnosisContext, "sparkVersion" | "conf" | "maxContainerMb"> {
  json?: boolean;
  full?: boolean;
  language?: Language;
  /** Files and folders to read beside the target. */
  logs?: string[];
  /** A second run, as an application id or an event log. */
  compare?: string;
}

/** The History Server looks for new event logs every 10 s by default. */
const HISTORY_WAIT = 20 * SECOND;

export async function diagnose(
  target: string,
  options: DiagnoseOptions,
  knowledgeDir?: string,
): Promise<CommandResult> {
  const { json, full, language = "en", logs = [], compare, ...context } = options;
  const engine = await createEngine({ knowledgeDir });
  const request = {
    ...(await runOf(target, logs)),
    context,
    ...(compare && { compareWith: await runOf(compare, []) }),
  };
  const applicationId = request.applicationId ?? request.compareWith?.applicationId;
  const report = applicationId
    ? await diagnoseApplication(applicationId, request, engine)
    : await createInvestigator({ engine }).investigate(request);
  return {
    output: json
      ? JSON.stringify(translateReport(report, language), null, 2)
      : reportAsText(report, { ...terminalOptions(), full, language }),
    ok: true,
  };
}

async function runOf(target: string, logs: string[]): Promise<Pick<InvestigationRequest, "applicationId" | "sources">> {
  // A NodeManager names its folders of logs after their application.
  const applicationId = existsSync(target)
    ? undefined
    : (parseApplicationId(target) ?? (parseEmrTarget(target) && target));
  const sources = (await Promise.all((applicationId ? logs : [target, ...logs]).map(sourcesOf))).flat();
  return { applicationId, sources };
}

async function sourcesOf(target: string): Promise<LogSource[]> {
  if (target === "-") {
    if (process.stdin.isTTY) process.stderr.write("Paste the log, then press Ctrl-D.\n");
    return [{ name: "stdin", open: () => process.stdin }];
  }
  if (/^(https?:\/\/|(application|container)_\w*$)/.test(target) && !existsSync(target)) {
    throw new Error(
      `${target} is not a file, and does not contain an application id such as application_1734500000000_0042.`,
    );
  }
  return fileSources(target);
}

async function diagnoseApplication(id: string, request: InvestigationRequest, engine: Engine): Promise<Report> {
  const [{ loadClusters }, { connectCluster }] = await Promise.all([
    import("../config/load-config.js"),
    import("../cluster/connection/cluster.js"),
  ]);
  const clusters = await Promise.all((await loadClusters(process.env)).map((settings) => connectCluster(settings)));
  const progress = showProgress(`Looking for ${id}`, process.stderr);
  try {
    return await createInvestigator({ engine, clusters }).investigate({
      ...request,
      waitMs: HISTORY_WAIT,
      onProgress: (coverage) => progress.update(`Read ${describeCoverage(coverage)}`),
    });
  } finally {
    progress.end();
    await Promise.all(clusters.map((cluster) => cluster.close()));
  }
}
