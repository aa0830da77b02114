import json
from pathlib import Path


def example(variant):
    """A variant's values from the separate implementation that the method came with."""
    path = Path(__file__).parents[1] / "course" / "examples" / f"variant-{variant:02}.json"
    return json.loads(path.read_text(encoding="utf-8"))["values"]
