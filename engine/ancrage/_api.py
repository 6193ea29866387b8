"""This module holds the public functions `check` and `explain`, which work on one case."""

import warnings
from collections.abc import Mapping

from ancrage._cases.case import Case, PathLike, Source, read_case
from ancrage._errors import AncrageError, not_one_of
from ancrage._files.locations import names_results
from ancrage._messages import join, message
from ancrage._results import explain as explaining
from ancrage._results.case_outcome import CaseOutcome
from ancrage._results.explain import Step
from ancrage._results.result import Verification, verify
from ancrage._results.row import Row, Unreadable, evaluate


def check(case: Source, *, rules: PathLike | None = None, model: str | None = None) -> Verification:
    """Verifies a case, given as a mapping or as the path of a YAML or JSON file.

    Bad inputs give a result whose status is `invalid`. A file, rule set or model that cannot be used raises
    `AncrageError`.
    """
    return verify(read_case(case, rules, model))


def explain(
    case: Source,
    name: str,
    *,
    rules: PathLike | None = None,
    model: str | None = None,
    combination: str | None = None,
    row: int | None = None,
    today: bool = False,
) -> Step:
    """Traces a check or a quantity down to the inputs, in the combination of that id, or else in the worst one.

    `case` may also be a Parquet file or data set that `batch` wrote. `row` then picks a row by its number, from 1, or
    `combination` by its id. The rules that made the file explain it, with a warning if newer ones exist; `today` takes
    the newest.
    """
    found, changes, folders = find_row(case, name, rules, model, combination, row, today)
    for change in changes:
        warnings.warn(change, stacklevel=2)
    return with_own_files(explaining.explain(found, name), folders)


def find_row(
    case: Source,
    name: str,
    rules: PathLike | None,
    model: str | None,
    id: str | None,
    number: int | None,
    today: bool = False,
) -> tuple[Row, list[str], dict[str, str]]:
    """Returns the row to explain, what has changed since it was computed, and the user's own folder for each copy."""
    if isinstance(case, Mapping) or not names_results(case):
        read = read_case(case, rules, model)  # first, since a missing folder of results is taken for a case
        if today:
            raise AncrageError(message("provenance.today_needs_results"))
        if number is not None:
            raise AncrageError(message("check.row_needs_results"))
        return choose_row(read, id, name), [], {}
    if rules or model or (number is not None and id is not None):
        raise AncrageError(message("check.results_know_their_rules"))
    from ancrage._batch.provenance.recompute_row import recompute_row

    return recompute_row(case, number, id, today)


def with_own_files(step: Step, folders: dict[str, str]) -> Step:
    """Returns the explanation with the user's own files named in it, in place of the copies that were read."""
    for place in (vars(step), *step.cells, *step.replaces):
        for copy, own in folders.items():
            place["file"] = place["file"].replace(copy, own)
    step.steps = [with_own_files(child, folders) for child in step.steps]
    return step


def choose_row(case: Case, combination: str | None = None, name: str = "") -> Row:
    """Returns the worst combination for the check `name`, if it is one, or else for the case."""
    rows = evaluate(case)
    if combination is not None:
        chosen = [row for row in rows if row.id == combination]
        if not chosen:
            raise AncrageError(not_one_of(message("check.combination"), combination, [row.id for row in rows[:50]]))
        rows = chosen
    for row in rows:
        if row.status == "invalid":
            texts = row.messages if isinstance(row, Unreadable) else row.notes("messages")
            raise AncrageError(join("\n", (message("errors.at_place", place=row.id, problem=text) for text in texts)))
    outcome = CaseOutcome(rows)
    worst_for_check = outcome.worst_for(name) if name in case.model.checks else None
    return worst_for_check or outcome.valid[0]
