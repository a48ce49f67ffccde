"""From a new password to its hash, under the policy."""

from attrs import frozen

from idm_application.users.ports import PasswordHasher
from idm_domain.users.passwords import PasswordPolicy, check_new_password


@frozen
class NewPasswords:
    hasher: PasswordHasher
    policy: PasswordPolicy

    def check(self, password: object, field: str = "password") -> str:
        return check_new_password(password, self.policy, self.hasher.is_common, field)

    def hash_new(self, password: object, field: str = "password") -> str:
        """Slow by design: never call it inside a transaction."""
        return self.hasher.hash(self.check(password, field))
