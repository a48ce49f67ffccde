"""The members' portal. It only reads, and no route takes an id: a member is whoever the cookie says."""

from datetime import date
from decimal import Decimal
from typing import Any

from jinja2 import Environment, PackageLoader
from litestar import MediaType, Request, Router, get
from litestar.response import Redirect
from sqlalchemy import Row

from club.desk import AtDesk
from club.members import Member, shown
from club.records import Records, batches, distributions, members
from club.rules import Quota
from club.shapes import Shape
from idm_domain import AccessDenied, NotFound, Unauthenticated

_pages = Environment(loader=PackageLoader("club", "."), autoescape=True)


class Received(Shape):
    day: date
    strain: str
    grams: Decimal


def _to_login(request: Request[Any, Any, Any], error: Exception) -> Redirect:
    return Redirect("/idm/portal/login?next=/portal/dashboard", status_code=303)


@get(
    "/dashboard",
    media_type=MediaType.HTML,
    exception_handlers={Unauthenticated: _to_login},
    sync_to_thread=True,
)
def dashboard(desk: AtDesk, request: Request[Any, Any, Any]) -> str:
    with desk.records() as records:
        member = _member(records)
        return _pages.get_template("dashboard.html").render(
            club=desk.club_key_and_name()[1],
            member=member,
            quota=records.quota(member),
            received=_received(records, member),
            csrf=request.cookies.get("XSRF-TOKEN", ""),
        )


@get("/me", sync_to_thread=True)
def own_membership(desk: AtDesk) -> Member:
    with desk.records() as records:
        return shown(_member(records))


@get("/quota", sync_to_thread=True)
def own_quota(desk: AtDesk) -> Quota:
    with desk.records() as records:
        return records.quota(_member(records))


@get("/distributions", sync_to_thread=True)
def own_distributions(desk: AtDesk) -> list[Received]:
    with desk.records() as records:
        return _received(records, _member(records))


def _member(records: Records) -> Row[Any]:
    try:
        return records.get(members, records.auth.current_actor())
    except NotFound:
        raise AccessDenied("The portal is for members.") from None


def _received(records: Records, member: Row[Any]) -> list[Received]:
    given = distributions.c
    query = records.select(distributions, given.day, batches.c.strain, given.grams).join(batches)
    rows = records.rows(query.where(given.member_id == member.id).order_by(given.day.desc()))
    return [Received(row.day, row.strain, row.grams) for row in rows]


router = Router(
    "/portal", tags=["Portal"], route_handlers=[dashboard, own_membership, own_quota, own_distributions]
)
