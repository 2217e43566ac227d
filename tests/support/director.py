"""A medical director with a key, who writes HQ files as the app does."""

import hashlib
import json
import os
from base64 import b64encode

from cryptography.hazmat.primitives import serialization as formats
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

from shirei._ledger import approval_statement, key_statement, revision_statement
from shirei._local.data import empty_data
from shirei._local.file import write_file
from shirei_build._load.signatures import sign

PASSPHRASE = "four unrelated words here"
AT = "2027-04-01T09:30:00+09:00"


def text_of(data):
    return b64encode(data).decode()


class Director:
    def __init__(self, name="MC会長"):
        private, salt, nonce = ec.generate_private_key(ec.SECP256R1()), os.urandom(16), os.urandom(12)
        plain = private.private_bytes(formats.Encoding.DER, formats.PrivateFormat.PKCS8, formats.NoEncryption())
        secret = hashlib.pbkdf2_hmac("sha256", PASSPHRASE.encode(), salt, 10)
        public = private.public_key().public_bytes(formats.Encoding.X962, formats.PublicFormat.UncompressedPoint)
        self.key = {"by": name, "at": AT, "public": text_of(public), "iterations": 10, "salt": text_of(salt)}
        self.key |= {"locked": text_of(nonce + AESGCM(secret).encrypt(nonce, plain, None)), "earlier": []}
        self.key["signature"] = self.sign(key_statement(self.key))
        self.revisions, self.approvals = [], []

    def sign(self, statement):
        return sign(self.key, PASSPHRASE, statement)

    def revise(self, draft, clinical):
        """Signs a revision, and an approval of each hash."""
        given = {"by": self.key["by"], "at": AT}
        revision = {"number": len(self.revisions) + 1, **given, "clinical": clinical}
        revision["draft"] = json.dumps(draft, ensure_ascii=False)
        self.revisions.append(revision | {"signature": self.sign(revision_statement(revision))})
        for approval in ({"pack": pack, "hash": content, **given} for pack, content in clinical.items()):
            self.approvals.append(approval | {"signature": self.sign(approval_statement(approval))})
        return self

    def ledger(self):
        return {"keys": [self.key], "revisions": self.revisions}

    def file(self, site=None):
        return write_file(empty_data(), site or {"packs": ["aichi-2009"]}, self.approvals, self.ledger()).encode()
