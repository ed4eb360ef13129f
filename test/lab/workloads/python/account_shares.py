"""Nine transfers in ten belong to one account, so one task of the window does nearly all the work."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
spark.sql("""
    CREATE TEMPORARY VIEW transfers AS
    SELECT id, IF(id % 10 < 9, 0, id % 50000) AS account_id, 5 AS amount FROM range(0, 6000000, 1, 8)
""")
shares = spark.sql("""
    SELECT id, sha2(concat(id, ':', amount / sum(amount + id % 2) OVER (PARTITION BY account_id)), 512) AS receipt,
           count(*) OVER (PARTITION BY account_id) AS transfers
    FROM transfers
""")
totals = shares.selectExpr("count(*)", "min(transfers)", "max(transfers)", "max(length(receipt))").first()
Path(sys.argv[1]).write_text("{} rows, {} to {} for an account".format(*totals))
