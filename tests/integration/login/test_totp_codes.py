import base64
from datetime import UTC, datetime
from urllib.parse import unquote, urlsplit

import pyotp
import pytest

from idm_adapters.login import Totp

RFC_SEED = base64.b32encode(b"12345678901234567890").decode()


def at(seconds):
    return datetime.fromtimestamp(seconds, UTC)


@pytest.mark.parametrize(
    ("seconds", "code"),
    [(59, "287082"), (1111111109, "081804"), (1234567890, "005924"), (2000000000, "279037")],
)
def test_the_vectors_of_rfc_6238_match_their_step(seconds, code):
    assert Totp().matching_step(RFC_SEED, code, at(seconds)) == seconds // 30


def test_a_code_fits_for_one_step_either_way():
    steps = [Totp().matching_step(RFC_SEED, "005 924", at(1234567890 + 30 * n)) for n in range(-2, 3)]
    assert steps == [None, 41152263, 41152263, 41152263, None]


@pytest.mark.parametrize(
    "junk", ["", "5924", "0059240", "００５９２４", "\ud800" * 6, "\x00005924", "9" * 100]
)
def test_junk_matches_nothing(junk):
    assert Totp().matching_step(RFC_SEED, junk, at(1234567890)) is None


def test_an_app_can_read_the_enrolment_address_whatever_the_names():
    totp = Totp()
    seed = totp.new_seed()
    uri = totp.uri(seed, "Müller: Nord", "ann@example.com")
    app = pyotp.parse_uri(uri)
    assert (app.secret, app.issuer, app.name) == (seed, "Müller  Nord", "ann@example.com")
    assert len(base64.b32decode(seed)) == 20
    assert seed != totp.new_seed()

    awkward = totp.uri(seed, "Ж" * 255, "a&secret=B?#/" + "😀" * 240)
    assert unquote(urlsplit(awkward).query) == f"secret={seed}&issuer={'Ж' * 64}"
    kind, _, image = totp.qr_code(awkward).partition(",")
    assert kind == "data:image/png;base64"
    assert base64.b64decode(image).startswith(b"\x89PNG")
