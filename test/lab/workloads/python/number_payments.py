"""Numbers all payments with a window that has no partitionBy, so one task sorts and writes them all."""
import sys
from pathlib import Path

from pyspark.sql import Observation, SparkSession, Window
from pyspark.sql.functions import expr, row_number

ids = SparkSession.builder.getOrCreate().range(0, 4_000_000, 1, 8)
payments = ids.selectExpr("id", "id * 7919 % 4000000 AS ts", "repeat(string(id), 16) AS memo")
numbered = payments.withColumn("seq", row_number().over(Window.orderBy("ts")))
totals = Observation()
checked = numbered.observe(totals, expr("count(*) AS rows"), expr("count_if(seq = ts + 1) AS in_order"))
checked.write.parquet(f"{sys.argv[1]}-numbered")
Path(sys.argv[1]).write_text("{rows} rows, {in_order} in order".format(**totals.get))
