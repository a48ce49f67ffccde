"""Use cases that only the pages need: the password in one request, and the code in the next."""

import base64
import json
from datetime import timedelta

from attrs import field, frozen

from idm_application.credentials.new_session import NewSession
from idm_application.kernel.ports import Vault
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_application.login.admission import Admission
from idm_application.login.by_password import PasswordLogin
from idm_application.login.refusals import is_step_due
from idm_application.login.steps import Proof
from idm_application.users.info import UserInfo, info_of
from idm_application.users.ports import USERS
from idm_domain.credentials.sessions import SessionKind
from idm_domain.kernel.errors import Misconfigured, Unauthenticated
from idm_domain.kernel.events import NOWHERE, Origin
from idm_domain.kernel.names import login_key
from idm_domain.kernel.text import MAX_NAME, checked_text, cut
from idm_domain.users.user import User

LOGIN_EXPIRED = "login_expired"

_SEALED_AS = "login-ticket"
_TIME_FOR_CODE = timedelta(minutes=5)


@frozen
class Admitted:
    user: UserInfo
    cookie: str = field(repr=False)


@frozen
class CodeNeeded:
    """The ticket stands for the right password, so that the page need not carry the password."""

    ticket: str = field(repr=False)
    error: Unauthenticated


class PageLogin(Feature):
    def __init__(
        self, unit: UnitOfWork, vault: Vault, by_password: PasswordLogin, admission: Admission
    ) -> None:
        super().__init__(unit)
        self._vault = vault
        self._by_password = by_password
        self._admission = admission

    @use_case
    def start(
        self, username: str, password: str, code: str | None = None, *, origin: Origin = NOWHERE
    ) -> Admitted | CodeNeeded:
        # Read before the password is checked: if it changes meanwhile, the ticket is dead from the start.
        with self._unit.peek() as tx:
            user = tx[USERS].named(login_key(checked_text(cut(username, MAX_NAME), "username")))
        try:
            return _admitted(self._by_password.log_in(username, password, code, origin, SessionKind.COOKIE))
        except Unauthenticated as error:
            if user is None or not is_step_due(error):
                raise
            ticket = json.dumps([user.id, _state(user), (self._unit.clock() + _TIME_FOR_CODE).timestamp()])
            sealed = self._vault.seal(_SEALED_AS, ticket.encode())
            return CodeNeeded(base64.urlsafe_b64encode(sealed).decode(), error)

    @use_case
    def finish(self, ticket: str, code: str | None, *, origin: Origin = NOWHERE) -> Admitted:
        expired = Unauthenticated("The login has expired. Start again.", code=LOGIN_EXPIRED)
        try:
            opened = self._vault.unseal(_SEALED_AS, base64.urlsafe_b64decode(ticket))
        except (ValueError, Misconfigured):
            raise expired from None
        user_id, state, expires = json.loads(opened)
        with self._unit.peek() as tx:
            user = tx[USERS].get(user_id)
        if user is None or _state(user) != state or self._unit.clock().timestamp() >= expires:
            raise expired
        proof = Proof(user=user, method="password", origin=origin, code=code)
        return _admitted(self._admission.admit(proof, SessionKind.COOKIE))


def _admitted(session: NewSession) -> Admitted:
    return Admitted(info_of(session.user), session.secret)


def _state(user: User) -> str:
    """A ticket ends with any change of login details, and with the next login."""
    return f"{user.login_version} {user.last_login}"
