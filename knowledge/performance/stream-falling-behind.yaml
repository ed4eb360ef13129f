title: "Current batch is falling behind: it took longer than the trigger interval"
role: warning
printedBy: [spark]
match:
  - "Current batch is falling behind"
cause: >-
  The next batch starts late, and the delay grows if this continues. It is normal for the first batch after a start.
steps:
  - Limit each batch with maxOffsetsPerTrigger or maxFilesPerTrigger, or use a longer trigger interval.
  - For small batches, lower spark.sql.shuffle.partitions. A query with state keeps the number that is stored in its checkpoint.
  - For large batches, add executors, and check how fast the sink writes.
keywords: [streaming lag, lagging, batch delay, 流处理 延迟, 批次积压]
examples:
  - |-
    WARN ProcessingTimeExecutor: Current batch is falling behind. The trigger interval is 10000 milliseconds, but spent 31204 milliseconds
counterexamples:
  - "INFO MicroBatchExecution: Streaming query made progress"
