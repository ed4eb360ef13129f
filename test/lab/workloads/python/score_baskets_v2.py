"""Splits each store's baskets into parts."""
import hashlib
import sys
from pathlib import Path

import pandas
from pyspark.sql import SparkSession, functions as F


def score(baskets):
    keys = baskets.basket.map(lambda basket: len(hashlib.pbkdf2_hmac("sha256", b"%d" % basket, b"shop", 40)))
    return pandas.DataFrame({"store_id": baskets.store_id, "basket": baskets.basket, "score": keys})


ids = SparkSession.builder.getOrCreate().range(0, 1_000_000, 1, 8)
baskets = ids.selectExpr("IF(id % 10 < 9, 0, id % 2000) AS store_id", "id AS basket")
parts = baskets.withColumn("part", F.floor(F.rand(1) * 64)).repartition(64, "store_id", "part")
scored = parts.groupBy("store_id", "part").applyInPandas(score, "store_id long, basket long, score long")
totals = scored.selectExpr("count(*)", "sum(basket)").first()
Path(sys.argv[1]).write_text("{} rows, ids add up to {}".format(*totals))
