"""A stored user as a record."""

from collections.abc import Callable, Sequence

from idm_application.transfer.candidates import GRANT_MEMBERS, IDENTITY_MEMBERS
from idm_application.transfer.definitions import record_of
from idm_application.transfer.ports import Record
from idm_domain.grants import Grant
from idm_domain.identities import ExternalIdentity
from idm_domain.second_factors import SecondFactor
from idm_domain.text import camel
from idm_domain.users import EDITABLE_FIELDS, User

# Lists of what goes out, so that a secret added to an aggregate later stays in.
_USER = {
    *("id", *map(camel, EDITABLE_FIELDS), "emailSelfEntered", "status"),
    *("createdAt", "updatedAt", "lastLogin", "deletedAt"),
}
_FACTOR = {"confirmedAt", "lastStep", "recoveryDigests"}


def user_record(
    user: User,
    tenant_key: str,
    identities: Sequence[ExternalIdentity],
    factor: SecondFactor | None,
    unseal: Callable[[bytes], bytes] | None,
) -> Record:
    """Secrets are included only if `unseal` is given."""
    record = record_of(user, _USER) | {
        "tenant": tenant_key,
        "roles": sorted(grant.role for grant in user.grants if grant.plain and grant.role),
        "permissions": sorted(grant.permission for grant in user.grants if grant.plain and grant.permission),
        "grants": sorted((_grant(grant) for grant in user.grants if not grant.plain), key=str),
        "identities": [record_of(identity, IDENTITY_MEMBERS) for identity in identities],
        "hasPassword": user.password_hash is not None,
        "hasSecondFactor": factor is not None,
    }
    if unseal is not None:
        record["passwordHash"] = user.password_hash
        if factor is not None:
            record["secondFactor"] = {
                "seed": unseal(factor.sealed_seed).decode(),
                **record_of(factor, _FACTOR),
            }
    return record


def _grant(grant: Grant) -> Record:
    return {name: value for name, value in record_of(grant, GRANT_MEMBERS).items() if value is not None}
