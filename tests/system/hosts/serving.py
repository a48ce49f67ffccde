"""An ASGI application on a loopback port, in a thread of this process."""

import socket
import threading
from contextlib import contextmanager

import uvicorn


@contextmanager
def listening():
    """The address comes first, because an application may have to know it. Gives (url, serve)."""
    running = []
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

        def serve(app):
            server = uvicorn.Server(uvicorn.Config(app, lifespan="off", log_config=None, ws="none"))
            thread = threading.Thread(target=server.run, args=([listener.dup()],), daemon=True)
            thread.start()
            running.append((server, thread))

        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}", serve
        finally:
            for server, thread in running:
                server.should_exit = True
                thread.join()
