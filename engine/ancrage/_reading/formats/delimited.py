"""This module reads CSV, TSV and aligned text, of any size, as columns of text."""

import codecs
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import pyarrow as pa

from ancrage._errors import AncrageError, FileError, Place, error_at, quote
from ancrage._files.csv import HEADER_SEARCH_ROWS, MAX_LINE, Row, find_separator, first_rows, split_rows
from ancrage._files.text import encoding_of, error_in
from ancrage._messages import message
from ancrage._reading.formats import arrow_compute as pc
from ancrage._reading.formats import source
from ancrage._reading.formats.aligned_text import Alignment, find_alignment
from ancrage._reading.formats.arrow_arrays import Array, Batch, string_array
from ancrage._reading.formats.source import FAULT, Dialect, Source
from ancrage._reading.header.find_header import KnownNames, find_header

MAX_COLUMNS = 2000
_CELLS_AT_A_TIME = 200_000  # these are held as Python strings
_ESCAPED_FORMULA = r"^'(\s*[-=+@])"  # as the writer of CSV results escapes a text that a spreadsheet would run
_PREAMBLE = r'(?i)^\ufeff|^"?sep=.*'  # a byte order mark, or the line that tells Excel the separator
_END_OF_FILE = "\x1a"  # as DOS programs mark it


@dataclass(frozen=True)
class TextFile:
    """Reads a file of text, and cuts its lines at a separator or by their alignment."""

    path: Path
    encoding: str
    separator: str = ","
    alignment: Alignment | None = None

    def lines(self) -> Iterator[str]:
        with self.path.open(encoding=self.encoding, newline="") as file:
            for number, line in enumerate(iter(partial(file.readline, MAX_LINE + 2), ""), 1):
                if len(line) > MAX_LINE and len(line.rstrip("\r\n")) > MAX_LINE:
                    raise error_at(Place(str(self.path), number), message("tables.line_too_long", limit=MAX_LINE))
                yield re.sub(_PREAMBLE, "", line) if number == 1 else line.rstrip(_END_OF_FILE)

    def first_rows(self) -> list[list[str]]:
        if self.alignment:
            return [row.cells for row in itertools.islice(self.alignment.rows(self.lines()), HEADER_SEARCH_ROWS)]
        return [cells[: MAX_COLUMNS + 1] for cells in first_rows(self.lines, self.separator, str(self.path))]

    def rows(self, width: int) -> Iterator[Row]:
        """Yields the rows that hold something, and refuses a stray quotation mark that would swallow some."""
        if self.alignment:
            yield from self.alignment.rows(self.lines())
            return
        for row in split_rows(self.lines(), self.separator, str(self.path)):
            if row.last_line > row.first_line and self._holds_other_rows(row.cells, width):
                raise error_at(Place(str(self.path), row.first_line), message("tables.quote_takes_rows"))
            yield row

    def _holds_other_rows(self, cells: list[str], width: int) -> bool:
        return any(cell.count(self.separator) >= width - 1 for cell in cells) and not self._is_strict_csv

    @cached_property
    def _is_strict_csv(self) -> bool:
        try:
            return sum(1 for _ in split_rows(self.lines(), self.separator, str(self.path), strict=True)) > 0
        except FileError:
            return False


