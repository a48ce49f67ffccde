"""The authorization code flow with PKCE, as far as all providers agree on it."""

import hashlib
import re
import time
from base64 import urlsafe_b64encode
from urllib.parse import urlencode

from attrs import field, frozen

from idm_application.federation.ports import Handshake
from idm_application.federation.web_ports import Claims, WebClient
from idm_domain.kernel.errors import Unauthenticated, Unavailable

# The errors that are about this one code. Any other means that the set-up or the provider is at fault.
_BAD_CODE = ("invalid_grant", "bad_verification_code", "unverified_user_email")


@frozen
class CodeFlow:
    web: WebClient
    client_id: str
    client_secret: str | None = field(repr=False)
    scopes: str

    def authorization_url(self, endpoint: str, handshake: Handshake, **more: str) -> str:
        digest = hashlib.sha256(handshake.verifier.encode()).digest()
        query = {
            "response_type": "code",
            "client_id": self.client_id,
            "redirect_uri": handshake.redirect_uri,
            "scope": self.scopes,
            "state": handshake.state,
            "code_challenge": urlsafe_b64encode(digest).rstrip(b"=").decode(),
            "code_challenge_method": "S256",
            **more,
        }
        return endpoint + ("&" if "?" in endpoint else "?") + urlencode(query)

    def redeem(self, endpoint: str, handshake: Handshake, code: str, *, secret_in_form: bool) -> Claims:
        form = {
            "grant_type": "authorization_code",
            "code": code,
            "redirect_uri": handshake.redirect_uri,
            "code_verifier": handshake.verifier,
        }
        client = None
        if self.client_secret is None:
            form["client_id"] = self.client_id
        elif secret_in_form:
            form |= {"client_id": self.client_id, "client_secret": self.client_secret}
        else:
            client = (self.client_id, self.client_secret)
        reply = self.web.send(endpoint, form=form, client=client)
        answer = reply.members()
        error = answer.get("error")  # GitHub reports errors with status 200.
        if error in _BAD_CODE:
            raise Unauthenticated(f"The provider refused the authorization code ({error}).")
        if error or reply.status != 200 or not isinstance(answer.get("access_token"), str):
            named = f", {error}" if isinstance(error, str) and re.fullmatch(r"[a-z_]{1,40}", error) else ""
            raise Unavailable(f"The provider issued no token (status {reply.status}{named}).")
        return answer


def bearer(answer: Claims) -> dict[str, str]:
    return {"Authorization": f"Bearer {answer['access_token']}"}


def tokens_to_keep(answer: Claims) -> dict[str, str | int]:
    kept: dict[str, str | int] = {
        name: answer[name]
        for name in ("access_token", "refresh_token", "scope")
        if isinstance(answer.get(name), str)
    }
    if type(answer.get("expires_in")) is int:
        kept["expires_at"] = int(time.time()) + answer["expires_in"]
    return kept


def text(value: object) -> str | None:
    """A provider's value if it can be stored as it is; users choose these, so anything can arrive."""
    return value if isinstance(value, str) and 0 < len(value) <= 255 and value.isprintable() else None
