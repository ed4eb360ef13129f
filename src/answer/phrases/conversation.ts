import type { Phrases } from "../say.js";

/** What the bot says when a thread goes on after its answer. */
export const CONVERSATION = {
  clicked: { en: "{label}, says", zh: "{label}，来自" },
  nextAfterFailure: { en: "That did not help, so try this next.", zh: "这个办法没有效果，接下来试试这个。" },
  next: { en: "Here is another thing to try.", zh: "还可以试试这个办法。" },
  nextWithoutCode: { en: "Try this without a change to the code.", zh: "不改代码的话，可以试试这个。" },
  stillToTry: { en: "Then that is not enough. Try this too:", zh: "那么只有它还不够。还可以试试：" },
  sameFailure: { en: "This is the same failure as before.", zh: "这和之前是同一个错误。" },
  countedAsWrong: {
    en: "I may be wrong about the cause, and have marked this answer for review.",
    zh: "我对原因的判断可能有误，已把这个回答标记为待复查。",
  },
  nothingLeft: { en: "I have nothing more to suggest.", zh: "我没有别的办法了。" },
  nothingLeftButCode: { en: "I know no other setting that helps.", zh: "我不知道还有哪个配置能解决。" },
  alreadyHandedOver: {
    en: "Send my summary above to {team}. With a new log or application id, I will look again.",
    zh: "请把上面的摘要发给{team}。如果有新的日志或 application id，我会再分析一次。",
  },
  handOver: { en: "Here is a summary to send to {team}.", zh: "下面的摘要可以发给{team}。" },
  platformTeam: { en: "your platform team", zh: "平台团队" },

  hasValue: { en: "`{key}` is {value} now.", zh: "`{key}` 现在是 {value}。" },
  hasCeiling: { en: "`{key}` can be at most {value}.", zh: "`{key}` 最多只能到 {value}。" },
  hasContainerCeiling: { en: "A container can be at most {value}.", zh: "container 最多只能到 {value}。" },
  cannotRaise: { en: "`{key}` stays as it is.", zh: "`{key}` 保持不变。" },
  hasVersion: { en: "The job runs on {version}.", zh: "作业运行在 {version} 上。" },
  noted: { en: "Noted.", zh: "已记下。" },
  newAdvice: { en: "With that, my advice is:", zh: "据此，我的建议是：" },
  sameAdvice: { en: "That does not change my advice:", zh: "这不影响我的建议：" },
  whichSetting: {
    en: "Is {value} the value of a setting? If so, tell me which one, as `name=value`.",
    zh: "{value} 是某个配置的值吗？如果是，请按 `name=value` 的形式告诉我。",
  },
  whichSparkVersion: {
    en: "I go by Spark's own version, which {version} does not tell me; `spark-submit --version` prints it.",
    zh: "我依据的是 Spark 本身的版本，从 {version} 看不出来；`spark-submit --version` 可以显示它。",
  },
  versionNotUsed: {
    en: "I have not checked my advice against {version}, so see that what you install or send suits it.",
    zh: "我没有按 {version} 核对建议，请确认安装或分发的内容与它匹配。",
  },
  notInVersion: { en: "{version} does not have `{key}`.", zh: "{version} 没有 `{key}` 这个配置。" },
  cannotRecompute: { en: "I could not compute the advice again.", zh: "我没能重新计算建议。" },
  change: { en: "`{key}`: {from} → {to}.", zh: "`{key}`：{from} → {to}。" },
  set: { en: "Set `{key}` to {to}.", zh: "把 `{key}` 设为 {to}。" },

  askForLog: {
    en: "Send the driver's whole log, because the cause may be in a part that I have not seen.",
    zh: "请发送完整的 driver 日志，原因可能在我没看到的部分里。",
  },
  askForId: {
    en: "Send the application id, so that I can read all of its logs.",
    zh: "请发送 application id，这样我可以读取它的全部日志。",
  },
  askForCommand: {
    en: "Paste the `spark-submit` command, so that I can compute the values for your job.",
    zh: "请粘贴 `spark-submit` 命令，这样我可以按你的作业计算具体的值。",
  },
  askForNewRun: {
    en: "Send the application id or the log of the new run, so that I can see whether it failed in the same way.",
    zh: "请发送新一次运行的 application id 或日志，我来看看是不是同样的错误。",
  },
  askForVersion: {
    en: "Which version of Spark is this? Some fixes depend on it.",
    zh: "用的是哪个版本的 Spark？有些办法和版本有关。",
  },
  askForNewError: {
    en: "Paste the new error here, or send the new run's application id, and I will diagnose it.",
    zh: "请把新的错误粘贴到这里，或发送新一次运行的 application id，我来诊断。",
  },
  noDiagnosis: {
    en: "I have found no failure in this thread so far. Paste the error, attach the driver's log, or send the application id.",
    zh: "目前我在这个话题里还没有发现错误。请粘贴错误信息、上传 driver 日志，或发送 application id。",
  },

  remembered: {
    en: "Good. I will offer this fix first the next time this failure comes:",
    zh: "太好了。下次再出现这个错误，我会先推荐这个办法：",
  },
  glad: { en: "Good to hear that it works.", zh: "解决了就好。" },
  workedForThisJob: {
    en: "This fixed the same failure of this job before:",
    zh: "这个作业上次出现同样的错误时，这样解决了：",
  },
  workedBefore: { en: "This fixed the same failure before:", zh: "之前出现同样的错误时，这样解决了：" },
  welcome: { en: "You are welcome.", zh: "不客气。" },
  tellMe: { en: "Tell me here whether it worked.", zh: "有结果了请在这里告诉我。" },
  quiet: { en: "All right. Mention me if you need me here again.", zh: "好的。需要时再 @ 我。" },
  dismissed: { en: "This answer was dismissed by", zh: "这条回答已收起，操作人：" },
  notUnderstood: {
    en: "I did not understand that. Tell me whether the fix worked, a setting's value or your Spark version, ask why, or send a new log.",
    zh: "我没有理解这句话。你可以告诉我办法是否有效、某个配置的值或 Spark 版本，也可以问原因，或发送新的日志。",
  },
  questionNotUnderstood: { en: "I did not understand your question.", zh: "你的问题我没有理解。" },
  cannotDo: {
    en: "I cannot help with that. I cannot run, restart, change, delete or schedule anything, and I do not know the cluster's load or who grants access. I can explain a failure, suggest fixes, and read a new log or application id.",
    zh: "这件事我帮不上。我不能运行、重启、修改、删除或定时执行任何东西，也不了解集群的负载和权限由谁开通。我可以解释错误、给出办法，或分析新的日志和 application id。",
  },
  abilities: {
    en: "In this thread, tell me whether the fix worked, a setting's value or limit, or your Spark version. You can also ask why, about the other error, or whether this happened before.",
    zh: "在这个话题里，你可以告诉我办法是否有效、某个配置的值或上限、Spark 版本。也可以问原因、问另一个错误，或者问以前是否出现过。",
  },

  title: { en: "{title}.", zh: "{title}。" },
  where: { en: "It happened at: {place}.", zh: "发生位置：{place}。" },
  evidence: { en: "The log shows it here:", zh: "日志里的依据：" },
  readMore: { en: "Read more:", zh: "参考资料：" },
  theFix: { en: "To fix it:", zh: "解决办法：" },
  toConfirm: { en: "To confirm: {check}", zh: "确认方法：{check}" },
  sureHigh: {
    en: "I am sure of the cause, because the log shows it. Only a rerun can show that the fix is enough.",
    zh: "原因是确定的，日志里有直接的依据。办法是否足够，要重跑一次才知道。",
  },
  sureMedium: {
    en: "I am not certain: this is the most likely of a few causes.",
    zh: "我不能确定：这是几个原因中最可能的一个。",
  },
  sureLow: { en: "I am not sure: this is only a guess.", zh: "我没有把握：这只是一个猜测。" },
  noKnownSideEffect: {
    en: "I have no figures on what this costs for your job. Where I know that a fix can change results, I say so with the fix.",
    zh: "我没有这个办法对你的作业有多少开销的数据。如果我知道某个办法可能改变结果，会在办法里注明。",
  },
  settingMeans: { en: "`{key}`: {meaning}", zh: "`{key}`：{meaning}" },
  unknownSetting: { en: "I do not know the setting `{key}`.", zh: "我不了解 `{key}` 这个配置。" },
  noLimit: {
    en: "Without a limit, the job can run out of memory instead of stopping with a clear error.",
    zh: "没有上限时，作业可能耗尽内存，而不是带着明确的错误停止。",
  },
  whereToSet: {
    en: "Pass each setting to `spark-submit` as `--conf key=value`, before the job's file, or put it in `spark-defaults.conf`. A running job cannot change memory or cores.",
    zh: "在 `spark-submit` 命令里、作业文件之前加上 `--conf key=value`，或写进 `spark-defaults.conf`。运行中的作业不能修改内存和核数。",
  },
  onlyOneError: {
    en: "I found only one error in what I read: {title}. If there is another, paste it here.",
    zh: "在我读到的内容里只有一个错误：{title}。如果还有别的错误，请粘贴到这里。",
  },
  noMoreErrors: {
    en: "I have shown all the errors that I found. If there is another, paste it here.",
    zh: "我发现的错误都已经列出。如果还有别的错误，请粘贴到这里。",
  },
  otherIsEffect: {
    en: "The other error follows from the first, and needs no fix of its own:",
    zh: "另一个错误是第一个错误引起的，不需要单独处理：",
  },
  otherIsSeparate: { en: "The other error is a separate failure:", zh: "另一个错误是独立的问题：" },
  otherIsNotCause: { en: "The other error did not end the job:", zh: "另一个错误不是作业失败的原因：" },
  alsoFailed: { en: "The same log has another failure: {title}.", zh: "同一份日志里还有另一个错误：{title}。" },
  startWith: { en: "Start with this one: {title}.", zh: "先处理这个：{title}。" },
  noLink: {
    en: "Nothing in the log shows that one caused the other, so each needs its own fix.",
    zh: "日志里看不出它们有因果关系，需要分别解决。",
  },
  otherJob: {
    en: "If the other job's error is the same, the same fix should help. Send its application id or its error, and I will check.",
    zh: "如果另一个作业的错误相同，同样的办法应该也适用。把它的 application id 或错误信息发给我，我来确认。",
  },
  seenOfThisJob: {
    en: "Yes. This job failed in the same way on {date}.",
    zh: "是的。这个作业在 {date} 出现过同样的错误。",
  },
  seenElsewhere: {
    en: "I saw the same failure {count} times in the last {days} days, but cannot tell that it was this job.",
    one: "I saw the same failure once in the last {days} days, but cannot tell that it was this job.",
    zh: "最近 {days} 天里我见过 {count} 次同样的错误，但不能确定是同一个作业。",
  },
  notSeen: {
    en: "I did not see this failure in the {days} days before this thread. If you send the earlier run's application id together with this one's, I will compare them.",
    zh: "在这个话题之前的 {days} 天里，我没有见过这个错误。把之前那次和这次的 application id 一起发给我，我可以对比。",
  },
  changedSince: { en: "This differs from the run {id}:", zh: "和 {id} 这次运行相比，有这些不同：" },
  cannotCompare: {
    en: "I have not seen what changed; it may be the data, the code or the cluster. Send the application ids of a good run and of this one in one message, and I will compare them.",
    zh: "我还看不出有什么变化，可能是数据、代码或集群。把一次成功运行和这次运行的 application id 放在一条消息里发给我，我可以对比。",
  },
} as const satisfies Phrases;

/** The lines of the summary for the platform team. */
export const SUMMARY = {
  job: { en: "Job: {text}", zh: "作业：{text}" },
  failure: { en: "Failure: {text}", zh: "错误：{text}" },
  place: { en: "Place: {text}", zh: "位置：{text}" },
  evidence: { en: "Log: {text}", zh: "日志：{text}" },
  facts: { en: "Known: {text}", zh: "已知：{text}" },
  failed: { en: "Did not help: {text}", zh: "无效：{text}" },
  impossible: { en: "Not possible: {text}", zh: "无法执行：{text}" },
  open: { en: "Suggested: {text}", zh: "已建议：{text}" },
  thread: { en: "Thread: {text}", zh: "话题：{text}" },
} as const satisfies Phrases;
