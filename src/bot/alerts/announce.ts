import { ALERTS } from "../../answer/phrases/alerts.js";
import { say } from "../../answer/say.js";
import type { ApplicationSummary } from "../../cluster/yarn/application.js";
import type { Language } from "../../engine/knowledge/language.js";
import { MINUTE, SECOND } from "../../engine/units/time.js";
import { RetryLater } from "../../queue/retry-later.js";
import { SlackRefusal } from "../../slack/api.js";
import type { Announcement } from "../../slack/blocks/alerts.js";
import { noticeMessage } from "../../slack/blocks/messages.js";
import type { Bot } from "../cases/bot.js";
import { type Case, examine, failureOf, mayImprove, type Outcome, type Question, withCase } from "../cases/cases.js";
import { settingsOfChannel } from "../cases/channel-settings.js";
import { jobKeysOf } from "../cases/job-key.js";
import type { Alert, Handler, Task } from "../cases/requests.js";
import { scanPaste } from "../cases/scan-paste.js";
import { awaitNextRun } from "../learning/next-run.js";
import { countFailure } from "../learning/weekly-top.js";
import { scheduleUpdate } from "./groups.js";
import { type Placement, place, readPlacement, savePlacement } from "./placement.js";
import { presentWithAlert } from "./present-alert.js";
import { type Route, routeFor } from "./routes.js";

type AlertTask = Task<"alert">;
type Examine = (question: Question) => Promise<Outcome>;

const KILLED_ON_PURPOSE = "application-killed";
/** YARN itself gives up on log aggregation after ten minutes. */
const LONGEST_WAIT_FOR_LOGS_MS = 12 * MINUTE;
const TRIES_TO_REACH_CLUSTER = 3;

export function alertHandler(bot: Bot): Handler<"alert"> {
  return {
    handle: (task) => announce(bot, task, (question) => examine(bot, question)),
    // The failure is announced all the same. The log is left out, in case it is what the bot cannot take.
    giveUp: (task, reason) =>
      announce(bot, { ...task, request: { ...task.request, log: undefined } }, async ({ language = "en" }) => ({
        problem: say(ALERTS.gaveUp, language, { reason }),
        reason: "unreadable",
      })),
  };
}

function announce(bot: Bot, task: AlertTask, look: Examine): Promise<void> {
  const caseId = `alert-${task.request.failureId}`;
  return withCase(bot.store, caseId, async (earlier) => {
    const current = earlier ? await addTo(bot, task, earlier, look) : await open(bot, task, caseId, look);
    if (current)
      await presentWithAlert(bot, current, task).catch((error: unknown) => waitForInvitation(bot, current, error));
  });
}

/** A second notification of one failure, such as the scheduler's after the poll's, may bring the driver's log. */
async function addTo(bot: Bot, { id, request }: AlertTask, earlier: Case, look: Examine): Promise<Case> {
  let isNewlyInvited = false;
  if (!earlier.threadTs && !earlier.audience) {
    earlier.channel = await bot.slack.channels.idOf(earlier.channel);
    earlier.audience = await bot.slack.channels.describe(earlier.channel);
    isNewlyInvited = earlier.audience !== undefined;
  }
  if (earlier.alert) earlier.alert.schedulerName ??= jobKeysOf(request).schedulerName;
  if (earlier.covers.includes(id) && !isNewlyInvited) return earlier;
  const { scans } = await scanPaste(bot, "log", request.log ?? "");
  const question = { ...earlier, scans: { ...earlier.scans, [id]: scans } };
  const outcome = await look(question);
  return { ...question, outcome: outcome.report ? outcome : earlier.outcome, covers: [...earlier.covers, id] };
}

