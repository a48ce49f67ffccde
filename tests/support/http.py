"""Clients on the service in this process. They share one event loop, as the requests of one worker do."""

from contextlib import contextmanager

import httpx
import pytest
from anyio.from_thread import start_blocking_portal

from tests.support.use_cases import ADMIN_PASSWORD, PASSWORD

__all__ = ["PASSWORD", "log_in", "problem", "serve_in_process"]


class _Transport(httpx.BaseTransport):
    def __init__(self, portal, app, address):
        self._portal = portal
        self._transport = httpx.ASGITransport(app, client=(address, 50000))

    def handle_request(self, request):
        request.read()
        return self._portal.call(self._exchange, request)

    async def _exchange(self, request):
        reply = await self._transport.handle_async_request(request)
        return httpx.Response(reply.status_code, headers=reply.headers, content=await reply.aread())


@contextmanager
def serve_in_process(default_app):
    """Gives a function that makes clients. No lifespan event is sent, as under a host's mount."""
    with start_blocking_portal() as portal:

        def connect(credential=None, app=None, address="127.0.0.1", base_url="http://testserver.local"):
            headers = {"Authorization": f"Bearer {credential}"} if credential else {}
            transport = _Transport(portal, app or default_app, address)
            return httpx.Client(transport=transport, base_url=base_url, headers=headers, trust_env=False)

        yield connect


def log_in(client, name, password=PASSWORD):
    """Gives the client a bearer token, and keeps the whole reply as `client.tokens`."""
    reply = client.post("/api/v1/auth/login", json={"username": name, "password": password})
    assert reply.status_code == 200, reply.text
    client.tokens = reply.json()
    client.headers["Authorization"] = f"Bearer {client.tokens['accessToken']}"
    return client


def problem(reply, status, code=None):
    """Asserts a well-formed problem document with this status, and returns it."""
    assert reply.status_code == status, reply.text
    assert reply.headers["content-type"] == "application/problem+json"
    document = reply.json()
    assert (document["status"], document["traceId"]) == (status, reply.headers["x-request-id"])
    assert document["detail"]
    assert document["code"] == (code or document["code"]), document
    return document


@pytest.fixture
def connect(idm):
    with serve_in_process(idm.asgi()) as connect:
        yield connect


@pytest.fixture
def client(connect):
    return connect()


@pytest.fixture
def admin(connect):
    return log_in(connect(), "admin", ADMIN_PASSWORD)


@pytest.fixture
def sign_up(connect, admin):
    """Creates a user, and returns their logged-in client with the user's JSON as `client.user`."""

    def sign_up(name, roles=(), permissions=(), **fields):
        body = {
            "username": name,
            "password": PASSWORD,
            "roleNames": roles,
            "permissions": permissions,
        } | fields
        reply = admin.post("/api/v1/users", json=body)
        assert reply.status_code == 201, reply.text
        client = log_in(connect(), name, body["password"])
        client.user = reply.json()
        return client

    return sign_up
