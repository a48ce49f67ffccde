"""`Idm`: the embedded library, and what the service runs on."""

import atexit
import sys
from collections.abc import Awaitable, Callable, Iterable, Mapping
from contextlib import ExitStack
from datetime import UTC, datetime
from functools import partial
from os import PathLike
from typing import Any, Self

from returns.result import Failure

from idm_application.first_start import prepare, system_principal
from idm_application.ports import Clock
from idm_application.use_cases import UseCases
from idm_bootstrap.environment import Environment
from idm_bootstrap.parts import build_parts
from idm_bootstrap.wiring import wire
from idm_domain.permissions import Action

SYSTEM_CLOCK: Clock = partial(datetime.now, UTC)


class Idm(UseCases):
    """Open one for each process, with `Idm.open`. It is safe to share among threads, and survives a fork."""

    first_password: str | None
    """The password of `admin`, if this very start made one up. It is stored nowhere."""

    def __init__(
        self, env: Environment, actions: Iterable[type[Action]] = (), clock: Clock = SYSTEM_CLOCK
    ) -> None:
        closing = ExitStack()
        try:
            self._parts = parts = build_parts(env, clock, closing)
            wire(self, parts)
            keys = [action for group in actions for action in group]
            password = parts.settings.admin_password
            self.first_password = prepare(parts.core, parts.user_changes, parts.tokens.codec, keys, password)
            self._system = system_principal(parts.core)
        except BaseException:
            closing.close()
            raise
        atexit.register(self.close)

    @classmethod
    def open(
        cls,
        database_url: str | None = None,
        *,
        actions: Iterable[type[Action]] = (),
        policy: str | PathLike[str] | None = None,
        settings: Mapping[str, object] | None = None,
    ) -> Self:
        """Migrates the database, registers the actions' permissions and applies the policy.

        Settings come from the environment; `settings` overrides them by name. Raises an `IdmError`
        if a setting or the policy is bad, or the database is away.
        """
        overrides = {**(settings or {}), **({"IDM_DATABASE_URL": database_url} if database_url else {})}
        idm = cls(Environment(overrides), actions)
        if idm.first_password is not None:  # never to a log, which is kept and passed on
            sys.stderr.write(f"idm created the superadmin 'admin' with the password {idm.first_password}\n")
        if policy is not None and isinstance(applied := idm.policies.apply(idm.system, policy), Failure):
            idm.close()
            raise applied.failure()
        return idm

    def asgi(self) -> Callable[[Any, Any, Any], Awaitable[None]]:
        """The whole HTTP service as an ASGI application, which a host can mount under a prefix."""
        from idm_bootstrap.http import asgi_app

        return asgi_app(self, self._parts.env)

    def close(self) -> None:
        """Writes what is still buffered, stops the background jobs and closes the database."""
        atexit.unregister(self.close)
        self._parts.closing.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
