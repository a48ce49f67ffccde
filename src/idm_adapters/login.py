"""Time-based one-time passwords (RFC 6238) as authenticator apps expect them: SHA-1, six digits, 30 s."""

import hmac
import re
from datetime import datetime

import pyotp

__all__ = ["Totp"]

_STEP_SECONDS = 30
_CODE = re.compile(r"[0-9]{6}")
# Longer names would make a QR code too dense for a phone's camera.
_LABEL_CHARACTERS = 64


class Totp:
    def new_seed(self) -> str:
        """160 random bits in Base32, the size that RFC 4226 recommends and every app accepts."""
        return pyotp.random_base32(length=32)

    def matching_step(self, seed: str, code: str, now: datetime) -> int | None:
        """The time step that `code` belongs to, within one step of `now` either way; otherwise None.

        A code that fits two steps gives the later, so that remembering the step always uses the code up.
        """
        digits = "".join(code.split())
        if not _CODE.fullmatch(digits):
            return None
        codes = pyotp.HOTP(seed)
        step = int(now.timestamp()) // _STEP_SECONDS
        near = range(max(step - 1, 0), step + 2)
        return max((s for s in near if hmac.compare_digest(codes.at(s), digits)), default=None)

    def uri(self, seed: str, issuer: str, account: str) -> str:
        """The otpauth:// address that enrols `seed` in an app."""
        return pyotp.TOTP(seed).provisioning_uri(name=_label(account), issuer_name=_label(issuer))

    def qr_code(self, uri: str) -> str:
        """A PNG image of `uri`, as a data: address for an <img> element."""
        import segno

        return str(segno.make(uri, error="m", micro=False).png_data_uri(scale=5))


def _label(name: str) -> str:
    # Apps split the label at the first colon, even an escaped one.
    return name.replace(":", " ")[:_LABEL_CHARACTERS]
