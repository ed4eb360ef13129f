"""Each of 12 tasks holds rows of all 200 stores, and writes a file for each."""
import sys
from pathlib import Path

from pyspark.sql import Observation, SparkSession
from pyspark.sql.functions import expr

ids = SparkSession.builder.getOrCreate().range(0, 240_000, 1, 12)
sales = ids.selectExpr("id", "id % 200 AS store_id", "id % 97 AS amount")
totals = Observation()
counted = sales.observe(totals, expr("count(*) AS rows"), expr("sum(id) AS ids"))
counted.write.partitionBy("store_id").parquet(f"{sys.argv[1]}-sales")
Path(sys.argv[1]).write_text("{rows} rows, ids add up to {ids}".format(**totals.get))
