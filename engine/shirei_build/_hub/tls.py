"""The hub's HTTPS, with a headquarters' own certificate or one from the local authority."""

import ssl
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from typing import Final, NoReturn

from cryptography import x509

from shirei._errors import InputError
from shirei._messages import Message
from shirei_build._host.folders import read_error

_WARN_WITHIN: Final = timedelta(days=30)


class ServerTls:
    def __init__(self, certificate: Callable[[], Path], key: Path | None = None) -> None:
        """`certificate` gives a PEM file with the chain, and with the key too if there is no `key`."""
        self._certificate, self._key = certificate, key
        self.context = self._load()
        self._current = self.context
        self.context.sni_callback = self._use_current

    def _use_current(self, connection: ssl.SSLSocket | ssl.SSLObject, _name: str | None, _context: object) -> None:
        connection.context = self._current

    def reload(self) -> None:
        """Takes up a renewed certificate. If that fails, the last one stays in use."""
        self._current = self._load()

    def _load(self) -> ssl.SSLContext:
        file = self._certificate()
        key = self._key or file

        def no_password() -> NoReturn:
            raise InputError(Message("{file} needs a password; give the hub a key that has none", file=key))

        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        try:
            context.load_cert_chain(file, key, no_password)
        except ssl.SSLError:
            raise InputError(Message("{key} is not the PEM private key of {file}", key=key, file=file)) from None
        except OSError as error:
            raise read_error(key, error) from None
        return context


def read_certificate(file: Path) -> x509.Certificate:
    try:
        return x509.load_pem_x509_certificates(file.read_bytes())[0]
    except OSError as error:
        raise read_error(file, error) from None
    except ValueError:
        raise InputError(
            Message("{file} is not a certificate in PEM form; convert a .cer or .pfx file, as openssl can", file=file)
        ) from None


def certified_host(file: Path, wanted: str | None, address: str) -> str:
    """The host that desks will use: the one that was asked for, or else the certificate's first."""
    try:
        names = read_certificate(file).extensions.get_extension_for_class(x509.SubjectAlternativeName).value
    except x509.ExtensionNotFound:
        raise InputError(Message("{file} has no subjectAltName, so no browser accepts it", file=file)) from None
    hosts = [str(each.value).lower() for each in names if isinstance(each, x509.DNSName | x509.IPAddress)]
    host = wanted or next((each for each in hosts if "*" not in each and ":" not in each), address)
    if host not in hosts and f"*.{host.partition('.')[2]}" not in hosts:
        raise InputError(
            Message("{file} is for {hosts}, not {host}; set --name to match", file=file, hosts=hosts, host=host)
        )
    return host


def date_warning(certificate: x509.Certificate, now: datetime) -> str | None:
    """Only a warning, since it may be this computer's clock that is wrong."""
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if start <= now < end - _WARN_WITHIN:
        return None
    return Message(
        "The certificate holds from {start} to {end}, and today is {today}. Renew it, or correct the clock.",
        start=start.date(),
        end=end.date(),
        today=now.date(),
    )
