"""All that is stored about a person, for that person."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from attrs import frozen

from idm_application.audit.formats import readable
from idm_application.audit.ports import AuditFilter
from idm_application.audit.reading import scan
from idm_application.caller import Caller
from idm_application.core import Core
from idm_application.lookups import own_user, refuse_api_key
from idm_application.store import Store
from idm_application.user_info import UserInfo, info_of
from idm_domain.audit import AuditEntry
from idm_domain.events import Event
from idm_domain.grants import Grant

# Named one by one, so that no digest or token can slip in.
_SESSION = ("id", "kind", "name", "ip_address", "user_agent", "created_at", "last_used_at", "expires_at")
_API_KEY = ("id", "name", "scopes", "created_at", "last_used_at", "expires_at")
_IDENTITY = ("provider", "subject", "email", "email_verified", "created_at", "last_used_at")
_CONFIDENTIAL = (Event.LEGAL_HOLD_CREATE, Event.LEGAL_HOLD_RELEASE)


@frozen(kw_only=True)
class PersonalData:
    """`audit_entries` is read while you iterate, since it can be long."""

    user: UserInfo
    grants: list[Grant]
    sessions: list[dict[str, Any]]
    api_keys: list[dict[str, Any]]
    identities: list[dict[str, Any]]
    second_factor_since: datetime | None
    audit_entries: Iterator[AuditEntry]


def personal_data(core: Core, caller: Caller) -> PersonalData:
    refuse_api_key(caller, "export its owner's data")
    core.audit_buffer.flush()
    with core.change(caller) as work:
        tx = work.tx
        user = own_user(tx, caller)
        factor = tx.second_factors.get(user.id)
        work.record_about(Event.USER_EXPORT, user)
        return PersonalData(
            user=info_of(user),
            grants=list(user.grants),
            sessions=[_picked(session, _SESSION) for session in tx.sessions.of_user(user.id)],
            api_keys=[_picked(key, _API_KEY) for key in tx.api_keys.of_user(user.id)],
            identities=[_picked(identity, _IDENTITY) for identity in tx.identities.of_user(user.id)],
            second_factor_since=factor.confirmed_at if factor else None,
            audit_entries=_entries(core.store, user.id),
        )


def _picked(thing: object, names: tuple[str, ...]) -> dict[str, Any]:
    return {name: getattr(thing, name) for name in names}


def _entries(store: Store, user_id: str) -> Iterator[AuditEntry]:
    """What the person did and what was done to them, without other people's personal values."""
    for entry in scan(store, AuditFilter(user_id=user_id)):
        if user_id not in (entry.actor_id, entry.subject_id):
            continue
        if entry.actor_id not in (None, user_id):
            if entry.event in _CONFIDENTIAL:
                continue
            entry = entry._replace(actor_identifier=None, ip_address=None, user_agent=None)
        if entry.subject_id not in (None, user_id):
            entry = entry._replace(personal_details=None)
        yield readable(entry)
