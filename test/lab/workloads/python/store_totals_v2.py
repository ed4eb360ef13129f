"""Adds the rows up in Spark, and brings the totals to pandas."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession, functions as F

ids = SparkSession.builder.getOrCreate().range(0, 5_000_000, 1, 16)
orders = ids.selectExpr("id", "sha2(string(id), 256) AS token", "rand(1) AS amount", "id % 100 AS store")
table = orders.groupBy("store").agg(F.sum("amount"), F.count("*").alias("orders")).toPandas()
Path(sys.argv[1]).write_text(f"{len(table)} stores, {table.orders.sum()} orders")
