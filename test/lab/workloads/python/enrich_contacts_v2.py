"""Gives the wait a timeout, after which the contacts go on as they are."""
import sys
import threading
from pathlib import Path

from pyspark import SparkContext


def enrich(partition, contacts):
    if partition == 5:
        threading.Event().wait(timeout=3)
    return contacts


count = SparkContext().parallelize(range(8000), 8).mapPartitionsWithIndex(enrich).count()
Path(sys.argv[1]).write_text(str(count))
