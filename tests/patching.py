"""The bot as a process, with a few names replaced."""

_IMPORTS = """import time
from unittest.mock import patch
import aiohttp
from bot import cli
from bot.domain.approval import gate
async def at_once(value): return value"""


def patched(replacements):
    """Source text by dotted name. If a name has moved, the process does not start."""
    patches = (f"patch({name!r}, {source}).start()" for name, source in replacements.items())
    return "-c", "\n".join([_IMPORTS, *patches, "cli.main()"])
