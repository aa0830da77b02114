"""How much an upload may hold. The same figures are in docs/files.md."""

MEGABYTE = 1024 * 1024

MAX_FILE_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_STUDENTS = 10_000
MAX_COLUMNS = 2_000
# Rows that hold something: the students, and room for titles and notes.
MAX_ROWS = MAX_STUDENTS + 100
MAX_CELL_LENGTH = 500
# Titles may stand above a header, but not this many.
HEADER_SEARCH_ROWS = 50

FILE_TOO_LARGE = "файл більший за 20 МБ. Поділіть його на кілька."
UNPACKED_TOO_LARGE = "після розпакування вміст більший за 100 МБ. Поділіть його на кілька файлів."
TOO_MANY_STUDENTS = "понад 10 000 рядків зі студентами. Поділіть їх на кілька завантажень."
TOO_MANY_COLUMNS = "у таблиці понад 2000 стовпців. Видаліть зайві."
SHEET_TOO_LARGE = (
    "аркуш завеликий: дозволено до 10 000 рядків і 2000 стовпців. "
    "Видаліть клітинки, що стоять далеко за межами таблиці."
)
