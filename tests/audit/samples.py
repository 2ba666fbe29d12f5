"""A small project, keys to sign it with, and ways to tamper with its package."""

import datetime
import hashlib
import io
import json
import re

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, NameObject

import calcreport
from calcreport.report.pdf.objects import checksum

# B1: 50 kip / 3 in² against 0.60 × 36 ksi is 0.772. B2: 80 kip on the same is 1.235.
PROJECT = """\
project: {title: Tie plates, number: 26-001, units: US}
revisions:
  - {rev: A, date: 2026-03-02, status: final, prepared: AB, checked: CD, approved: EF}
engineer: {name: Sample Engineer, licence: "00000", expires: 2027-09-30}
calcs:
  - id: B1
    title: Splice after the ROOT PASS is ground
    type: butt
    method: allowable
    electrode: E70
    material: A36
    throat: 1/2 in
    length: 6 in
    loads: {table: tables/loads.csv}
  - id: B2
    type: butt
    method: allowable
    electrode: E70
    material: A36
    throat: 0.5 in
    length: 6.0 in
    loads: [{name: jam, P: 80 kip}]
    accept: {weld-normal: The plate is a fuse.}
"""
TABLE = "name,P [kip]\nlift,50\nidle,10\n"
SEAL = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
<circle cx="50" cy="50" r="46" fill="none" stroke="navy" stroke-width="3"/>
<text x="50" y="56" font-size="18" text-anchor="middle" fill="navy">SAMPLE</text></svg>"""
PASSPHRASE = "sample passphrase"


def write_project(folder, text=PROJECT, table=TABLE, name="ties.yaml"):
    (folder / "tables").mkdir(parents=True, exist_ok=True)
    (folder / "tables/loads.csv").write_bytes(table.encode())
    (folder / name).write_bytes(text.encode())
    return folder / name


def build(folder, text=PROJECT, **options):
    calcreport.build(calcreport.load(write_project(folder, text)), folder / "ties.pdf", **options)
    return folder / "ties.pdf"


def certificate(name, issuer=None, days=(-1, 365)):
    """A key and its certificate. Without an `issuer`, it signs its own and can issue others."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (now + datetime.timedelta(days=each) for each in days)
    uses = x509.KeyUsage(True, True, False, False, False, issuer is None, False, False, False)
    builder = x509.CertificateBuilder(
        issuer[1].subject if issuer else subject, subject, key.public_key(), x509.random_serial_number(), start, end
    )
    builder = builder.add_extension(x509.BasicConstraints(issuer is None, None), True).add_extension(uses, True)
    return key, builder.sign(issuer[0] if issuer else key, hashes.SHA256())


def write_key(path, pair, passphrase=PASSPHRASE):
    lock = serialization.BestAvailableEncryption(passphrase.encode()) if passphrase else serialization.NoEncryption()
    path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", *pair, None, lock))
    return path


def write_root(path, pair):
    path.write_bytes(pair[1].public_bytes(serialization.Encoding.PEM))
    return path


class Forger:
    """A package that is open for editing."""

    def __init__(self, pdf, incremental=False):
        source = io.BytesIO(pdf.read_bytes())
        self.writer = PdfWriter(source, incremental=True) if incremental else PdfWriter(clone_from=source)

    def stream(self, name):
        names = self.writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
        return names[names.index(name) + 1].get_object()["/EF"]["/F"]

    def manifest(self, change):
        stream = self.stream("verification.json")
        data = json.loads(stream.get_data())
        change(data)
        stream.set_data(json.dumps(data).encode())
        return self

    def attachment(self, name, old, new, cover_up=False):
        stream = self.stream(name)
        before = stream.get_data()
        assert old in before
        stream.set_data(after := before.replace(old, new))
        if cover_up:
            manifest = self.stream("verification.json")
            sums = (hashlib.sha256(data).hexdigest().encode() for data in (before, after))
            manifest.set_data(manifest.get_data().replace(*sums))
        return self

    def commands(self, index):
        contents = self.writer.pages[index]["/Contents"]
        return b"\n".join(
            each.get_object().get_data() for each in (contents if isinstance(contents, list) else [contents])
        )

    def redraw(self, index, commands, cover_up=False):
        stream = DecodedStreamObject()
        stream.set_data(commands)
        self.writer.pages[index][NameObject("/Contents")] = self.writer._add_object(stream)
        if cover_up:
            self.manifest(
                lambda data: data["sheets"].__setitem__(index, checksum(self.writer.pages[index].mediabox, commands))
            )
        return self

    def reprint(self, index, old, new, cover_up=False):
        """Print one word in place of another, in whichever font has it."""
        page, commands = self.writer.pages[index], self.commands(index)
        before = commands
        for font in page["/Resources"]["/Font"].values():
            codes = _codes(font.get_object()["/ToUnicode"].get_data())
            if all(character in codes for character in old + new):
                kerning = rb"(?:>[-\d. ]*<)?"
                pattern = kerning.join(codes[character] for character in old)
                commands = re.sub(pattern, b"".join(codes[character] for character in new), commands)
        assert commands != before
        return self.redraw(index, commands, cover_up)

    def save(self, folder):
        self.writer.write(folder / "forged.pdf")
        return folder / "forged.pdf"


def _codes(table):
    pairs = re.findall(rb"<([0-9a-f]{4})> <([0-9a-f]{4})>", table.partition(b"beginbfchar")[2])
    return {chr(int(character, 16)): code for code, character in pairs}
