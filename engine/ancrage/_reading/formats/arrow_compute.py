"""This module stands for `pyarrow.compute`, and imports it on first use.

That import is a tenth of the start of a batch, and a Parquet file of numbers and a few words has no need of it.
"""

from typing import Any


def __getattr__(name: str) -> Any:
    import pyarrow.compute

    return getattr(pyarrow.compute, name)
