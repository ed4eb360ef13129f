import type { Phrases } from "../say.js";

export const WAITING_FOR = {
  master: { en: "Waiting for {duration} in queue {queue}", zh: "已在队列 {queue} 中等待 {duration}" },
  executors: {
    en: "Waiting for {duration} for executors in queue {queue}",
    zh: "已在队列 {queue} 中等待 executor {duration}",
  },
} as const satisfies Phrases;

export const LIMITS = {
  "master-share": { en: "its share for ApplicationMasters is used up", zh: "队列分给 ApplicationMaster 的份额已用完" },
  "user-master-share": {
    en: "this user's share for ApplicationMasters is used up",
    zh: "该用户的 ApplicationMaster 份额已用完",
  },
  "user-limit": { en: "this user has reached the limit for one user", zh: "该用户已达到单用户上限" },
  "queue-capacity": { en: "the queue is full", zh: "队列已满" },
  "running-applications": { en: "no more applications may run at once", zh: "同时运行的应用数已达上限" },
  "cluster-capacity": { en: "no node of the cluster has room", zh: "集群中没有节点还有空间" },
  "no-nodes": { en: "the cluster has no usable node", zh: "集群中没有可用的节点" },
} as const satisfies Phrases;

export const WAITING = {
  figures: { en: "{limit} ({used} of {allowed})", zh: "{limit}（已用 {used}，上限 {allowed}）" },
  heading: { en: "What holds the queue", zh: "谁占用了队列" },
  holder: { en: "{name} of {user} holds {memory} ({id})", zh: "{user} 的 {name} 占用 {memory}（{id}）" },
  otherHolders: {
    en: "{count} other applications hold {memory}",
    one: "1 other application holds {memory}",
    zh: "其他 {count} 个应用占用 {memory}",
  },
  ahead: {
    en: "{count} older applications are waiting too",
    one: "1 older application is waiting too",
    zh: "还有 {count} 个更早的应用在等待",
  },
  noLimit: { en: "YARN shows no limit that is reached.", zh: "YARN 没有显示任何已达到的上限。" },
  advice: { en: "Wait for these to end, or submit to another queue.", zh: "可以等这些应用结束，或提交到其他队列。" },
  setting: { en: "An administrator can raise `{setting}`.", zh: "管理员可以调大 `{setting}`。" },
} as const satisfies Phrases;
