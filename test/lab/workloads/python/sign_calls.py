"""Reads one gzip file, which cannot be split, so one task does all the work."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
calls = spark.read.csv(f"{sys.argv[2]}/calls.csv.gz", "id long, caller string, callee string, seconds int")
signed = calls.selectExpr("id", "sha2(sha2(concat(caller, callee, seconds), 512), 512) AS signature")
totals = signed.selectExpr("count(*)", "sum(id)", "max(length(signature))").first()
Path(sys.argv[1]).write_text("{} rows, ids add up to {}".format(*totals))
