import pytest

from tests.integration.federation.signing_in import SITE, settings
from tests.support.keycloak import KeycloakStandIn


@pytest.fixture
def realm():
    with KeycloakStandIn() as realm:
        yield realm


@pytest.fixture
def configure(open_idm, realm):
    """Opens an instance whose provider `corp` is the stand-in, with these of the provider's settings."""

    def configure(others=None, **more):
        chosen = {"IDM_PUBLIC_URL": SITE, "IDM_PROVIDERS": "corp", **settings("corp", realm, **more)}
        return open_idm(**chosen | (others or {}))

    return configure
