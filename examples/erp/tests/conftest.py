"""A stand-in for a Keycloak realm: it signs access tokens, and publishes its key on a loopback port."""

import json
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import jwt
import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm


class Realm(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Documents)
        self.issuer = f"http://127.0.0.1:{self.server_port}/realms/erp"
        self._key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
        public = RSAAlgorithm.to_jwk(self._key.public_key(), as_dict=True)
        self.documents = {
            "/realms/erp/.well-known/openid-configuration": {
                "issuer": self.issuer,
                "jwks_uri": f"{self.issuer}/protocol/openid-connect/certs",
            },
            "/realms/erp/protocol/openid-connect/certs": {
                "keys": [public | {"kid": "1", "alg": "RS256", "use": "sig"}]
            },
        }

    def token(self, *, roles, **claims):
        """An access token of the client `erp`. A claim that is None is left out."""
        now = int(time.time())
        usual = {"iss": self.issuer, "aud": "account", "azp": "erp", "typ": "Bearer"}
        claims |= {"iat": now, "exp": now + 300, "realm_access": {"roles": roles}}
        given = {name: value for name, value in claims.items() if value is not None}
        return jwt.encode(usual | given, self._key, "RS256", headers={"kid": "1"})


class Documents(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.path not in self.server.documents:
            self.send_error(404)
            return
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(self.server.documents[self.path]).encode())


@pytest.fixture(scope="session")
def realm():
    with Realm() as realm:
        threading.Thread(target=realm.serve_forever, daemon=True).start()
        yield realm
        realm.shutdown()
