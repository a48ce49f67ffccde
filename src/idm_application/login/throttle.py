"""Limits on guessing and on sending mail. The counts live in the database, so all replicas share them."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta
from ipaddress import IPv6Address, IPv6Network, ip_address
from math import ceil

from attrs import define, frozen

from idm_application.kernel.ids import new_id
from idm_application.kernel.ports import Clock, Vault
from idm_application.kernel.storage import Store, Transaction
from idm_application.login.ports import ATTEMPTS, Attempt
from idm_application.login.refusals import is_step_due
from idm_domain.kernel.errors import Throttled, Unavailable
from idm_domain.kernel.events import Origin

_PENDING = timedelta(seconds=60)  # a guess whose process died counts as wrong after this
_PATIENCE_SECONDS = 20.0

Limits = Sequence[tuple[str, int]]


@frozen(kw_only=True)
class Ceilings:
    window: timedelta
    per_name_and_address: int
    per_name: int
    per_address: int


@define
class Guess:
    _attempt_id: str
    _counter: str
    forgiven: bool = False

    def forgive(self, tx: Transaction) -> None:
        """Marks it right within the transaction that it allows, which spares one of its own."""
        tx[ATTEMPTS].remove(self._attempt_id, self._counter)
        self.forgiven = True


class Throttle:
    """Counters are keyed digests, so the table holds no name and no address."""

    def __init__(self, store: Store, vault: Vault, clock: Clock, ceilings: Ceilings) -> None:
        self._store = store
        self._vault = vault
        self._clock = clock
        self._ceilings = ceilings

    @contextmanager
    def guessing(
        self, purpose: str, name: str, origin: Origin, on_first_refusal: Callable[[], None] | None = None
    ) -> Iterator[Guess]:
        """Wraps the check of a secret. An exception makes it a wrong guess; a clean exit, a right one.

        The guess is counted before it is tried, so parallel guesses cannot pass the limit. When the limit
        is taken up by guesses still under way, a new one waits for their outcome.
        """
        limits = self._limits(purpose, name, origin)
        attempt_id = self._reserve(limits, on_first_refusal)
        guess = Guess(attempt_id, limits[0][0])
        started = time.monotonic()
        try:
            yield guess
        except BaseException as error:
            untried = isinstance(error, Throttled | Unavailable)
            # A database that has just run into its time limit is not waited for a second time.
            if not (isinstance(error, Unavailable) and time.monotonic() - started > 1):
                with suppress(Unavailable), self._store.write() as tx:
                    (tx[ATTEMPTS].remove if untried or is_step_due(error) else tx[ATTEMPTS].confirm)(
                        attempt_id
                    )
            raise
        if not guess.forgiven:
            with suppress(Unavailable), self._store.write() as tx:  # what it allowed has committed by now
                guess.forgive(tx)

    def spend(self, tx: Transaction, purpose: str, name: str, origin: Origin) -> None:
        """Counts one use of something that is limited even when it succeeds, such as sending a mail."""
        now, limits = self._clock(), self._limits(purpose, name, origin)
        attempts = tx[ATTEMPTS].of([counter for counter, _ in limits], now)
        if full := _full(limits, attempts):
            raise _throttled(full, now)
        self._add(tx, [counter for counter, _ in limits], now, None)

    def _limits(self, purpose: str, name: str, origin: Origin) -> Limits:
        ceilings, address = self._ceilings, _network(origin.ip_address)
        limits = [
            (("pair", name, address), ceilings.per_name_and_address),
            (("name", name), ceilings.per_name),
        ]
        if address:
            limits.append((("address", address), ceilings.per_address))
        return [(self._vault.digest("throttle", ascii((purpose, key))), most) for key, most in limits]

    def _reserve(self, limits: Limits, on_first_refusal: Callable[[], None] | None) -> str:
        counters = [counter for counter, _ in limits]
        give_up = time.monotonic() + _PATIENCE_SECONDS
        while True:
            with self._store.write() as tx:
                now = self._clock()
                attempts = tx[ATTEMPTS].of(counters, now)
                if not _full(limits, attempts):
                    return self._add(tx, counters, now, now + _PENDING)
                full = _full(
                    limits, [a for a in attempts if a.pending_until is None or a.pending_until <= now]
                )
                first = full is not None and self._first_refusal(tx, full, now)
            if first and on_first_refusal:
                on_first_refusal()
            if full:
                raise _throttled(full, now)
            if time.monotonic() > give_up:
                raise Throttled()
            time.sleep(0.1)

    def _first_refusal(self, tx: Transaction, full: Attempt, now: datetime) -> bool:
        """True once each time that a counter fills up, so that a flood cannot fill the audit trail."""
        marker = f"refused:{full.counter}"
        if tx[ATTEMPTS].of([marker], now):
            return False
        tx[ATTEMPTS].add(new_id(), [Attempt(marker, full.expires_at, None)])
        return True

    def _add(
        self, tx: Transaction, counters: list[str], now: datetime, pending_until: datetime | None
    ) -> str:
        attempt_id, expires_at = new_id(), now + self._ceilings.window
        tx[ATTEMPTS].add(attempt_id, [Attempt(counter, expires_at, pending_until) for counter in counters])
        return attempt_id


def _full(limits: Limits, attempts: list[Attempt]) -> Attempt | None:
    """If any counter is at its limit, the attempt whose expiry frees the last of them."""
    blocking = []
    for counter, most in limits:
        counted = [attempt for attempt in attempts if attempt.counter == counter]
        if len(counted) >= most:
            blocking.append(counted[-most])
    return max(blocking, key=lambda attempt: attempt.expires_at, default=None)


def _throttled(full: Attempt, now: datetime) -> Throttled:
    return Throttled(retry_after=max(1, ceil((full.expires_at - now).total_seconds())))


def _network(address: str | None) -> str:
    """One IPv6 subscriber has a whole /64 to choose from."""
    try:
        parsed = ip_address(address or "")
    except ValueError:
        return ""
    if isinstance(parsed, IPv6Address):
        return str(parsed.ipv4_mapped or IPv6Network((int(parsed), 64), strict=False))
    return str(parsed)
