import { driverLines, isFailure, jobFailureOf, kindOf } from "../logs/driver-lines.js";
import { EventAssembler } from "../logs/event-assembler.js";
import { type Fields, fieldsOf, textOf } from "../logs/json-fields.js";
import type { LogEvent } from "../logs/log-event.js";
import { parseLine } from "../logs/parse-line.js";

/** Turns entries into the events of a driver's log. One failure ends a stage, its job and its query, and is reported once. */
export class FailureReporter {
  /** The job's code started new work after a failure, and that work failed too. */
  wentOnToFailAgain = false;
  private state: "no failure" | "failed" | "went on" = "no failure";
  /** Until its job ends or the stage runs again. */
  private failedStage: { entry: Fields; line: number } | undefined;
  private readonly assembler: EventAssembler;

  constructor(emit: (event: LogEvent) => void) {
    this.assembler = new EventAssembler({}, emit);
  }

  /** `failedQueryId` is the query of the last job that failed. */
  take(entry: Fields, line: number, failedQueryId: number | undefined): void {
    switch (kindOf(entry)) {
      case "JobStart":
      case "SQLExecutionStart":
        if (this.state === "failed") this.state = "went on";
        break;
      case "StageSubmitted":
        this.failedStage = undefined;
        break;
      case "StageCompleted":
        if (!fieldsOf(entry["Stage Info"])["Failure Reason"]) break;
        this.failedStage = { entry, line };
        return;
      case "JobEnd":
        this.failedStage = undefined;
        this.noteEnd(jobFailureOf(entry) ?? "");
        break;
      case "SQLExecutionEnd":
        if (entry.executionId === failedQueryId) return;
        this.noteEnd(textOf(entry.errorMessage));
    }
    this.report(entry, line);
  }

  end(): void {
    if (this.failedStage) this.report(this.failedStage.entry, this.failedStage.line);
  }

  private noteEnd(reason: string): void {
    if (!isFailure(reason)) return;
    this.wentOnToFailAgain = this.state === "went on";
    this.state = "failed";
  }

  private report(entry: Fields, line: number): void {
    for (const text of driverLines(entry)) for (const parsed of parseLine(text)) this.assembler.push(parsed, line);
    this.assembler.flush();
  }
}
