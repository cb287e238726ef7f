"""One change to one account. Each kind is a class in a file of its own, and a member of this union."""

from typing import TypeAlias

from bot.domain.creation import Creation

Change: TypeAlias = Creation
