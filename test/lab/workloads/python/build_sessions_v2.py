"""Makes many short lists for each user."""
import sys
from pathlib import Path

from pyspark.sql import Observation, SparkSession, functions as F

spark = SparkSession.builder.getOrCreate()
clicks = spark.range(0, 6_000_000, 1, 8).selectExpr(
    "IF(id % 10 < 9, 'anonymous', concat('u', id % 50000)) AS user_id",
    "concat('https://shop.example/', repeat(string(id), 20)) AS url",
)
parts = clicks.withColumn("part", F.hash("url") % 128).repartition(64, "user_id", "part")
sessions = parts.groupBy("user_id", "part").agg(F.expr("collect_list(url)").alias("urls"))
totals = Observation()
anonymous = F.expr("sum(IF(user_id = 'anonymous', size(urls), 0)) AS anonymous")
sessions.observe(totals, F.expr("sum(size(urls)) AS urls"), anonymous).write.parquet(f"{sys.argv[1]}-sessions")
Path(sys.argv[1]).write_text("{urls} clicks, {anonymous} anonymous".format(**totals.get))
