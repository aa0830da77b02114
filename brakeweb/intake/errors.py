"""What can be wrong with a file, and where."""

from dataclasses import dataclass


class UnreadableFile(Exception):
    """Nothing can be taken from the file. The message is for the user."""

    def __init__(self, file: str, reason: str) -> None:
        super().__init__(file, reason)
        self.file = file
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.file}: {self.reason}"


@dataclass(frozen=True)
class Place:
    file: str
    row: int | None = None

    def __str__(self) -> str:
        return f"{self.file}, рядок {self.row}" if self.row else self.file


@dataclass(frozen=True)
class Problem:
    file: str
    row: int | None
    column: str
    message: str
    # The row, or with no row the whole file, was left out.
    skipped: bool = False

    def __str__(self) -> str:
        column = f", стовпець {self.column}" if self.column else ""
        return f"{Place(self.file, self.row)}{column}: {self.message}"


def quoted(text: object) -> str:
    """A user's text, cut to fit a one-line message."""
    line = " ".join(str(text).split())
    return f"«{line[:60]}…»" if len(line) > 60 else f"«{line}»"
