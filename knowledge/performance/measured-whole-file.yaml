title: A task reads a whole file of {input|the input} as one value
role: warning
cause: >-
  The files have {size|a large size} on average, and Spark gave each to one task. With multiLine or wholetext, a file
  is parsed whole and must fit in the heap several times. No setting can split it.
confirm: The read uses multiLine or wholetext, or the file has one very long line.
codeFirst: true
changes:
  - key: spark.executor.memory
    grow: 1.5
    atLeast: "{heap}"
    onlyWith: "heap"
    why: One parsed file must fit in the heap
  - key: spark.executor.cores
    set: 1
    onlyWith: "heap"
    why: One task has the whole heap
steps:
  - >-
    Convert the input to one record on each line, with a parser that streams. Then read it without multiLine or
    wholetext.
code:
  python: |-
    spark.read.schema(schema).json(path_of_json_lines)  # one record on each line
  jvm: |-
    reader.schema(schema).json(pathOfJsonLines)  // one record on each line
links:
  - title: Tuning Spark, level of parallelism
    url: https://spark.apache.org/docs/latest/tuning.html#level-of-parallelism
