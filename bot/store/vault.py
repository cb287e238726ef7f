"""Encryption of the secrets that the database holds for a while: passwords and uploaded spreadsheets."""

import base64
import hashlib
import os
import secrets
from pathlib import Path

from cryptography.fernet import Fernet, InvalidToken, MultiFernet

from bot.domain.errors import SetupError

KEY_NEEDED = "With PostgreSQL, set BOT_SECRET_KEY, the same on each replica. Try: openssl rand -base64 32"


class Vault:
    def __init__(self, keys: str) -> None:
        """Take a comma-separated list of keys. The first encrypts and all decrypt, so one can be rotated."""
        digests = (hashlib.sha256(key.strip().encode()).digest() for key in keys.split(","))
        self._fernet = MultiFernet([Fernet(base64.urlsafe_b64encode(digest)) for digest in digests])

    def seal(self, secret: bytes) -> bytes:
        return self._fernet.encrypt(secret)

    def open(self, sealed: bytes | None) -> bytes | None:
        """Return the secret, or None if it was erased, or sealed with a key that the bot no longer has."""
        try:
            return self._fernet.decrypt(sealed) if sealed else None
        except InvalidToken:
            return None


def key_beside(database: Path | None) -> str:
    """Return the key in the file beside a SQLite database. The file is made on first use."""
    if database is None:
        raise SetupError(KEY_NEEDED)
    path = Path(f"{database}.key")
    path.touch(mode=0o600)
    if not path.read_text().strip():
        with path.open("w") as file:
            file.write(secrets.token_urlsafe(32))
            file.flush()
            os.fsync(file.fileno())
    return path.read_text().strip()
