"""Reads 4,000 files of one line each, twice: for the schema, and for the rows."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

events = SparkSession.builder.getOrCreate().read.json(f"{sys.argv[2]}/events")
counts = events.groupBy("kind").count().collect()
Path(sys.argv[1]).write_text(f"{len(counts)} kinds, with {sorted({row['count'] for row in counts})} events")
