"""All settings. They are read before the database is opened, so that a bad one changes nothing."""

from contextlib import ExitStack

from idm_bootstrap.environment import Environment
from idm_bootstrap.features import account, audit, checks, credentials, federation, kernel, login, mail, users


class Settings:
    def __init__(self, env: Environment, closing: ExitStack) -> None:
        self.kernel = kernel.read_settings(env)
        self.users = users.read_settings(env, self.kernel, closing)
        self.retention = audit.read_retention(env)
        self.credentials = credentials.read_settings(env)
        self.cache_size = checks.read_cache_size(env)
        self.ceilings = login.read_ceilings(env)
        self.mail = mail.read_settings(env, self.kernel)
        self.account = account.read_settings(env)
        self.providers = federation.read_providers(env, closing)
