import base64
import hashlib
import json
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

import argon2
import bcrypt
import pytest
from django.contrib.auth import hashers
from hypothesis import given, settings
from hypothesis import strategies as st
from werkzeug.security import generate_password_hash

from idm_adapters.users import Passwords
from idm_adapters.users.pool import QUEUE_DEPTH, HashingPool
from idm_domain.kernel.errors import InvalidInput, Misconfigured, Throttled

PASSWORD = "Grüße aus 東京 7!"
SALT = "a-salt-of-twenty-two-ch"
B64_16 = "A" * 22


@pytest.fixture(params=["bcrypt", "argon2id"])
def either(request):
    passwords = Passwords(request.param, cheap=True)
    yield passwords
    passwords.close()


@pytest.fixture(scope="module")
def passwords():
    passwords = Passwords("bcrypt", cheap=True)
    yield passwords
    passwords.close()


@pytest.mark.parametrize("password", ["x" * 71, "x" * 72, "x" * 73, "é" * 64, "🔑" * 256, "a\0a", "a\ud800"])
def test_every_character_of_a_password_counts(either, password):
    stored = either.hash(password)
    assert either.verify(password, stored)
    assert not either.needs_upgrade(stored)
    for other in (password[:-1] + "y", password[:-1], password + "y", password + "\0", password[0]):
        assert not either.verify(other, stored)


def test_a_password_repeated_around_nul_is_another_password(passwords):
    assert not passwords.verify("a\0a", passwords.hash("a"))


def test_the_default_is_plain_bcrypt_of_cost_12():
    stored = Passwords().hash(PASSWORD)
    assert stored.startswith("$2b$12$")
    assert bcrypt.checkpw(PASSWORD.encode(), stored.encode())


def test_argon2id_hashes_are_the_standard_ones():
    stored = Passwords("argon2id").hash(PASSWORD)
    assert stored.startswith("$argon2id$v=19$m=65536,t=3,p=1$")
    assert argon2.PasswordHasher().verify(stored, PASSWORD)


def test_another_scheme_or_cost_needs_an_upgrade_but_cheap_hashing_weakens_nothing(passwords):
    stored = Passwords(bcrypt_cost=5).hash(PASSWORD)
    assert not Passwords(bcrypt_cost=5).needs_upgrade(stored)
    assert Passwords(bcrypt_cost=6).needs_upgrade(stored)
    assert Passwords("argon2id").needs_upgrade(stored)
    assert Passwords("argon2id", cheap=True).verify(PASSWORD, stored)
    assert not passwords.needs_upgrade(stored)


@pytest.mark.parametrize("arguments", [{"scheme": "md5"}, {"bcrypt_cost": 3}, {"bcrypt_cost": 31}])
def test_a_bad_scheme_or_cost_is_refused(arguments):
    with pytest.raises(Misconfigured):
        Passwords(**arguments)


@pytest.mark.parametrize("stored", [None, "", "!", "secret", "{noop}secret", "$2b$04$short"])
def test_nothing_matches_an_unusable_hash(either, stored):
    assert not either.verify("secret", stored)
    assert not either.verify("", stored)


def test_absent_and_cheaper_hashes_cost_about_one_current_hash(passwords):
    real = Passwords(bcrypt_cost=9)
    current = real.hash(PASSWORD)

    def cost(stored):  # processor time, which other load on the machine does not stretch
        samples = []
        for _ in range(3):
            start = time.process_time()
            real.verify("wrong", stored)
            samples.append(time.process_time() - start)
        return min(samples)

    almost = "{bcrypt}" + current
    for stored in (None, "!", passwords.hash(PASSWORD), almost):
        assert 0.5 < cost(stored) / cost(current) < 1.9


@pytest.mark.parametrize(
    "password",
    [
        *("Password1!", "P@ssw0rd", "P@ssw0rd2026!", "Qwerty123!", "Summer2026!", "!Welcome1", "Admin123!"),
        *("1qaz@WSX", "passwordpassword", "1qaz2wsx3edc4rfv", "a" * 20, "123456789012345", "Ｐassword1!"),
        "Password123456789!",
    ],
)
def test_common_passwords_are_known_in_their_usual_disguises(passwords, password):
    assert passwords.is_common(password)


