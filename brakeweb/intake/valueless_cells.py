"""Cells that calamine reads as blank though they are not: errors and uncomputed formulas.

The sheet's XML is walked only when a quick search shows that it may hold one.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element, fromstring, iterparse

# Sheet title -> (row, column), from zero -> the text to show.
Found = dict[str, dict[tuple[int, int], str]]

_XLSX_SUSPECT = re.compile(rb"""t=["']e["']|<f[ >]|:f[ >]""")


def xlsx_valueless_cells(data: bytes) -> Found:
    archive = zipfile.ZipFile(io.BytesIO(data))
    paths = {path.replace("\\", "/").lower(): path for path in archive.namelist()}
    workbook = archive.read(paths["xl/workbook.xml"])
    # Libraries that compute nothing store 0 for every formula and ask for a recalculation.
    zero_is_placeholder = b'fullCalcOnLoad="1"' in workbook
    relations = fromstring(archive.read(paths["xl/_rels/workbook.xml.rels"]))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    found: Found = {}
    for sheet in fromstring(workbook).iterfind(".//{*}sheet"):
        target = targets.get(_attributes(sheet).get("id"), "").lower().lstrip("/")
        path = paths.get(target) or paths.get(f"xl/{target}")
        if path and _XLSX_SUSPECT.search(xml := archive.read(path)):
            found[sheet.get("name", "")] = dict(_xlsx_cells(xml, zero_is_placeholder))
    return found


def _xlsx_cells(xml: bytes, zero_is_placeholder: bool) -> Iterator[tuple[tuple[int, int], str]]:
    row = -1
    for _, element in iterparse(io.BytesIO(xml)):
        if not element.tag.endswith("}row"):
            continue
        row = int(element.get("r", row + 2)) - 1
        column = -1
        for cell in element:
            column = _column(cell.get("r", "")) if cell.get("r") else column + 1
            parts = {_local(part.tag): part.text or "" for part in cell}
            value = parts.get("v", "")
            uncomputed = (not value and cell.get("t") != "str") or (
                zero_is_placeholder and value == "0"
            )
            if cell.get("t") == "e":
                yield (row, column), value or "#N/A"
            elif "f" in parts and uncomputed:
                yield (row, column), "=" + parts["f"]
        element.clear()


def _column(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789").upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def ods_valueless_cells(data: bytes) -> Found:
    xml = zipfile.ZipFile(io.BytesIO(data)).read("content.xml")
    found: Found = {}
    if b":formula=" not in xml and b'value-type="error"' not in xml:
        return found
    cells: dict[tuple[int, int], str] = {}
    row = 0
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag.endswith("}table-row"):
            height = int(_attributes(element).get("number-rows-repeated", 1))
            for columns, text in _ods_cells(element):
                cells.update(dict.fromkeys(product(range(row, row + height), columns), text))
            row += height
            element.clear()
        elif element.tag.endswith("}table"):
            found[_attributes(element).get("name", "")] = cells
            cells, row = {}, 0
    return found


def _ods_cells(row: Element) -> Iterator[tuple[range, str]]:
    column = 0
    for cell in row:
        attributes = _attributes(cell)
        columns = range(column, column + int(attributes.get("number-columns-repeated", 1)))
        column = columns.stop
        shown = "".join(cell.itertext()).strip()
        if "error" in cell.attrib.values():
            yield columns, shown or "#N/A"
        elif "formula" in attributes and "value-type" not in attributes and not len(cell):
            yield columns, "=" + attributes["formula"].partition("=")[2]


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str | None, str]:
    return {_local(name): value for name, value in element.attrib.items()}
