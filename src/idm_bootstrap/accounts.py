"""Wires invitations, self-service and the portal, with the mail that they send."""

import logging
import re

from idm_application.account import Account, Registration
from idm_application.invitations import Invitations
from idm_application.links import MailedLinks
from idm_application.outbox import Outbox
from idm_application.portal import Portal, Site
from idm_bootstrap.environment import Environment
from idm_bootstrap.mail import read_composer, read_mailer
from idm_bootstrap.parts import Parts
from idm_domain.errors import InvalidInput, Misconfigured
from idm_domain.permissions import parse_key
from idm_domain.roles import ADMIN
from idm_domain.tenants import DEFAULT_TENANT

log = logging.getLogger("idm.mail")


def build_accounts(parts: Parts) -> tuple[Account, Invitations, Portal]:
    env, core, changes = parts.env, parts.core, parts.user_changes
    site = Site(
        name=env.text("IDM_SITE_NAME", "idm"),
        return_origins=_return_origins(env),
        password_policy=core.options.password_policy,
    )
    mailer, public_url = read_mailer(env), parts.settings.address
    if mailer.delivers and parts.settings.public_url is None:
        log.warning("IDM_PUBLIC_URL is not set, so mailed links lead to %s.", public_url)
    links = MailedLinks(core, Outbox(core, read_composer(env, site.name, public_url), mailer), public_url)
    changes.listeners.append(links.follow_address)
    return (
        Account(core, changes, parts.logins, links, _registration(env)),
        Invitations(core, changes, links),
        Portal(core, parts.logins, links, site),
    )


def _registration(env: Environment) -> Registration | None:
    role, tenant = env.optional("IDM_REGISTRATION_ROLE"), env.text("IDM_REGISTRATION_TENANT", DEFAULT_TENANT)
    try:
        role = role and parse_key(role, "IDM_REGISTRATION_ROLE")
    except InvalidInput as error:
        raise Misconfigured(error.detail) from None
    if role == ADMIN:
        raise Misconfigured(f"IDM_REGISTRATION_ROLE cannot be {ADMIN}: anybody could take over the tenant.")
    is_open = env.choice("IDM_REGISTRATION", ("closed", "open")) == "open"
    return Registration(tenant=tenant.lower(), role=role) if is_open else None


def _return_origins(env: Environment) -> frozenset[str]:
    origins = frozenset(origin.lower().removesuffix("/") for origin in env.items("IDM_RETURN_ORIGINS"))
    for origin in origins:
        if not re.fullmatch(r"https?://[a-z0-9.-]+(:[0-9]{1,5})?", origin):
            raise Misconfigured(
                f"IDM_RETURN_ORIGINS takes origins such as https://app.example.com, not {origin!r}."
            )
    return origins
