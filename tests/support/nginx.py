"""A real nginx on a loopback port."""

import signal
from typing import Self

from tests.support.daemons import Daemon, free_port, listening
from tools.programs import program

_CONFIG = """
daemon off;
master_process off;
pid nginx.pid;
error_log stderr;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    server {{
        listen 127.0.0.1:{port};
        {locations}
    }}
}}
"""


class Nginx:
    """Serves `locations`, the inside of one `server` block."""

    def __init__(self, locations: str) -> None:
        self._locations = locations
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"

    def __enter__(self) -> Self:
        nginx = program("nginx")
        self._daemon = Daemon("nginx", quit_signal=signal.SIGTERM)
        directory = self._daemon.directory
        try:
            (directory / "nginx.conf").write_text(_CONFIG.format(port=self.port, locations=self._locations))
            self._daemon.hand_over(directory)
            self._daemon.start([nginx, "-p", directory, "-c", "nginx.conf"], lambda: listening(self.port))
        except BaseException:
            self._daemon.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._daemon.close()
