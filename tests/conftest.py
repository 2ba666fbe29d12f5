import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def later_release(monkeypatch):
    for module in ("calcreport.project.run_project", "calcreport.audit.verify.verify_package"):
        monkeypatch.setattr(f"{module}.VERSION", "99.0.0")
