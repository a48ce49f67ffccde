"""A small HTTP server on loopback, for stand-ins of other systems."""

import contextlib
import json
import socket
import threading
from dataclasses import dataclass
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit


@dataclass
class Received:
    method: str
    path: str
    query: dict
    form: dict
    headers: Message


class LoopbackServer:
    """`answer` returns status, body and optionally headers. A body that is not bytes is sent as JSON."""

    def __init__(self, answer=None):
        if answer:
            self.answer = answer
        self.requests = []
        self.down = False  # answers 503
        self.silent = False  # answers nothing
        self._closing = threading.Event()
        self.connections = []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), self._handler(), bind_and_activate=False)
        self._server.request_queue_size = 128
        self._server.server_bind()
        self._server.server_activate()
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._closing.set()
        self._server.shutdown()
        self._server.server_close()
        for connection in self.connections:
            with contextlib.suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)

    def count(self, ending):
        return sum(request.path.endswith(ending) for request in self.requests)

    def _handler(self):
        owner = self

        class Handler(BaseHTTPRequestHandler):
            protocol_version = "HTTP/1.1"
            disable_nagle_algorithm = True

            def handle(self):
                owner.connections.append(self.connection)
                with contextlib.suppress(ConnectionError):
                    super().handle()

            def do_GET(self):
                target = urlsplit(self.path)
                form = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
                request = Received(
                    self.command,
                    target.path,
                    dict(parse_qsl(target.query)),
                    dict(parse_qsl(form)),
                    self.headers,
                )
                owner.requests.append(request)
                if owner.silent:
                    owner._closing.wait()
                    return
                status, body, *headers = (
                    (503, b"Service Unavailable") if owner.down else owner.answer(request)
                )
                content = body if isinstance(body, bytes) else json.dumps(body).encode()
                self.send_response(status)
                for name, value in {"Content-Type": "application/json", **dict(*headers)}.items():
                    self.send_header(name, value)
                self.send_header("Content-Length", str(len(content)))
                self.end_headers()
                self.wfile.write(content)

            def do_POST(self):
                self.do_GET()

            def log_message(self, *_):
                pass

        return Handler
