"""This module makes an output file appear whole or not at all, and never in the place of an input."""

import os
import re
import secrets
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from ancrage._errors import AncrageError
from ancrage._files.locations import Location, Uri, lies_in
from ancrage._messages import message

Piece = TypeVar("Piece")

DRAFT_NAME = re.compile(r"\.ancrage-[0-9a-f]{16}\.tmp")


@contextmanager
def atomic_write(path: Location) -> Iterator[Path]:
    """Yields a hidden draft, which takes the place of `path` only if all goes well."""
    folder = path.parent if isinstance(path, Uri) else path.resolve().parent
    with write_errors_reported(path), draft_in(folder) as draft:
        yield draft
        publish(draft, path)


@contextmanager
def write_errors_reported(path: Location) -> Iterator[None]:
    """Turns an error of the file system into a message that names the output."""
    try:
        yield
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else str(error)
        raise AncrageError(message("batch.not_written", path=path, reason=reason)) from None


@contextmanager
def draft_in(folder: Location) -> Iterator[Path]:
    """Yields an empty file, which is removed unless it is published. The draft for a URI is a local temporary file."""
    draft = (Path(tempfile.gettempdir()) if isinstance(folder, Uri) else folder) / _draft_name()
    try:
        draft.touch(0o600 if isinstance(folder, Uri) else 0o666, exist_ok=False)
        yield draft
    finally:
        if os.path.lexists(draft):
            draft.unlink()


def publish(draft: Path, path: Location) -> None:
    """Moves a finished draft to `path`, in one step."""
    if isinstance(path, Uri):
        _upload(draft, path)
        return
    with draft.open("rb+") as file:
        os.fsync(file.fileno())  # a disk that is full may only say so now
    _replace(draft, path.resolve(), path)


def _draft_name() -> str:
    return f".ancrage-{secrets.token_hex(8)}.tmp"


def _upload(draft: Path, uri: Uri) -> None:
    """Uploads under a hidden name and then renames, because Arrow keeps what an interrupted upload has sent."""
    hidden = uri.parent / _draft_name()
    try:
        with draft.open("rb") as file, hidden.open("wb") as stored:
            shutil.copyfileobj(file, stored, 1 << 24)
        uri.filesystem.move(hidden.path, uri.path)
    except BaseException:
        with suppress(OSError):
            hidden.unlink()
        raise


def _replace(draft: Path, target: Path, shown: Path) -> None:
    # On Windows, a draft that took a read-only mode could not be removed again.
    if target.exists() and os.name == "posix":
        shutil.copymode(target, draft)
    try:
        draft.replace(target)
    except PermissionError:
        # The draft could be made, so the folder is writable. Windows refuses to replace a file that is open.
        raise AncrageError(message("batch.output_is_open", path=shown)) from None


def flush_after_each(draft: Path, pieces: Iterable[Piece]) -> Iterator[Piece]:
    """Yields the pieces, while a thread sends what is written on to the disk, so that little is left to wait for."""
    with ThreadPoolExecutor(1) as thread:
        flushing: Future[None] | None = None
        for piece in pieces:
            yield piece
            if flushing is None or flushing.done():
                if flushing:
                    flushing.result()  # the system may report a failed write only once
                flushing = thread.submit(_flush, draft)
        if flushing:
            flushing.result()


def _flush(draft: Path) -> None:
    if hasattr(os, "posix_fadvise"):  # elsewhere, the writer may hold the file for itself
        with draft.open("rb") as file:
            os.fsync(file.fileno())
            with suppress(OSError):  # the next piece then takes the same memory, which is faster than new
                os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def refuse_overwriting(out: Location, inputs: Iterable[Location]) -> None:
    """Raises an error if writing `out` would replace an input, or add a file to a folder that is one."""
    if out.exists() and not out.is_file():
        raise AncrageError(message("batch.output_is_no_file", path=out))
    for path in inputs:
        is_same = isinstance(out, Path) and isinstance(path, Path) and out.exists() and out.samefile(path)
        if is_same or lies_in(out, path):
            key = "batch.output_in_input" if path.is_dir() else "batch.output_is_input"
            raise AncrageError(message(key, out=out, path=path))
