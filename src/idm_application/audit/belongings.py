"""What erasure, export and the clean-up do with audit entries and legal holds."""

from collections.abc import Iterator
from functools import partial

from idm_application.audit.chain import Chain
from idm_application.audit.erasure import erase_entries, names_in_trail
from idm_application.audit.formats import readable
from idm_application.audit.ports import AUDIT_LOG, LEGAL_HOLDS, PENDING, AuditFilter
from idm_application.audit.reading import scan
from idm_application.kernel.belongings import Belonging, Never
from idm_application.kernel.storage import Store
from idm_domain.audit import AuditEntry
from idm_domain.kernel.events import Event

_CONFIDENTIAL = (Event.LEGAL_HOLD_CREATE, Event.LEGAL_HOLD_RELEASE)


HOLDS = Belonging(
    port=LEGAL_HOLDS,
    erase=Never("A person under a legal hold cannot be erased, and releasing a hold removes it."),
    export=Never("A hold is kept from the person whom it is about."),
    purge=Never("A hold lasts until it is released."),
)
_SOON_SEALED = Never(
    "A parcel moves into the trail at once, without the values of whoever is erased by then."
)
PARCELS = Belonging(port=PENDING, erase=_SOON_SEALED, export=_SOON_SEALED, purge=_SOON_SEALED)


def entries(store: Store, chain: Chain) -> Belonging:
    return Belonging(
        port=AUDIT_LOG,
        erase=partial(erase_entries, chain),
        export=lambda tx, user: {"audit_entries": _entries(store, user.id)},  # read later, batch by batch
        purge=Never("Entries leave only through an archive run."),
        names=names_in_trail,
    )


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
