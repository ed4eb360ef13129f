"""All partitions hold as many rows, but a service takes 45 seconds over the first call of one of them."""
import sys
import time
from pathlib import Path

from pyspark import SparkContext


def call_service(partition, attempt=0):
    time.sleep(45 if (partition, attempt) == (7, 0) else 0.3)


def geocode(partition, addresses):
    call_service(partition)
    return addresses


total = SparkContext().parallelize(range(20_000), 20).mapPartitionsWithIndex(geocode).sum()
Path(sys.argv[1]).write_text(str(total))
