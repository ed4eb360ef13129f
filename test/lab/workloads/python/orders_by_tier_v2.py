"""Keeps one row of each customer before the join."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
orders = spark.range(0, 200_000, 1, 4).selectExpr("id AS order_id", "id % 2000 AS customer_id")
customers = spark.range(0, 1_000_000, 1, 4).selectExpr("id % 2000 AS customer_id", "concat('tier-', id % 4) AS tier")
tiered = orders.join(customers.dropDuplicates(["customer_id"]), "customer_id").select("order_id", "tier").distinct()
totals = tiered.selectExpr("count(*)", "sum(order_id)").first()
Path(sys.argv[1]).write_text("{} rows, ids add up to {}".format(*totals))
