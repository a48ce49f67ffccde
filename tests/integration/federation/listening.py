"""An `Idm` of this process behind a real port on loopback."""

import socket
import threading
from contextlib import contextmanager

import uvicorn


def listener():
    """Requests queue up on it until `serving` takes them, so its port can go into the settings first."""
    return socket.create_server(("127.0.0.1", 0))


@contextmanager
def serving(idm, on=None):
    """Gives the address, and a list that collects the path of each request."""
    app, paths = idm.asgi(), []

    async def counting(scope, receive, send):
        paths.append(scope["path"])
        await app(scope, receive, send)

    server = uvicorn.Server(uvicorn.Config(counting, lifespan="off", ws="none", log_config=None))
    with on or listener() as listening:
        thread = threading.Thread(target=server.run, args=([listening],))
        thread.start()
        try:
            yield f"http://127.0.0.1:{listening.getsockname()[1]}", paths
        finally:
            server.should_exit = True
            thread.join()
