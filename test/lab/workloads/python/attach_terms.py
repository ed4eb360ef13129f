"""Joins to a Parquet file of a few megabytes, which Spark therefore broadcasts. Its rows take over 1 GB."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
contracts = spark.read.parquet(f"{sys.argv[2]}/contracts")
invoices = spark.range(0, 2_000_000, 1, 4).selectExpr("id AS contract_id")
attached = invoices.join(contracts, "contract_id", "left")
totals = attached.selectExpr("count(*)", "sum(length(terms))").first()
Path(sys.argv[1]).write_text("{} rows, {} characters".format(*totals))
