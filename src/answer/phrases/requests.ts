import type { Phrases } from "../say.js";

/** What the bot says while it looks for the run that someone means. */
export const RUNS = {
  pick: { en: "Which run do you mean?", zh: "你指的是哪一次运行？" },
  more: { en: "There are {count} more.", one: "There is one more.", zh: "还有 {count} 次运行。" },
  diagnose: { en: "Diagnose {number}", zh: "诊断 {number}" },
  failed: { en: "failed {time}", zh: "{time} 失败" },
  killed: { en: "killed {time}", zh: "{time} 被终止" },
  ended: { en: "ended {time}", zh: "{time} 结束" },
  started: { en: "started {time}", zh: "{time} 开始" },
  noneNamed: {
    en: "I found no recent run named `{name}` that this channel may see. Send its application id, or paste its error.",
    zh: "没有找到名为 `{name}`、且本频道可以查看的近期运行。请发送 application id，或粘贴错误信息。",
  },
  noneFailed: {
    en: "I found no recent failed run. YARN shows a failed job in client mode as succeeded; for such a job, send its name or its log.",
    zh: "没有找到最近失败的运行。client 模式的作业失败后，YARN 仍显示为成功；这类作业请发送名称或日志。",
  },
  ownerUnknown: {
    en: "I do not know your user name on the cluster. Send the job's name or application id, or ask the bot's administrator to add you to `alerts.owners`.",
    zh: "我不知道你在集群上的用户名。请发送作业名称或 application id，或请机器人的管理员把你加入 `alerts.owners`。",
  },
  incompleteId: {
    en: "That is not a complete application id. An id looks like `application_1734500000000_0042`; spark-submit prints it, and YARN's page lists it. A tracking URL or a container id works too.",
    zh: "这不是完整的 application id。id 的格式是 `application_1734500000000_0042`，spark-submit 的输出和 YARN 的页面里都有。tracking URL 或 container id 也可以。",
  },
  emrId: {
    en: "`{id}` is an EMR id, and I cannot look it up. Send the step's application id (`application_…`), or attach its `stderr` log.",
    zh: "`{id}` 是 EMR 的 id，我无法查询。请发送这个 step 的 application id（`application_…`），或上传它的 `stderr` 日志。",
  },
  emrIdAlone: {
    en: "`{id}` is an EMR id, and I cannot look it up alone. Send the cluster's id and the step's id together (`j-… s-…`), or attach the step's `stderr` log.",
    zh: "`{id}` 是 EMR 的 id，只有它我无法查询。请把 cluster id 和 step id 一起发送（`j-… s-…`），或上传 step 的 `stderr` 日志。",
  },
  kubernetesId: {
    en: "`{id}` is the id of a Spark application on Kubernetes, and I can only look up those on YARN. Attach the driver's log (`kubectl logs <driver pod>`), or the event log.",
    zh: "`{id}` 是 Kubernetes 上的 Spark 应用的 id，我只能查询 YARN 上的应用。请上传 driver 日志（`kubectl logs <driver pod>`）或 event log。",
  },
  otherId: {
    en: "`{id}` is not the id of a Spark application on YARN, so I cannot look it up. Attach the driver's log, or the event log.",
    zh: "`{id}` 不是 YARN 上的 Spark 应用的 id，我无法查询。请上传 driver 日志或 event log。",
  },
  idsLeftOut: {
    en: "I read two runs at a time, and did not read {ids}.",
    zh: "我一次只读取两次运行，没有读取 {ids}。",
  },
  cannotJudgeSpeed: {
    en: "I cannot tell why this run is slow, because I could not read its event log, and its other logs show no failure. Attach the event log, or ask the bot's administrator to set `SPARK_HISTORY_URL`.",
    zh: "我无法判断这次运行为什么慢：我读不到它的 event log，其他日志里也没有错误。请上传 event log，或请机器人的管理员设置 `SPARK_HISTORY_URL`。",
  },
  nothingAbove: {
    en: "I found no error in the messages above. Paste it as text, attach the log, or send the job's name or application id.",
    zh: "我在上面的消息里没有找到错误。请粘贴错误文本、上传日志，或发送作业名称或 application id。",
  },
  noCase: {
    en: "I have no failure to go on here. Write under my earlier answer, paste the error, or send the job's name or application id.",
    zh: "这里没有可以继续分析的错误。请在我之前的回答下面回复，或粘贴错误信息，或发送作业名称或 application id。",
  },
} as const satisfies Phrases;

/** What the bot says about a request itself. */
export const REQUESTS = {
  searchResults: {
    en: "Search results from the knowledge base, not a diagnosis of your job:",
    zh: "以下是知识库的搜索结果，不是对你的作业的诊断：",
  },
  readTogether: { en: "Read together with the earlier logs of this thread.", zh: "已和本话题里之前的日志一起分析。" },
  seenBefore: {
    en: "Seen before: {count} times in the last {days} days.",
    one: "Seen before: once in the last {days} days.",
    zh: "以前出现过：最近 {days} 天里 {count} 次。",
  },
  previousOfJob: { en: "This job's previous failure", zh: "这个作业上一次失败" },
  earlierThread: { en: "An earlier thread", zh: "之前的话题" },
  keepTrying: {
    en: "I will keep trying for half an hour, and will update this reply if I succeed.",
    zh: "我会在半小时内继续尝试，成功后更新这条回复。",
  },
  apology: {
    en: "I tried several times and could not answer this: {reason}. Send it again. If that fails too, see the bot's log.",
    zh: "我试了几次都没能回答：{reason}。请再发一次。如果仍然失败，请查看机器人的日志。",
  },
  tooMany: {
    en: "You sent more than {count} requests in a minute, so I did not read this one. Send it again in a minute.",
    zh: "你在一分钟内发送了超过 {count} 个请求，这一条我没有读取。请一分钟后再发。",
  },
  answeredAlready: { en: "I have answered that message in its thread.", zh: "我已经在那条消息的话题里回答过了。" },
  notAMember: {
    en: "I am not in this channel. Type `/invite @spark-diagnose` here and ask again, or send me the id in a DM.",
    zh: "我不在这个频道里。请在这里输入 `/invite @spark-diagnose` 后再问，或私信把 id 发给我。",
  },
  cannotPost: {
    en: "Slack does not let me post here ({code}). Ask in another channel, or send me the id in a DM.",
    zh: "Slack 不允许我在这里发消息（{code}）。请在别的频道提问，或私信把 id 发给我。",
  },
  forgotten: {
    en: "I no longer have that answer, because answers are kept for two weeks. Ask again with the id or the log.",
    zh: "回答只保留两周，这一条已经不在了。请用 id 或日志再问一次。",
  },
  helped: { en: "Thank you. Your vote is counted.", zh: "谢谢，已记录你的反馈。" },
  wrong: {
    en: "Thank you. This answer is now listed in `/spark-diagnose top`, so that someone can write a better rule. If you paste more of the log in this thread, I will try again.",
    zh: "谢谢。这个回答已列入 `/spark-diagnose top`，方便有人写出更好的规则。在这个话题里粘贴更多日志，我会再试一次。",
  },
} as const satisfies Phrases;
