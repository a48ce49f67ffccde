"""What the use cases need from the outside, storage apart, and what hosts need from them."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from typing import Any, Protocol

from attrs import field, frozen
from returns.result import Result

from idm_domain.authorization import AuthorizationPort
from idm_domain.errors import IdmError
from idm_domain.events import NOWHERE, Origin

Clock = Callable[[], datetime]


class Authenticator(Protocol):
    """Turns a credential into a caller. Fails with `Unauthenticated`, or `Unavailable` if it cannot tell."""

    def authenticate(
        self, credential: str, *, origin: Origin = NOWHERE
    ) -> Result[AuthorizationPort, IdmError]: ...

    async def authenticate_async(
        self, credential: str, *, origin: Origin = NOWHERE
    ) -> Result[AuthorizationPort, IdmError]:
        """Never blocks the event loop."""


class Vault(Protocol):
    """Keys that a database dump does not give away. Each purpose has a key of its own."""

    def key(self, purpose: str) -> bytes: ...

    def digest(self, purpose: str, text: str) -> str: ...

    def seal(self, purpose: str, plain: bytes) -> bytes: ...

    def unseal(self, purpose: str, sealed: bytes) -> bytes:
        """Raises `Misconfigured` if the value was altered, or sealed for another purpose."""


class PasswordHasher(Protocol):
    """Slow by design: never call it inside a transaction. Raises `Throttled` when overloaded."""

    def hash(self, password: str) -> str: ...

    def verify(self, password: str, stored: str | None) -> bool:
        """Takes as long without a stored hash as with one."""

    def needs_upgrade(self, stored: str) -> bool: ...

    def is_common(self, password: str) -> bool: ...


class Jobs(Protocol):
    def every(self, seconds: float, job: Callable[[], object]) -> Callable[[], None]:
        """Runs the job in the background until `Idm.close`. The returned function runs it early."""

    def on_close(self, job: Callable[[], object]) -> None:
        """Runs the job once, when the background jobs have stopped and the database is still open."""


@frozen(kw_only=True)
class SigningKey:
    """The newest key that has not been replaced signs. Every stored key verifies until it expires."""

    kid: str
    sealed_private_key: bytes = field(repr=False)
    created_at: datetime
    expires_at: datetime | None = None  # set once it is replaced


class TokenCodec(Protocol):
    def new_key(self, now: datetime) -> SigningKey | None:
        """None where tokens are signed with a shared secret."""

    def sign(self, claims: Mapping[str, Any], keys: Sequence[SigningKey]) -> str: ...

    def verify(self, token: str, keys: Sequence[SigningKey]) -> dict[str, Any] | None:
        """The claims, if the signature, type, issuer and audience are right. Times are not checked."""

    def jwks(self, keys: Sequence[SigningKey]) -> dict[str, Any]: ...


class TotpCodes(Protocol):
    def matching_step(self, seed: str, code: str, now: datetime) -> int | None: ...


class Patterns(Protocol):
    """Regular expressions that run in linear time."""

    def problem(self, pattern: str) -> str | None:
        """What is wrong with the pattern, if anything."""

    def matches(self, pattern: str, text: str) -> bool:
        """Whether the whole text matches, ignoring case."""
