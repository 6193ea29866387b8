"""This module decides the verdict on each row of a frame: its status, its governing check and its findings."""

from collections.abc import Iterable
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np

from ancrage._interpreter.evaluation.first_release import is_from_first_release
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.load_dependence import load_dependence
from ancrage._interpreter.evaluation.load_paths import unchecked_loads
from ancrage._interpreter.evaluation.trace import Masks, rows_computed, rows_using, undefined_origins
from ancrage._interpreter.formula.values import (
    FALSE,
    TRUE,
    Value,
    both,
    choose,
    either,
    has_undefined,
    is_false,
    is_true,
    some_row,
    truth,
    undefined_rows,
)
from ancrage._interpreter.graph.analyses import kept_with_model
from ancrage._interpreter.graph.model import Model, Statement
from ancrage._interpreter.rule_files.schema import Rule

# From best to worst: a case has the worst status that holds.
STATUSES = ("pass", "out_of_scope", "fail", "invalid")
PASS, OUT_OF_SCOPE, FAIL, INVALID = range(4)
SEVERITY = {
    "validity": INVALID,
    "missing": INVALID,
    "must": FAIL,
    "scope": OUT_OF_SCOPE,
    "undefined": OUT_OF_SCOPE,
    "unchecked": OUT_OF_SCOPE,
}
_ENGINE_KINDS = (
    "missing",
    "undefined",
    "unchecked",
    "unchecked_caution",
    "unconfirmed",
    "acceptable",
    "unused",
    "without_unit",
)


class Finding(NamedTuple):
    """A finding is a raised statement, under its section, or one of the engine's own findings, by its kind:

    - `missing`, `undefined`, `unconfirmed`: a node that has no value, or that is not confirmed against its source;
    - `unchecked`: a load that reaches no check, or `unchecked_caution` where that leaves the status as it is;
    - `acceptable`: an acceptance that would lift a refusal;
    - `unused`: the inputs that are given and have no effect, joined by commas;
    - `without_unit`: the loads that are bare numbers under a set that shows other units, joined likewise.
    """

    kind: str
    name: str


Findings = dict[Finding, Value]


class Verdict(NamedTuple):
    """Holds the verdict as scalars or columns. On an invalid row, only `status` and `findings` mean anything."""

    status: Value  # index into STATUSES
    utilisation: Value
    governing: Value  # index into the model's checks; -1 if nothing is loaded
    applies: Masks  # true also where it is unknown whether the check applies
    ratios: dict[str, Value]  # NaN where undefined, 0 where the check does not apply
    findings: Findings
    accepted: Masks  # the acceptances that are both given and needed
    lifted: Masks  # the checks that an acceptance takes out of the utilisation


def judge(frame: Frame) -> Verdict:
    """Returns the verdict on every row of the frame."""
    model = frame.model
    ratios = {name: frame[check.ratio] for name, check in model.checks.items()}
    applies = {name: frame[check.applies] != 0 for name, check in model.checks.items()}
    needed = _needed_acceptances(frame)
    accepted = _present({name: both(rows, frame.accepts.get(name, FALSE)) for name, rows in needed.items()})
    lifted = {name: accepted[c.spec.acceptance] for name, c in model.checks.items() if c.spec.acceptance in accepted}
    utilisation, governing = _governing(frame, ratios, lifted)

    findings = _refusals(frame, accepted)
    # What would still stand if the case gave every acceptance that it needs.
    is_all_accepted = all(accepted.get(name) is rows for name, rows in needed.items())
    firm_status = _status(findings if is_all_accepted else _refusals(frame, needed))
    findings |= _unchecked_loads(frame, needed, firm_status)
    status = np.maximum(_status(findings), (utilisation > 1) * np.int8(FAIL))
    findings |= _unconfirmed(frame, governing)
    if (invalid := status == INVALID).any():
        findings = {f: rows if SEVERITY.get(f.kind) == INVALID else rows & ~invalid for f, rows in findings.items()}
    for name, rows in needed.items():
        if some_row(lacking := rows & ~accepted.get(name, FALSE) & (firm_status != INVALID)):
            findings[Finding("acceptable", name)] = lacking
    return Verdict(status, utilisation, governing, applies, ratios, in_reading_order(model, findings), accepted, lifted)


def in_reading_order(model: Model, findings: Findings) -> Findings:
    """Puts the statements first, as the rules have them, so that a row's order never depends on the other rows."""
    places = _places(model)

    def place(finding: Finding) -> tuple[int, int, str]:
        if finding.kind not in _ENGINE_KINDS:
            return -1, places[f"{finding.name}.raised"], ""
        return _ENGINE_KINDS.index(finding.kind), places.get(finding.name, 0), finding.name

    return {finding: findings[finding] for finding in sorted(findings, key=place)}


@lru_cache(maxsize=128)
def _places(model: Model) -> dict[str, int]:
    return model.positions | {statement.raised: number for number, statement in enumerate(model.statements.values())}


def shown_nodes(frame: Frame) -> Masks:
    """Returns the nodes of the verdict, the outputs and the figures of statements, each with the rows that show it."""
    model = frame.model
    outputs = [name for name, node in model.nodes.items() if isinstance(node.spec, Rule) and node.spec.output]
    starts: Masks = dict.fromkeys([*model.verdict_nodes, *outputs], TRUE)
    for statement in model.statements.values():
        for name in statement.spec.show:
            starts[name] = either(starts.get(name, FALSE), is_true(frame[statement.raised]))
    return starts


