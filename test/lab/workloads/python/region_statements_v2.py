"""Makes many short texts for each region."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession, functions as F

spark = SparkSession.builder.getOrCreate()
ledger = spark.range(0, int(sys.argv[2]), 1, 8).selectExpr("id", "id % 16 AS region", "md5(string(id)) AS memo")
ledger.write.parquet(f"{sys.argv[1]}-ledger")

lines = spark.read.parquet(f"{sys.argv[1]}-ledger").select("region", F.repeat("memo", 12).alias("memo"))
parts = lines.withColumn("part", F.hash("memo") % 128).repartition(64, "region", "part")
statements = parts.groupBy("region", "part").agg(F.concat_ws("\n", F.collect_list("memo")).alias("statement"))
# A line takes 384 characters and a separator.
totals = statements.selectExpr("sum(length(statement) + 1) div 385", "max(md5(statement))").first()
Path(sys.argv[1]).write_text("{} lines".format(*totals))
