"""A firm's template is typeset again faithfully, lies and all, so its verdicts are compared with the results."""

from dataclasses import replace

import pytest

import calcreport
from calcreport.audit.package.read import Package
from calcreport.audit.package.stored_results import Outcome
from calcreport.audit.package.write import pack
from calcreport.audit.verify import retypeset, verify_package
from calcreport.audit.verify.compare_verdicts import compare_verdicts
from calcreport.audit.verify.findings import Verification
from tests.audit import samples

pytestmark = pytest.mark.slow

PROJECT = samples.PROJECT.replace("units: US", "units: US, templates: house")
PAGE = """<html><head><style>body { font-family: "Calc Text" }</style></head><body>
<p style="break-after: page">Overall: {{ %s }}</p>
{%% for calc in record.calcs %%}<p>{{ calc.id }} {{ calc.title }} {{ %s }} {{ %s }}</p>{%% endfor %%}
</body></html>"""
OVERALL, RATIO, VERDICT = "record.status | upper", "calc.utilisation | utilisation", "calc.status | upper"


def build(folder, name, text):
    (folder / "house").mkdir()
    (folder / "house" / name).write_text(text)
    return samples.build(folder, PROJECT)


def verified(folder, monkeypatch, overall=OVERALL, ratio=RATIO, verdict=VERDICT):
    pdf = build(folder, "package.html", PAGE % (overall, ratio, verdict))
    monkeypatch.setattr(
        verify_package, "retypeset", lambda record, sealed: pdf.read_bytes()
    )  # as it would be, but sooner
    return calcreport.verify(pdf)


def test_honest_templates_verify_and_are_reported(tmp_path):
    found = calcreport.verify(build(tmp_path, "firm.css", "h1 { color: green }"))
    assert (found.mismatches, found.not_compared) == ([], [])
    assert any("own templates were used: firm.css" in note for note in found.notes)
    assert found.agreed[-1].startswith("Printed verdicts and utilisations: all")


@pytest.mark.parametrize("ratio", ["'%.2f' | format(calc.utilisation)", "'%.0f %%' | format(100 * calc.utilisation)"])
def test_a_utilisation_may_be_printed_in_another_way(tmp_path, monkeypatch, ratio):
    assert verified(tmp_path, monkeypatch, ratio=ratio).ok


@pytest.mark.parametrize(
    ("lie", "message"),
    [
        ({"verdict": "'PASS'"}, "Sheet 2 prints “B2 1.235 PASS”"),
        ({"verdict": "'PASS'", "ratio": "''"}, "Sheet 2 prints “B2 PASS”"),
        ({"verdict": "'PASS'", "ratio": "'0.772'"}, "Sheet 2 prints “B2 0.772 PASS”"),
        ({"ratio": "(calc.utilisation * 0.9) | utilisation"}, "0.694 PASS”"),
        ({"overall": "'PASS'"}, "Sheet 1 prints “Overall: PASS”"),
        ({"verdict": "'OK'"}, "B2 fails, but no sheet says FAIL of it."),
        ({"overall": "'satisfactory'"}, "the cover does not say FAIL"),
    ],
)
def test_a_lying_template_is_caught(tmp_path, monkeypatch, lie, message):
    assert message in "\n".join(verified(tmp_path, monkeypatch, **lie).mismatches)


def test_a_check_that_is_made_at_several_places_may_print_each(tmp_path):
    record = calcreport.calculate(calcreport.load(samples.write_project(tmp_path)))
    calc = record.calcs[0]
    calc = replace(calc, blocks=(replace(calc.checks[0], utilisation=0.25), calc.checks[0]), inputs=(), sketches=())
    (tmp_path / "out.pdf").write_bytes(pack(record := replace(record, calcs=(calc,))))
    compare_verdicts(Package.read(tmp_path / "out.pdf"), Outcome.of(record), record, found := Verification())
    assert (found.mismatches, found.not_compared) == ([], [])


def forged_with(folder, expression):
    pdf = build(folder, "package.html", PAGE % (OVERALL, RATIO, VERDICT))
    return samples.Forger(pdf).attachment("package.html", b"Overall:", expression, cover_up=True).save(folder)


def test_a_template_that_never_ends_is_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(retypeset, "SECONDS", 2)
    monkeypatch.setattr(retypeset, "SECONDS_A_CALC", 0)
    loop = b"{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"
    found = calcreport.verify(forged_with(tmp_path, loop))
    assert any("could not be typeset again" in text and "took over 2 s" in text for text in found.mismatches)


def test_a_template_runs_in_the_sandbox(tmp_path):
    found = calcreport.verify(forged_with(tmp_path, b"{{ record.__class__.__init__ }}"))
    assert any("could not be typeset again" in text and "unsafe" in text for text in found.mismatches)