@pytest.mark.parametrize(
    "password",
    ["SecurePass123!", "Admin-Pass-123!", "correct horse battery", "k7#Vq2!x", "Love-83920571!", "é" * 64],
)
def test_other_passwords_are_not_common(passwords, password):
    assert not passwords.is_common(password)


def test_the_commonest_passwords_are_refused_when_dressed_up_for_the_classic_policy(passwords):
    from zxcvbn.frequency_lists import FREQUENCY_LISTS

    long_enough = [word for word in FREQUENCY_LISTS["passwords"] if len(word) >= 7 and word.isalnum()]
    assert all(passwords.is_common(word.capitalize() + "!") for word in long_enough[:3000])


def test_a_full_queue_is_refused_at_once_and_recovers():
    pool, release = HashingPool(), threading.Event()
    callers = QUEUE_DEPTH + 9
    with ThreadPoolExecutor(callers) as threads:
        calls = [threads.submit(pool.run, release.wait) for _ in range(callers)]
        try:
            assert isinstance(next(as_completed(calls, 60)).exception(), Throttled)
        finally:
            release.set()
    assert sum(call.exception() is None for call in calls) > QUEUE_DEPTH
    assert pool.run(lambda: 1) == 1
    pool.close()


if sys.platform == "linux":

    def test_hashing_runs_at_lower_priority_than_its_caller():
        def niceness():
            return os.getpriority(os.PRIO_PROCESS, threading.get_native_id())

        before = niceness()
        assert HashingPool().run(niceness) == min(before + 5, 19)
        assert niceness() == before

    def test_a_forked_child_can_hash():
        script = """
import os, signal
from idm_adapters.users import Passwords
passwords = Passwords(cheap=True)
stored = passwords.hash("secret")
if os.fork() == 0:
    signal.alarm(60)
    print(passwords.verify("secret", stored))
else:
    os.wait()
"""
        assert subprocess.check_output([sys.executable, "-c", script], text=True) == "True\n"


def django(hasher, **costs):
    made = type("Cheap", (hasher,), costs)()
    return made.encode(PASSWORD, made.salt())


def b64(data):
    return base64.b64encode(data).decode()


def spring_pbkdf2(digest, iterations, salt):
    return (salt + hashlib.pbkdf2_hmac(digest, PASSWORD.encode(), salt, iterations, 32)).hex()


def spring_scrypt():
    key = hashlib.scrypt(PASSWORD.encode(), salt=SALT.encode(), n=16, r=8, p=2, dklen=32)
    return f"$40802${b64(SALT.encode())}${b64(key)}"


def plain_bcrypt(password=PASSWORD):
    return bcrypt.hashpw(password.encode()[:72], bcrypt.gensalt(4)).decode()


def plain_argon2(kind, version=19):
    return argon2.low_level.hash_secret(
        PASSWORD.encode(), SALT.encode(), 1, 16, 2, 32, kind, version
    ).decode()


FOREIGN = {
    "django pbkdf2": lambda: django(hashers.PBKDF2PasswordHasher, iterations=10),
    "django pbkdf2 sha1": lambda: django(hashers.PBKDF2SHA1PasswordHasher, iterations=10),
    "django scrypt": lambda: django(hashers.ScryptPasswordHasher, work_factor=16),
    "django argon2": lambda: django(hashers.Argon2PasswordHasher, memory_cost=64),
    "django bcrypt": lambda: django(hashers.BCryptPasswordHasher, rounds=4),
    "django bcrypt sha256": lambda: django(hashers.BCryptSHA256PasswordHasher, rounds=4),
    "werkzeug pbkdf2": lambda: generate_password_hash(PASSWORD, "pbkdf2:sha512:10"),
    "werkzeug scrypt": lambda: generate_password_hash(PASSWORD, "scrypt:256:8:1"),
    "spring bcrypt": lambda: "{bcrypt}" + plain_bcrypt().replace("$2b$", "$2a$"),
    "spring pbkdf2": lambda: "{pbkdf2}" + spring_pbkdf2("sha1", 185_000, b"8 bytes!"),
    "spring scrypt": lambda: "{scrypt@SpringSecurity_v5_8}" + spring_scrypt(),
    "spring argon2": lambda: "{argon2}" + plain_argon2(argon2.Type.D),
    "php bcrypt": lambda: plain_bcrypt().replace("$2b$", "$2y$"),
    "php argon2": lambda: plain_argon2(argon2.Type.I),
    "argon2 without a version": lambda: plain_argon2(argon2.Type.I, 16).replace("$v=16", ""),
}