def undefined_causes(frame: Frame, names: Iterable[str], excused: Masks | None = None) -> Findings:
    """Returns what leaves any of these nodes undefined, but for the rows on which a node is `excused`."""
    values = frame.values_of(names)
    broken = {name: undefined_rows(v) for name, v in values.items() if v is not FALSE and has_undefined(v)}
    if excused:
        broken = _present({name: both(rows, ~excused.get(name, FALSE)) for name, rows in broken.items()})
    found = undefined_origins(frame, broken) if broken else {}
    nodes = frame.model.nodes
    return {Finding("missing" if nodes[name].is_input else "undefined", name): found[name] for name in reversed(found)}


def _present(masks: Masks) -> Masks:
    return {name: rows for name, rows in masks.items() if some_row(rows)}


@kept_with_model
def _statement_findings(model: Model) -> dict[str, Finding]:
    """Returns the finding of each statement, by the node that tells where it is raised."""
    return {each.raised: Finding(each.kind, name) for name, each in model.statements.items()}


@kept_with_model
def _liftable(model: Model) -> dict[str, str]:
    """Returns the acceptance of each check's ratio, and of each statement's test, that has one."""
    checks = {check.ratio: check.spec.acceptance for check in model.checks.values()}
    statements = {each.raised: each.spec.acceptance for each in model.statements.values()}
    return {node: acceptance for node, acceptance in (checks | statements).items() if acceptance}


def _needed_acceptances(frame: Frame) -> Masks:
    """Returns the rows that need each acceptance: one of its checks or limits is broken there, or undefined."""
    needed: Masks = {}
    for node, acceptance in _liftable(frame.model).items():
        is_statement = frame.model.nodes[node].type.kind == "truth"
        is_met = is_false(frame[node]) if is_statement else truth(frame[node] <= 1)
        needed[acceptance] = either(needed.get(acceptance, FALSE), ~is_met)
    return _present(needed)


def _refusals(frame: Frame, accepted: Masks) -> Findings:
    """Returns the statements that are raised and the values that are lacking, less those that are accepted."""
    excused = {node: accepted[name] for node, name in _liftable(frame.model).items() if name in accepted}
    findings: Findings = {}
    statements = _statement_findings(frame.model)
    for node, raised in frame.values_of(statements).items():
        if raised is not FALSE and some_row(rows := both(is_true(raised), ~excused.get(node, FALSE))):
            findings[statements[node]] = rows
    return findings | undefined_causes(frame, frame.model.verdict_nodes, excused)


def _status(findings: Findings) -> Value:
    severities = (rows * np.int8(SEVERITY[f.kind]) for f, rows in findings.items() if f.kind in SEVERITY)
    return reduce(np.maximum, severities, np.int8(PASS))


def _governing(frame: Frame, ratios: dict[str, Value], lifted: Masks) -> tuple[Value, Value]:
    """Returns the largest ratio that counts, and its check. An undefined ratio is a finding of its own."""
    utilisation, governing = np.zeros(frame.rows), np.zeros(frame.rows, np.int16)
    fixed = set() if is_from_first_release(frame.model) else load_dependence(frame.model).fixed_checks
    is_loaded = reduce(either, map(frame.given, frame.model.loads), FALSE)
    has_loaded_check = len(fixed) < len(ratios)
    for number, (name, ratio) in enumerate(ratios.items(), 1):
        left_out = lifted.get(name, FALSE)
        if name in fixed and has_loaded_check:
            # A ratio that no load changes would hide the others, so it counts only where it fails.
            left_out = either(left_out, both(is_loaded, ratio <= 1))
        counted = choose(truth(left_out), np.float64(0), ratio)
        if counted.ndim or counted > 0:
            np.maximum(governing, (counted > utilisation) * np.int16(number), out=governing)
            np.fmax(utilisation, counted, out=utilisation)
    return utilisation, governing - 1


def _unchecked_loads(frame: Frame, needed: Masks, firm_status: Value) -> Findings:
    """Returns the loads that reach no check. A row that is refused anyway is spared this consequence."""
    unchecked = unchecked_loads(frame, truth((firm_status == PASS) | (firm_status == FAIL)))
    if unchecked and needed:
        answered = _answered_for(frame, needed)
        unchecked = _present({name: both(rows, ~answered.get(name, FALSE)) for name, rows in unchecked.items()})
    kind = "unchecked_caution" if is_from_first_release(frame.model) else "unchecked"
    return {Finding(kind, name): rows for name, rows in unchecked.items()}


def _answered_for(frame: Frame, needed: Masks) -> Masks:
    """Returns all that the broken limits of the needed acceptances read or show, the loads among it."""
    statements: list[Statement] = [each for each in frame.model.statements.values() if each.spec.acceptance in needed]
    starts: Masks = {}
    for statement in statements:
        for name in (statement.raised, *statement.spec.show):
            starts[name] = either(starts.get(name, FALSE), ~is_false(frame[statement.raised]))
    return rows_using(frame, _present(starts), load_dependence(frame.model).reading_loads)


@lru_cache(maxsize=128)
def _resting_on(model: Model, names: frozenset[str]) -> set[str]:
    return model.dependents(set(names))


def _unconfirmed(frame: Frame, governing: Value) -> Findings:
    """Returns the unconfirmed rules on which the governing check of each row rests."""
    model = frame.model
    doubtful = _resting_on(model, frame.computed(model.unconfirmed))
    starts = {c.ratio: governing == index for index, c in enumerate(model.checks.values()) if c.ratio in doubtful}
    found: Findings = {}
    for name, rows in rows_using(frame, starts, doubtful).items():
        if model.nodes[name].confirmed == "unconfirmed" and (rows := rows_computed(frame, name, rows)).any():
            finding = Finding("unconfirmed", model.nodes[name].entry.name)
            found[finding] = found.get(finding, FALSE) | rows
    return found
