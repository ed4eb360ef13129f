"""Wants one day of a table that is partitioned by day, but filters on another column, and so reads all 200 days."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
views = spark.read.schema("id long, viewed_at timestamp, hour int, page string, day date").json(f"{sys.argv[2]}/views")
wanted = views.where("viewed_at >= '2025-01-11' AND viewed_at < '2025-01-12'")
totals = wanted.selectExpr("count(*)", "sum(id)").first()
Path(sys.argv[1]).write_text("{} rows, ids add up to {}".format(*totals))
