"""One kept-alive loopback connection. Lighter than httpx, and it stays with the worker that took it."""

import http.client
import json
import time
from collections.abc import Callable
from dataclasses import dataclass
from http.cookies import SimpleCookie
from typing import Any, Self

NO_ANSWER = 0
_CSRF = "a-value-that-only-has-to-match-its-echo-0123"


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes
    headers: Any
    seconds: float

    def json(self) -> Any:
        return json.loads(self.body)

    def expect(self, *statuses: int) -> Any:
        """The body, once the status has proved to be one of these."""
        if self.status not in statuses:
            raise AssertionError(f"expected {statuses}, got {self.status}: {self.body[:500]!r}")
        return self.json() if self.body else None

    def cookie(self, name: str) -> str:
        jar = SimpleCookie()
        for line in self.headers.get_all("set-cookie", []):
            jar.load(line)
        return jar[name].value


def headers_for(credential: str | None) -> dict[str, str]:
    if credential is None:
        return {}
    if credential.startswith("sess."):
        return {"Cookie": f"session_id={credential}; XSRF-TOKEN={_CSRF}", "X-XSRF-TOKEN": _CSRF}
    return {"Authorization": f"Bearer {credential}"}


class Wire:
    """A broken or refused connection gives the status `NO_ANSWER`; the next request connects anew."""

    def __init__(self, port: int, timeout: float = 60) -> None:
        self.port = port
        self._unsent: Exception | None = None
        self.on_reply: Callable[[Reply], None] = lambda reply: None
        self._connection = http.client.HTTPConnection("127.0.0.1", port, timeout=timeout)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    @property
    def local_port(self) -> int:
        return self._connection.sock.getsockname()[1]

    def send(self, method: str, path: str, credential=None, body=None, headers=None) -> None:
        headers = headers_for(credential) | (headers or {})
        if body is not None and not isinstance(body, bytes):
            headers["Content-Type"], body = "application/json", json.dumps(body).encode()
        self._started = time.perf_counter()
        try:
            self._connection.request(method, path, body, headers)
        except (OSError, http.client.HTTPException) as error:
            self._unsent = error

    def receive(self) -> Reply:
        unsent, self._unsent = self._unsent, None
        try:
            if unsent:
                raise unsent
            response = self._connection.getresponse()
            status, body, headers = response.status, response.read(), response.headers
        except (OSError, http.client.HTTPException) as error:
            self.close()
            status, body, headers = NO_ANSWER, repr(error).encode(), {}
        reply = Reply(status, body, headers, time.perf_counter() - self._started)
        self.on_reply(reply)
        return reply

    def call(self, method: str, path: str, credential=None, body=None, headers=None) -> Reply:
        self.send(method, path, credential, body, headers)
        return self.receive()

    def login(self, name: str, password: str) -> dict[str, Any]:
        body = {"username": name, "password": password}
        return self.call("POST", "/api/v1/auth/login", body=body).expect(200)

    def cookie_login(self, name: str, password: str) -> str:
        headers = {"Cookie": f"XSRF-TOKEN={_CSRF}", "X-XSRF-TOKEN": _CSRF}
        reply = self.call("POST", "/portal/login", None, {"username": name, "password": password}, headers)
        reply.expect(200)
        return reply.cookie("session_id")
