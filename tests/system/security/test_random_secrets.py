"""How strong the secrets are that idm makes up, and what is stored of them."""

import random
from base64 import b32decode, urlsafe_b64decode

import pyotp

from tests.support.use_cases import PASSWORD


def second_factor(idm, caller):
    seed = idm.totp.enrol(caller, PASSWORD).unwrap().secret
    return seed, idm.totp.confirm(caller, pyotp.TOTP(seed).now()).unwrap().recovery_codes


def test_each_login_gets_a_secret_of_its_own_with_256_bits(idm, people):
    people.add("ann")
    values = [people.tokens("ann").refresh_token for _ in range(3)]
    values += [idm.auth.login_with_cookie("ann", PASSWORD).unwrap() for _ in range(3)]
    secrets = {urlsafe_b64decode(value.split(".")[2] + "=") for value in values}
    assert [len(secret) for secret in secrets] == [32] * 6


def test_recovery_codes_have_120_bits_and_neither_they_nor_the_seed_are_stored(idm, people, tmp_path):
    seed, codes = second_factor(idm, people.caller("annabel"))
    bare = {code.replace("-", "") for code in codes}
    assert [len(b32decode(code)) for code in bare] == [15] * 10
    stored = b"".join(file.read_bytes() for file in tmp_path.glob("idm.db*"))
    assert b"annabel" in stored
    assert [secret for secret in (seed, *codes, *bare) if secret.encode() in stored] == []


def test_seeding_pythons_generator_repeats_no_secret(idm, people):
    def secrets_of(name):
        caller = people.caller(name)
        random.seed(1)
        cookie = idm.auth.login_with_cookie(name, PASSWORD).unwrap()
        seed, codes = second_factor(idm, caller)
        return {cookie.split(".")[2], seed, *codes}

    state = random.getstate()
    try:
        assert secrets_of("ann").isdisjoint(secrets_of("bob"))
    finally:
        random.setstate(state)
