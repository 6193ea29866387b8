"""This module runs one batch: it opens the table, has its rows computed, and hands the results to a writer."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path

import pyarrow as pa

from ancrage._batch.evaluate_batch import stamp_of
from ancrage._batch.governing_rows import governing_rows
from ancrage._batch.summary import Summary, count_rows, track_worst_rows
from ancrage._batch.workers.choose_workers import LARGE_TABLE, check_workers, open_workers
from ancrage._batch.workers.forking import may_fork
from ancrage._batch.workers.process_pool import Pool
from ancrage._batch.workers.processes import default_workers, is_large_file
from ancrage._batch.writing.atomic_write import atomic_write, flush_after_each, refuse_overwriting
from ancrage._batch.writing.result_table import Output
from ancrage._errors import AncrageError, quote
from ancrage._files.locations import Location
from ancrage._messages import join, message
from ancrage._reading.formats.arrow_arrays import Batch, Table
from ancrage._reading.options import Options
from ancrage._reading.prepare import prepare

Progress = Callable[[int, int | None], None]  # rows done, and about how many there are
Writer = Callable[[Path, Iterable[Batch], Output], None]


class Run:
    """Holds the options of one run, and its summary, which is complete when the last row has been written."""

    def __init__(self, options: Options, workers: int | None, scheduler: str | None, progress: Progress | None) -> None:
        check_workers(workers, scheduler)
        self.options, self.workers, self.scheduler, self.progress = options, workers, scheduler, progress
        self.summary = Summary()
        self.needs_every_row = False  # a note finds the worst row of each check, whatever --by says

    def to_file(self, data: object, out: Location, write_note: Writer | None = None) -> Summary:
        """Writes the results in the format that the suffix of `out` names, or hands them all to `write_note`."""
        write = write_note or _writer_for(out)
        self.needs_every_row = write_note is not None
        with ExitStack() as stack:
            output, batches = self._start(data, out, stack)
            with atomic_write(out) as draft:
                write(draft, flush_after_each(draft, batches), output)
        return self.summary

    def to_data_set(self, data: object, out: Location) -> Summary:
        """Writes the results as a folder of Parquet files, each by the process that computes it."""
        from ancrage._batch.data_sets.folder import DataSetFolder
        from ancrage._batch.data_sets.write_data_set import DataSetWriter

        output, folder = self._open(data, for_frame=False), DataSetFolder(out.absolute())
        source = output.source
        with open_workers(self.workers, self.scheduler, source.rows) as workers:
            writer = DataSetWriter(output, folder, workers)
            folder.begin(source.paths)
            writer.write_parts(lambda done: self.progress(done, source.rows) if self.progress else None)
        self._complete_summary(output, needs_rows=True)
        writer.finish()
        if reused := sum(receipt.is_reused for receipt in writer.receipts):
            self.summary.notes.append(message("batch.resumed", count=reused))
        return self.summary

    def to_table(self, data: object) -> tuple[Table, Output]:
        """Returns the results as an Arrow table, with the description of its columns."""
        with ExitStack() as stack:
            output, batches = self._start(data, None, stack)
            table = pa.Table.from_batches(list(batches), output.schema)
        stored = output.stored
        return table.select(stored.names).cast(stored), output

    def _open(self, data: object, for_frame: bool) -> Output:
        """Opens the table, and reads at once what the summary needs of the rules, as a long run may see them edited."""
        source, job = prepare(data, self.options)
        self.summary.verified_with = list(dict.fromkeys(map(stamp_of, job.usable)))
        self.summary.notices = list(dict.fromkeys(text for each in job.usable for text in each.rules.version_notices))
        return Output(source, job, self.options, self.summary, for_frame)

    def _start(self, data: object, out: Location | None, stack: ExitStack) -> tuple[Output, Iterator[Batch]]:
        """Opens the table and the workers, which `stack` closes. The batches are computed as they are asked for."""
        pool = stack.enter_context(closing(Pool()))
        size = self.workers or default_workers()
        if not self.scheduler and is_large_file(data) and not may_fork():
            pool.grow(size)  # they start up while the rules load
        output = self._open(data, for_frame=not out)
        source = output.source
        if out:
            refuse_overwriting(out, [*source.paths, *_rule_and_product_files(output)])
        if self.scheduler:
            computed = self._compute_on_cluster(output, out, stack)
        else:
            pool.grow(size if self.workers or (source.rows or 0) > LARGE_TABLE else 1, output.job)
            computed = pool.results(output.job, source.batches())
        return output, self._result_batches(output, computed, needs_rows=bool(out))

    def _compute_on_cluster(
        self, output: Output, out: Location | None, stack: ExitStack
    ) -> Iterator[tuple[Batch, Batch]]:
        """Yields each batch with its results. A run that fails leaves its parts, so that the next can resume."""
        from ancrage._batch.workers.cluster import Cluster

        cluster = stack.enter_context(closing(Cluster(str(self.scheduler), out if isinstance(out, Path) else None)))
        stack.push(lambda failure, *_: None if failure else cluster.discard_parts())
        yield from cluster.results(output, output.source.batches())
        if cluster.reused:
            output.source.reading.note("resumed", message("batch.resumed", count=len(cluster.reused)))

    def _result_batches(
        self, output: Output, computed: Iterable[tuple[Batch, Batch]], needs_rows: bool
    ) -> Iterator[Batch]:
        """Yields the rows to write, and fills in the summary as they go by."""
        batches: Iterable[Batch] = (output.joined(batch, results) for batch, results in computed)
        batches = count_rows(batches, self.summary)
        batches = self._report_progress(batches, output.source.rows)
        if output.by and not self.needs_every_row:
            batches = governing_rows(batches, output.by)
        yield from track_worst_rows(batches, self.summary, output.summary_labels)
        self._complete_summary(output, needs_rows)

    def _complete_summary(self, output: Output, needs_rows: bool) -> None:
        """Adds the notes on how the table was read. With `needs_rows`, a table that has no row is an error."""
        source, summary = output.source, self.summary
        summary.notes = [*source.reading.lines(), *_notes_on_renamed_columns(output)]
        if needs_rows and not summary.rows:
            raise AncrageError(join("\n", [message("batch.no_rows", name=source.name), *summary.notes]))

    def _report_progress(self, batches: Iterable[Batch], total: int | None) -> Iterator[Batch]:
        for batch in batches:
            if self.progress:
                self.progress(self.summary.rows, total)
            yield batch


def _writer_for(out: Location) -> Writer:
    """Returns the writer of the format that the suffix names, and imports no other."""
    suffix = out.suffix.lower()
    if suffix in (".parquet", ".pq"):
        from ancrage._batch.writing.parquet import write_parquet

        return write_parquet
    if suffix in (".csv", ".tsv"):
        from ancrage._batch.writing.csv import write_csv

        return partial(write_csv, separator="\t" if suffix == ".tsv" else "")
    if suffix == ".xlsx":
        from ancrage._batch.writing.xlsx import write_xlsx

        return write_xlsx
    raise AncrageError(message("batch.unknown_suffix", out=out))


def _rule_and_product_files(output: Output) -> set[Path]:
    """Returns the catalogues and the tables of the rules, which are CSV files that the output must not replace."""
    settings = output.job.usable
    places = [product.place for each in settings for product in (each.catalogue or {}).values()]
    for model in {each.model for each in settings}:
        places += [place for table in model.tables.values() for place in table.places]
    return {path for path in map(Path, {place.file for place in places}) if path.exists()}


def _notes_on_renamed_columns(output: Output) -> Iterator[str]:
    for header, name in output.copied.items():
        if header != name:
            yield message("batch.column_renamed", header=quote(header), name=name)
