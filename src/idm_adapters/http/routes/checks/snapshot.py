"""What a host needs in order to decide a whole request's checks by itself."""

from idm_adapters.http.call import Call
from idm_adapters.http.endpoints import route
from idm_adapters.http.shapes import View


class HoldingView(View):
    """One grant that is in force. Null `permissions` stand for all."""

    permissions: list[str] | None
    branch_id: str | None
    resource_type: str | None
    resource_id: str | None


class SnapshotView(View):
    """Good for one request. `scopes` are the API key's; null restricts nothing."""

    user_id: str
    tenant_id: str | None
    tenant_key: str | None
    branch_id: str | None
    superadmin: bool
    scopes: list[str] | None
    holdings: list[HoldingView]
    known_permissions: list[str]


def _listed(keys: frozenset[str] | None) -> list[str] | None:
    return None if keys is None else sorted(keys)


@route("GET", "/api/v1/authz/snapshot", tag="authz")
async def get_snapshot(call: Call) -> SnapshotView:
    """All that a decision about the caller rests on. The remote adapter asks this once for each request."""
    caller = call.caller
    access = caller.access
    return SnapshotView(
        user_id=access.user_id,
        tenant_id=access.tenant_id,
        tenant_key=access.tenant_key,
        branch_id=access.branch_id,
        superadmin=access.superadmin,
        scopes=_listed(access.scopes),
        holdings=[
            HoldingView(
                permissions=_listed(held.permissions),
                branch_id=held.grant.branch_id,
                resource_type=held.grant.resource_type,
                resource_id=held.grant.resource_id,
            )
            for held in access.holdings
            if held.grant.live(caller.now)  # by this clock, so that a host's clock has no say
        ],
        known_permissions=sorted(caller.known),
    )
