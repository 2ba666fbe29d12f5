import pytest

from calcreport.audit.verify import retypeset, verify_package
from tests.audit import samples


@pytest.fixture(scope="session")
def package(tmp_path_factory):
    """Shared by many tests, so none may change it."""
    return samples.build(tmp_path_factory.mktemp("package"))


@pytest.fixture(scope="session")
def typeset_before():
    return {}


@pytest.fixture(autouse=True)
def typeset_once(monkeypatch, typeset_before):
    """Most tests verify another forgery of the same package, and typesetting is nearly all of their time."""

    def remembered(record, sealed):
        key = record.inputs, record.left_out, record.changes, record.version, sealed
        if key not in typeset_before:
            typeset_before[key] = retypeset.retypeset(record, sealed)
        return typeset_before[key]

    monkeypatch.setattr(verify_package, "retypeset", remembered)
