"""bot.store.items, in memory: a step is taken only if its item is unchanged, and the rest are told."""

from dataclasses import replace

from bot.domain.changes.base import AccountChange
from bot.domain.requests import progress
from bot.domain.requests.events import Halt
from bot.domain.requests.progress import Pause, Resume
from bot.domain.requests.request import AT_ONCE, Item, NewItem
from bot.domain.states import OPEN, State
from tests.model.ispring import TIMING


def _claims(change):
    addresses = set(enumerate(change.addresses))
    if not isinstance(change, AccountChange):
        return addresses
    if change.claim != change.before.id:
        return {change.claim}
    # Its follow-ups are added without a check, so their places are kept for them.
    kept = {"courses": change.plan.courses, "sequel": change.plan.end}
    return {change.claim, *addresses, *(f"{change.claim} {name}" for name, part in kept.items() if part)}


class Store:
    def __init__(self, clock, note, watch):
        self._clock, self._note, self._watch = clock, note, watch
        self.items = {}

    def of(self, request_id, *states):
        return [
            each for each in self.items.values() if each.request_id == request_id and each.state in states
        ]

    def is_claimed(self, change):
        return any(
            each.state in OPEN and _claims(each.change) & _claims(change) for each in self.items.values()
        )

    def add(self, request_id, row, new):
        item = self.items[len(self.items)] = Item(
            id=len(self.items),
            request_id=request_id,
            row=row,
            change=new.change,
            state=new.state,
            changed_at=self._clock.now,
            due_at=AT_ONCE if new.state is State.QUEUED else None,
            queued_at=self._clock.now,
            allowed_under=new.allowed_under,
            quorum=new.quorum,
            is_follow_up=new.is_follow_up,
        )
        return item

    def advance(self, item, event):
        """Returns the item as it now is, if it took the event."""
        step, stored = progress.advance(item, event, self._clock.now, TIMING), self.items[item.id]
        if step is None:
            return None
        if stored.version != item.version:
            self._note("fault", "lost race")
            return None
        # Only what a step changes is written, and Resume clears this without a new version.
        since = (stored if step.after.troubled_since == item.troubled_since else step.after).troubled_since
        after = self.items[item.id] = replace(step.after, version=item.version + 1, troubled_since=since)
        self._watch(item, event, after)
        for change in step.follow_ups:
            self.add(item.request_id, item.row, NewItem(change, State.QUEUED, is_follow_up=True))
        if step.rest:
            self._tell_the_rest(item, step.rest)
        return after

    def wake(self, is_meant):
        for item in self.items.values():
            if item.due_at is not None and is_meant(item):
                self.items[item.id] = replace(item, due_at=AT_ONCE)

    def _tell_the_rest(self, teller, rest):
        for item in self.of(teller.request_id, State.QUEUED):
            if item.id != teller.id:
                self._note("told the rest", type(rest).__name__)
            match rest:
                case Pause(until, problem, since):
                    values = {"due_at": until, "problem": problem, "detail": "", "troubled_since": since}
                    self.items[item.id] = replace(item, version=item.version + 1, **values)
                case Resume():
                    self.items[item.id] = replace(item, troubled_since=None)
                case Halt():
                    self.advance(item, rest)
