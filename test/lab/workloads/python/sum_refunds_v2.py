"""Adds the rows up in Spark, and collects the totals."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession, functions as F

ids = SparkSession.builder.getOrCreate().range(0, 8_000_000, 1, 16)
refunds = ids.selectExpr("id", "id % 100 AS amount", "repeat(hex(xxhash64(id)), 10) AS reason")
[totals] = refunds.agg(F.count("*"), F.sum("amount")).collect()
Path(sys.argv[1]).write_text("{} rows, total {}".format(*totals))
