from hashlib import sha256

import pytest

from idm_domain.login import recovery_digest


@pytest.mark.parametrize("typed", ["ABCD-EF23", "abcd ef23", " abcdef23\n"])
def test_a_recovery_code_matches_its_stored_digest_however_it_is_typed(typed):
    assert recovery_digest(typed) == sha256(b"ABCDEF23").hexdigest()
