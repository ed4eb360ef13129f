"""Filters on the partition column by itself too."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
spark.sql(f"""
    CREATE TEMPORARY VIEW views (id long, viewed_at timestamp, hour int, page string, day date)
    USING json OPTIONS (path '{sys.argv[2]}/views')
""")
totals = spark.sql("""
    SELECT count(*), sum(id) FROM views
    WHERE day BETWEEN '2025-01-11' AND '2025-01-11'
      AND to_timestamp(concat(day, ' ', hour), 'yyyy-MM-dd H') BETWEEN '2025-01-11 00:00' AND '2025-01-11 09:00'
""").first()
Path(sys.argv[1]).write_text("{} rows, ids add up to {}".format(*totals))
