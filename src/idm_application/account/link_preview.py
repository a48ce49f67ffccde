"""A use case that only the pages need: a look at a link before it is used."""

from attrs import frozen

from idm_application.account.links import MailedLinks
from idm_application.credentials.ports import API_KEYS
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_application.users.info import name_of
from idm_domain.account import LinkPurpose
from idm_domain.kernel.events import NOWHERE, Origin


@frozen(kw_only=True)
class LinkInfo:
    purpose: LinkPurpose
    email: str
    name: str
    language: str
    revokes_keys: bool


class LinkPreview(Feature):
    def __init__(self, unit: UnitOfWork, links: MailedLinks) -> None:
        super().__init__(unit)
        self._links = links

    @use_case
    def inspect(self, token: str, purposes: tuple[LinkPurpose, ...], *, origin: Origin = NOWHERE) -> LinkInfo:
        """Does not use the link up: mail scanners open links before people do."""
        link, user = self._links.check(token, purposes, origin)
        with self._unit.read() as tx:
            has_keys = bool(tx[API_KEYS].of_user(user.id))
        return LinkInfo(
            purpose=link.purpose,
            email=user.email or "",
            name=name_of(user),
            language=user.language,
            revokes_keys=link.purpose is LinkPurpose.RESET and user.email_in_doubt and has_keys,
        )
