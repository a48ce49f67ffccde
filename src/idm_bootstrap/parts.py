"""The parts that several features share, built once from the settings."""

import logging
from collections.abc import Sequence
from contextlib import ExitStack

from attrs import frozen

from idm_adapters.jobs import ThreadJobs
from idm_adapters.passwords import Passwords
from idm_adapters.patterns import Re2Patterns
from idm_adapters.sql.store import SqlStore
from idm_adapters.tokens import JwtCodec
from idm_adapters.totp import Totp
from idm_adapters.vault import RootKeyVault
from idm_application.access_tokens import AccessTokens
from idm_application.audit.buffer import AuditBuffer
from idm_application.core import Core
from idm_application.logins import Logins
from idm_application.ports import Clock
from idm_application.throttle import Throttle
from idm_application.user_changes import UserChanges
from idm_bootstrap.environment import Environment
from idm_bootstrap.settings import Settings, read_settings
from idm_bootstrap.storage import open_storage
from idm_domain.events import AuditRecord

log = logging.getLogger("idm")


@frozen(kw_only=True)
class Parts:
    env: Environment
    settings: Settings
    closing: ExitStack  # unwound by `Idm.close`
    core: Core
    store: SqlStore
    vault: RootKeyVault
    passwords: Passwords
    patterns: Re2Patterns
    totp: Totp
    tokens: AccessTokens
    logins: Logins
    user_changes: UserChanges


def build_parts(env: Environment, clock: Clock, closing: ExitStack) -> Parts:
    settings = read_settings(env)
    if settings.profile == "test":
        log.warning("IDM_PROFILE is test: passwords are hashed cheaply. Do not use this with real accounts.")
    passwords = Passwords(
        "argon2id" if settings.password_hash == "argon2id" else "bcrypt",
        cheap=settings.profile == "test",
        bcrypt_cost=settings.bcrypt_cost,
        blocklist=env.lines("IDM_PASSWORD_BLOCKLIST"),
    )
    closing.callback(passwords.close)
    store, vault = open_storage(settings, closing)
    jobs = ThreadJobs()
    closing.callback(jobs.close)

    def write_audit(records: Sequence[AuditRecord]) -> None:
        with store.write() as tx:
            tx.audit.append(records, clock())

    audit_buffer = AuditBuffer(write_audit, jobs)
    jobs.on_close(audit_buffer.flush)
    core = Core(
        store=store,
        clock=clock,
        vault=vault,
        passwords=passwords,
        options=settings.options,
        throttle=Throttle(store, vault, clock, settings.options),
        jobs=jobs,
        audit_buffer=audit_buffer,
    )
    tokens = AccessTokens(
        JwtCodec(vault, settings.issuer, settings.audience, settings.jwt_secret), settings.options
    )
    patterns, totp = Re2Patterns(), Totp()
    return Parts(
        env=env,
        settings=settings,
        closing=closing,
        core=core,
        store=store,
        vault=vault,
        passwords=passwords,
        patterns=patterns,
        totp=totp,
        tokens=tokens,
        logins=Logins(core, tokens, totp),
        user_changes=UserChanges(patterns),
    )
