"""Use cases: inviting people, who then choose their own password."""

from collections.abc import Iterable
from typing import Unpack

from attrs import evolve

from idm_application.caller import Caller
from idm_application.core import Core, Feature, Work, use_case
from idm_application.links import MailedLinks
from idm_application.lookups import find_roles, find_tenant, find_user
from idm_application.user_changes import UserChanges, new_user
from idm_application.user_info import UserInfo, info_of
from idm_domain.errors import Conflict
from idm_domain.events import Event
from idm_domain.links import LinkPurpose
from idm_domain.permissions import Builtin
from idm_domain.text import checked_list, required_text
from idm_domain.users import User, UserFields, UserStatus


class Invitations(Feature):
    def __init__(self, core: Core, changes: UserChanges, links: MailedLinks) -> None:
        super().__init__(core)
        self._changes = changes
        self._links = links

    @use_case
    def invite(
        self,
        caller: Caller,
        *,
        role_names: Iterable[str] = (),
        permissions: Iterable[str] = (),
        template_name: str | None = None,
        tenant_id: str | None = None,
        **fields: Unpack[UserFields],
    ) -> UserInfo:
        """Needs `email`. `template_name` is a role whose present permissions are given directly.

        Giving roles or permissions also needs ROLE_ASSIGN.
        """
        caller.require(Builtin.USER_MANAGE)
        required_text(fields.get("email"), "email")
        keys = [required_text(key, "permissions") for key in checked_list(permissions, "permissions")]
        with self._core.change(caller) as work:
            details = {}
            if template_name is not None:
                tenant = find_tenant(work.tx, caller, tenant_id)
                [role] = find_roles(work.tx, [template_name], tenant.id, "templateName")
                keys += work.tx.permissions.known() if role.holds_everything else role.permissions
                details["template"] = role.key
            user = new_user(
                work, caller, fields, tenant_id=tenant_id, role_names=role_names, permissions=keys
            )
            user = evolve(user, status=UserStatus.INVITED)
            user = self._changes.apply(work, None, user, Event.USER_INVITE, details)
            self._links.send_counted(work, user, LinkPurpose.INVITATION)
            return info_of(user)

    @use_case
    def resend(self, caller: Caller, user_id: str) -> UserInfo:
        """Mails a new link, and ends the older one."""
        caller.require(Builtin.USER_MANAGE)
        with self._core.change(caller) as work:
            user = self._invited(work, caller, user_id)
            if user.email is None:
                raise Conflict("The user has no email address. Set one first.", code="no_email")
            work.record_about(Event.INVITATION_RESEND, user)
            self._links.send_counted(work, user, LinkPurpose.INVITATION)
            return info_of(user)

    @use_case
    def withdraw(self, caller: Caller, user_id: str) -> None:
        """Deletes the invited user and frees their login names, so that they can be invited anew."""
        caller.require(Builtin.USER_MANAGE)
        with self._core.change(caller) as work:
            user = self._invited(work, caller, user_id)
            gone = evolve(
                user, username=None, email=None, email_verified=False, phone=None, deleted_at=work.now
            )
            self._changes.apply(work, user, gone, Event.INVITATION_WITHDRAW)
            work.tx.links.forget(user.id)
            work.tx.mail.forget(user.id)

    def _invited(self, work: Work, caller: Caller, user_id: str) -> User:
        user = find_user(work.tx, caller, user_id, Builtin.USER_MANAGE)
        self._changes.apply(work, user, user, Event.USER_INVITE)  # may the caller manage this user at all?
        if user.status is not UserStatus.INVITED:
            raise Conflict(f"The user is {user.status}, and has no open invitation.", code="not_invited")
        return user
