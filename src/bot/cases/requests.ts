import type { ApplicationSummary } from "../../cluster/yarn/application.js";
import type { Lane } from "../../queue/queues.js";
import type { QueuedTask, TaskHandler, TaskHandlers } from "../../queue/task.js";
import type { SlackRequests } from "../../slack/requests.js";

/** A failure to announce, from the poll or the webhook. */
export interface Alert {
  /** Equal for all notifications of one failure: the application's id, where there is one. */
  failureId: string;
  applicationId?: string;
  cluster?: string;
  application?: ApplicationSummary;
  log?: string;
  /** The scheduler's name for the job. */
  job?: string;
  /** The name of the Alertmanager rule that fired. */
  rule?: string;
}

/** What the queue holds. All text in it is redacted. */
export interface Requests extends SlackRequests {
  page: { text?: string; file?: { name: string; path: string }; applicationId?: string };
  alert: Alert;
  "follow-up": { caseId: string; round: number };
  "group-update": { caseId: string; group: "repeats" | "incident" };
  recovery: { jobKey: string };
}

type Kind = keyof Requests;

export type Task<Of extends Kind = Kind> = QueuedTask<Requests, Of>;
export type Handler<Of extends Kind> = TaskHandler<Requests, Of>;
export type Handlers = TaskHandlers<Requests>;

const UPDATES: readonly Kind[] = ["follow-up", "group-update", "recovery", "late-copies"];

export function laneOf(kind: Kind, request: Requests[Kind]): Lane {
  if (kind === "alert") return "alerts";
  if (UPDATES.includes(kind)) return "updates";
  if ("paste" in request) return request.paste.files.length > 0 || request.paste.applicationId ? "logs" : "pastes";
  return "applicationId" in request || "file" in request ? "logs" : "pastes";
}

/** Who sent a request that may download a file or an application's logs. */
export function readerOfLogs(request: Requests[Kind]): string | undefined {
  if (!("paste" in request)) return "asker" in request && "applicationId" in request ? request.asker.user : undefined;
  const { files, applicationId, isAddressed, threadTs, author } = request.paste;
  // A mention in a thread may ask about the files of its first message.
  const mayRead = files.length > 0 || applicationId !== undefined || (isAddressed && threadTs !== undefined);
  return mayRead ? (request.asker?.user ?? author) : undefined;
}
