"""The files and images that a project names."""

import base64
import io

import pytest
from PIL import Image

from calcreport.errors import InputError
from calcreport.inputs.files.folder import Files, InputFile
from calcreport.inputs.files.images import MAX_IMAGE_BYTES, read_picture
from calcreport.project.read_project import read_project
from calcreport.project.run_project import run_project

BRANDED = b"""
project: {title: T, templates: firm/}
calcs: [{id: A, type: custom, checks: {id: a, demand: 1, capacity: 2}}]
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "job" / "data").mkdir(parents=True)
    (tmp_path / "job" / "data" / "loads.csv").write_bytes(b"inside")
    (tmp_path / "other.csv").write_bytes(b"outside")
    return tmp_path / "job"


def test_every_spelling_of_a_path_is_one_file(folder):
    found = Files(folder)
    for name in ("data/loads.csv", "./data/loads.csv", "data\\loads.csv"):
        assert found.read(name).data == b"inside"
    assert list(found.used) == ["data/loads.csv"]


def test_files_outside_the_folder_need_allowing(folder):
    (folder / "link.csv").symlink_to(folder.parent / "other.csv")
    for name in ("../other.csv", str(folder.parent / "other.csv"), "link.csv"):
        with pytest.raises(ValueError, match="--allow"):
            Files(folder).read(name)
        assert Files(folder, allow=[folder.parent]).read(name).data == b"outside"


@pytest.mark.parametrize(
    ("name", "words"),
    [("https://example.invalid/a.png", "nothing is fetched"), ("data", "folder"), ("data/load.csv", "mean loads.csv")],
)
def test_what_is_not_a_file(folder, name, words):
    with pytest.raises(ValueError, match=words):
        Files(folder).read(name)


@pytest.mark.parametrize("limit", ["MAX_FILE_BYTES", "MAX_TOTAL_BYTES"])
def test_limits_on_size(folder, monkeypatch, limit):
    monkeypatch.setattr(f"calcreport.inputs.files.folder.{limit}", 5)
    with pytest.raises(ValueError, match="MB"):
        Files(folder).read("data/loads.csv")


def test_a_firms_templates_are_attached_and_read_back(folder):
    (folder / "firm").mkdir()
    for name in ("cover.html", "firm.css", "notes.txt"):
        (folder / "firm" / name).write_text(name)
    record = run_project(read_project("p.yaml", BRANDED, Files(folder)))
    assert record.look.templates == (("cover.html", "cover.html"), ("firm.css", "firm.css"))
    again = read_project("p.yaml", BRANDED, Files(dict(record.inputs.files)))
    assert run_project(again) == record


@pytest.mark.parametrize(("name", "words"), [("covr.html", "did you mean cover.html"), ("a.txt", "holds no template")])
def test_a_template_that_would_be_ignored(name, words):
    with pytest.raises(InputError, match=words):
        read_project("p.yaml", BRANDED, Files({f"firm/{name}": b""}))


def raster(mode="RGB", size=(4, 4), format="PNG"):
    Image.new(mode, size).save(buffer := io.BytesIO(), format)
    return buffer.getvalue()


def svg(body, size='viewBox="0 0 9 9"', head=""):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"{head}<svg {spaces} {size}>{body}</svg>".encode()


BOX = '<rect id="r" width="5" height="5"/>'
EMBEDDED = f'<image width="4" height="4" href="data:image/png;base64,{base64.b64encode(raster()).decode()}"/>'
REUSED = "".join(f'<g id="r{"r" * (n + 1)}">' + f'<use href="#r{"r" * n}"/>' * 9 + "</g>" for n in range(9))


@pytest.mark.parametrize(
    ("data", "media_type"),
    [
        (raster(), "image/png"),
        (raster(format="JPEG"), "image/jpeg"),
        (svg(f'{BOX}<use xlink:href="#r" fill="url(#g)"/>{EMBEDDED}'), "image/svg+xml"),
        (svg("<switch><foreignObject/><text>A</text></switch>", 'width="9mm" height="0.5in"'), "image/svg+xml"),
    ],
    ids=range(4),
)
def test_images_are_known_by_their_contents(data, media_type):
    assert read_picture(InputFile("image.dat", data)).media_type == media_type


REFUSED = [
    (raster()[:45], "not an image"),
    (raster(format="GIF"), "not an image"),
    (raster() + bytes(MAX_IMAGE_BYTES), "limit of 20 MB"),
    (raster("1", (7000, 7000)), "million pixels"),
    (raster("RGBA"), "transparent"),
    (raster("I;16"), "16-bit"),
    (svg('<image href="photo.png"/>'), "links to 'photo.png'"),
    (svg('<use xlink:href="parts.svg#a"/>'), "links to"),
    (svg("<rect style=\"fill: URL( 'parts.svg#a')\"/>"), "links to"),
    (svg(f'<style>@import "a.css";</style>{BOX}'), "links to"),
    (svg(BOX, head='<?xml-stylesheet href="a.css"?>'), "links to"),
    (svg(BOX, head='<!DOCTYPE svg [<!ENTITY a "b">]>'), "entities"),
    (svg('<image href="data:image/png;base64,AAAA"/>'), "not an image"),
    (svg(f"<script/>{BOX}"), "script"),
    (svg(f"<foreignObject/>{BOX}"), "blank"),
    (svg('<use href="#gone"/>'), "does not hold"),
    (svg('<g id="a"><use href="#a"/></g>'), "deep"),
    (svg(BOX + REUSED), "elements"),
    (svg(""), "draws nothing"),
    (svg(BOX, ""), "no size"),
    (svg("<g>"), "not well-formed"),
    (f"<svg>{BOX}</svg>".encode(), "xmlns"),
]


@pytest.mark.parametrize(("data", "words"), REFUSED, ids=[words for _, words in REFUSED])
def test_images_that_would_not_print_whole(data, words, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as after any PDF has been built
    with pytest.raises(ValueError, match=words):
        read_picture(InputFile("detail", data))
