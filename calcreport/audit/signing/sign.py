"""Adding a PAdES signature, as an update that leaves earlier signatures whole."""

from __future__ import annotations

import datetime
import io
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.content import RawContent
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, BoxConstraints, Margins, SimpleBoxLayoutRule
from pyhanko.sign import fields, signers
from pyhanko.stamp import StaticStampStyle

from calcreport.audit.named_files import read_named
from calcreport.audit.package.manifest import ROLES, SignatureBox
from calcreport.audit.package.pdf_objects import quietly
from calcreport.audit.package.read import Package
from calcreport.audit.signing.signature_mark import signature_mark
from calcreport.audit.verify.compare_sheets import against_checksums
from calcreport.audit.verify.findings import Signature, Verification
from calcreport.audit.verify.signatures import SIGNING_USES, check_signatures, holder
from calcreport.errors import CalcreportError

Passphrase = str | Callable[[], str] | None  # a function is asked only if the key has one


def _open_key(path: Path, passphrase: Passphrase) -> Any:
    from asn1crypto import pkcs12

    data = read_named(path)
    try:
        pkcs12.Pfx.load(data)["auth_safe"]["content_type"].native  # noqa: B018  # parsing is lazy
    except (ValueError, TypeError, KeyError):
        raise CalcreportError(
            f"{path}: is not a PKCS #12 file; export your certificate and key as .p12 or .pfx"
        ) from None

    def attempt(secret: str | None) -> Any:
        try:
            return signers.SimpleSigner.load_pkcs12_data(data, (), None if secret is None else secret.encode())
        except ValueError:
            return None
        except (AttributeError, TypeError):
            raise CalcreportError(f"{path}: lacks the private key or the certificate; export it with both") from None

    if signer := attempt(None):
        return signer
    if passphrase is None:
        raise CalcreportError(f"{path}: needs its passphrase")
    if signer := attempt(passphrase() if callable(passphrase) else passphrase):
        return signer
    raise CalcreportError(f"{path}: the passphrase is wrong; nothing was signed")


def _require_valid(certificate: Any, path: Path, now: datetime.datetime) -> None:
    whose = f"{path}: the certificate of {holder(certificate)}"
    if certificate.not_valid_after < now:
        raise CalcreportError(f"{whose} expired on {certificate.not_valid_after:%Y-%m-%d}; renew it to sign")
    if certificate.not_valid_before > now:
        raise CalcreportError(f"{whose} is not valid until {certificate.not_valid_before:%Y-%m-%d %H:%M} UTC")
    if certificate.key_usage_value and SIGNING_USES.isdisjoint(certificate.key_usage_value.native):
        raise CalcreportError(f"{whose} was not issued for signing; use one that was")


def _is_called(signer: str, named: str) -> bool:
    """By name or by initials, whatever letters follow a comma."""
    ours, theirs = (re.findall(r"\w+", name.partition(",")[0].casefold()) for name in (signer, named))
    initials = "".join(word[0] for word in ours)
    return bool(ours and theirs) and "".join(theirs) in ("".join(ours), initials, initials[:-1] + ours[-1])


def _choose(boxes: Mapping[str, SignatureBox], signed: Mapping[str, str], signer: str, role: str | None) -> str:
    if role is not None and role not in ROLES:
        raise CalcreportError(f"'{role}' is not a role; use one of {', '.join(ROLES)}")
    if role and role in signed:
        raise CalcreportError(f"{signed[role]} has already signed as '{role}'; choose another box with --role")
    free = [each for each in ROLES if each not in signed]
    if not free:
        raise CalcreportError("All three boxes are signed already; issue a new revision to sign again")
    own = [each for each in free if each in boxes and _is_called(signer, boxes[each].name)]
    role = role or (own or free)[0]
    if role not in boxes:
        raise CalcreportError(
            f"The firm's cover has no box for this signature; it needs an element with id sign-{role}"
        )
    return role


def sign(package: Package, key: Path, passphrase: Passphrase, role: str | None) -> tuple[bytes, Signature]:
    found = Verification(mismatches=package.altered_attachments() + package.additions() + against_checksums(package))
    check_signatures(package, (), found)
    if found.mismatches:
        raise CalcreportError(f"{package.name}: was not signed. {' '.join(found.mismatches[:3])} Build it again.")
    signer, now = _open_key(key, passphrase), datetime.datetime.now(datetime.UTC)
    _require_valid(signer.signing_cert, key, now)
    name = holder(signer.signing_cert)
    signed = {each.field.lower(): each.signer for each in found.signatures}
    role = _choose(package.manifest.signatures, signed, name, role)
    place, field = package.manifest.signatures[role], role.capitalize()
    left, bottom, right, top = box = (
        int(place.box[0] + 1),
        int(place.box[1] + 1),
        int(place.box[2]),
        int(place.box[3]),
    )
    try:
        with quietly():
            width, height = right - left, top - bottom
            mark = RawContent(signature_mark(name, now, width, height), box=BoxConstraints(width, height))
            layout = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MIN, AxisAlignment.ALIGN_MIN, Margins())
            signing = signers.PdfSigner(
                signers.PdfSignatureMetadata(field, reason=field, subfilter=fields.SigSeedSubFilter.PADES),
                signer,
                stamp_style=StaticStampStyle(border_width=0, background=mark, background_layout=layout),
                new_field_spec=fields.SigFieldSpec(field, on_page=place.sheet - 1, box=box),
            )
            data = signing.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(package.data))).getvalue()
    except Exception as error:  # pyHanko has no one class for what a key or a file can do wrong
        raise CalcreportError(f"{package.name}: could not be signed: {error}") from error
    return data, Signature(field, name, now, True, "nothing", None)
