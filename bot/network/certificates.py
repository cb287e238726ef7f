"""Whom to trust: the system's authorities, and beside them those in SSL_CERT_FILE and SSL_CERT_DIR."""

import codecs
import os
import re
import ssl
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

import truststore

from bot.domain.errors import SetupError

_PEM = re.compile(r"-----BEGIN CERTIFICATE-----[\sA-Za-z0-9+/=]+-----END CERTIFICATE-----")
_FIX = "Name a file with your company's CA certificate, in PEM or DER form, or remove the setting."


@cache
def trusted(cert_file: str, cert_dir: str) -> ssl.SSLContext:
    """Return a TLS context that trusts the system's authorities and those in this file and folder.

    It is cached, because loading them takes a twentieth of a second.
    """
    authorities = _Authorities()
    for variable, names in (("SSL_CERT_FILE", [cert_file]), ("SSL_CERT_DIR", cert_dir.split(os.pathsep))):
        # As with PATH, a list may name folders that this machine does not have.
        problems = [authorities.add(name) for name in names if name]
        if problems and all(problems):
            raise SetupError(f"{variable}: {problems[0]}. {_FIX}")
    return authorities.context


class _Authorities:
    """A TLS context that trusts the system's certificate authorities, and to which more can be added."""

    def __init__(self) -> None:
        # Remembered so as not to parse them twice: the variables often name the system's own store.
        self._loaded: set[str] = set()
        paths = ssl.get_default_verify_paths()
        self.context: ssl.SSLContext
        if sys.platform in ("darwin", "win32") or not Path(paths.openssl_cafile).is_file():
            self.context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        else:
            # Here truststore would read this same file again for each connection, blocking the event loop.
            self.context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
            self.context.load_verify_locations(capath=paths.openssl_capath)
            self.add(paths.openssl_cafile)
        # Companies often hand out their issuing CA rather than its root.
        self.context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN

    def add(self, name: str) -> str | None:
        """Trust the certificates in a file or folder. Return the problem, if there is one."""
        path = Path(os.path.expanduser(name)).absolute()  # noqa: PTH111 (pathlib's fails on an unknown user)
        try:
            found = self._add_folder(path) if path.is_dir() else self._add_file(path)
        except OSError as error:
            return f"{str(path)!r} cannot be read ({error.strerror})"
        return None if found else f"{str(path)!r} holds no certificate"

    def _add_folder(self, folder: Path) -> bool:
        """Trust each file in the folder, and return whether any held a certificate.

        Given the folder itself, OpenSSL would see only the files that `openssl rehash` has named.
        """
        found = False
        for each in folder.iterdir():
            with suppress(OSError):
                found |= each.is_file() and self._add_file(each)
        return found

    def _add_file(self, path: Path) -> bool:
        """Trust the certificates in a PEM or DER file, and return whether it held any."""
        content = path.read_bytes()
        is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))  # As PowerShell saves text.
        pems = set(_PEM.findall(content.decode("utf-16" if is_wide else "ascii", errors="ignore")))
        if pems and pems <= self._loaded:
            return True
        with suppress(ssl.SSLError, ValueError):
            self.context.load_verify_locations(cadata="\n".join(pems - self._loaded) or content)
            self._loaded |= pems
            return True
        with suppress(ssl.SSLError):  # OpenSSL's own "TRUSTED CERTIFICATE", which it reads only from a file.
            self.context.load_verify_locations(cafile=path)
            return True
        return False
