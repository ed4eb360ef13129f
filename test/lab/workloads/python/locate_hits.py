"""Finds each address's block with a range condition alone, so every address is compared with every block."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
hits = spark.range(0, 240_000, 1, 4).selectExpr("id * 7919 % 240000 * 50 AS ip")
blocks = spark.range(0, 12_000, 1, 1).selectExpr("id * 1000 AS lo", "id * 1000 + 999 AS hi", "id % 200 AS country")
located = hits.join(blocks, (hits.ip >= blocks.lo) & (hits.ip <= blocks.hi), "left")
counts = located.groupBy("country").count().collect()
Path(sys.argv[1]).write_text(f"{len(counts)} countries, with {sorted({row['count'] for row in counts})} hits")
