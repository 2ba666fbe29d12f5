"""The rules for a seal, and the review marks that bear on them."""

import pytest
from PIL import Image
from pypdf import PdfReader
from pypdf.generic import NameObject, RectangleObject

import calcreport
from calcreport import CalcreportError, InputError
from calcreport.audit.package.write import pack
from calcreport.audit.seal import objections
from calcreport.cli import main
from calcreport.report.html.page import render_html
from calcreport.report.pdf.seal import BLANK
from tests.audit.samples import PROJECT, SEAL, Forger, build, write_project

pytestmark = pytest.mark.slow

ACCEPT = "    accept: {weld-normal: The plate is a fuse.}\n"
CONFIRM = "assumptions: [{text: The load is from the vendor., confirm: true}]"


def record_of(folder, old="", new=""):
    assert old in PROJECT
    return calcreport.calculate(calcreport.load(write_project(folder, PROJECT.replace(old, new))))


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("status: final", "status: review", "it must be final"),
        ("status: final, ", "", "status is draft"),
        ("engineer:", "#", "no engineer is named"),
        ("2027-09-30", "2026-03-01", "the licence expired on 2026-03-01"),
        ("checked: CD", "checked: a.b.", "the checker must be someone else"),
        ("checked: CD, ", "", "who `checked` it"),
        (ACCEPT, "", "B2 fails weld-normal"),
        ("units: US", f"units: US, {CONFIRM}", "still to be confirmed: The load is from the vendor."),
        (ACCEPT, f"{ACCEPT}    {CONFIRM}", "still to be confirmed: The load is from the vendor."),
    ],
)
def test_each_rule_blocks_a_seal(tmp_path, old, new, reason):
    (objection,) = objections(record_of(tmp_path, old, new))
    assert reason in objection


def test_a_licence_is_good_on_its_last_day(tmp_path):
    assert objections(record_of(tmp_path, "2027-09-30", "2026-03-02")) == []


def test_a_refusal_gives_every_reason_and_writes_nothing(tmp_path, capsys):
    source = write_project(tmp_path, PROJECT.replace("final", "review").replace(ACCEPT, ""))
    (tmp_path / "seal.svg").write_text(SEAL)
    assert main(["build", str(source), "-o", str(tmp_path / "out.pdf"), "--seal", str(tmp_path / "seal.svg")]) == 2
    assert capsys.readouterr().err.count("\n  - ") == 2
    assert not (tmp_path / "out.pdf").exists()


def test_an_accepted_failure_still_fails_with_its_reason_beside_it(tmp_path):
    record = record_of(tmp_path)
    results = calcreport.results(record)
    check = results["calcs"][1]["checks"][0]
    assert (results["status"], check["status"], check["accepted"]) == ("fail", "fail", "The plate is a fuse.")
    assert render_html(record).count("The plate is a fuse.") >= 2
    assert main(["check", str(tmp_path / "ties.yaml")]) == 1


@pytest.mark.parametrize("accept", ["{weld-normal: ''}", "{weld-normal: ' '}", "{weld-nromal: It is a fuse.}"])
def test_accepting_needs_a_real_check_and_a_reason(tmp_path, accept):
    with pytest.raises(InputError, match="accept"):
        record_of(tmp_path, ACCEPT, f"    accept: {accept}\n")


def test_an_assumption_to_confirm_stands_on_the_summary(tmp_path):
    record = record_of(tmp_path, ACCEPT, f"{ACCEPT}    {CONFIRM}")
    summary = render_html(record).partition('id="summary"')[2].partition('id="basis"')[0]
    assert "The load is from the vendor." in summary
    assert calcreport.results(record)["calcs"][1]["to_confirm"] == ["The load is from the vendor."]


@pytest.mark.parametrize("name", ["seal.svg", "seal.png"])
def test_a_sealed_package_verifies_without_carrying_the_image(package, tmp_path, name):
    (tmp_path / "seal.svg").write_text(SEAL)
    Image.new("RGBA", (30, 20), "navy").save(tmp_path / "seal.png")
    pdf = build(tmp_path, seal=tmp_path / name)
    sealed, plain = PdfReader(pdf), PdfReader(package)
    assert (len(sealed.pages), sealed.attachments.keys()) == (len(plain.pages), plain.attachments.keys())
    assert "SAMPLE" in sealed.pages[0].extract_text() if name == "seal.svg" else sealed.pages[0].images
    found = calcreport.verify(pdf)
    assert (found.mismatches, found.not_compared) == ([], ["The image of the seal, which is never attached."])

    forger = Forger(pdf)
    forger.writer.pages[0]["/Resources"]["/XObject"]["/Seal"][NameObject("/BBox")] = RectangleObject(
        (-600, 0, 200, 800)
    )
    assert "Sheet 1 was altered" in calcreport.verify(forger.save(tmp_path)).mismatches[0]


def test_a_seal_that_was_forced_onto_a_package_does_not_verify(tmp_path, request):
    (tmp_path / "out.pdf").write_bytes(pack(record_of(tmp_path, ACCEPT, ""), BLANK))
    request.getfixturevalue("later_release")
    assert "is sealed, though B2 fails" in calcreport.verify(tmp_path / "out.pdf").mismatches[0]


def test_a_seal_that_would_be_attached_as_a_figure_is_refused(tmp_path):
    (tmp_path / "seal.svg").write_text(SEAL)
    with pytest.raises(CalcreportError, match="would be attached"):
        build(tmp_path, PROJECT.replace("units: US", "units: US, logo: seal.svg"), seal=tmp_path / "seal.svg")
