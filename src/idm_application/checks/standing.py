"""Whether a caller has lost anything between being authenticated and making a change."""

from datetime import datetime

from idm_application.credentials.ports import API_KEYS, SESSIONS
from idm_application.kernel.caller import Caller, CredentialKind
from idm_application.kernel.storage import Transaction
from idm_application.users.finding import stored_access
from idm_application.users.ports import USERS
from idm_domain.access.authority import holds_all


def still_stands(tx: Transaction, caller: Caller, now: datetime) -> bool:
    kind, credential_id = caller.principal.kind, caller.principal.credential_id or ""
    if kind is CredentialKind.SYSTEM:
        return True
    if kind is CredentialKind.API_KEY:
        valid = tx[API_KEYS].get(credential_id) is not None
    else:
        session = tx[SESSIONS].get(credential_id)
        valid = session is not None and session.revoked_at is None
    user = tx[USERS].get(caller.access.user_id) if valid else None
    return (
        user is not None
        and user.branch_id == caller.access.branch_id
        and holds_all(stored_access(tx, user), caller.access, now)
    )
