"""Joins on a bucket, and keeps the range as a further condition."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession, functions as F

spark = SparkSession.builder.getOrCreate()
hits = spark.range(0, 240_000, 1, 4).selectExpr("id * 7919 % 240000 * 50 AS ip")
blocks = spark.range(0, 12_000, 1, 1).selectExpr("id * 1000 AS lo", "id * 1000 + 999 AS hi", "id % 200 AS country")
width = 1000
blocks = blocks.withColumn("bucket", F.explode(F.sequence(F.floor(F.col("lo") / width), F.floor(F.col("hi") / width))))
hits = hits.withColumn("bucket", F.floor(F.col("ip") / width))
located = hits.join(blocks, (hits.bucket == blocks.bucket) & (hits.ip >= blocks.lo) & (hits.ip <= blocks.hi), "left")
counts = located.groupBy("country").count().collect()
Path(sys.argv[1]).write_text(f"{len(counts)} countries, with {sorted({row['count'] for row in counts})} hits")
