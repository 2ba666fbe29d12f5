"""The digital signatures in a package, checked by pyHanko without the network."""

from __future__ import annotations

import datetime
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from asn1crypto import pem, x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import validate_pdf_signature, validate_pdf_timestamp
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from calcreport.audit.named_files import read_named
from calcreport.audit.package.pdf_objects import quietly
from calcreport.audit.package.read import Package
from calcreport.audit.verify.findings import Signature, Verification
from calcreport.errors import CalcreportError

SIGNING_USES = {"digital_signature", "non_repudiation"}


def holder(certificate: Any) -> str:
    """The name of the person that a certificate was issued to."""
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return str(name[-1] if isinstance(name, list) else name)


def _read_roots(path: Path) -> list[Any]:
    data = read_named(path)
    try:
        parts = (
            [der for kind, _, der in pem.unarmor(data, multiple=True) if kind == "CERTIFICATE"]
            if pem.detect(data)
            else [data]
        )
        roots = [x509.Certificate.load(part) for part in parts]
        if roots and all(root.native for root in roots):
            return roots
    except (ValueError, TypeError, KeyError):
        pass
    raise CalcreportError(f"{path}: holds no certificate; give the authority's root certificate as PEM or DER")


def _check(embedded: Any, roots: list[Any]) -> Signature:
    field, certificate, time = str(embedded.field_name), embedded.signer_cert, embedded.self_reported_timestamp
    # A package is read long after its certificates expire, so each is judged as of the day that it signed.
    context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=time)
    status: Any
    if embedded.sig_object_type == "/DocTimeStamp":
        status = validate_pdf_timestamp(embedded, context)
    else:
        uses = KeyUsageConstraints(key_usage=SIGNING_USES if certificate.key_usage_value else set())
        status = validate_pdf_signature(embedded, context, context, key_usage_settings=uses)
    after: Literal["nothing", "signatures", "changes"] = "changes"
    if status.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        after = "nothing"
    elif status.coverage == SignatureCoverageLevel.ENTIRE_REVISION and status.docmdp_ok:
        after = "signatures" if status.modification_level <= ModificationLevel.FORM_FILLING else "changes"
    remark = (
        "self-signed"
        if certificate.self_issued
        else f"issued by {certificate.issuer.native.get('common_name', 'an authority without a name')}"
    )
    if certificate.not_valid_after < datetime.datetime.now(datetime.UTC):
        remark += f", expired on {certificate.not_valid_after:%Y-%m-%d}"
    intact = bool(status.intact and status.valid)
    return Signature(field, holder(certificate), time, intact, after, bool(status.trusted) if roots else None, remark)


def check_signatures(package: Package, trust: Sequence[Path], found: Verification) -> None:
    roots = [root for path in trust for root in _read_roots(path)]
    with quietly():
        try:
            embedded = list(PdfFileReader(io.BytesIO(package.data)).embedded_signatures) if package.has_form else []
        except Exception:  # a damaged signature can make its parser raise anything at all
            found.mismatches.append("The signatures are damaged, and cannot be read.")
            return
        for each in embedded:
            try:
                found.signatures.append(_check(each, roots))
            except Exception:
                found.signatures.append(
                    Signature(str(each.field_name), "unknown", None, False, "changes", False if roots else None)
                )
    for signature in found.signatures:
        whose = f"The signature of {signature.signer} ({signature.field})"
        if not signature.intact:
            found.mismatches.append(f"{whose} is broken: the file is not the one that was signed.")
        elif signature.after == "changes":
            found.mismatches.append(f"{whose} is intact, but the file was changed after it.")
        if signature.intact and signature.trusted is False:
            found.mismatches.append(f"{whose} has no valid certificate from a root that you trust.")
    if trust and not embedded:
        found.mismatches.append("The package is not signed, so nothing in it leads to a root that you trust.")
