"""Policies: shared permissions and roles, as a file declares them."""

from collections.abc import Mapping

from attrs import frozen

from idm_domain.access.roles import RoleDeclaration


@frozen
class Policy:
    permissions: Mapping[str, str]  # key to description, "" for none
    roles: Mapping[str, RoleDeclaration]
