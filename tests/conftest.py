import pytest

from tests.support import Client, shared_app


@pytest.fixture(scope="session")
def client():
    return Client(shared_app())
