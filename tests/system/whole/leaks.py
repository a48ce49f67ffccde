"""Looks for secrets in text, in the spellings that would still give them away."""

import re
from base64 import b32decode, b64encode, urlsafe_b64encode
from urllib.parse import quote, quote_plus

import re2


class Secrets:
    def __init__(self):
        self._spellings = {}
        self._codes = {}
        self._known = set()

    def add(self, kind, secret):
        """Returns the secret."""
        if isinstance(secret, str) and re.fullmatch(r"\d{6}", secret):
            self._codes[secret] = kind
            return secret
        if secret in self._known:
            return secret
        self._known.add(secret)
        for part in _parts(kind, secret):
            assert len(part) >= 8, f"{kind} is too short to be told from chance"
            texts = [part.hex(), repr(part)[2:-1], quote(part), quote_plus(part)]
            texts += [encode(part).decode()[:-4] for encode in (b64encode, urlsafe_b64encode)]
            self._spellings |= {text.lower()[-32:]: kind for text in texts}
        return secret

    def found_in(self, text):
        """The kinds of secret in the text, each with its surroundings."""
        text = text.lower()
        anything = re2.compile("|".join(map(re2.escape, self._spellings)) or "$.")  # one pass, and a fast one
        places = {self._spellings[found[0]]: found.start() for found in anything.finditer(text)}
        for code, kind in self._codes.items():
            # Six digits turn up by chance, too: in digests, and as the fraction of a second.
            if code in text and (found := re.search(rf"(?<![\w.+/\\-])(?<!\d, ){code}(?![\w+/-])", text)):
                places[kind] = found.start()
        return {kind: text[max(0, at - 150) : at + 100] for kind, at in places.items()}


def _parts(kind, secret):
    if isinstance(secret, bytes):
        return [secret[-32:]]
    if kind == "seed":
        return [secret.encode(), b32decode(secret)]
    if kind == "recovery code":
        return [secret.encode(), secret.replace("-", "").encode()]
    # Of a token or a key, the id and the claims are public.
    return [(secret.rpartition(".")[2] if re.fullmatch(r"[\w.-]{43,}", secret) else secret).encode()]
