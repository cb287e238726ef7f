"""Checks and tidies DATABASE_URL. No error here may quote it, since any part may be the password."""

import re
from urllib.parse import quote_from_bytes, unquote_to_bytes

_FORMS = "sqlite:///a/file.db or postgresql://user:password@host:5432/database"
_POSTGRESQL = ("postgres", "postgresql", "postgresql+psycopg")
# The options after the database's name, as in "/bot?sslmode=require". They may hold an @ of their own.
_OPTIONS = re.compile(r"/[^/@?]*(\?[a-z_]+=.*)")
# What follows the password: host, port, database and options.
_PLACE = re.compile(
    r"(?:\[[0-9a-fA-F:.]+\]|(?:[\w%-]{1,63}(?:\.[\w%-]{1,63})*\.?)?)(?::[0-9]{1,5})?(?:/[^?]*)?(?:\?.*)?"
)
# A host= option with an empty or overlong part between dots. Looking it up would raise an error that the
# driver does not catch.
_BAD_HOST = re.compile(r"[?&]host=(?!/|%2[fF])(?:\.|[^&]*(?:\.\.|[^.&,]{64}))")


def checked_database_url(url: str) -> str:
    """Return the URL in the form that SQLAlchemy wants, or raise ValueError."""
    scheme, _, rest = url.partition("://")
    is_file = scheme == "sqlite" and rest.startswith("/") and rest.partition("?")[0] not in ("/", "/:memory:")
    if not url.isprintable() or not (is_file or scheme in _POSTGRESQL):
        raise ValueError(f"must be {_FORMS}")
    return url if is_file else f"postgresql+psycopg://{_escaped(rest)}"


def _escaped(rest: str) -> str:
    """Percent-encode the user and password in what follows "://", or raise ValueError if it is ambiguous.

    The password is taken to run to the last @, so people need not escape what is in it.
    """
    options = _OPTIONS.search(rest)
    end = options.start(1) if options else len(rest)
    sign_in, at, place = rest[:end].rpartition("@")
    # In user:a@b/c@d and in user:a@b/c?d=@e/f, the password may end at either @.
    is_ambiguous = (re.search("@.*/", sign_in) and "/" not in place) or re.search("@[^&]*/", rest[end:])
    # The driver would drop all that follows a %00, the port included.
    if is_ambiguous or "%00" in rest or not _PLACE.fullmatch(place) or _BAD_HOST.search(rest[end:]):
        raise ValueError(f"must be {_FORMS}. In the password, write @ as %40, / as %2F and % as %25")
    parts = (quote_from_bytes(unquote_to_bytes(part), safe="") for part in sign_in.split(":", 1))
    return f"{':'.join(parts)}{at}{place}{rest[end:]}"
