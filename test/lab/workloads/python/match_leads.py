"""Joins on one column or another, which is no equality, so every lead is compared with every contact."""
import sys
from pathlib import Path

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
leads = [(number, number, 100_000 + number) for number in range(18_000)]
contacts = [(number, number * 2, 100_000 + number * 3) for number in range(18_000)]
spark.createDataFrame(leads, "lead_id long, card long, phone long").createTempView("leads")
spark.createDataFrame(contacts, "contact_id long, card long, phone long").createTempView("contacts")
matches = spark.sql("""
    SELECT lead_id, contact_id FROM leads, contacts WHERE leads.card = contacts.card OR leads.phone = contacts.phone
""")
Path(sys.argv[1]).write_text(f"{matches.count()} pairs")
