"""Asks for a merge join in place of the broadcast."""
import sys
from pathlib import Path

from pyspark.sql import Observation, SparkSession, functions as F

spark = SparkSession.builder.getOrCreate()
customers = spark.range(0, 7_000_000, 1, 8).selectExpr("id AS customer", "repeat(string(id), 12) AS profile")
orders = spark.range(0, 100_000, 1, 2).selectExpr("id * 7 AS customer")
matched = orders.join(customers.hint("merge"), ["customer"], "inner")
totals = Observation()
counted = matched.observe(totals, F.expr("count(*) AS rows"), F.expr("sum(customer) AS ids"))
counted.write.parquet(f"{sys.argv[1]}-matched")
Path(sys.argv[1]).write_text("{rows} rows, ids add up to {ids}".format(**totals.get))
