"""The change that switches an account off. An inactive account keeps its results, and takes no seat."""

from dataclasses import dataclass
from typing import Literal

from bot.domain.changes.base import AccountChange
from bot.domain.policy import Power
from bot.domain.snapshot import Facts, status

# How many accounts one person may deactivate within 24 hours without approval.
ALLOWANCE = 5


@dataclass(frozen=True, kw_only=True)
class Deactivation(AccountChange):
    kind: Literal["deactivate"] = "deactivate"

    powers = (Power.DEACTIVATE,)

    @property
    def asked(self) -> Facts:
        return {"status": status(active=False)}

    @property
    def words(self) -> str:
        return f"deactivate {self.access.words}"
