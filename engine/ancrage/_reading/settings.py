"""This module finds the setting under which a row is checked: a rule set, a model, a catalogue and a base case.

An option overrides a row's cell, the cell overrides the case that its `base_case` names, and that overrides `--base`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ancrage._cases.case import FORMAT, find_model, read_source, split_keys
from ancrage._cases.case import Source as CaseSource
from ancrage._cases.catalogue import Catalogue
from ancrage._cases.cells import find_input, is_blank
from ancrage._cases.columns import Columns
from ancrage._cases.records import Record, read_records
from ancrage._cases.stray_entries import refuse_stray_entries
from ancrage._errors import AncrageError, not_one_of
from ancrage._files.csv import split_header
from ancrage._interpreter.evaluation.program import Programs
from ancrage._interpreter.formula.values import Value
from ancrage._interpreter.graph.model import Model
from ancrage._interpreter.rule_files.shipped import shipped_names
from ancrage._interpreter.rule_sets.rule_set import RuleSet
from ancrage._messages import join, message
from ancrage._reading.formats.arrow_arrays import Batch, distinct_texts
from ancrage._reading.options import Options

MAX_SETTINGS = 200
BASE_CASE = "base_case"
PATH_KEYS = ("rules", "catalogue", BASE_CASE)  # whose cells may name a file


class Choice(NamedTuple):
    """Holds the cells that choose a row's setting. One is empty if the row lacks it or an option overrides it."""

    rules: str = ""
    model: str = ""
    catalogue: str = ""
    base_case: str = ""


@dataclass(frozen=True, eq=False)
class Setting:
    """Holds all that the rows of one type of anchorage share."""

    rules: RuleSet
    model: Model
    catalogue: Catalogue | None
    inputs: Record  # of the base case
    product: str | None
    base_case: str = ""  # as the rows name it
    project: dict[str, str] = field(default_factory=dict)
    programs: Programs = field(default_factory=Programs)

    @cached_property
    def base(self) -> Columns:
        """Returns the inputs of the base case, as columns of one row."""
        return read_records(self.model, self.inputs, [{}])


class _BaseCase(NamedTuple):
    """Holds the case of `--base`, or one that a `base_case` cell names."""

    keys: dict[str, object]  # those that are not blank
    inputs: dict[str, object]
    folder: Path


