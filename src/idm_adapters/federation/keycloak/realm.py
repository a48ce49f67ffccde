"""The questions that go to a realm's server."""

from typing import Any

from attrs import field, frozen

from idm_application.federation.web_ports import Claims, WebClient
from idm_domain.kernel.errors import Unauthenticated, Unavailable

_ENDED = "Keycloak no longer accepts the token."


def endpoint(realm_url: str, name: str) -> str:
    return f"{realm_url.rstrip('/')}/protocol/openid-connect/{name}"


@frozen
class Realm:
    web: WebClient
    url: str
    client_id: str
    client_secret: str | None = field(repr=False)

    def introspect(self, token: str) -> Claims:
        client = (self.client_id, self.client_secret or "")
        reply = self.web.send(endpoint(self.url, "token/introspect"), form={"token": token}, client=client)
        answer = reply.members()
        if reply.status in (401, 403):  # This is about the host, not about its caller.
            raise Unavailable("Keycloak refused the client's id or secret.")
        if reply.status != 200 or not isinstance(answer.get("active"), bool):
            raise Unavailable(f"Keycloak did not introspect the token (status {reply.status}).")
        if not answer["active"]:
            raise Unauthenticated(_ENDED)
        return answer

    def permissions(self, token: str) -> list[Any]:
        """All that Authorization Services grant the token's user at this client.

        Asking for everything takes one call however many checks follow. It also keeps resource names out
        of the `permission` parameter, which has no escaping.
        """
        reply = self.web.send(
            endpoint(self.url, "token"),
            form={
                "grant_type": "urn:ietf:params:oauth:grant-type:uma-ticket",
                "audience": self.client_id,
                "response_mode": "permissions",
                "response_include_resource_name": "true",
            },
            headers={"Authorization": f"Bearer {token}"},
        )
        match reply.status, reply.json():
            case 200, list() as granted:
                return granted
            case 403, {"error": "access_denied"}:
                return []
            case 400 | 401, {"error": "invalid_grant"} | {"error": "unauthorized_client"}:
                raise Unauthenticated(_ENDED)
            case 400, {"error": "invalid_request"}:
                raise Unavailable(f"Keycloak has no Authorization Services for the client {self.client_id}.")
        raise Unavailable(f"Keycloak did not evaluate the permissions (status {reply.status}).")
