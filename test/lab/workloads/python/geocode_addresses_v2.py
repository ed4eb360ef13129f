"""Gives the call a timeout, and tries again after it."""
import sys
import time
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from pyspark import SparkContext


def call_service(partition, attempt=0):
    time.sleep(45 if (partition, attempt) == (7, 0) else 0.3)


def geocode(partition, addresses):
    pool = ThreadPoolExecutor(2)
    for attempt in range(2):
        if wait([pool.submit(call_service, partition, attempt)], timeout=3).done:
            return addresses
    raise TimeoutError("The service did not answer")


total = SparkContext().parallelize(range(20_000), 20).mapPartitionsWithIndex(geocode).sum()
Path(sys.argv[1]).write_text(str(total))
