"""Joins on a range to a table of five rows, in a stage that is long for other work. Nothing is wrong with it."""
from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
items = spark.range(0, 3_000_000, 1, 8).selectExpr("id % 500 AS price", "sha2(sha2(string(id), 512), 512) AS code")
bands = spark.range(0, 5, 1, 1).selectExpr("id AS band", "id * 100 AS lo", "id * 100 + 99 AS hi")
banded = items.join(bands, items.price.between(bands.lo, bands.hi))
print(banded.selectExpr("band", "length(code) AS size").groupBy("band").sum("size").collect())
