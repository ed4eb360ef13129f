"""Persists the DataFrame that the actions share."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

ids = SparkSession.builder.getOrCreate().range(0, 480_000, 1, 4)
visits = ids.selectExpr("id % 6000 AS visitor", "sha2(sha2(string(id), 512), 512) AS token")
visitors = visits.groupBy("visitor").agg({"token": "max"}).toDF("visitor", "token").persist()
counts = []
for channel in range(6):
    counts.append(visitors.where(f"(visitor + length(token)) % 6 = {channel}").count())
visitors.unpersist()
Path(sys.argv[1]).write_text(str(counts))
