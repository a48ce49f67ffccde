"""Wires the care of credentials: API keys, sessions, the second factor, the own keys and the clean-up."""

from idm_application.api_keys import ApiKeys
from idm_application.cleanup import Cleanup
from idm_application.keys import Keys
from idm_application.second_factors import SecondFactors
from idm_application.sessions import Sessions
from idm_application.use_cases import UseCases
from idm_bootstrap.parts import Parts
from idm_bootstrap.secret_key import StoredSecretKey

_WEEK = 7 * 24 * 3600


def wire_credentials(idm: UseCases, parts: Parts) -> None:
    core = parts.core
    secret_key = StoredSecretKey(parts.store, parts.vault, generated=parts.settings.secret_key is None)
    idm.api_keys = ApiKeys(core)
    idm.sessions = Sessions(core)
    idm.totp = SecondFactors(core, parts.logins, parts.totp)
    idm.keys = Keys(core, parts.tokens.codec, secret_key)
    idm.cleanup = Cleanup(core, parts.env.integer("IDM_CLEANUP_INTERVAL", 3600, 0, _WEEK))