@pytest.mark.parametrize("origin", FOREIGN)
def test_a_foreign_hash_verifies_and_asks_for_an_upgrade(passwords, origin):
    stored = passwords.adopt(FOREIGN[origin]())
    assert passwords.verify(PASSWORD, stored)
    assert not passwords.verify(PASSWORD + "\0", stored)
    assert passwords.needs_upgrade(stored)
    assert passwords.adopt(stored) == stored


def test_imported_bcrypt_stops_at_72_bytes_and_ours_does_not(passwords):
    crypt = plain_bcrypt("é" * 36)
    assert passwords.verify("é" * 40, passwords.adopt(crypt))
    assert passwords.adopt(crypt, own=True) == crypt
    assert not passwords.verify("é" * 40, crypt)


def test_a_bcrypt_salt_with_its_spare_bits_set_still_verifies(passwords):
    crypt = bcrypt.hashpw(b"secret", b"$2b$04$" + b"a" * 21 + b"O").decode()
    assert passwords.verify("secret", passwords.adopt(crypt[:28] + "P" + crypt[29:]))


def test_plain_text_is_hashed_and_a_mark_for_no_password_gives_none(passwords):
    stored = passwords.adopt("{noop}" + PASSWORD)
    assert PASSWORD not in stored
    assert passwords.verify(PASSWORD, stored)
    assert passwords.adopt("!n0tApassw0rd") is None
    assert passwords.adopt("{noop}") is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("$2b$31$" + "a" * 53, "cost"),
        (f"pbkdf2_sha256$2000000000$salt${B64_16}==", "cost"),
        (f"$pbkdf2-sha1$i=9000000$c2FsdA${'A' * 86}", "cost"),
        (f"$argon2id$v=19$m=4194304,t=1,p=1${B64_16}${B64_16}", "cost"),
        (f"$argon2id$v=19$m=64,t=4000000000,p=1${B64_16}${B64_16}", "cost"),
        (f"$argon2id$v=19$m=65536,t=1,p=4000${B64_16}${B64_16}", "cost"),
        (f"scrypt:{2**30}:8:1$salt${'0' * 128}", "cost"),
        (f"$scrypt$ln={10**15},r={10**15},p=1$c2FsdA${B64_16}", "cost"),
        (f"scrypt:1000:8:1$salt${'0' * 128}", "damaged"),
        ("pbkdf2_sha256$1000$salt$", "damaged"),
        ("pbkdf2_sha256$1000$salt$AA==", "damaged"),
        (f"pbkdf2_sha256$0$salt${B64_16}==", "damaged"),
        (f"pbkdf2:md5:1000$salt${'0' * 32}", "damaged"),
        ("$2b$10$" + "a" * 52, "damaged"),
        ("5f4dcc3b5aa765d61d8327deb882cf99", "damaged"),
        ("{noop}" + "x" * 257, "longer"),
    ],
)
def test_an_absurd_or_damaged_hash_is_refused_without_repeating_it(passwords, text, cause):
    with pytest.raises(InvalidInput, match=cause) as refusal:
        passwords.check_foreign(text)
    assert text not in refusal.value.detail


QUICK = [FOREIGN[origin]() for origin in ("django pbkdf2", "werkzeug scrypt", "spring scrypt", "php argon2")]


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(QUICK), st.integers(0, 90), st.integers(0, 3), st.sampled_from(["", *"$:=-0é\0{ "]))
def test_whatever_is_adopted_can_be_checked(passwords, text, at, cut, put):
    try:
        stored = passwords.adopt(text[:at] + put + text[at + cut :])
    except InvalidInput:
        return
    assert not passwords.verify("wrong", stored)


if public := os.environ.get("IDM_PUBLIC_DATA"):

    def test_the_published_hash_of_an_empty_password_verifies(passwords):
        """The other published hashes are tried at a login, with the import's tests."""
        published = json.loads(Path(public, "password_hashes.json").read_bytes())
        (stored,) = (passwords.adopt(entry["hash"]) for entry in published if not entry["password"])
        assert passwords.verify("", stored)
        assert not passwords.verify("x", stored)
