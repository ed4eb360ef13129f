"""Computes each account's totals with an aggregate, and joins them back."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession, functions as F

spark = SparkSession.builder.getOrCreate()
spark.sql("""
    CREATE TEMPORARY VIEW transfers AS
    SELECT id, IF(id % 10 < 9, 0, id % 50000) AS account_id, 5 AS amount FROM range(0, 6000000, 1, 8)
""")
transfers = spark.table("transfers")
accounts = transfers.groupBy("account_id").agg(F.expr("sum(amount + id % 2) AS total"), F.expr("count(*) AS transfers"))
joined = transfers.join(F.broadcast(accounts), ["account_id"])
shares = joined.selectExpr("id", "sha2(concat(id, ':', amount / total), 512) AS receipt", "transfers")
totals = shares.selectExpr("count(*)", "min(transfers)", "max(transfers)", "max(length(receipt))").first()
Path(sys.argv[1]).write_text("{} rows, {} to {} for an account".format(*totals))
