"""Collects eight million rows to the driver, only to add them up."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

ids = SparkSession.builder.getOrCreate().range(0, 8_000_000, 1, 16)
refunds = ids.selectExpr("id", "id % 100 AS amount", "repeat(hex(xxhash64(id)), 10) AS reason")
rows = refunds.collect()
Path(sys.argv[1]).write_text(f"{len(rows)} rows, total {sum(row.amount for row in rows)}")
