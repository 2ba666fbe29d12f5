import pytest
from pypdf import PdfReader

import calcreport
from calcreport.audit.diff.compare_inputs import changes
from calcreport.cli import main
from tests.audit.samples import PROJECT, TABLE, build, write_project
from tests.helpers import EXAMPLES, project

pytestmark = pytest.mark.slow

REVISION_B = (
    PROJECT.replace("engineer:", "  - {rev: B, date: 2026-04-01, status: review}\nengineer:")
    .replace("length: 6.0 in", "length: 8 in")
    .replace("    accept: {weld-normal: The plate is a fuse.}\n", "")
)


def difference(folder, old="", new="", table=TABLE):
    assert old in PROJECT
    return calcreport.diff(
        write_project(folder / "old"), write_project(folder / "new", PROJECT.replace(old, new), table)
    )


def inputs(found):
    return [(each.what, each.before, each.after) for calc in found.calcs for each in calc.inputs]


def between(old, new):
    return calcreport.diff(*(calcreport.load(project(each)) for each in (old, new)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1/2 in", "12.7 mm"),
        ("6.0 in", "0.5 ft  # a comment"),
        ("80 kip", "355.858 kN"),
        ("80 kip", "80 kip, V: 0"),
        ("A36", "a36"),
        ("units: US", "units: US, description: ''"),
        ("project:", "format: 1\nproject:"),
        ("calcs:", "materials: {spare: {Sy: 50 ksi}}\ncalcs:"),
    ],
)
def test_another_spelling_or_unit_is_no_change(tmp_path, old, new):
    assert not difference(tmp_path, old, new)


@pytest.mark.parametrize(
    "table", ["name;P [lbf]\r\nidle;10000\r\nlift;50000\r\n", "name,P [kN]\nlift,222.411\nidle,44.4822\n"]
)
def test_nor_is_it_in_a_table(tmp_path, table):
    assert not difference(tmp_path, table=table)


def test_a_small_change_in_the_same_unit_is_one(tmp_path):
    assert inputs(difference(tmp_path, "80 kip", "80.0001 kip")) == [("loads[jam].P", "80 kip", "80.0001 kip")]


def test_a_table_is_compared_load_by_load_and_a_new_governing_load_is_named(tmp_path):
    found = difference(tmp_path, table="name,P [kip]\nlift,20\nsnag,54\n")
    assert inputs(found) == [
        ("loads[1][idle]", "in the table", None),
        ("loads[1][snag]", None, "in the table"),
        ("loads[1][lift].P", "50\u00a0kip", "20\u00a0kip"),
    ]
    check = found.calcs[0].checks[0]
    assert (check.before.load, check.after.load) == ("lift", "snag")
    assert check.after.utilisation == pytest.approx(54 / 3 / 21.6)


def test_a_long_list_of_changes_in_a_table_is_counted(tmp_path):
    found = difference(tmp_path, table=TABLE + "".join(f"case {n},1\n" for n in range(100)))
    assert inputs(found)[-1][0] == "loads[1]: 88 more changes in the table"


def test_calcs_added_and_removed(tmp_path):
    found = difference(tmp_path, "id: B2", "id: B3")
    assert ([(calc.id, calc.kind) for calc in found.calcs], found.unchanged) == (
        [("B3", "added"), ("B2", "removed")],
        ("B1",),
    )


def test_a_changed_definition_shows_in_the_calc_that_uses_it():
    calc = "{type: butt, method: allowable, electrode: E70, material: own, throat: 5 mm, length: 1 m, loads: {P: 1 kN}}"
    old, new = (calcreport.load(project(calc, materials={"own": {"Sy": Sy}})) for Sy in ("250 MPa", "300 MPa"))
    assert inputs(calcreport.diff(old, new)) == [("material.Sy", "250 MPa", "300 MPa")]


FILLET = "{type: fillet, method: allowable, electrode: E70, welds: {size: %s, pattern: line, d: 4 in}, loads: [%s]}"


