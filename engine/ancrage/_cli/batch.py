"""This module is the command `ancrage batch`."""

import logging
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ancrage._batch.workers.allocator import keep_freed_memory
from ancrage._batch.workers.forking import forking_allowed, may_fork
from ancrage._batch.workers.processes import (
    USUAL_FOR_PARTS,
    default_workers,
    head_start,
    is_large_file,
)
from ancrage._cli import INTERRUPTED
from ancrage._cli.options import EXIT, PATH, PATH_OR_URI, json_option, model_option, rules_option
from ancrage._files.locations import names_folder, without_credentials
from ancrage._messages import LANGUAGES, message

if TYPE_CHECKING:
    from ancrage._batch.summary import Summary


@click.command(short_help="Verify every row of a table.")
@click.argument("cases", type=PATH_OR_URI)
@click.option(
    "--out",
    required=True,
    metavar="FILE",
    help="Results (.parquet, .csv, .xlsx), a note (.pdf, .html), or FOLDER/ for a Parquet data set.",
)
@rules_option
@model_option
@click.option("--base", type=PATH, metavar="CASE", help="A case that supplies the inputs that a row lacks.")
@click.option("--keep", multiple=True, metavar="NAME,...", help="Quantities to add as columns.")
@click.option("--by", metavar="COLUMN", help="Write only the governing row for each value of this column.")
@click.option("--pass-through", multiple=True, metavar="COLUMN,...", help="Columns to copy unread.")
@click.option("--decimal", type=click.Choice([".", ","]), help="The decimal mark, if the table leaves a doubt.")
@click.option("--encoding", metavar="NAME", help="Of a text file that is not Unicode or Windows-1252.")
@click.option("--sheet", metavar="NAME", help="Of a workbook with several tables.")
@click.option("--mapping", metavar="FILE", help="Read support reactions: a preset such as robot, or your YAML file.")
@click.option("--sign", type=click.Choice(["reactions", "actions"]), help="Forces on the structure, or on the support.")
@click.option("--supports", type=PATH_OR_URI, metavar="TABLE", help="The anchorage of each support, a row each.")
@click.option("--lang", type=click.Choice(LANGUAGES), default="en", help="The language of a note or a workbook.")
@click.option("--short", is_flag=True, help="In a note, only the governing formulas of each check.")
@click.option("--workers", type=int, metavar="N", help="Processes that compute, this one included.")
@click.option("--scheduler", metavar="ADDRESS", help="Compute on this Dask cluster.")
@json_option
def batch(cases: Path | str, out: str, keep: list[str], pass_through: list[str], json: bool, **options: Any) -> None:
    """Verify every row of CASES: a Parquet file or folder, CSV, TSV or xlsx. Tables and results may be URIs."""
    keep_freed_memory()
    _treat_signals_as_interrupts()
    if options["scheduler"]:
        logging.disable()  # Dask would put its tracebacks before our message
    options |= {"keep": ",".join(keep), "pass_through": ",".join(pass_through)}
    try:
        with forking_allowed(), head_start(_fresh_workers(cases, out, options)):
            summary = _run(cases, out, options)
    except KeyboardInterrupt:
        key = "data_sets.interrupted" if names_folder(out) else "batch.interrupted"
        print(message(key, out=without_credentials(out)), file=sys.stderr)
        sys.exit(INTERRUPTED)
    _print(summary, out, json)
    sys.exit(EXIT[summary.status])


def _fresh_workers(cases: Path | str, out: str, options: dict[str, Any]) -> int:
    """Returns how many workers the run will start and not fork, as far as that is known before the table is opened."""
    if options["scheduler"] or not is_large_file(cases) or (may_fork() and not names_folder(out)):
        return 0
    usual = default_workers(USUAL_FOR_PARTS) if names_folder(out) else default_workers()
    return int(options["workers"] or usual) - 1


def _run(cases: Path | str, out: str, options: dict[str, Any]) -> "Summary":
    """Runs the batch. Its imports are made here because they are slow, and the workers start up meanwhile."""
    from ancrage import _batch_api as api
    from ancrage._cli.views.batch import ProgressLine

    with ProgressLine() as progress:
        return api.batch(cases, out, progress=progress, **options)


def _print(summary: "Summary", out: str, json: bool) -> None:
    from ancrage._cli.views.batch import print_summary
    from ancrage._results.result import FORMAT, to_json

    if json:
        print(to_json({"format": FORMAT, "status": summary.status} | vars(summary)))
    else:
        print_summary(summary, without_credentials(out))


def _treat_signals_as_interrupts() -> None:
    """Has a request to stop or a closed terminal remove the unfinished file, as Ctrl-C does. `nohup` still holds."""
    for name in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)  # Windows has no SIGHUP
        if number and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, signal.default_int_handler)
