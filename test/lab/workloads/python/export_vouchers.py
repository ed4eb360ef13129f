"""Asks for one output file with coalesce(1), which also puts all the work before it into one task."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
vouchers = spark.range(0, 2_400_000, 1, 8).selectExpr("id", "sha2(sha2(string(id), 512), 512) AS code")
winners = vouchers.where("(id + length(code)) % 1000 = 128")
winners.coalesce(1).write.csv(f"{sys.argv[1]}-winners")
files = list(Path(f"{sys.argv[1]}-winners").glob("part-*"))
Path(sys.argv[1]).write_text(f"{len(files)} file, {len(files[0].read_text().splitlines())} rows")
