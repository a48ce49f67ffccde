"""Builds each feature's use cases from the shared parts."""

from idm_adapters.policies import read_policy
from idm_adapters.reports import render
from idm_adapters.user_files import Files
from idm_application.auth import Auth
from idm_application.authentication import Authentication
from idm_application.authz import Authz
from idm_application.grants import Grants
from idm_application.me import Me, OwnAccount
from idm_application.permissions import Permissions
from idm_application.policies import Policies
from idm_application.reports import Reports
from idm_application.roles import Roles
from idm_application.tenants import Tenants
from idm_application.transfer.use_cases import Transfer
from idm_application.use_cases import UseCases
from idm_application.users import Users
from idm_bootstrap import audit, providers
from idm_bootstrap.accounts import build_accounts
from idm_bootstrap.credentials import wire_credentials
from idm_bootstrap.parts import Parts


def wire(idm: UseCases, parts: Parts) -> None:
    core, changes = parts.core, parts.user_changes
    own_account = OwnAccount(core, changes, parts.logins)
    idm._core = core
    idm._authentication = Authentication(core, parts.store.database, parts.tokens)
    idm.auth = Auth(core, parts.logins, parts.tokens.codec)
    idm.authz = Authz(core)
    idm.me = Me(core, own_account)
    idm.users = Users(core, changes, own_account)
    idm.grants = Grants(core, changes)
    idm.roles = Roles(core)
    idm.permissions = Permissions(core)
    idm.policies = Policies(core, read_policy)
    idm.transfer = Transfer(core, changes, parts.patterns, Files(), parts.passwords)
    idm.account, idm.invitations, idm._portal = build_accounts(parts)
    idm.tenants = Tenants(core, parts.patterns)
    idm.reports = Reports(core, render)
    wire_credentials(idm, parts)
    audit.wire(idm, parts)
    providers.wire(idm, parts)
