"""Numbers as Ukrainian text prints them."""

import math


def format_number(value: float, digits: int | None = None) -> str:
    """With a decimal comma and a true minus. Without `digits`, in full up to six figures."""
    if not math.isfinite(value):
        return "—"
    if digits is None:
        magnitude = math.floor(math.log10(abs(value))) if value else 0
        text = f"{value:.{max(1, 5 - magnitude)}f}".rstrip("0").rstrip(".")
    else:
        text = f"{value:.{digits}f}"
    if float(text) == 0:
        text = text.lstrip("-")
    return text.replace(".", ",").replace("-", "−")
