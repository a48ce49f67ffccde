"""The caller of scripts and of the command line."""

from collections.abc import Collection, Iterator

from idm_application.access.ports import PERMISSIONS
from idm_application.kernel.caller import SYSTEM_ID, SYSTEM_NAME, CredentialKind, Principal
from idm_application.kernel.storage import Store
from idm_application.tenants.ports import TENANTS
from idm_domain.access.decision import Access
from idm_domain.tenants import DEFAULT_TENANT


class _StoredPermissions(Collection[str]):
    """The system caller lives long, so it looks up which permissions exist each time."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def _now(self) -> frozenset[str]:
        with self._store.read() as tx:
            return tx[PERMISSIONS].known()

    def __contains__(self, key: object) -> bool:
        return key in self._now()

    def __iter__(self) -> Iterator[str]:
        return iter(self._now())

    def __len__(self) -> int:
        return len(self._now())


def system_principal(store: Store) -> Principal:
    """For scripts and the command line: a superadmin of the default tenant who has no account."""
    with store.read() as tx:
        tenant = tx[TENANTS].get(DEFAULT_TENANT)
    known = _StoredPermissions(store)
    access = Access(user_id=SYSTEM_ID, tenant_id=tenant.id if tenant else None, superadmin=True)
    return Principal(access=access, known=known, identifier=SYSTEM_NAME, kind=CredentialKind.SYSTEM)
