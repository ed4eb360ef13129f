"""A JSON table with a partition for each of 200 days. A day has 20 hours of 1,000 views, numbered in order."""
from datetime import date, timedelta
from pathlib import Path

for number in range(200):
    day = date(2025, 1, 1) + timedelta(number)
    hours = [f'"viewed_at":"{day}T{hour:02}:30:00Z","hour":{hour}' for hour in range(20)]
    views = (f'{{"id":{number * 20_000 + n},{hours[n // 1000]},"page":"/page/{n % 997}"}}\n' for n in range(20_000))
    Path(f"views/day={day}").mkdir(parents=True)
    Path(f"views/day={day}/part-0.json").write_text("".join(views))
