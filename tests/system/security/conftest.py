import logging

import pytest

from tests.integration.federation.conftest import configure, realm

__all__ = ["configure", "realm"]


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def logged(caplog):
    """Gives the log records with this message so far."""
    caplog.set_level(logging.INFO, "idm")
    return lambda message: [record for record in caplog.records if record.msg == message]
