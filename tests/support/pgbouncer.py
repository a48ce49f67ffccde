"""PgBouncer in transaction mode, in front of a test cluster."""

import signal
from typing import Self

from tests.support.daemons import Daemon, free_port, listening
from tests.support.postgres import Postgres
from tools.programs import program

# Few server connections, used in turn: consecutive transactions of a client land on different ones, so
# anything that relies on session state (a lock, a setting, a prepared statement) fails here.
_CONFIG = """
[databases]
* = host=127.0.0.1 port={upstream} user=postgres

[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 8
server_round_robin = 1
max_client_conn = 500
log_connections = 0
log_disconnections = 0
"""


class PgBouncer:
    def __init__(self, postgres: Postgres) -> None:
        self._postgres = postgres
        self.port = free_port()

    def __enter__(self) -> Self:
        command = [program("pgbouncer"), "pgbouncer.ini"]
        self._daemon = Daemon("pgbouncer", quit_signal=signal.SIGKILL)
        try:
            config = _CONFIG.format(upstream=self._postgres.port, port=self.port)
            (self._daemon.directory / "pgbouncer.ini").write_text(config)
            self._daemon.hand_over(self._daemon.directory)
            self._daemon.start(command, lambda: listening(self.port))
        except BaseException:
            self._daemon.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._daemon.close()

    def url(self, database: str) -> str:
        return f"postgresql://postgres@127.0.0.1:{self.port}/{database}"
