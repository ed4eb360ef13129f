"""Numbers the payments within ranges, and adds the counts of the earlier ranges."""
import sys
from pathlib import Path

from pyspark.sql import Observation, SparkSession, Window, functions as F

ids = SparkSession.builder.getOrCreate().range(0, 4_000_000, 1, 8)
payments = ids.selectExpr("id", "id * 7919 % 4000000 AS ts", "repeat(string(id), 16) AS memo")
parts = payments.repartitionByRange(8, F.asc("ts")).withColumn("part", F.spark_partition_id()).localCheckpoint()
earlier = F.sum("count").over(Window.orderBy("part")) - F.col("count")
before = parts.groupBy("part").count().select("part", earlier.alias("before"))
within = Window.partitionBy("part").orderBy(F.asc("ts"))
numbered = parts.join(F.broadcast(before), "part").withColumn("seq", F.col("before") + F.row_number().over(within))
totals = Observation()
checked = numbered.observe(totals, F.expr("count(*) AS rows"), F.expr("count_if(seq = ts + 1) AS in_order"))
checked.write.parquet(f"{sys.argv[1]}-numbered")
Path(sys.argv[1]).write_text("{rows} rows, {in_order} in order".format(**totals.get))
