import type { Phrase } from "../say.js";

/** The evidence of a measured finding, from src/engine/run/measured/. */
export const MEASUREMENTS: readonly Phrase[] = [
  { en: "Stage {stage}: {clause}", zh: "stage {stage}：{clause}" },
  { en: "Stage {stage} ({callSite}): {clause}", zh: "stage {stage}（{callSite}）：{clause}" },
  { en: "{size} ({rows} rows)", zh: "{size}（{rows} 行）" },
  {
    en: "No stage ran for {time}; the longest pause, of {pause}, came after stage {stage}",
    zh: "有 {time} 没有 stage 在运行；最长的停顿为 {pause}，在 stage {stage} 之后",
  },
  { en: "{action} sends {size} to the driver", zh: "{action} 向 driver 发送 {size}" },
  { en: "{action} sends {rows} rows, {size} to the driver", zh: "{action} 向 driver 发送 {rows} 行，共 {size}" },
  { en: "{size}, were collected for a broadcast", zh: "为广播收集了 {size}" },
  { en: "{rows} rows, {size}, were collected for a broadcast", zh: "为广播收集了 {rows} 行，共 {size}" },
  { en: "{part} of {whole} of task time went to garbage collection", zh: "{whole} 的 task 时间中有 {part} 用于 GC" },
  {
    en: "{executors} executors held {held} of core time, and tasks used {used}",
    zh: "{executors} 个 executor 占用了 {held} 的核时，task 只用了 {used}",
  },
  { en: "The fullest executor used {peak} of a {heap} heap", zh: "内存用得最多的 executor 用了 {peak}，堆为 {heap}" },
  {
    en: "{files} files of {average} on average took {time} to list and read",
    zh: "列出并读取 {files} 个平均 {average} 的文件用了 {time}",
  },
  {
    en: "{tasks} tasks wrote {files} files of {average} on average",
    zh: "{tasks} 个 task 写了 {files} 个平均 {average} 的文件",
  },
  {
    en: "{tasks} tasks wrote {files} files of {average} on average in {folders} partition folders",
    zh: "{tasks} 个 task 在 {folders} 个分区目录中写了 {files} 个平均 {average} 的文件",
  },
  {
    en: "read {size} from all {partitions} partitions; {kept} passed {condition}",
    zh: "从全部 {partitions} 个分区读取了 {size}，其中 {kept} 行满足 {condition}",
  },
  {
    en: "read {rows} rows from all {partitions} partitions; {kept} passed {condition}",
    zh: "从全部 {partitions} 个分区读取了 {rows} 行，其中 {kept} 行满足 {condition}",
  },
  { en: "{done} of {tasks} tasks finished", zh: "{tasks} 个 task 中完成了 {done} 个" },
  { en: "{done} of {tasks} tasks finished {operator}", zh: "{tasks} 个 task 中有 {done} 个完成了 {operator}" },
  {
    en: "{done} of {tasks} tasks finished, with {size} to group",
    zh: "{tasks} 个 task 中完成了 {done} 个，需要分组的数据有 {size}",
  },
  {
    en: "{done} of {tasks} tasks finished, with files of {size} on average",
    zh: "{tasks} 个 task 中完成了 {done} 个，文件平均 {size}",
  },
  {
    en: "{done} of {tasks} tasks finished with at most {clause} each, of {clauseOfAll} in all",
    zh: "{tasks} 个 task 中完成了 {done} 个，每个最多 {clause}，总共 {clauseOfAll}",
  },
  { en: "{join} compared {pairs} pairs in {time}", zh: "{join} 在 {time} 内比较了 {pairs} 对" },
  {
    en: "{join} compared {left} rows with {right}: {pairs} pairs in {time}",
    zh: "{join} 用 {time} 把 {left} 行与 {right} 行逐一比较，共 {pairs} 对",
  },
  { en: "{join} had not finished in {time}", zh: "{join} 运行 {time} 后仍未完成" },
  { en: "{join} took {time} of CPU time for {rows} rows", zh: "{join} 处理 {rows} 行用了 {time} 的 CPU 时间" },
  { en: "{large} was shuffled to be joined with {small}", zh: "为了与 {small} 做 join，shuffle 了 {large}" },
  { en: "the input is {after}; in the last good run it was {before}", zh: "输入为 {after}；上次成功运行时为 {before}" },
  {
    en: "{tasks} tasks spilled {onDisk} to disk, {inMemory} as it was in memory",
    zh: "{tasks} 个 task 向磁盘溢写了 {onDisk}，在内存中为 {inMemory}",
  },
  { en: "{size} was shuffled to {tasks} tasks, {each} each", zh: "{size} 被 shuffle 到 {tasks} 个 task，每个 {each}" },
  {
    en: "1 task ran for {time}, with room for {slots} at once",
    zh: "1 个 task 运行了 {time}，而同时可运行 {slots} 个",
  },
  {
    en: "1 task of about {size} ran for {time}, with room for {slots} at once",
    zh: "1 个约 {size} 的 task 运行了 {time}，而同时可运行 {slots} 个",
  },
  {
    en: "{tasks} tasks ran for {time}, with room for {slots} at once",
    zh: "{tasks} 个 task 运行了 {time}，而同时可运行 {slots} 个",
  },
  {
    en: "{tasks} tasks of about {size} ran for {time}, with room for {slots} at once",
    zh: "{tasks} 个约 {size} 的 task 运行了 {time}，而同时可运行 {slots} 个",
  },
  { en: "{tasks} tasks; the median took {median}", zh: "{tasks} 个 task；耗时中位数 {median}" },
  {
    en: "the median task took {unpacking} to deserialize and {running} to run",
    zh: "task 反序列化耗时的中位数为 {unpacking}，运行耗时为 {running}",
  },
  {
    en: "{operator} was given {rows} rows, in {time} of task time",
    zh: "{operator} 处理了 {rows} 行，task 时间共 {time}",
  },
  {
    en: "{rows} rows went through Python, in {time} of task time",
    zh: "{rows} 行经过 Python 处理，task 时间共 {time}",
  },
  {
    en: "the same work ran in {stages} stages ({ids}); the repeats took {time}",
    zh: "同样的计算在 {stages} 个 stage（{ids}）中运行；重复部分用了 {time}",
  },
  { en: "the plan has {times} scans of the same source", zh: "执行计划对同一数据源扫描了 {times} 次" },
  { en: "{operator} made {after} rows from {before}", zh: "{operator} 从 {before} 行生成了 {after} 行" },
  { en: "one task ran for {time}", zh: "一个 task 运行了 {time}" },
  { en: "one task got the whole shuffle of {clause}", zh: "一个 task 得到了整个 shuffle：{clause}" },
  {
    en: "one task ran for {time}, with room for {slots} tasks at once",
    zh: "一个 task 运行了 {time}，而同时可运行 {slots} 个",
  },
  { en: "one task had {rows} rows and ran for {time}", zh: "一个 task 处理 {rows} 行，运行了 {time}" },
  {
    en: "one task had {rows} rows and ran for {time}, with room for {slots} tasks at once",
    zh: "一个 task 处理 {rows} 行，运行了 {time}，而同时可运行 {slots} 个",
  },
  {
    en: "task {task} read {clause} in {time}; the median task {clauseOfMedian} in {median}",
    zh: "task {task} 读取 {clause}，用时 {time}；中位数为 {clauseOfMedian}，用时 {median}",
  },
  { en: "the largest partition has {most} of the shuffle's {all}", zh: "shuffle 共 {all}，最大的分区占 {most}" },
  {
    en: "task {task} of {tasks} had read {clause} when it failed, of {clauseOfAll} in all",
    zh: "task {task}（共 {tasks} 个）失败时已读取 {clause}，总共 {clauseOfAll}",
  },
  {
    en: "partition {partition} had read {clause} when it failed; {others} others finished, the median with {clauseOfMedian} in {median}",
    zh: "分区 {partition} 失败时已读取 {clause}；其他 {others} 个已完成，中位数为 {clauseOfMedian}，用时 {median}",
  },
  {
    en: "partition {partition} failed {times} times, after up to {time}; {others} others finished, the median with {clause} in {median}",
    zh: "分区 {partition} 失败了 {times} 次，最长运行 {time}；其他 {others} 个已完成，中位数为 {clause}，用时 {median}",
  },
  {
    en: "{onHost} of {slow} slow tasks ran on {host}, for up to {longest}; the median task took {median}",
    zh: "{slow} 个慢 task 中有 {onHost} 个在 {host} 上，最长 {longest}；耗时中位数 {median}",
  },
  {
    en: "task {task} took {longest} on executor {executor}; the median task took {median}",
    zh: "task {task} 在 executor {executor} 上用了 {longest}；耗时中位数 {median}",
  },
  {
    en: "task {task} took {longest} on executor {executor}, with ordinary data: {clause}; the median task took {median}",
    zh: "task {task} 在 executor {executor} 上用了 {longest}，数据量正常：{clause}；耗时中位数 {median}",
  },
  {
    en: "{done} of {tasks} tasks have finished, the median in {median}; task {task} has run for {longest} on executor {executor}",
    zh: "{tasks} 个 task 已完成 {done} 个，耗时中位数 {median}；task {task} 已在 executor {executor} 上运行 {longest}",
  },
];
