"""Joins two large tables whose keys are evenly spread. Nothing is wrong with it."""
from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
shipments = spark.range(0, 3_000_000, 1, 8).selectExpr("id", "id % 1500000 AS parcel_id")
parcels = spark.range(0, 1_500_000, 1, 4).selectExpr("id AS parcel_id", "concat('parcel-', id) AS label")
signed = shipments.join(parcels, "parcel_id").selectExpr("sha2(concat(label, id), 512) AS signature")
print(signed.selectExpr("count(*)", "max(length(signature))").first())
