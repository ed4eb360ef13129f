"""Finds the domain with built-in functions."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession
from pyspark.sql.functions import lower, split

spark = SparkSession.builder.getOrCreate()
users = spark.range(0, 5_000_000, 1, 8).selectExpr("concat('user', id, '@Shop', id % 50, '.example') AS email")
counts = users.groupBy(lower(split("email", "@")[1]).alias("domain")).count().collect()
Path(sys.argv[1]).write_text(f"{len(counts)} domains, with {sorted({row['count'] for row in counts})} users")
