"""explain, on a row of a result file."""

import json
import shutil

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import ancrage
from ancrage._note.building.results_file import read_results
from helpers.cases import HANGER_CONE, cli
from helpers.tables import BASE


def steps(step):
    return [step, *(each for child in step.steps for each in steps(child))]


def rewritten(path, change):
    table = pq.read_table(path)
    change(record := json.loads(table.schema.metadata[b"ancrage"]))
    pq.write_table(table.replace_schema_metadata({"ancrage": json.dumps(record)}), path)
    return path


@pytest.fixture
def results(tmp_path):
    (tmp_path / "in.csv").write_text("id;N_Ed [daN]\na;6.000\nb;1234,5\nb;1\nc;oops\n")
    ancrage.batch(tmp_path / "in.csv", tmp_path / "out.parquet", base=BASE)
    (tmp_path / "in.csv").unlink()
    return tmp_path / "out.parquet"


def test_a_row_is_explained_as_its_case_is(results):
    assert ancrage.explain(results, "cone", combination="a") == ancrage.explain(BASE | {"N_Ed": 60}, "cone")
    assert ancrage.explain(results, "cone", row=2).value == pytest.approx(12.345 / HANGER_CONE)


@pytest.mark.parametrize(
    ("choice", "message"),
    [({}, "--row"), ({"row": 0}, "1 to 4"), ({"row": 4}, "'oops'"), ({"combination": "b"}, "rows 2, 3 share")],
)
def test_a_bad_choice_of_row(results, choice, message):
    with pytest.raises(ancrage.AncrageError, match=message):
        ancrage.explain(results, "cone", **choice)


def test_own_rules_and_products_travel_in_the_file(tmp_path):
    (own := tmp_path / "own").mkdir()
    (own / "ruleset.yaml").write_text("name: own\nversion: 2.0.0\nextends: en-2018\ndocuments: {SPEC: Ours}\n")
    (own / "factors.yaml").write_text("replace:\n  gamma_c: {formula: 1.8, source: SPEC 4.2}\n")
    (own / "products.csv").write_text("product,k_1\nStud,8.9\n")
    base, out = BASE | {"catalogue": str(own / "products.csv"), "product": "stud"}, tmp_path / "out.parquet"
    ancrage.batch(pa.table({"N_Ed": [60]}), out, base=base, rules=own)
    (own / "factors.yaml").write_text("replace:\n  gamma_c: {formula: 1.0, source: SPEC 4.2}\n")
    with pytest.warns(UserWarning, match="own copy is used"):
        ancrage.explain(out, "cone", row=1)
    shutil.rmtree(own)
    found = {step.name: step for step in reversed(steps(ancrage.explain(out, "cone", row=1)))}
    assert found["cone"].value == pytest.approx(60 / HANGER_CONE * 1.8 / 1.5)
    assert (found["gamma_c"].file, found["gamma_c"].line) == (str(own / "factors.yaml"), 2)
    assert found["k_1"].origin == "product"
    rewritten(out, lambda record: record["settings"][0]["layers"][-1]["files"].update({"../../stray.yaml": ""}))
    with pytest.raises(ancrage.AncrageError, match="leaves it"):
        ancrage.explain(out, "cone", row=1)


def test_it_says_so_if_the_rules_or_the_result_differ(results):
    def change(record):
        record["settings"][0]["rules"]["layers"][-1].update(version="0.9.0", digest="0" * 64)
        (record["settings"][0].get("base") or record["base"])["h_nom"] = 150

    done = cli("explain", rewritten(results, change), "cone", "--row", 1, "--depth", 0)
    assert "WARNING: Today's rules differ from those that made the file: en-2018 was 0.9.0" in done.stdout
    assert "WARNING: The file says pass at 0.78" in done.stdout


def test_a_later_format_is_refused(results):
    with pytest.raises(ancrage.AncrageError, match="format 1 only"):
        ancrage.explain(rewritten(results, lambda record: record.update(format=2)), "cone", row=1)


def test_today_names_the_rule_that_changes_a_stored_number(tmp_path):
    (own := tmp_path / "own").mkdir()
    (own / "ruleset.yaml").write_text("name: own\nversion: 2.0.0\nextends: en-2018\ndocuments: {SPEC: Ours}\n")
    (own / "factors.yaml").write_text("replace:\n  gamma_c: {formula: 1.5, source: SPEC 4.2}\n")
    ancrage.batch(pa.table({"N_Ed": [60]}), out := tmp_path / "out.parquet", base=BASE, rules=own)
    (own / "factors.yaml").write_text("replace:\n  gamma_c: {formula: 2.1, source: SPEC 4.2}\n")
    done = cli("explain", out, "cone", "--row", 1, "--today")
    assert f"{60 / HANGER_CONE:.4f}" in done.stdout
    assert f"{60 / HANGER_CONE * 2.1 / 1.5:.3f}" in done.stdout
    assert "cone changes because of: gamma_c\n" in done.stdout
    assert "  + formula: 2.1\n" in done.stdout


def test_today_is_for_a_result_file():
    with pytest.raises(ancrage.AncrageError, match="--today is for a Parquet file"):
        ancrage.explain(BASE, "cone", today=True)


def test_a_missing_folder_of_results_is_named(tmp_path):
    with pytest.raises(ancrage.AncrageError, match="nothing: no such file"):
        ancrage.explain(f"{tmp_path / 'nothing'}/", "cone", row=1)


def test_a_row_that_by_has_kept_is_not_named_by_its_place_in_the_results(tmp_path):
    table = pa.table({"support": ["A", "A", "B", "B"], "N_Ed": [10.0, 20.0, 10.0, 30.0]})
    for by, names in ((None, ["#1", "#2", "#3", "#4"]), ("support", ["", ""])):
        ancrage.batch(table, tmp_path / "out.parquet", base=BASE, by=by)
        assert [name for _, name in read_results(tmp_path / "out.parquet").names] == names
