"""Filters on the partition column too."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession, functions as F

spark = SparkSession.builder.getOrCreate()
views = spark.read.schema("id long, viewed_at timestamp, hour int, page string, day date").json(f"{sys.argv[2]}/views")
wanted = views.where(F.col("day").between("2025-01-11", "2025-01-11"))
wanted = wanted.where("viewed_at >= '2025-01-11' AND viewed_at < '2025-01-12'")
totals = wanted.selectExpr("count(*)", "sum(id)").first()
Path(sys.argv[1]).write_text("{} rows, ids add up to {}".format(*totals))
