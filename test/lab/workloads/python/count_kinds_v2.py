"""Reads a compacted copy of the events."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

events = SparkSession.builder.getOrCreate().read.parquet(f"{sys.argv[2]}/events")
counts = events.groupBy("kind").count().collect()
Path(sys.argv[1]).write_text(f"{len(counts)} kinds, with {sorted({row['count'] for row in counts})} events")