def test_a_load_put_in_first_is_one_change():
    found = between(
        FILLET % ("6 mm", "{Fy: 1 kN}, {Fx: 2 kN}"), FILLET % ("6 mm", "{Fz: 1 N}, {Fy: 1000 N}, {Fx: 2 kN}")
    )
    assert inputs(found) == [("loads[1]", None, "Fz: 1 N")]


def test_a_position_of_zero_is_not_the_centroid():
    found = between(FILLET % ("6 mm", "{Fx: 1 kN}"), FILLET % ("6 mm", "{Fx: 1 kN, at: {y: 0}}"))
    assert inputs(found) == [("loads[1].at", None, "y: 0")]


def test_a_chosen_size_that_changes_is_listed():
    # A 4 in line of E70 carries 59.4 kip for each inch of leg.
    found = between(FILLET % ("auto", "{Fy: 14 kip}"), FILLET % ("auto", "{Fy: 28 kip}"))
    assert [(each.before, each.after) for each in found.calcs[0].results] == [("6\u00a0mm", "12\u00a0mm")]


CUSTOM = "{type: custom, inputs: {d: %s}, steps: ['A = %s'], checks: {id: area, demand: A, capacity: %s}}"


def test_a_custom_calc_is_compared_by_meaning_too():
    old = CUSTOM % ("1 in", "2 * d ^ 2", "4 in^2")
    assert not between(old, CUSTOM % ("25.4 mm", "2×d²", "2580.64 mm^2"))
    assert inputs(between(old, CUSTOM % ("1 in", "3 * d^2", "5 in^2"))) == [
        ("steps[1].formula", "A = 2 * d ^ 2", "A = 3 * d^2"),
        ("checks[area].capacity", "4 in^2", "5 in^2"),
    ]


def test_another_method_lists_only_the_keys_that_were_written():
    old = FILLET % ("6 mm", "{Fy: 1 kN}")
    assert inputs(between(old, old.replace("allowable", "aisc360-asd"))) == [("method", "allowable", "aisc360-asd")]


def test_revisions_in_another_order_are_a_change():
    revisions = [{"rev": rev, "date": "2026-03-02"} for rev in "AB"]
    calc = FILLET % ("6 mm", "{Fy: 1 kN}")
    old, new = (calcreport.load(project(calc, revisions=each)) for each in (revisions, revisions[::-1]))
    assert [(each.before, each.after) for each in calcreport.diff(old, new).project] == [("B", "A")]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_no_example_differs_from_itself(path):
    old, new = calcreport.load(path), calcreport.load(path)
    assert not any(changes("", old.calcs, new.calcs, "SI"))


def test_a_package_against_a_project_file(package, tmp_path, capsys):
    assert main(["diff", str(package), str(package.with_suffix(".yaml"))]) == 0
    assert capsys.readouterr().out.endswith("No input or result changed.\n")
    assert main(["diff", str(package), str(write_project(tmp_path, REVISION_B))]) == 1
    lines = capsys.readouterr().out.splitlines()
    assert "  length: 6.0 in -> 8 in" in lines
    assert "  check weld-normal: 1.235 FAIL -> 0.926 PASS" in lines
    assert "  verdict: fail -> pass" in lines
    assert lines[-1] == "1 calc changed; 1 unchanged."


def test_the_changes_are_printed_and_the_package_verifies_in_any_release(package, tmp_path, request):
    pdf = build(tmp_path, REVISION_B, against=package)
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())
    for expected in ("Changes from revision A", "length 6.0 in 8 in", "1.235 FAIL 0.926", "B2 changed"):
        assert expected in text
    assert package.parent.name not in text
    found = calcreport.verify(pdf)
    assert found.ok
    assert found.not_compared[0].startswith("The list of changes since revision A")
    request.getfixturevalue("later_release")
    assert calcreport.verify(pdf).mismatches == []


def test_a_calc_that_an_extract_leaves_out_is_not_removed(package, tmp_path):
    record = calcreport.build(calcreport.load(write_project(tmp_path)), tmp_path / "x.html", only="B1", against=package)
    assert record.changes.calcs == ()
    assert "leaves them out: B2" in record.changes.blocks[1].text
