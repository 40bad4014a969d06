import pytest
from hypothesis import HealthCheck, settings

from app.translator import Translator

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def translator():
    return Translator()
