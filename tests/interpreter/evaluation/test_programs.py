"""A program that is specialised for the rows of a table gives what the general one gives."""

import pickle

import numpy as np
import pyarrow as pa
import pytest

import ancrage
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.program import Programs
from ancrage._interpreter.rule_sets.rule_set import load
from helpers.fastenings import realistic_fastenings, verify
from helpers.rule_sets import layer


def batch(folder, **columns):
    return ancrage.batch(pa.table(columns), model="bar", rules=folder).to_pylist()


def test_specialising_changes_no_result(monkeypatch):
    cases = realistic_fastenings(400)
    specialised = verify(cases)
    monkeypatch.setattr(Programs, "for_rows", lambda *_: None)
    assert verify(cases) == specialised


def test_what_depends_on_no_column_is_computed_for_the_first_frame_only(tmp_path):
    model = load(layer(tmp_path, "")).model("bar")
    inputs, programs = {"F": np.array([1e3, 2e3]), "A": np.float64(200)}, Programs()
    first = Frame(model, inputs, 2, 1, programs.for_rows(model, inputs))
    assert first["tension.ratio"] == pytest.approx([1 / 40, 2 / 40])  # 200 mm2 x 250 MPa / 1.25 = 40 kN
    second = Frame(model, inputs, 2, 1, programs.for_rows(model, inputs))
    assert second.known["R"] == 50_000
    assert "tension.ratio" not in second.known


@pytest.mark.parametrize(("area", "resistance"), [(400, 100_000), (np.nan, 25_000), ([100, 300], [25_000, 75_000])])
def test_rows_of_another_kind_get_another_program(tmp_path, area, resistance):
    model, programs = load(layer(tmp_path, "")).model("bar"), Programs()
    for each in (200, area):
        inputs = {"F": np.array([1e3, 2e3]), "A": np.array(each, float)[()]}
        found = Frame(model, inputs, 2, 1, programs.for_rows(model, inputs))["R"]
    assert found.tolist() == resistance


def test_programs_that_are_in_use_can_be_sent_to_a_worker(tmp_path):
    model, programs = load(layer(tmp_path, "")).model("bar"), Programs()
    inputs = {"F": np.array([1e3, 2e3])}
    Frame(model, inputs, 2, 1, programs.for_rows(model, inputs))["tension.ratio"]
    received = pickle.loads(pickle.dumps(programs)).for_rows(model, inputs)
    assert Frame(model, inputs, 2, 1, received)["tension.ratio"] == pytest.approx([1 / 20, 2 / 20])


@pytest.mark.parametrize("formula", ["F", "25 kN"])
def test_an_unconfirmed_rule_is_reported_though_no_frame_holds_it(tmp_path, formula):
    """The first formula only stands for another name, and the second is a constant."""
    rules = f"""
    model: bar
    rules:
      doubt: {{title: Doubt, source: SPEC 1, confirmed: unconfirmed, unit: kN, formula: {formula}}}
    checks:
      other: {{title: Other, source: SPEC 2, effect: doubt + F, resistance: 10 kN}}
    """
    rows = batch(layer(tmp_path, rules), F=[1.0, 2.0])
    assert [row["governing"] for row in rows] == ["other", "other"]
    assert all("Doubt" in row["cautions"] or "doubt" in row["cautions"] for row in rows)


@pytest.mark.parametrize(("link", "count"), [("q{}", 245), ("q{} if F > 1.5 kN else F", 160), ("max(q{}, F)", 160)])
def test_the_longest_chain_of_rules_runs_in_a_table(tmp_path, link, count):
    rules = [f"  q{i}: {{source: SPEC 1, unit: kN, formula: '{link.format(i + 1)}'}}\n" for i in range(count)]
    text = f"model: bar\nrules:\n{''.join(rules)}  q{count}: {{source: SPEC 1, unit: kN, formula: F}}\n"
    folder = layer(tmp_path, text + "checks:\n  c: {title: C, source: SPEC 1, effect: q0, resistance: 4 kN}\n")
    assert [row["u_c"] for row in batch(folder, F=[1.0, 2.0])] == [0.25, 0.5]


def test_a_table_is_searched_for_a_key_that_the_first_rows_lack(tmp_path):
    grades = ["hard"] * 500 + ["mild"]
    rows = batch(layer(tmp_path, ""), F=[10.0] * 501, grade=grades)
    assert [row["u_tension"] for row in rows[-2:]] == [10 / 40, 10 / 20]
