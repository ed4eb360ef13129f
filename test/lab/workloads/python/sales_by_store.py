"""Adds up one day's sales. With the argument `changed` it reads every day of a longer history, and joins by shuffle."""
import sys
import time

from pyspark.sql import SparkSession

has_changed = sys.argv[2] == "changed"
spark = SparkSession.builder.config("spark.sql.shuffle.partitions", 2).getOrCreate()
days = 24 if has_changed else 4
rows = spark.range(0, days * 50_000, 1, 1).selectExpr("id DIV 50000 AS day", "id % 100 AS store", "hash(id) AS amount")
rows.write.partitionBy("day").parquet(f"{sys.argv[1]}/sales")

sales = spark.read.parquet(f"{sys.argv[1]}/sales")
stores = spark.range(0, 100, 1, 1).selectExpr("id AS store", "id % 5 AS region")
joined = sales.join(stores.hint("merge"), "store") if has_changed else sales.where("day = 3").join(stores, "store")
print(joined.groupBy("region").sum("amount").collect())

spark.sparkContext.parallelize([150 if has_changed else 0], 1).foreach(time.sleep)
