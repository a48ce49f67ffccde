"""Tells the workers of a running server apart, from the outside."""

import psutil

from tests.support.server import Server
from tests.support.wire import Wire


def workers_of(server: Server) -> dict[psutil.Process, Wire]:
    """Each worker, with a connection that it has accepted. The caller closes the connections."""
    arguments = server.process.args
    expected = int(arguments[arguments.index("--workers") + 1])
    found: dict[psutil.Process, Wire] = {}
    for _ in range(500):
        wire = Wire(server.port)
        wire.call("GET", "/health/live").expect(200)
        worker = _holder(psutil.Process(server.process.pid), wire.local_port)
        if found.setdefault(worker, wire) is not wire:
            wire.close()
        if len(found) == expected:
            return found
    raise AssertionError(f"only {len(found)} of {expected} workers accept connections")


def memory_mb(server: Server) -> list[float]:
    """The resident size of each worker, shared libraries included."""
    workers = workers_of(server)
    for wire in workers.values():
        wire.close()
    return [worker.memory_info().rss / 1e6 for worker in sorted(workers, key=lambda worker: worker.pid)]


def _holder(parent: psutil.Process, client_port: int) -> psutil.Process:
    for process in (parent, *parent.children(recursive=True)):
        if any(one.raddr and one.raddr.port == client_port for one in process.net_connections("tcp4")):
            return process
    raise AssertionError("no process of the server holds the connection")
