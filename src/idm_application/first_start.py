"""What must exist before anything else works. Safe to run at every start, in many processes at once."""

import secrets
from collections.abc import Collection, Iterable, Iterator

from attrs import evolve

from idm_application.caller import SYSTEM_ID, Principal
from idm_application.core import Core, Work
from idm_application.credentials import CredentialKind, new_id
from idm_application.permissions import save_permission
from idm_application.ports import TokenCodec
from idm_application.roles import save_role
from idm_application.store import Store
from idm_application.tenants import save_tenant
from idm_application.user_changes import UserChanges, role_grants
from idm_domain.decision import Access
from idm_domain.errors import InvalidInput, Misconfigured, RuleViolation
from idm_domain.events import NOWHERE, Event
from idm_domain.permissions import BUILTIN_DESCRIPTIONS, Permission
from idm_domain.roles import ADMIN, Role
from idm_domain.tenants import DEFAULT_TENANT, Tenant
from idm_domain.users import User

SYSTEM_NAME = "system"


def prepare(
    core: Core, changes: UserChanges, codec: TokenCodec, actions: Iterable[str], admin_password: str | None
) -> str | None:
    """Returns the first administrator's password if this very call made one up. A later start only reads."""
    wanted = {str(key): None for key in actions} | {
        str(key): text for key, text in BUILTIN_DESCRIPTIONS.items()
    }
    with core.store.read() as tx:
        first = tx.tenants.get(DEFAULT_TENANT) is None
        key = None if tx.keys.signing_keys() else codec.new_key(core.clock())
        registered = {p.key for p in tx.permissions.all().values() if p.system}
    if not first and key is None and wanted.keys() <= registered:
        return None
    password = admin_password or _random_password()
    password_hash = _hash(core, password) if first else None
    with core.change(NOWHERE, patient=True) as work:
        work.actor_id, work.actor_identifier = SYSTEM_ID, SYSTEM_NAME
        existing = work.tx.permissions.all()
        for name, description in wanted.items():
            before = existing.get(name)
            save_permission(
                work, before, evolve(before or Permission(key=name, description=description), system=True)
            )
        if key is not None and not work.tx.keys.signing_keys():
            work.tx.keys.save_signing_key(key)
            work.record(Event.SIGNING_KEY_CREATE, "signing-key", key.kid, tenant_id=None)
        if work.tx.tenants.get(DEFAULT_TENANT) is not None:
            return None
        _found(work, changes, password_hash)
    return None if admin_password else password


def _found(work: Work, changes: UserChanges, password_hash: str | None) -> None:
    tenant = Tenant(id=new_id(), key=DEFAULT_TENANT, name="Default", created_at=work.now)
    save_tenant(work, None, tenant)
    description = "Every permission within the holder's tenant"
    save_role(
        work, None, Role(id=new_id(), key=ADMIN, name="Administrator", description=description, system=True)
    )
    admin = User(
        id=new_id(),
        tenant_id=tenant.id,
        username="admin",
        superadmin=True,
        password_hash=password_hash,
        grants=role_grants(work.tx, [ADMIN], tenant.id),
        created_at=work.now,
        updated_at=work.now,
    )
    changes.apply(work, None, admin, Event.USER_CREATE)


def _hash(core: Core, password: str) -> str:
    try:
        return core.hash_new_password(password)
    except (InvalidInput, RuleViolation) as error:
        raise Misconfigured(f"IDM_ADMIN_PASSWORD: {error.detail}") from None


def _random_password() -> str:
    """About 110 bits. It has every class of character, and none that is easily misread."""
    alphabets = (
        "ABCDEFGHJKLMNPQRSTUVWXYZ",
        "abcdefghijkmnpqrstuvwxyz",
        "23456789",
        "abcdefghijkmnpqrstuvwxyz",
    )
    return "-".join("".join(secrets.choice(alphabet) for _ in range(7)) for alphabet in alphabets)


class _StoredPermissions(Collection[str]):
    """The system caller lives long, so it looks up which permissions exist each time."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def _now(self) -> frozenset[str]:
        with self._store.read() as tx:
            return tx.permissions.known()

    def __contains__(self, key: object) -> bool:
        return key in self._now()

    def __iter__(self) -> Iterator[str]:
        return iter(self._now())

    def __len__(self) -> int:
        return len(self._now())


def system_principal(core: Core) -> Principal:
    """For scripts and the command line: a superadmin of the default tenant who has no account."""
    with core.store.read() as tx:
        tenant = tx.tenants.get(DEFAULT_TENANT)
    known = _StoredPermissions(core.store)
    access = Access(user_id=SYSTEM_ID, tenant_id=tenant.id if tenant else None, superadmin=True)
    return Principal(access=access, known=known, identifier=SYSTEM_NAME, kind=CredentialKind.SYSTEM)
