"""One change to one account. Each kind is a class, and a member of this union."""

from typing import TypeAlias

from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.creation import Creation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.enrolment import Enrolment

Change: TypeAlias = Creation | Alteration | Deactivation | Reactivation | Enrolment


def involves_full_control(change: Change) -> bool:
    """Return whether it alters an account that is or becomes an Account Administrator.

    Such changes are decided one by one, and never by "Approve all".
    """
    return change.touches_rights and any(access.controls_account for access in change.accesses)
