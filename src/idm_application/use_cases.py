"""All use cases, by feature. `Idm` is this, wired."""

from returns.result import Result

from idm_application.account import Account
from idm_application.api_keys import ApiKeys
from idm_application.audit.holds import LegalHolds
from idm_application.audit.trail import Audit
from idm_application.auth import Auth
from idm_application.authentication import Authentication
from idm_application.authz import Authz
from idm_application.caller import Caller, Principal
from idm_application.cleanup import Cleanup
from idm_application.core import Core
from idm_application.grants import Grants
from idm_application.invitations import Invitations
from idm_application.keys import Keys
from idm_application.me import Me
from idm_application.permissions import Permissions
from idm_application.policies import Policies
from idm_application.portal import Portal
from idm_application.providers import Providers
from idm_application.reports import Reports
from idm_application.roles import Roles
from idm_application.second_factors import SecondFactors
from idm_application.sessions import Sessions
from idm_application.tenants import Tenants
from idm_application.transfer.use_cases import Transfer
from idm_application.users import Users
from idm_domain.errors import IdmError
from idm_domain.events import NOWHERE, Origin


class UseCases:
    auth: Auth
    authz: Authz
    me: Me
    users: Users
    grants: Grants
    roles: Roles
    permissions: Permissions
    policies: Policies
    transfer: Transfer
    tenants: Tenants
    api_keys: ApiKeys
    sessions: Sessions
    totp: SecondFactors
    keys: Keys
    cleanup: Cleanup
    reports: Reports
    audit: Audit
    legal_holds: LegalHolds
    account: Account
    invitations: Invitations
    providers: Providers

    _core: Core
    _authentication: Authentication
    _portal: Portal
    _system: Principal

    def authenticate(self, credential: str, *, origin: Origin = NOWHERE) -> Result[Caller, IdmError]:
        """Takes an access token, an API key or a session cookie's value."""
        return self._authentication.authenticate(credential, origin=origin)

    async def authenticate_async(
        self, credential: str, *, origin: Origin = NOWHERE
    ) -> Result[Caller, IdmError]:
        """The same, without blocking the event loop."""
        return await self._authentication.authenticate_async(credential, origin=origin)

    @property
    def system(self) -> Caller:
        """The caller for scripts: a superadmin of the default tenant. What it does is audited too."""
        return Caller(self._system, self._core.clock())

    async def ready(self) -> bool:
        """Whether the database answers. Takes a few seconds at most."""
        try:
            await self._authentication.freshness.catch_up_async()
        except IdmError:
            return False
        return True
