"""A large package is laid out in two halves, which must not show."""

import io
import os
import subprocess

import pytest
from PIL import Image
from pypdf import PdfReader

import calcreport
from calcreport.report.pdf import parallel_layout
from tests.helpers import project

pytestmark = pytest.mark.slow

TIE = {"type": "butt", "method": "allowable", "electrode": "E70", "material": "A36", "throat": "12 mm"}
TIE |= {"length": "100 mm", "loads": [{"P": "100 kN"}]}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("halves")
    Image.new("RGBA", (8, 8), (200, 0, 0, 128)).save(folder / "detail.png")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        loaded = calcreport.load(project(TIE, TIE, TIE, TIE | {"title": "Qz", "figures": ["detail.png"]}))

        def build(name):
            calcreport.build(loaded, folder / name)
            return (folder / name).read_bytes()

        def no_process(*_, **__):
            raise OSError

        whole = build("whole.pdf")
        patch.setattr(parallel_layout, "_WORTH_IT", 0)
        patch.setattr(os, "cpu_count", lambda: 2)
        with pytest.MonkeyPatch.context() as only_there:
            only_there.setattr(parallel_layout, "_messages", None)  # so that the other process has to do it
            two = build("two.pdf")
        patch.setattr(subprocess, "Popen", no_process)
        return whole, two, build("one.pdf"), calcreport.verify(folder / "two.pdf")


def test_the_bytes_do_not_depend_on_the_cores(built):
    whole, two, one, verified = built
    assert one == two != whole
    assert verified.ok, verified.mismatches


def test_text_images_links_and_bookmarks_are_those_of_the_whole(built):
    def read(data):
        reader = PdfReader(io.BytesIO(data))
        number = reader.get_destination_page_number
        return (
            [(page.extract_text(), b" Do" in page.get_contents().get_data()) for page in reader.pages],
            [(item.title, number(item)) for item in reader.outline if not isinstance(item, list)],
            {name: number(place) for name, place in reader.named_destinations.items()},
            [link.get_object()["/Dest"] for link in reader.pages[1]["/Annots"]],
            {image.image.size for image in reader.pages[-1].images},
        )

    whole, two = map(read, built[:2])
    assert two == whole
    assert two[-1] == {(8, 8)}


def test_no_two_subsets_share_a_name(built):
    pages = PdfReader(io.BytesIO(built[1])).pages
    fonts = {
        font.idnum: font.get_object()["/BaseFont"] for page in pages for font in page["/Resources"]["/Font"].values()
    }
    assert len(set(fonts.values())) == len(fonts) > 4
