"""The users of the conformance suite. Run as a module, it prints them as a Keycloak realm file."""

import json
import uuid
from dataclasses import dataclass

from idm_adapters.access import read_policy
from idm_application.access.policy_file import parse_policy
from idm_domain import ResourceId
from idm_domain.access.permissions import Builtin

PASSWORD = "SecurePass123!"
CLIENT_ID = "erp"
CLIENT_SECRET = "only-for-the-conformance-suite"
REALM_TENANT = "acme"
POLICY = parse_policy(read_policy("erp"))


@dataclass(frozen=True)
class Person:
    role: str | None = None
    branch: str | None = None
    in_branch: tuple[str, str] | None = None  # a permission, and the one branch that it is for
    on_resource: tuple[str, ResourceId] | None = None

    @property
    def permissions(self):
        if self.role == "ADMIN":
            return [*POLICY.permissions, *map(str, Builtin)]
        return sorted(POLICY.roles[self.role].permissions) if self.role else []


CAST = {
    "worker": Person("PRODUCTION_WORKER", branch="north"),
    "manager": Person("PRODUCTION_MANAGER"),
    "boss": Person("ADMIN"),
    "newcomer": Person(),
    "visitor": Person(
        branch="north",
        in_branch=("RECIPE_WRITE", "south"),
        on_resource=("RECIPE_DELETE", ResourceId("recipe", "42")),
    ),
}


def realm_id(name):
    return str(uuid.uuid5(uuid.NAMESPACE_OID, name))


def realm_file():
    client = {
        "clientId": CLIENT_ID,
        "secret": CLIENT_SECRET,
        "enabled": True,
        "directAccessGrantsEnabled": True,
        "serviceAccountsEnabled": True,
        "authorizationServicesEnabled": True,
        "authorizationSettings": _authorization(),
        "protocolMappers": [
            _mapper("audience", "oidc-audience-mapper", {"included.client.audience": CLIENT_ID}),
            *(
                _mapper(name, "oidc-usermodel-attribute-mapper", {"user.attribute": name, "claim.name": name})
                for name in ("branchId", "tenantId")
            ),
        ],
    }
    return {
        "realm": "idm-conformance",
        "enabled": True,
        "roles": {"realm": [{"name": person.role} for person in CAST.values() if person.role]},
        "clients": [client],
        "users": [_user(name, person) for name, person in CAST.items()],
    }


def _user(name, person):
    return {
        "id": realm_id(name),
        "username": name,
        "enabled": True,
        "email": f"{name}@example.com",
        "emailVerified": True,
        "firstName": name,
        "lastName": "Test",
        "credentials": [{"type": "password", "value": PASSWORD}],
        "realmRoles": [person.role] if person.role else [],
        "attributes": {
            "tenantId": [REALM_TENANT],
            **({"branchId": [person.branch]} if person.branch else {}),
        },
    }


def _mapper(name, kind, config):
    targets = {"access.token.claim": "true", "introspection.token.claim": "true"}
    return {"name": name, "protocol": "openid-connect", "protocolMapper": kind, "config": config | targets}


def _authorization():
    def policy(name, kind, **config):
        return {"name": name, "type": kind, "config": {key: json.dumps(v) for key, v in config.items()}}

    grants = [(name, "all", person.permissions) for name, person in CAST.items() if person.role]
    for name, person in CAST.items():
        if person.in_branch:
            grants.append((name, f"branch:{person.in_branch[1]}", [person.in_branch[0]]))
        if person.on_resource:
            permission, resource = person.on_resource
            grants.append((name, f"resource:{resource.type}:{resource.id}", [permission]))
    scopes = [{"name": key} for key in CAST["boss"].permissions]
    return {
        "policyEnforcementMode": "ENFORCING",
        "decisionStrategy": "AFFIRMATIVE",
        "scopes": scopes,
        "resources": [{"name": name, "scopes": scopes} for name in sorted({grant[1] for grant in grants})],
        "policies": [
            *(policy(name, "user", users=[name]) for name in CAST),
            *(
                policy(
                    f"{name} on {resource}", "scope", resources=[resource], scopes=keys, applyPolicies=[name]
                )
                for name, resource, keys in grants
            ),
        ],
    }


if __name__ == "__main__":
    print(json.dumps(realm_file(), indent=2))
