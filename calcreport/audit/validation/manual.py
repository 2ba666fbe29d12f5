"""The validation manual: every known answer beside what this installation gives."""

from __future__ import annotations

import platform
from importlib.metadata import version

from calcreport.audit.validation.known_answers import Answer, Validation, case_files
from calcreport.report.html.page import with_fonts
from calcreport.report.html.templating import render
from calcreport.report.pdf.attachments import Attachment
from calcreport.report.pdf.render import html_to_pdf
from calcreport.version import VERSION


def _coverage(validation: Validation) -> dict[tuple[str, str], list[Answer]]:
    found: dict[tuple[str, str], list[Answer]] = {}
    for case in (case for topic in validation.topics for case in topic.cases):
        found.setdefault((case.type, case.method), []).extend(case.answers)
    return dict(sorted(found.items()))


def manual(validation: Validation) -> bytes:
    """As PDF, with the cases attached, so that a reader can see the inputs behind each answer."""
    installation = {
        "Program": f"calcreport {VERSION}",
        "Python": f"{platform.python_implementation()} {platform.python_version()}",
        "System": f"{platform.system()} on {platform.machine()}",
        "Libraries": ", ".join(f"{name} {version(name)}" for name in ("NumPy", "Pint", "pydantic", "PyYAML")),
        "SHA-256 of the cases": validation.digest,
    }
    html = render(
        "validation.html",
        validation=validation,
        installation=installation,
        coverage=_coverage(validation),
        version=VERSION,
    )
    cases = [Attachment(name, data, "Source", "Validation cases") for name, data in case_files().items()]
    return html_to_pdf(with_fonts(html, "font:{}".format), cases)
