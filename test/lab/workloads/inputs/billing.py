"""One Parquet file of three million contracts. All have the same 400 characters of terms, so it is small."""
from pathlib import Path

import numpy
import pyarrow
import pyarrow.parquet

ROWS = 3_000_000
terms = pyarrow.DictionaryArray.from_arrays(numpy.zeros(ROWS, "int32"), ["Net 30. " * 50])
Path("contracts").mkdir()
table = pyarrow.table({"contract_id": numpy.arange(ROWS), "terms": terms})
pyarrow.parquet.write_table(table, "contracts/part-0.parquet", compression="zstd", store_schema=False)
