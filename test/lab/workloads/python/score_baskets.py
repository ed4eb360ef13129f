"""Nine baskets in ten belong to one store, so one call of the pandas function gets nearly all the rows."""
import hashlib
import sys
from pathlib import Path

import pandas
from pyspark.sql import SparkSession


def score(baskets):
    keys = baskets.basket.map(lambda basket: len(hashlib.pbkdf2_hmac("sha256", b"%d" % basket, b"shop", 40)))
    return pandas.DataFrame({"store_id": baskets.store_id, "basket": baskets.basket, "score": keys})


ids = SparkSession.builder.getOrCreate().range(0, 1_000_000, 1, 8)
baskets = ids.selectExpr("IF(id % 10 < 9, 0, id % 2000) AS store_id", "id AS basket")
scored = baskets.groupBy("store_id").applyInPandas(score, "store_id long, basket long, score long")
totals = scored.selectExpr("count(*)", "sum(basket)").first()
Path(sys.argv[1]).write_text("{} rows, ids add up to {}".format(*totals))
