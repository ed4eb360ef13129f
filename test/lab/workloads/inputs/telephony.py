"""One gzip file of two million calls."""
import gzip

with gzip.open("calls.csv.gz", "wt", compresslevel=1) as calls:
    calls.writelines(f"{n},{n * 2654435761 % 10**10},{n * 40503 * n % 10**10},{n % 3600}\n" for n in range(2_000_000))
