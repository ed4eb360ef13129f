import type { Phrase } from "../say.js";

/** What src/engine/advice/ adds to a rule's own words. */
export const ADVICE: readonly Phrase[] = [
  { en: 'The message suggests: "{suggestion}"', zh: "报错信息建议：“{suggestion}”" },
  { en: "The message names {setting}. Check that setting first.", zh: "报错信息提到了 {setting}。请先检查这项配置。" },
  { en: "The result has to fit the heap", zh: "结果必须能放进堆内存" },
  { en: "Stays well above the heartbeat", zh: "保持远大于心跳间隔" },
  { en: "Cannot be below the initial buffer", zh: "不能小于初始缓冲区" },
  { en: "The size is ignored without it", zh: "不开启它，大小不会生效" },
  { en: "Off-heap memory needs a size", zh: "堆外内存需要指定大小" },
  { en: "Keeps executors whose shuffle files are still needed", zh: "保留 shuffle 文件仍被需要的 executor" },
  {
    en: "Heap and overhead together must fit YARN's largest container, {size}, and I could not see {settings}.",
    zh: "堆内存与 overhead 之和不能超过 YARN 的容器上限 {size}，而我看不到 {settings}。",
  },
  {
    en: "YARN allows no container above {size}; only an administrator can raise yarn.scheduler.maximum-allocation-mb.",
    zh: "YARN 不允许超过 {size} 的容器；只有管理员能调大 yarn.scheduler.maximum-allocation-mb。",
  },
  { en: "I could not see {settings}, which must be above that value.", zh: "我看不到 {settings}，它必须大于这个值。" },
  { en: "I could not see {settings}, which must be below that value.", zh: "我看不到 {settings}，它必须小于这个值。" },
  {
    en: "I could not see {settings}, which must be at or above that value.",
    zh: "我看不到 {settings}，它不能小于这个值。",
  },
  {
    en: "I could not see {settings}, which must be at or below that value.",
    zh: "我看不到 {settings}，它不能大于这个值。",
  },
  { en: "A larger result would not fit the driver's heap.", zh: "结果再大，driver 的堆内存就放不下了。" },
  { en: "Spark {version} does not have {settings}.", zh: "Spark {version} 没有 {settings}。" },
  { en: "The job already has {settings}.", zh: "作业已经设置了 {settings}。" },
  {
    en: "Set these at submission: a running job cannot change them.",
    zh: "这些配置要在提交时设置，运行中的作业无法修改。",
  },
  {
    en: "Set {settings} at submission: a running job cannot change it.",
    zh: "{settings} 要在提交时设置，运行中的作业无法修改。",
  },
  {
    en: "Set {settings} at submission: a running job cannot change them.",
    zh: "{settings} 要在提交时设置，运行中的作业无法修改。",
  },
  {
    en: "Only an administrator can set {key} to {value}, in the cluster's own files.",
    zh: "只有管理员能在集群的配置文件里把 {key} 设为 {value}。",
  },
  { en: "Each executor's container", zh: "每个 executor 的容器" },
  { en: "The driver's container", zh: "driver 的容器" },
  { en: "The application master's container", zh: "ApplicationMaster 的容器" },
  { en: "{clause} will take about {size}.", zh: "{clause}将占用约 {size}。" },
  { en: "{clause} will take about {size}, of the {limit} allowed.", zh: "{clause}将占用约 {size}，上限是 {limit}。" },
  { en: "{clause} grows from {before} to {after}.", zh: "{clause}从 {before} 增加到 {after}。" },
  {
    en: "{clause} grows from {before} to {after}, of the {limit} allowed.",
    zh: "{clause}从 {before} 增加到 {after}，上限是 {limit}。",
  },
  { en: "{clause} shrinks from {before} to {after}.", zh: "{clause}从 {before} 减少到 {after}。" },
  {
    en: "{clause} shrinks from {before} to {after}, of the {limit} allowed.",
    zh: "{clause}从 {before} 减少到 {after}，上限是 {limit}。",
  },
  {
    en: "The {executors} executors take {after} in total, instead of {before}.",
    zh: "{executors} 个 executor 共占用 {after}，原来是 {before}。",
  },
  {
    en: "Up to {executors} executors take {after} in total, instead of {before}.",
    zh: "最多 {executors} 个 executor 共占用 {after}，原来是 {before}。",
  },
  {
    en: "It will not help to change {settings}, so the code or the data must change.",
    zh: "再改 {settings} 也没有用，需要修改代码或数据。",
  },
  {
    en: "For this change, {settings} should be at least {value}. I could not see its value.",
    zh: "做这项修改时，{settings} 至少应为 {value}。我看不到它现在的值。",
  },
  { en: "Set {settings}.", zh: "设置 {settings}。" },
  { en: "Set {settings}, but check one thing first.", zh: "设置 {settings}，但要先确认一件事。" },
  { en: "Double {settings}.", zh: "把 {settings} 加倍。" },
  { en: "Multiply {settings} by {factor}.", zh: "把 {settings} 调到原来的 {factor} 倍。" },
  { en: "Divide {settings} by {factor}.", zh: "把 {settings} 调到原来的 1/{factor}。" },
  { en: "I could not see its value, so compare it first.", zh: "我看不到它现在的值，请先比较一下。" },
  { en: "I could not see their values, so compare them first.", zh: "我看不到它们现在的值，请先比较一下。" },
  {
    en: "I could not see its value; send the spark-submit command and I will compute it.",
    zh: "我看不到它现在的值；把 spark-submit 命令发给我，我来计算。",
  },
  {
    en: "I could not see their values; send the spark-submit command and I will compute them.",
    zh: "我看不到它们现在的值；把 spark-submit 命令发给我，我来计算。",
  },
  { en: "If nothing sets it, use {settings}.", zh: "如果没有设置过，就用 {settings}。" },
  { en: "If nothing sets them, use {settings}.", zh: "如果没有设置过，就用 {settings}。" },
  { en: "Add {addition} to {settings}.", zh: "把 {addition} 加到 {settings} 中。" },
  { en: "If the job has that much already, double its value.", zh: "如果作业已经有这么大，就把它加倍。" },
  {
    en: "I could not see what the job has there, so keep the rest of it.",
    zh: "我看不到这项配置现有的内容，请保留其余部分。",
  },
  {
    en: "Double -XX:MaxDirectMemorySize in {settings}. If it is not there, add it with twice the size of the heap.",
    zh: "把 {settings} 中的 -XX:MaxDirectMemorySize 加倍。如果没有这一项，就加上它，取堆内存的两倍。",
  },
  {
    en: "Double -XX:MaxMetaspaceSize in {settings}, or remove it: without it, Metaspace has no limit.",
    zh: "把 {settings} 中的 -XX:MaxMetaspaceSize 加倍，或者删掉它：不设置时 Metaspace 没有上限。",
  },
];
