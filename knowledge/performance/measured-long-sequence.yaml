title: "{call|explode(sequence(...))} makes a very long array from one row"
role: warning
cause: >-
  sequence() builds the whole range from {start|its start} to {end|its end} in memory before explode gives the first
  row. An open end, such as the year 9999, makes millions of items. No setting can split one row.
confirm: Sort the input by the length of the range. One or a few rows are far longer than the rest.
codeFirst: true
steps:
  - text: Cap {end|the end of the range} at the last value that the job needs, before the sequence.
    risk: Rows beyond the cap are no longer made.
  - If you only count or sum the items, compute that from {start|the start} and {end|the end}, with no explode.
code:
  python: |-
    df.select(F.min("{start|start}"), F.max("{end|end}")).show()  # look for an open end
    df = df.withColumn("{end|end}", F.least("{end|end}", F.lit(last_needed)))
  jvm: |-
    df.withColumn("{end|end}", least(col("{end|end}"), lit(lastNeeded)))
  sql: |-
    SELECT explode(sequence({start|start}, least({end|end}, current_date()))) FROM ranges
links:
  - title: Built-in functions
    url: https://spark.apache.org/docs/latest/sql-ref-functions-builtin.html
