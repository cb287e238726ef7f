"""Items in each state, and a way to say all that an event does to one."""

from dataclasses import fields, replace

from bot.domain.account import Account
from bot.domain.approval.gate import Allowed
from bot.domain.changes.creation import Creation, PasswordSource
from bot.domain.directory import Named
from bot.domain.requests import progress
from bot.domain.requests.request import AT_ONCE, Item
from bot.domain.states import State
from tests.model.ispring import TIMING
from tests.model.office import LEARNER

NOW = 1_000_000
KIM = Creation("kim", Named("sales", "Sales"), (LEARNER,), "kim@example.com")
ACCOUNT = Account("42", "kim", "kim@example.com", "sales", active=True, role_ids=frozenset({LEARNER.id}))
ALLOWED = Allowed("It may.", ("UANA", "UBEN"), "digest")

QUEUED = Item(
    id=1,
    request_id="r",
    row=0,
    change=KIM,
    state=State.QUEUED,
    changed_at=NOW - 5,
    due_at=AT_ONCE,
    queued_at=NOW - 200,
    allowed_under="old digest",
)
AWAITING = replace(QUEUED, state=State.AWAITING_APPROVAL, due_at=None, quorum=3, allowed_under="")
CREATING = replace(QUEUED, state=State.CREATING, due_at=NOW + 115, absent_before=True)
# Its call can have no effect after NOW.
UNCONFIRMED = replace(QUEUED, state=State.UNCONFIRMED, unclear_at=NOW - 40, absent_before=True)


def with_password(item, source=PasswordSource.GENERATED):
    return replace(item, change=replace(item.change, password_source=source), sealed_password=b"sealed")


def effect(item, event):
    """The fields that change, with the audit row and what follows for the rest, where there are any."""
    if (step := progress.advance(item, event, NOW, TIMING)) is None:
        return None
    assert step.before == item
    changed = {
        each.name: getattr(step.after, each.name)
        for each in fields(Item)
        if getattr(step.after, each.name) != getattr(item, each.name)
    }
    if step.action != "":
        changed["audit"] = (step.action, step.why)
    return changed | ({"rest": step.rest} if step.rest else {})


def moved(state, why, **changed):
    return {"state": state, "changed_at": NOW, "audit": (state, why), **changed}


def ended(state, why, **changed):
    return moved(state, why, due_at=None, **changed)


def failed(problem, **changed):
    return ended(State.FAILED, problem, problem=problem, **changed)