def open_delimited(path: Path, known: KnownNames, encoding: str | None) -> Source:
    """Opens a text file, after finding its encoding, its separator and its header."""
    encoding, lines = _encoding_and_line_count(path, encoding)
    text = _with_separator(TextFile(path, encoding), known)
    header = find_header(text.first_rows(), known, str(path))
    if len(header.names) > MAX_COLUMNS:
        raise error_in(path, message("tables.too_many_columns", limit=MAX_COLUMNS))
    header_cells = len(header.names)
    width = max(number for number, name in enumerate(header.names, 1) if name)
    header = header._replace(names=[re.sub(_ESCAPED_FORMULA, r"\1", name) for name in header.names[:width]])
    schema = pa.schema([(name, pa.string()) for name in [*header.titles(), FAULT]])

    def read(columns: list[str] | None) -> Iterator[Batch]:
        rows = itertools.islice(text.rows(width), header.end, None)
        while piece := list(itertools.islice(rows, min(_CELLS_AT_A_TIME // width, source.BATCH_ROWS))):
            yield pa.RecordBatch.from_arrays(_as_columns(piece, width, text.separator, header_cells), schema=schema)

    dialect = Dialect(text.separator, encoding, header.titles())
    found = Source(
        name=str(path),
        schema=schema,
        read=read,
        rows=lines,
        folder=path.parent,
        paths=(path,),
        dialects=(dialect,),
        surroundings=(header.surroundings(),),
        exact=False,
    )
    header.record(found.reading)
    if encoding == "cp1252":
        found.reading.note("encoding", message("tables.read_as_cp1252"))
    return found


def _with_separator(text: TextFile, known: KnownNames) -> TextFile:
    """Returns the file with its separator. That is spaces only if they show more known names than any other does."""
    text = replace(text, separator=find_separator(text.lines, str(text.path), known.count))
    rows = text.first_rows()
    best = max(rows, key=known.count, default=[])
    if len(best) > 1 and known.count(best):
        return text
    alignment = find_alignment(itertools.islice(filter(str.strip, text.lines()), len(rows)), known.count)
    return replace(text, separator=" ", alignment=alignment) if alignment.names > known.count(best) else text


def _encoding_and_line_count(path: Path, stated: str | None) -> tuple[str, int]:
    """Returns the encoding and the number of lines. The whole file is tried: its first accent may come last."""
    encoding = stated or encoding_of(next(_blocks(path), b""))
    try:
        b"x".decode(encoding, "ignore")  # refuses the codecs that are not for text
        return encoding, sum(text.count("\n") for text in codecs.iterdecode(_blocks(path), encoding))
    except LookupError:
        raise AncrageError(message("tables.unknown_encoding", name=quote(encoding))) from None
    except UnicodeError:
        if not stated and all(block.isascii() or encoding_of(block + b"\n") == "cp1252" for block in _blocks(path)):
            return _encoding_and_line_count(path, "cp1252")
    raise error_in(path, message("tables.not_text"))


def _blocks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        yield from iter(partial(file.read, 1 << 20), b"")


def why_cells_do_not_fit(row: Row, width: int, separator: str = ",", header_cells: int = 0) -> str:
    """Returns why this row cannot be matched with the header, or nothing. `header_cells` counts its blank ones too."""
    count = len(row.cells)
    if count < width:
        return message("tables.too_few_cells", line=row.first_line, count=count, width=width)
    extra = [number for number, cell in enumerate(row.cells[width:], width + 1) if cell.strip()]
    if not extra:
        return ""
    may_be_split_number = separator == "," and re.search(r"[0-9],[0-9]", ",".join(row.cells))
    if may_be_split_number and count > header_cells:
        return message("tables.too_many_cells", line=row.first_line, count=count, width=width)
    return message("tables.cell_past_header", line=row.first_line, count=extra[0])


def _as_columns(piece: list[Row], width: int, separator: str, header_cells: int) -> list[Array]:
    """Returns these rows as columns of text, and a last column that says why a row does not fit the header."""
    faults = [""] * len(piece)
    for index, row in enumerate(piece):
        if len(row.cells) != width and (fault := why_cells_do_not_fit(row, width, separator, header_cells)):
            faults[index] = fault
            row.cells[1:] = _marked_as_doubtful(row.cells, width)
    columns = itertools.islice(zip(*(row.cells for row in piece), strict=False), width)
    return [
        *(pc.replace_substring_regex(string_array(cells), _ESCAPED_FORMULA, r"\1") for cells in columns),
        string_array(faults),
    ]


def _marked_as_doubtful(cells: list[str], width: int) -> list[str]:
    """Returns all the cells but the first behind a `?`, so that they stay unreadable if the results are fed back."""
    last = max(width - 1, 1)
    fitted = [*cells[1:last], " ".join(cells[last:])]  # the last column takes the surplus
    fitted += [""] * width
    return [f"?{cell}" for cell in fitted[: width - 1]]
