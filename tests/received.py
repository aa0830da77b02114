"""What a person can read in a response, whatever its format."""

import io

from openpyxl import load_workbook
from pypdf import PdfReader


def cells_of(workbook):
    sheets = load_workbook(io.BytesIO(workbook))
    return [cell for sheet in sheets for row in sheet for cell in row if cell.value is not None]


def text_of(content):
    """A page is given with its markup, and a workbook with its hidden sheets."""
    if content.startswith(b"%PDF"):
        return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    if content.startswith(b"PK"):
        return "\n".join(str(cell.value) for cell in cells_of(content))
    return content.decode()
