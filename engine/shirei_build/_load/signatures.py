"""Checks and makes the director's signatures, as site_src/shell/live/signing.js does with WebCrypto."""

import hashlib
import unicodedata
from base64 import b64decode, b64encode
from typing import Final

from cryptography.exceptions import InvalidSignature, InvalidTag
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.asymmetric.utils import decode_dss_signature, encode_dss_signature
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import load_der_private_key

from shirei._approval import SHORT_HASH
from shirei._errors import InputError
from shirei._ledger import DirectorKey
from shirei._messages import Message

_NONCE_BYTES: Final = 12
_HALF: Final = 32
"""WebCrypto writes a signature as two numbers of this many bytes."""


def fingerprint(key: DirectorKey) -> str:
    return hashlib.sha256(b64decode(key["public"])).hexdigest()[:SHORT_HASH]


def is_signed(key: DirectorKey, statement: bytes, signature: str | None) -> bool:
    try:
        raw = b64decode(signature or "")
        public = ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), b64decode(key["public"]))
        numbers = int.from_bytes(raw[:_HALF]), int.from_bytes(raw[_HALF:])
        public.verify(encode_dss_signature(*numbers), statement, ec.ECDSA(SHA256()))
    except (InvalidSignature, ValueError):
        return False
    return True


def vouches(key: DirectorKey, statement: bytes, signature: str | None) -> bool:
    """Whether the key signed this, or took it over when it was made."""
    digest = hashlib.sha256(statement + (signature or "").encode()).hexdigest()
    return digest in key["earlier"] or is_signed(key, statement, signature)


def sign(key: DirectorKey, passphrase: str, statement: bytes) -> str:
    typed = unicodedata.normalize("NFKC", passphrase).encode(errors="replace")
    secret = hashlib.pbkdf2_hmac("sha256", typed, b64decode(key["salt"]), key["iterations"])
    locked = b64decode(key["locked"])
    try:
        private = load_der_private_key(AESGCM(secret).decrypt(locked[:_NONCE_BYTES], locked[_NONCE_BYTES:], None), None)
    except (InvalidTag, ValueError):
        private = None
    if not isinstance(private, ec.EllipticCurvePrivateKey):
        raise InputError(Message("nothing was recorded; that is not the passphrase of this key"))
    numbers = decode_dss_signature(private.sign(statement, ec.ECDSA(SHA256())))
    return b64encode(b"".join(each.to_bytes(_HALF) for each in numbers)).decode()
