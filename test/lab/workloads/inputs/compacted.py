"""The events of landing.py, in one Parquet file."""
from pathlib import Path

import pyarrow
import pyarrow.parquet

Path("events").mkdir()
events = pyarrow.Table.from_pylist([{"id": number, "kind": f"kind-{number % 8}"} for number in range(4000)])
pyarrow.parquet.write_table(events, "events/part-0.parquet")
