import pytest

from calcreport.cli import main
from calcreport.materials.adhesives import Adhesive, Filler
from calcreport.materials.built_in import table


def test_every_row_is_listed_with_its_source(capsys):
    assert main(["materials"]) == 0
    text = capsys.readouterr().out
    for name in ("steels", "electrodes", "adhesives", "fillers"):
        for row in table(name):
            assert any(
                line.startswith(f"  {row['name']}  ") and row.get("clause", "Typical") in line
                for line in text.splitlines()
            )


@pytest.mark.parametrize(
    ("words", "shown", "hidden"),
    [
        (["EPOXY"], "20.7 to 41.4 MPa", "urethane"),
        (["family/epoxy"], "below 0.523 kN/m", "unmodified"),
        (["E7018"], "57 ksi", "E60"),
        (["1018", "cd"], "AISI 1018 CD", "AISI 1018 HR"),
        (["astm"], "ASTM A36", "AISI"),
        (["adhesives"], "polyimide", "Steels"),
    ],
)
def test_a_word_filters_the_rows(capsys, words, shown, hidden):
    assert main(["materials", *words]) == 0
    text = capsys.readouterr().out
    assert shown in text
    assert hidden not in text


def test_a_word_that_matches_nothing_is_an_error(capsys):
    assert main(["materials", "unobtainium"]) == 2
    assert "no built-in material matches" in capsys.readouterr().err


def test_the_two_adhesive_tables_and_the_fillers_can_all_be_named():
    assert [row["name"].startswith("family/") for row in table("adhesives")] == [False] * 17 + [True] * 5
    for model in (Adhesive, Filler):
        for row in table(model.TABLE):
            found = model.model_validate(row["name"])
            assert found.shear_strength.typed == row["shear_strength"]
            assert str(found.origin("shear_strength"))
