"""Sends five million rows through a Python UDF, one at a time, for what built-in functions can do."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession
from pyspark.sql.functions import udf

spark = SparkSession.builder.getOrCreate()


@udf("string")
def domain_of(email):
    return email.split("@")[1].lower()


users = spark.range(0, 5_000_000, 1, 8).selectExpr("concat('user', id, '@Shop', id % 50, '.example') AS email")
counts = users.groupBy(domain_of("email").alias("domain")).count().collect()
Path(sys.argv[1]).write_text(f"{len(counts)} domains, with {sorted({row['count'] for row in counts})} users")
