import shutil
import subprocess

import pytest
from pypdf import PdfReader

import calcreport
from calcreport import CalcreportError
from calcreport.audit.package.read import Package
from calcreport.cli import main
from tests.audit.samples import PASSPHRASE, Forger, certificate, write_key, write_root
from tests.helpers import run

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    folder, root = tmp_path_factory.mktemp("keys"), certificate("Sample Root")
    write_root(folder / "root.pem", root)
    write_root(folder / "other.pem", certificate("Sample Root"))
    for name, holder in (("checker", "C. D., PE"), ("engineer", "Sample Engineer")):
        write_key(folder / f"{name}.p12", certificate(holder, root))
    write_key(folder / "open.p12", certificate("Sample Engineer", root), None)
    write_key(folder / "expired.p12", certificate("Sample Engineer", root, days=(-30, -2)))
    write_key(folder / "early.p12", certificate("Sample Engineer", root, days=(2, 30)))
    write_key(folder / "keyless.p12", (None, root[1]))
    return folder


@pytest.fixture(scope="module")
def signed(package, keys, tmp_path_factory):
    """By the checker, who is known by initials, and then by someone whom the revision does not name."""
    path = tmp_path_factory.mktemp("signed") / "signed.pdf"
    calcreport.sign(package, keys / "checker.p12", passphrase=PASSPHRASE, output=path)
    calcreport.sign(path, keys / "engineer.p12", passphrase=PASSPHRASE)
    return path


def test_each_signature_is_reported(package, signed):
    found = calcreport.verify(signed)
    assert (found.mismatches, found.not_compared) == ([], [])
    assert [(s.field, s.signer, s.intact, s.after, s.trusted) for s in found.signatures] == [
        ("Checked", "C. D., PE", True, "signatures", None),
        ("Prepared", "Sample Engineer", True, "nothing", None),
    ]
    assert signed.read_bytes().startswith(package.read_bytes())


def test_each_shows_in_its_own_box(signed):
    boxes = Package.read(signed).manifest.signatures
    widgets = [each.get_object() for each in PdfReader(signed).pages[0]["/Annots"]]
    assert len(widgets) == 2
    for widget in widgets:
        assert list(widget["/Rect"]) == pytest.approx(boxes[widget["/T"].lower()].box, abs=1)
        assert widget["/V"]["/SubFilter"] == "/ETSI.CAdES.detached"
        assert b" c\n" in widget["/AP"]["/N"].get_data()
        assert "/Font" not in widget["/AP"]["/N"]["/Resources"]


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler's pdfsig is not installed")
def test_poppler_accepts_both_signatures(signed):
    report = subprocess.run(["pdfsig", "-nocert", signed], capture_output=True, text=True).stdout
    assert report.count("Signature is Valid") == 2
    assert report.count("- Total document signed") == 1


def test_trust_counts_only_when_roots_are_named(package, signed, keys, capsys):
    assert main(["verify", str(signed), "--trust", str(keys / "other.pem"), "--trust", str(keys / "root.pem")]) == 0
    assert capsys.readouterr().out.count("issued by Sample Root; trusted.") == 2
    assert main(["verify", str(signed), "--trust", str(keys / "other.pem")]) == 1
    assert capsys.readouterr().out.count("NOT trusted") == 2
    assert "is not signed" in calcreport.verify(package, trust=keys / "root.pem").mismatches[0]
    with pytest.raises(CalcreportError, match="holds no certificate"):
        calcreport.verify(signed, trust=keys / "open.p12")


def test_a_change_after_signing_is_reported(signed, tmp_path):
    found = calcreport.verify(Forger(signed, incremental=True).reprint(1, "0.772", "0.272").save(tmp_path))
    assert [(each.intact, each.after) for each in found.signatures] == [(True, "changes")] * 2
    assert any("Sheet 2 was altered" in text for text in found.mismatches)


def test_a_changed_byte_breaks_the_signatures(signed, tmp_path):
    (tmp_path / "bad.pdf").write_bytes(signed.read_bytes().replace(b"%PDF-1.7", b"%PDF-1.6", 1))
    found = calcreport.verify(tmp_path / "bad.pdf")
    assert ([each.intact for each in found.signatures], found.ok) == ([False, False], False)


def test_a_signature_may_not_hide_the_verdict(package, keys, tmp_path):
    forged = Forger(package).manifest(lambda data: data["signatures"]["prepared"].update(box=[0, 0, 600, 790]))
    calcreport.sign(forged.save(tmp_path), keys / "open.p12")
    assert "the signature Prepared covers" in calcreport.verify(tmp_path / "forged.pdf").mismatches[-1]


def test_the_third_signs_and_then_no_box_is_left(signed, keys, tmp_path):
    with pytest.raises(CalcreportError, match=r"C\. D\., PE has already signed as 'checked'"):
        calcreport.sign(signed, keys / "open.p12", role="checked")
    assert calcreport.sign(signed, keys / "open.p12", output=tmp_path / "all.pdf").field == "Approved"
    assert calcreport.verify(tmp_path / "all.pdf", trust=keys / "root.pem").ok
    with pytest.raises(CalcreportError, match="All three boxes are signed"):
        calcreport.sign(tmp_path / "all.pdf", keys / "open.p12")


@pytest.mark.parametrize(
    ("key", "passphrase", "message"),
    [
        ("engineer.p12", "wrong", "the passphrase is wrong"),
        ("engineer.p12", None, "set CALCREPORT_PASSPHRASE"),
        ("expired.p12", PASSPHRASE, "the certificate of Sample Engineer expired on"),
        ("early.p12", PASSPHRASE, "is not valid until"),
        ("keyless.p12", PASSPHRASE, "lacks the private key"),
        ("root.pem", PASSPHRASE, "is not a PKCS #12 file"),
        ("none.p12", PASSPHRASE, "cannot be read"),
    ],
)
def test_a_bad_key_leaves_the_file_alone(package, keys, tmp_path, monkeypatch, capsys, key, passphrase, message):
    monkeypatch.delenv("CALCREPORT_PASSPHRASE", raising=False)
    if passphrase:
        monkeypatch.setenv("CALCREPORT_PASSPHRASE", passphrase)
    path = shutil.copyfile(package, tmp_path / "copy.pdf")
    assert main(["sign", str(path), "--key", str(keys / key)]) == 2
    assert message in capsys.readouterr().err
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (package.read_bytes(), [path])


def test_an_altered_package_is_not_signed(package, keys, tmp_path):
    with pytest.raises(CalcreportError, match="Sheet 2 was altered"):
        calcreport.sign(Forger(package).reprint(1, "0.772", "0.272").save(tmp_path), keys / "open.p12")


def test_the_command_prints_nothing_but_its_result(package, keys, tmp_path):
    done = run("sign", package, "--key", keys / "open.p12", "--role", "approved", "-o", "out.pdf", cwd=tmp_path)
    assert (done.stdout, done.stderr) == ("Signed by Sample Engineer in the box 'Approved'\nWrote out.pdf\n", "")
