"""Makes one join for each alternative."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
leads = [(number, number, 100_000 + number) for number in range(18_000)]
contacts = [(number, number * 2, 100_000 + number * 3) for number in range(18_000)]
spark.createDataFrame(leads, "lead_id long, card long, phone long").createTempView("leads")
spark.createDataFrame(contacts, "contact_id long, card long, phone long").createTempView("contacts")
left, right = spark.table("leads"), spark.table("contacts")
first = left["card"] == right["card"]
second = left["phone"] == right["phone"]
matches = left.join(right, first).union(left.join(right, second & ~first.eqNullSafe(True)))
Path(sys.argv[1]).write_text(f"{matches.count()} pairs")
