"""Other systems' ways of writing a hash, rewritten as the stored forms of `schemes`."""

import base64
import re

from attrs import evolve

from idm_adapters.users.schemes import Bcrypt, Hash, Input, Pbkdf2, Scrypt, parse

_SPRING_5_8 = "@SpringSecurity_v5_8"
# Spring's PBKDF2 strings hold no parameters: digest, iterations, salt bytes.
_SPRING_PBKDF2 = {"pbkdf2": ("sha1", 185_000, 8), f"pbkdf2{_SPRING_5_8}": ("sha256", 310_000, 16)}


def parse_foreign(text: str) -> Hash | None:
    try:
        found = parse(_stored_form(text))
    except ValueError:
        return None
    if isinstance(found, Bcrypt) and found.input is Input.WHOLE:
        return evolve(found, input=Input.TRUNCATED)  # the password behind it may well be longer
    return found


def _stored_form(text: str) -> str:
    if spring := re.fullmatch(r"\{([^}]*)\}(.*)", text):
        return _spring(spring[1], spring[2]) or text
    method, *parts = text.split("$")
    match [*method.split(":"), *parts]:
        case ["argon2", *_]:  # Django, as are the next three
            return text.removeprefix("argon2")
        case ["bcrypt", *_]:
            return text.removeprefix("bcrypt$")
        case ["pbkdf2_sha256" | "pbkdf2_sha1", iterations, salt, key]:
            return str(Pbkdf2(method.removeprefix("pbkdf2_"), int(iterations), salt.encode(), _bytes(key)))
        case ["scrypt", n, salt, r, p, key] if method == "scrypt":
            return str(Scrypt(_log2(n), int(r), int(p), salt.encode(), _bytes(key)))
        case ["scrypt", n, r, p, salt, key]:  # Werkzeug, as is the next
            return str(Scrypt(_log2(n), int(r), int(p), salt.encode(), bytes.fromhex(key)))
        case ["pbkdf2", digest, iterations, salt, key]:
            return str(Pbkdf2(digest, int(iterations), salt.encode(), bytes.fromhex(key)))
    return text


def _spring(encoder: str, encoded: str) -> str | None:
    if encoder in _SPRING_PBKDF2:
        digest, iterations, salt_size = _SPRING_PBKDF2[encoder]
        data = bytes.fromhex(encoded)
        whole = len(data) == salt_size + 32
        return str(Pbkdf2(digest, iterations, data[:salt_size], data[salt_size:])) if whole else None
    match encoder.removesuffix(_SPRING_5_8), encoded.split("$"):
        case "argon2", _:
            return encoded
        case "scrypt", ["", packed, salt, key]:
            costs = int(packed, 16)
            return str(Scrypt(costs >> 16, costs >> 8 & 0xFF, costs & 0xFF, _bytes(salt), _bytes(key)))
    return None


def _bytes(text: str) -> bytes:
    return base64.b64decode(text, validate=True)


def _log2(text: str) -> int:
    n = int(text)
    if n < 2 or n.bit_count() != 1:
        raise ValueError("not a power of two")
    return n.bit_length() - 1
