import pytest

from tests.live import running_service
from tests.support import Client, shared_app


@pytest.fixture(scope="session")
def client():
    return Client(shared_app())


@pytest.fixture(scope="session")
def live_url():
    with running_service() as (url, _):
        yield url
