"""A service with one provider, and a stand-in for the browser that goes between them."""

from urllib.parse import parse_qsl, urlsplit

import httpx

SITE = "http://testserver.local"


def settings(key, server, issuer=None, **more):
    """Every provider under test is a server on loopback."""
    values = {
        "ISSUER": issuer or server.issuer,
        "CLIENT_ID": server.client_id,
        "CLIENT_SECRET": server.client_secret,
        **more,
    }
    return {f"IDM_PROVIDER_{key.upper()}_{name}": value for name, value in values.items()}


_TO_PROVIDERS = httpx.HTTPTransport()


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def at_provider(url):
    """Signs in there, and returns the address that the provider sends the browser back to."""
    assert urlsplit(url).hostname == "127.0.0.1"
    reply = _TO_PROVIDERS.handle_request(httpx.Request("GET", url))
    reply.close()
    return reply.headers["location"]


def callback_for(browser, key="corp", **query):
    started = browser.get(f"/api/v1/auth/oauth/{key}/start", params=query)
    assert started.status_code == 303, started.text
    return at_provider(started.headers["location"])


def sign_in(browser, key="corp", **query):
    return browser.get(callback_for(browser, key, **query))


def who(browser):
    """The user whom the browser's cookie stands for, if any."""
    reply = browser.get("/api/v1/me")
    return reply.json() if reply.status_code == 200 else None
