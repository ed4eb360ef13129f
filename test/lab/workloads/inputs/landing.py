"""4,000 JSON files of one line each, with eight kinds of event."""
import json
from pathlib import Path

Path("events").mkdir()
for number in range(4000):
    Path(f"events/{number}.json").write_text(json.dumps({"id": number, "kind": f"kind-{number % 8}"}) + "\n")
