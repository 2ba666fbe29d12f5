"""What a package carries, and that it is the same wherever it is built."""

import hashlib
import json
import os
import re

import pytest
from PIL import Image
from pypdf import PdfReader

import calcreport
from calcreport import CalcreportError
from tests.audit.samples import PROJECT, TABLE, Forger, write_project
from tests.helpers import run

pytestmark = pytest.mark.slow


def everything_in(pdf):
    """Every object, with its stream inflated."""
    reader = PdfReader(pdf)
    objects = [reader.get_object(number) for number in range(1, reader.trailer["/Size"])]
    return b"\n".join(repr(each).encode() + (each.get_data() if hasattr(each, "get_data") else b"") for each in objects)


def test_it_carries_its_inputs_byte_for_byte_and_its_results(package):
    attached = {name: data for name, (data,) in PdfReader(package).attachments.items()}
    assert attached.keys() == {"ties.yaml", "loads.csv", "results.json", "verification.json"}
    assert (attached["ties.yaml"], attached["loads.csv"]) == (PROJECT.encode(), TABLE.encode())
    results = json.loads(attached["results.json"])
    assert (results["format"], results["status"]) == (1, "fail")
    assert results["calcs"][0]["utilisation"] == pytest.approx(50 / 3 / 21.6)
    assert results == calcreport.results(calcreport.calculate(calcreport.load(package.with_suffix(".yaml"))))


def test_every_sheet_bears_the_fingerprint_of_the_inputs(package):
    project, table = (hashlib.sha256(text.encode()).hexdigest() for text in (PROJECT, TABLE))
    fingerprint = hashlib.sha256(f"{project}\n{table}  tables/loads.csv\n".encode()).hexdigest()
    assert all(fingerprint[:12] in page.extract_text() for page in PdfReader(package).pages)


def test_it_has_what_pdf_a_3_asks_for(package):
    reader = PdfReader(package)
    root, xmp = reader.root_object, reader.root_object["/Metadata"].get_data().decode()
    assert 'pdfaid:part="3" pdfaid:conformance="U"' in xmp
    assert "<xmp:CreateDate>2026-03-02T00:00:00Z<" in xmp
    assert reader.metadata["/CreationDate"] == reader.metadata["/ModDate"] == "D:20260302000000Z"
    assert root["/OutputIntents"][0]["/DestOutputProfile"].get_data()[36:40] == b"acsp"
    assert reader.trailer["/ID"]
    names = root["/Names"]["/EmbeddedFiles"]["/Names"]
    assert names[::2] == sorted(names[::2])
    assert list(root["/AF"]) == names[1::2]
    for file in (each.get_object() for each in root["/AF"]):
        assert {"/F", "/UF", "/AFRelationship"} <= set(file)
        assert {"/Subtype", "/Params"} <= set(file["/EF"]["/F"])
    for page in reader.pages:
        assert all(annotation.get_object()["/F"] == 4 for annotation in page.get("/Annots", ()))
        for font in (each.get_object() for each in page["/Resources"]["/Font"].values()):
            assert "/ToUnicode" in font
            assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]


def test_another_folder_time_zone_and_day_give_the_same_bytes(package, tmp_path):
    source = write_project(tmp_path / "somewhere else")
    os.utime(source, (0, 0))
    changed = {"TZ": "Pacific/Kiritimati", "SOURCE_DATE_EPOCH": "86400", "PYTHONHASHSEED": "7", "LC_ALL": "C"}
    assert run("build", source.name, "-o", "other.pdf", cwd=source.parent, env=os.environ | changed).returncode == 1
    assert source.with_name("other.pdf").read_bytes() == package.read_bytes()


def test_a_draft_with_files_from_outside_has_no_date_or_path_and_extracts_to_the_same_inputs(tmp_path):
    text = re.sub(r"revisions:\n.*\n", "", PROJECT).replace("units: US", "units: US, logo: ../common/lögo.png")
    source = write_project(tmp_path / "private-job", text)
    (tmp_path / "common").mkdir()
    Image.new("RGBA", (8, 8), "navy").save(tmp_path / "common/lögo.png")
    record = calcreport.build(calcreport.load(source, allow=tmp_path), tmp_path / "out.pdf", only="B1")
    contents = everything_in(tmp_path / "out.pdf")
    assert not re.search(rb"private-job|%s|D:\d{8}|CreateDate|Interpolate" % tmp_path.name.encode(), contents)
    written = calcreport.extract(tmp_path / "out.pdf", tmp_path / "out")
    assert all(path.resolve().is_relative_to(tmp_path / "out") for path in written)
    assert calcreport.load(written[0], allow=tmp_path / "out").inputs == record.inputs
    found = calcreport.verify(tmp_path / "out.pdf")
    assert (found.ok, found.notes) == (True, ["This is an extract, which leaves out B2."])


def test_a_file_named_by_its_whole_path_is_refused(tmp_path):
    source = write_project(tmp_path, PROJECT.replace("tables/", f"{tmp_path.as_posix()}/tables/"))
    with pytest.raises(CalcreportError, match="from the project file"):
        calcreport.build(calcreport.load(source), tmp_path / "out.pdf")


def test_extract_writes_all_of_the_files_or_none(package, tmp_path):
    written = calcreport.extract(package, tmp_path)
    assert [path.relative_to(tmp_path).as_posix() for path in written] == [
        "ties.yaml",
        "tables/loads.csv",
        "results.json",
    ]
    assert (written[0].read_bytes(), written[1].read_bytes()) == (PROJECT.encode(), TABLE.encode())
    written[0].unlink()
    written[1].write_text("mine")
    with pytest.raises(CalcreportError, match="nothing is overwritten"):
        calcreport.extract(package, tmp_path)
    assert (written[0].exists(), written[1].read_text()) == (False, "mine")


def test_extract_takes_back_what_it_wrote_if_it_cannot_finish(package, tmp_path):
    (tmp_path / "tables").write_text("a file, where a folder is needed")
    with pytest.raises(CalcreportError, match="cannot be written"):
        calcreport.extract(package, tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["tables"]


def test_extract_follows_no_link_out_of_its_folder(package, tmp_path):
    for name in ("out", "beside"):
        (tmp_path / name).mkdir()
    (tmp_path / "out/tables").symlink_to(tmp_path / "beside")
    with pytest.raises(CalcreportError, match="outside"):
        calcreport.extract(package, tmp_path / "out")
    assert not list((tmp_path / "beside").iterdir())


@pytest.mark.parametrize(
    "name", ["{}/x.csv", "C:x.csv", "..\\x.csv", "..", "", "a\0b", ".git/config", "../" * 40 + "x"]
)
def test_extract_refuses_an_unsafe_name(package, tmp_path, name):
    forged = Forger(package).manifest(lambda data: data["files"][0].update(name=name.format(tmp_path))).save(tmp_path)
    with pytest.raises(CalcreportError, match="unsafe name"):
        calcreport.extract(forged, tmp_path / "out")
    assert list(tmp_path.iterdir()) == [forged]


def test_extract_refuses_an_altered_attachment(package, tmp_path):
    forged = Forger(package).attachment("loads.csv", b"50", b"40").save(tmp_path)
    with pytest.raises(CalcreportError, match=r"loads\.csv was altered"):
        calcreport.extract(forged, tmp_path / "out")
