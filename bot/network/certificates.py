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
# The names that `openssl rehash` gives.
_HASHED = re.compile(r"[0-9a-f]{8}\.[0-9]+")
_FIX = "Name a file with your company's CA certificate, in PEM or DER form, or remove the setting."


@cache
def trusted(cert_file: str, cert_dir: str) -> ssl.SSLContext:
    """Loading them takes a twentieth of a second, so clients share them."""
    context = _system()
    # Companies often hand out their issuing CA rather than its root.
    context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN
    for variable, names in (("SSL_CERT_FILE", [cert_file]), ("SSL_CERT_DIR", cert_dir.split(os.pathsep))):
        # As with PATH, a list may name folders that this machine does not have.
        problems = [_add(context, name) for name in names if name]
        if problems and all(problems):
            raise SetupError(f"{variable}: {problems[0]}. {_FIX}")
    return context


def _system() -> ssl.SSLContext:
    """Where the system's store is OpenSSL's file, truststore would read it again for each connection."""
    paths = ssl.get_default_verify_paths()
    if sys.platform in ("darwin", "win32") or not Path(paths.openssl_cafile).is_file():
        return truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(capath=paths.openssl_capath)
    _add(context, paths.openssl_cafile)
    return context


def _add(context: ssl.SSLContext, name: str) -> str | None:
    """Returns the problem, if there is one. Either variable may name a file or a folder."""
    path = Path(os.path.expanduser(name)).absolute()  # noqa: PTH111 (pathlib's fails on an unknown user)
    try:
        found = _add_folder(context, path) if path.is_dir() else _add_file(context, path)
    except OSError as error:
        return f"{str(path)!r} cannot be read ({error.strerror})"
    return None if found else f"{str(path)!r} holds no certificate"


def _add_folder(context: ssl.SSLContext, folder: Path) -> bool:
    files = [each for each in folder.iterdir() if each.is_file()]
    if any(_HASHED.fullmatch(each.name) for each in files):
        context.load_verify_locations(capath=folder)
        return True
    return sum(_add_file(context, each) for each in files) > 0


def _add_file(context: ssl.SSLContext, path: Path) -> bool:
    content = path.read_bytes()
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))  # As PowerShell saves text.
    found = _PEM.findall(content.decode("utf-16" if is_wide else "ascii", errors="ignore"))
    with suppress(ssl.SSLError, ValueError):
        context.load_verify_locations(cadata="\n".join(found) or content)
        return True
    with suppress(ssl.SSLError):  # OpenSSL's own "TRUSTED CERTIFICATE" form, which it reads only from a file.
        context.load_verify_locations(cafile=path)
        return True
    return False
