"""What a login gives its user."""

from attrs import field, frozen

from idm_application.credentials.token_pairs import Tokens
from idm_domain.users.user import User


@frozen
class NewSession:
    """`secret` is its cookie's value, or its first refresh token."""

    user: User
    secret: str = field(repr=False)
    _tokens: Tokens | None

    @property
    def tokens(self) -> Tokens:
        if self._tokens is None:
            raise TypeError("A cookie session has no tokens.")
        return self._tokens