/** Undefined where the failure gets no thread of its own. */
async function open(bot: Bot, task: AlertTask, id: string, look: Examine): Promise<Case | undefined> {
  const { store, slack, config } = bot;
  const { failureId, applicationId, log = "", job, rule }: Alert = task.request;
  let placement = await readPlacement(store, failureId);
  if (placement && !isOwn(placement, id)) return showFolded(bot, placement);

  const known = task.request.application ?? (await findApplication(bot, task));
  const cluster = known?.cluster ?? task.request.cluster;
  const route = known ? routeFor(config, known) : routeFor(config, { cluster, name: job }, rule);
  if (!route) {
    bot.metrics.alerts.inc({ outcome: "unrouted" });
    bot.logger.warn(
      { failureId },
      "No route matches this failure and ALERT_CHANNEL is not set, so it is not announced",
    );
    return undefined;
  }
  const channel = await slack.channels.idOf(route.channel);
  const { scans, notes } = await scanPaste(bot, "log", log);
  const audience = await slack.channels.describe(channel);
  const { language } = settingsOfChannel(config, channel, audience?.name);
  const question: Question = {
    channel,
    audience,
    language,
    scans: { [task.id]: scans },
    notes,
    applicationId,
    cluster,
  };
  const outcome = await look(question);
  const application = known ?? outcome.report?.application;
  const keys = jobKeysOf(task.request, application);
  const announcement = describe(bot, task.request, application, route, language);

  if (!placement) {
    const { name, mentions } = announcement;
    const candidate = {
      caseId: id,
      failureId,
      applicationId,
      name,
      mentions,
      ...keys,
      channel,
      outcome,
      at: bot.now(),
    };
    // Unlike causes share their symptoms, and what is folded into another thread is not looked at again.
    const isProvisional = mayImprove(outcome) && outcome.report?.verdict !== "diagnosed";
    const mayWait = bot.now() - task.receivedAt < LONGEST_WAIT_FOR_LOGS_MS;
    const isUnwanted = failureOf(outcome)?.id === KILLED_ON_PURPOSE && !config.alerts.announceKilled;
    placement = isUnwanted ? { as: "killed" } : await place(bot, candidate, isProvisional && mayWait);
    if (!placement) throw new RetryLater("The logs are needed to tell whether this is a repeat.", 10 * SECOND);
    if (!isUnwanted) await countFailure(bot, { failureId, outcome });
    await savePlacement(store, failureId, placement);
    bot.metrics.alerts.inc({ outcome: placement.as });
  }
  if (placement.as === "repeat") await awaitNextRun(bot, { id: placement.caseId, outcome });
  if (!isOwn(placement, id)) return showFolded(bot, placement);
  const { jobKey, schedulerName } = keys;
  const alert = { ...announcement, jobKey, schedulerName, opensIncident: placement.as === "incident" };
  return { ...question, id, failureId, outcome, covers: [task.id], alert };
}

function isOwn(placement: Placement, caseId: string): boolean {
  return "caseId" in placement && placement.caseId === caseId;
}

async function showFolded(bot: Bot, placement: Placement): Promise<undefined> {
  if (placement.as === "repeat") await scheduleUpdate(bot, "repeats", placement.caseId);
  if (placement.as === "incident") await scheduleUpdate(bot, "incident", placement.caseId);
}

/** The route depends on the application, and the channel decides whether its logs may be read at all. */
async function findApplication(
  { clusters }: Bot,
  { request, failures }: AlertTask,
): Promise<ApplicationSummary | undefined> {
  const { applicationId, cluster } = request;
  if (!applicationId) return undefined;
  const asked = clusters.filter((each) => each.hasResourceManager && (cluster === undefined || each.name === cluster));
  const answers = await Promise.allSettled(asked.map((each) => each.application(applicationId)));
  for (const answer of answers) if (answer.status === "fulfilled" && answer.value) return answer.value.summary;
  const failure = answers.find((answer) => answer.status === "rejected");
  if (failure && failures < TRIES_TO_REACH_CLUSTER) throw failure.reason;
  return undefined;
}

function describe(
  bot: Bot,
  alert: Alert,
  application: ApplicationSummary | undefined,
  route: Route,
  language: Language,
): Announcement {
  const { job, rule, applicationId } = alert;
  const name = job ?? application?.name ?? rule ?? say(ALERTS.unnamedJob, language);
  const facts = application
    ? [
        ...(application.name === name ? [] : [application.name]),
        say(ALERTS.userInQueue, language, { user: application.user, queue: application.queue }),
        ...(bot.clusters.length > 1 ? [application.cluster] : []),
      ]
    : [];
  const wasKilled = application?.finalStatus === "KILLED";
  return {
    name,
    applicationId,
    facts,
    wasKilled,
    mentions: route.mentions,
    muteHours: bot.config.alerts.muteHours,
    at: bot.now(),
  };
}

/** The alert is kept for a day, in which someone can let the bot in. `ALERT_CHANNEL` hears of that once. */
async function waitForInvitation(
  { config, slack, logger, now }: Bot,
  { channel }: Case,
  error: unknown,
): Promise<void> {
  if (!(error instanceof SlackRefusal)) throw error;
  const problem = `Alerts for the channel ${channel} are waiting, because Slack answers ${error.code}. Type \`/invite @spark-diagnose\` there, or fix the route.`;
  logger.error({ channel, code: error.code }, problem);
  const fallback = config.alertChannel && (await slack.channels.idOf(config.alertChannel));
  if (fallback && fallback !== channel) {
    const key = `blocked:${channel}:${new Date(now()).toISOString().slice(0, 10)}`;
    await slack.outbox.put(key, { channel: fallback }, noticeMessage(problem)).catch((refusal: unknown) => {
      if (!(refusal instanceof SlackRefusal)) throw refusal;
    });
  }
  throw new RetryLater(problem, 15 * SECOND);
}