class Settings:
    """Makes the setting of each choice, and reads each file once."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.common = _read_base_case({} if options.base is None else options.base)
        self._load_rules: Callable[..., RuleSet] = cache(options.files.rules)
        self._named: dict[str, _BaseCase] = {}
        self._found: dict[tuple[RuleSet, Model, Path | None, str], Setting] = {}

    def find(self, choice: Choice, folder: Path) -> Setting:
        """Returns the setting of the rows that make this choice. The paths in their cells start from `folder`."""
        if not choice.base_case:
            return self._setting(choice, folder, [self.common])
        try:
            return self._setting(choice, folder, [self._base_case(choice.base_case, folder), self.common])
        except AncrageError as error:
            raise AncrageError(message("base_case.in_named", name=choice.base_case, problem=str(error))) from None

    def known_inputs(self) -> list[str]:
        """Returns the inputs of the model, or none if only a column of the table can say which model it is."""
        name = self.options.model or self.common.keys.get("model")
        if not name or not (self.options.rules or "rules" in self.common.keys):
            return []
        return list(find_model(self._rules("", Path(), [self.common]), str(name)).inputs)

    def _base_case(self, name: str, folder: Path) -> _BaseCase:
        if name not in self._named:
            given = self.options.base_cases
            if given is not None and name not in given:
                raise AncrageError(not_one_of(message("base_case.a_base_case"), name, given))
            source = self.options.files.base_case(name, folder) if given is None else given[name]
            self._named[name] = _read_base_case(source)
        return self._named[name]

    def _setting(self, choice: Choice, folder: Path, cases: list[_BaseCase]) -> Setting:
        """Returns the setting of a choice over these base cases. Choices that mean the same share one setting."""
        rules = self._rules(choice.rules, folder, cases)
        name = self.options.model or choice.model or _first_stated("model", cases)[0]
        if not name:
            raise _missing_key_error("model", rules.model_names)
        model = find_model(rules, name)
        catalogue, start = (choice.catalogue, folder) if choice.catalogue else _first_stated("catalogue", cases)
        path = start / catalogue if catalogue else None
        key = (rules, model, path, choice.base_case)
        if key not in self._found:
            for case in cases:
                refuse_stray_entries(model, case.keys | case.inputs)
            setting = Setting(
                rules=rules,
                model=model,
                catalogue=self.options.files.catalogue(path, model) if path else None,
                inputs=_merged_inputs(model, cases),
                product=_first_stated("product", cases)[0] or None,
                base_case=choice.base_case,
                project=_merged_project(cases),
            )
            _refuse_bad_inputs(setting)
            self._found[key] = setting
        return self._found[key]

    def _rules(self, cell: str, folder: Path, cases: list[_BaseCase]) -> RuleSet:
        if self.options.rules:
            return self._load_rules(self.options.rules)
        name, start = (cell, folder) if cell else _first_stated("rules", cases)
        if not name:
            raise _missing_key_error("rules", shipped_names())
        return self._load_rules(name, start)


def _refuse_bad_inputs(setting: Setting) -> None:
    problems = [text for text, _ in setting.base.errors]
    if not problems:
        return
    if not setting.base_case:
        problems = [message("base_case.in_common", problem=text) for text in problems]
    raise AncrageError(join("\n", problems))


def _read_base_case(source: CaseSource) -> _BaseCase:
    record, folder = read_source(source)
    keys, inputs = split_keys(record)
    keys = {key: value for key, value in keys.items() if not is_blank(value)}
    if "combinations" in keys:
        raise AncrageError(message("base_case.has_combinations"))
    if str(keys.get("format", FORMAT)) != str(FORMAT):
        raise AncrageError(message("base_case.newer_format", format=FORMAT))
    return _BaseCase(keys, inputs, folder)


def _first_stated(key: str, cases: list[_BaseCase]) -> tuple[str, Path]:
    """Returns the key as the first case that has it states it, and the folder of that case."""
    for case in cases:
        if key in case.keys:
            return str(case.keys[key]), case.folder
    return "", Path()


def _merged_inputs(model: Model, cases: list[_BaseCase]) -> dict[str, object]:
    """Returns the inputs of all the cases. The first to give an input wins, however each spells its name and unit."""
    merged = dict(cases[0].inputs)
    for case in cases[1:]:
        given = {_input_name(model, key) for key, value in merged.items() if not is_blank(value)}
        merged = {key: value for key, value in merged.items() if _input_name(model, key) in given}
        for key, value in case.inputs.items():
            own = merged.get(key)
            if _input_name(model, key) not in given:
                merged[key] = value
            elif isinstance(own, Mapping) and isinstance(value, Mapping):  # acceptances add up
                merged[key] = {**value, **own}
    return merged


def _input_name(model: Model, key: object) -> str:
    node = find_input(model, split_header(str(key))[0])
    return node.name if node else str(key).strip().casefold()


def _merged_project(cases: list[_BaseCase]) -> dict[str, str]:
    found: dict[str, str] = {}
    for case in reversed(cases):
        raw = case.keys.get("project")
        fields = raw if isinstance(raw, Mapping) else {"name": raw}
        found |= {str(key): str(value) for key, value in fields.items() if not is_blank(value)}
    return found


def _missing_key_error(key: str, known: list[str]) -> AncrageError:
    return AncrageError(message("base_case.missing", key=key, known=", ".join(known)))


def choices(batch: Batch, keys: dict[str, str]) -> tuple[list[Choice], Value]:
    """Returns the choices that the rows make in the columns `keys`, and the index of each row's."""
    found, which = [Choice()], np.zeros(len(batch), np.intp)
    for key in Choice._fields:
        if key not in keys:
            continue
        texts, own = distinct_texts(batch.column(keys[key]))
        # One number stands for each pair of a choice so far and a cell of this column.
        pairs, which = np.unique(which * len(texts) + own, return_inverse=True)
        if len(pairs) > MAX_SETTINGS:
            raise too_many_settings_error()
        earlier, cells = np.divmod(pairs, len(texts))
        found = [
            found[index]._replace(**{key: texts[cell].strip()}) for index, cell in zip(earlier, cells, strict=True)
        ]
    return found, which


def too_many_settings_error() -> AncrageError:
    return AncrageError(message("base_case.too_many", limit=MAX_SETTINGS))
