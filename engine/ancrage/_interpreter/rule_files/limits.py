"""Rule files may come from other people. These limits bound the time and memory that a set can ask for.

Those on one file are in `_files`, and those on one formula in `formula/parser.py`.
"""

MAX_LAYERS = 20
MAX_FILES = 300  # and folders, in one layer
MAX_LAYER_SIZE = 3_000_000  # characters of one layer's rule files, aliases expanded, and bytes of its tables
MAX_CLAUSES = 5000  # named items in one layer
MAX_NAME = 64
MAX_MODELS = 50

# In a set with all that it extends. What several models share, and each call of a block, is counted anew.
MAX_WORK = {
    "items": 20_000,
    "quantities": 20_000,
    "symbols": 150_000,
    "table_bytes": 4_000_000,
    "table_cells": 200_000,  # a row counts for at least 10
    "rows_searched": 200_000,
    "kernel_calls": 1000,
}
MAX_GROUPS = 30  # worst_group() rules in a model

MAX_BLOCK_DEPTH = 6
MAX_CASES = 30
# Evaluation recurses. This bounds a chain of rules together with the nesting inside each. The shipped models are
# nearly 300 steps deep, and a set that extends them needs room of its own.
MAX_DEPTH = 500
STACK_DEPTH = 6 * MAX_DEPTH + 500  # Python's frames: those of the steps, and those of the program that calls

MAX_ROWS = 2000  # of a table, and choices of an input
MAX_COLUMNS = 100
MAX_KEYS = 6

# Each message costs a search for the nearest name, so the search for mistakes stops here.
MAX_PROBLEMS = 100
