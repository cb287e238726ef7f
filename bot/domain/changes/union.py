"""One change to one account. Each kind is a class, and a member of this union."""

from typing import TypeAlias

from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.creation import Creation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.enrolment import Enrolment

Change: TypeAlias = Creation | Alteration | Deactivation | Reactivation | Enrolment


def involves_full_control(change: Change) -> bool:
    """The account is an Account Administrator, before or after. Those are decided one by one."""
    return change.touches_rights and any(access.controls_account for access in change.accesses)
