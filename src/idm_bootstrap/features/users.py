"""The settings of passwords."""

import logging
from contextlib import ExitStack

from attrs import field, frozen

from idm_adapters.users.hasher import Passwords
from idm_bootstrap.environment import Environment
from idm_bootstrap.features.kernel import KernelSettings
from idm_domain.users.passwords import PasswordPolicy

log = logging.getLogger("idm")


@frozen(kw_only=True)
class UserSettings:
    hasher: Passwords
    policy: PasswordPolicy
    admin_password: str | None = field(repr=False)


def read_settings(env: Environment, kernel: KernelSettings, closing: ExitStack) -> UserSettings:
    if kernel.profile == "test":
        log.warning("IDM_PROFILE is test: passwords are hashed cheaply. Do not use this with real accounts.")
    hasher = Passwords(
        "argon2id" if env.choice("IDM_PASSWORD_HASH", ("bcrypt", "argon2id")) == "argon2id" else "bcrypt",
        cheap=kernel.profile == "test",
        bcrypt_cost=env.integer("IDM_BCRYPT_COST", 12, 10, 16),
        blocklist=env.lines("IDM_PASSWORD_BLOCKLIST"),
    )
    closing.callback(hasher.close)
    return UserSettings(
        hasher=hasher,
        policy=PasswordPolicy(env.choice("IDM_PASSWORD_POLICY", tuple(PasswordPolicy))),
        admin_password=env.secret("IDM_ADMIN_PASSWORD"),
    )
