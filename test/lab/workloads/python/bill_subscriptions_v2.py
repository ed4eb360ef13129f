"""Caps the end of each subscription at the end of the year."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession, functions as F

rows = [(number, "2024-01-01", "9999-12-31" if number == 777 else "2024-01-03") for number in range(1000)]
subscriptions = SparkSession.builder.getOrCreate().createDataFrame(rows, "id long, first string, last string")
subscriptions = subscriptions.withColumn("last", F.least("last", F.lit("2024-12-31")))
slots = subscriptions.selectExpr("id", "explode(sequence(to_timestamp(first), to_timestamp(last), interval 30 minutes))")
counts = slots.groupBy("id").count().collect()
Path(sys.argv[1]).write_text(f"{len(counts)} subscriptions, with {sorted({row['count'] for row in counts})} slots")
